using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>One result beside its baseline. A failure is fixed by a change in the work, and not by one in its limit.</summary>
internal sealed class Resubmittal
{
    private const string ByAnswer = "its figure is no longer given, and an answer of yes stands in its place";
    private const string ByAmendments = "the amendments are not those of the baseline";
    private const string ByLimit = "its limit was loosened, and it would still break the earlier one";
    private const string ByCodes = "its code is no longer checked";

    // The figures of a JSON report have twelve digits.
    private const double Noise = 1e-9;

    private readonly EarlierReport earlier;
    private readonly CheckResult result;
    private readonly InputDigest baseline;
    private readonly Dictionary<string, Finding> now;
    private readonly ILookup<(string, string, string?, string?, string?, string?), Finding> successors;
    private readonly ILookup<string, (string?, string?)> places;
    private readonly List<string> specsChanged;
    private readonly bool hasOtherAmendments;

    public Resubmittal(EarlierReport earlier, CheckResult result, InputDigest baseline)
    {
        this.earlier = earlier;
        this.result = result;
        this.baseline = baseline;
        now = result.Findings.DistinctBy(finding => finding.Id).ToDictionary(finding => finding.Id);
        successors = now.Values.Where(finding => !earlier.Findings.ContainsKey(finding.Id) && finding.Judgement.Check is not null)
            .ToLookup(finding => (finding.Code, finding.Subject, finding.Floor, finding.Grid, finding.Part, finding.Judgement.Check));
        places = now.Values.ToLookup(finding => finding.Subject, finding => (finding.Floor, finding.Grid));
        specsChanged = earlier.Terms.SpecsChangedIn(result);
        hasOtherAmendments = result.AmendedBy is { } amendments
            ? !earlier.Digests.Contains(amendments.Sha256)
            : earlier.Terms.Amendments is not null || earlier.Findings.Values.Any(old => old.Amendment is not null);
    }

    public CheckResult Compared()
    {
        var failures = earlier.Findings.Values.Where(old => old.IsFailure).OrderBy(old => old.Id, StringComparer.Ordinal).ToList();
        var fixes = failures.Where(IsMendedElsewhere).SelectMany(Successors).Select(finding => finding.Id).ToHashSet();
        List<RemovedFinding> removed =
        [
            .. from old in failures
               let reason = WhyNotFixed(old)
               where reason is not null
               select new RemovedFinding(old.Id, old.Rule, old.Subject, old.Floor, old.Grid, old.Message, reason),
        ];
        List<Judgement> judgements =
        [
            .. result.Judgements.SelectMany(judgement => judgement
                .SplitBy(place => fixes.Contains(Finding.IdOf(judgement, place)) ? Change.Fixed : ChangeOf(judgement, place))
                .Select(part => part.Judgement with { Change = part.Key })),
        ];
        var hasGains = removed.Count > 0 || judgements.Exists(judgement => judgement.Change == Change.Fixed);
        var warnings = OnTerms(removed, hasGains).Select(message => new Diagnostic(Severity.Warning, new(baseline.Name, 1, 1), message));
        return result with
        {
            Inputs = [.. result.Inputs, baseline],
            Judgements = judgements,
            Removed = removed,
            Diagnostics = [.. result.Diagnostics, .. warnings, .. OnGrownWaivers(failures)],
        };
    }

    /// <summary>Whether a figure that now passes would break the limit that the baseline held it to.</summary>
    private static bool BreaksOldLimit(EarlierFinding old, Compared figures) =>
        old.Limit is { } limit && figures.Report(figures.Actual) is { } actual && actual.Unit == limit.Unit
        && (figures.IsCeiling ? actual.Value - limit.Value : limit.Value - actual.Value) is var excess
        && (figures.Relation is Relation.Above or Relation.Below ? excess > -Noise : excess > Noise * Math.Abs(limit.Value));

    private static bool HasSameFigure(EarlierFinding old, Compared figures) =>
        old.Actual is { } was && figures.Report(figures.Actual) is { } actual
        && Math.Abs(actual.Value - was.Value) <= Noise * Math.Abs(was.Value);

    /// <summary>Whether a failure is waived whatever its size, and is further past its limit than it was.</summary>
    private static bool HasOutgrownWaiver(EarlierFinding old, Judgement judgement)
    {
        if (judgement is not { Status: Status.Waived, IsWaiverBounded: false, Figures: { } figures }
            || (old.Actual, old.Limit) is not ({ } actual, { } limit))
        {
            return false;
        }

        var size = figures.Measure.Info().ReportSize;
        var was = figures with { Actual = actual.Value * size, Limit = limit.Value * size };
        static double Excess(Compared breach) => Math.Abs(breach.Actual - breach.Limit);
        return (figures.Utilization, was.Utilization) is ({ } use, { } used) && double.IsFinite(used)
            ? use > used * (1 + Noise)
            : Excess(figures) > Excess(was) * (1 + Noise);
    }

    // A mend can move a check to another clause, as stirrups move shear from §122 to §128. The same quantity passing there is a fix.
    private IEnumerable<Finding> Successors(EarlierFinding old) =>
        now.ContainsKey(old.Id) ? [] : successors[(old.Code, old.Subject, old.Floor, old.Grid, old.Part, old.Check)];

    private bool IsMendedElsewhere(EarlierFinding old) => Successors(old).Any()
        && Successors(old).All(finding => finding.Status == Status.Pass && WhyUnearned(old, finding.Judgement) is null);

    /// <summary>Why a failure is no longer reported though it is not fixed; or null if it is fixed, or still stands.</summary>
    private string? WhyNotFixed(EarlierFinding old) => now.GetValueOrDefault(old.Id) switch
    {
        { Status: Status.Fail or Status.Waived } => null,
        { Status: Status.Pass } finding => WhyUnearned(old, finding.Judgement),
        { Status: Status.Advisory } finding => IsAmendedOtherwise(old, finding.Judgement) ? ByAmendments : "it is now an advisory",
        not null => "the facts that it rested on are no longer given",
        _ when IsMendedElsewhere(old) => null,
        _ when !result.Codes.Contains(old.Code) => ByCodes,
        _ when hasOtherAmendments && old.Amendment is not null => ByAmendments,
        _ when !places.Contains(old.Subject) => "its subject is no longer in the file",
        _ when !places[old.Subject].Contains((old.Floor, old.Grid)) => "its subject is no longer at that place",
        _ when SecondCheck.IsPart(old.Part) => "the frame analysis no longer adds to the first check",
        _ => "the check no longer applies to what is given",
    };

    /// <summary>Why a pass does not show that what the baseline found was put right; or null if it does.</summary>
    private string? WhyUnearned(EarlierFinding old, Judgement pass)
    {
        if (pass.IsAnswered)
        {
            return old.Status == Status.Inspect || old.IsAnsweredNo ? null : ByAnswer;
        }

        if (pass.Figures is not { } figures || !BreaksOldLimit(old, figures))
        {
            return null;
        }

        // A member earns a higher limit by being made stronger, and a pile by being driven again. A measurement earns none.
        var isMeasurement = pass.Entry is Record and not DrivenPile;
        var owesToSpecs = specsChanged.Count > 0 && !figures.IsStrength && HasSameFigure(old, figures);
        return IsAmendedOtherwise(old, pass) ? ByAmendments : isMeasurement || owesToSpecs ? ByLimit : null;
    }

    private bool IsAmendedOtherwise(EarlierFinding old, Judgement judgement) =>
        hasOtherAmendments && (old.Amendment ?? judgement.Amendment) is not null;

    private Change ChangeOf(Judgement judgement, Place place) => earlier.Findings.GetValueOrDefault(Finding.IdOf(judgement, place)) switch
    {
        null => Change.New,
        { IsFailure: true } old when judgement.Status is Status.Fail or Status.Waived =>
            HasOutgrownWaiver(old, judgement) ? Change.New : Change.Unchanged,
        var old when old.Status == judgement.Status => Change.Unchanged,
        var old => judgement.Status == Status.Pass && WhyUnearned(old, judgement) is null ? Change.Fixed : Change.New,
    };

    private IEnumerable<string> OnTerms(List<RemovedFinding> removed, bool hasGains)
    {
        if (earlier.Terms.Job.IsSameAs(Job.Of(result.Building.Project)) == false)
        {
            yield return $"this baseline is the report of another job: {earlier.Terms.Job}";
        }

        if (earlier.Terms.Codes.Except(result.Codes).ToList() is [_, ..] dropped)
        {
            yield return $"the baseline was checked against {PlainText.Series(dropped, "and")}, which this run leaves out";
        }

        if (hasOtherAmendments && (hasGains || result.AmendedBy is null))
        {
            yield return result.AmendedBy is { } amendments
                ? $"the baseline was not checked under the amendments that '{amendments.Name}' now holds"
                : "the baseline was checked under amendments, and this run has none; give the same --amendments";
        }

        if (specsChanged.Count > 0 && hasGains)
        {
            yield return $"the specs have changed since the baseline: {string.Join("; ", specsChanged)}";
        }

        foreach (var same in removed.Where(each => each.Reason is ByAnswer or ByLimit).GroupBy(each => (each.Rule, each.Reason)))
        {
            var subjects = same.Select(each => each.Subject).Distinct().ToList();
            var named = subjects.Count > 1 ? $"'{subjects[0]}' and {subjects.Count - 1} more" : $"'{subjects[0]}'";
            yield return $"the failure of {same.Key.Rule} on {named} is not shown to be fixed: {same.Key.Reason}";
        }
    }

    private IEnumerable<Diagnostic> OnGrownWaivers(List<EarlierFinding> failures) => failures
        .Where(old => now.TryGetValue(old.Id, out var finding) && HasOutgrownWaiver(old, finding.Judgement))
        .GroupBy(old => (old.Rule, old.Subject), (_, same) => same.MaxBy(old => now[old.Id].Judgement.Gravity)!)
        .Select(old => new Diagnostic(
            Severity.Warning,
            now[old.Id].Source,
            $"the waived failure of '{old.Subject}' has grown since the baseline. Then: {old.Message} Now: {now[old.Id].Message} "
                + "Review the waiver, and record in it the figure that is 'accepted'"));
}
