using RcCheck.Input;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>All that a check found. Every report is written from this.</summary>
public sealed record CheckResult
{
    private readonly Tally tally;

    internal CheckResult(BuildingFile file, Frame frame, IReadOnlyList<CodeRun> runs, IReadOnlyList<Judgement> judgements)
    {
        (File, Runs, tally, Diagnostics, Inputs) = (file, runs, new(judgements), file.Diagnostics, file.Inputs);
        Frame = frame;
    }

    /// <summary>The file that was checked.</summary>
    public BuildingFile File { get; }

    /// <summary>The ids of the codes that it was checked against.</summary>
    public IReadOnlyList<string> Codes => [.. Runs.Select(run => run.Rules.Code.Id)];

    /// <summary>Every finding, passes included.</summary>
    public IEnumerable<Finding> Findings =>
        Judgements.SelectMany(judgement => judgement.Places.Select(place => new Finding(judgement, place)));

    /// <summary>The warnings and notes on the input.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; }

    /// <summary>Every file that the result rests on: the building, its tables, and the reviewer's files.</summary>
    public IReadOnlyList<InputDigest> Inputs { get; internal init; }

    /// <summary>The failures of the baseline that went away without being fixed, or null without a baseline.</summary>
    public IReadOnlyList<RemovedFinding>? Removed { get; internal init; }

    /// <summary>Fail on any failure; else incomplete where anything is missing or no member or record was checked; else pass.</summary>
    public Verdict Verdict => Has(Status.Fail) ? Verdict.Fail
        : Has(Status.Missing) || Pour?.Pour.Members.Count == 0 || Runs.Any(run => !HasChecked(run.Rules.Code)) ? Verdict.Incomplete
        : Verdict.Pass;

    /// <summary>The ids of rules that threw. Their findings are missing, so the check cannot pass.</summary>
    public IReadOnlyList<string> FaultyRules =>
        [.. With(Status.Missing).Where(judgement => judgement.IsFault).Select(judgement => judgement.Rule.Id).Distinct()];

    /// <summary>Whether passes have their working, and reports list them one by one.</summary>
    internal bool HasAllWorking { get; init; }

    internal PourScope? Pour { get; init; }

    /// <summary>The file of the amendments that the check was made under.</summary>
    internal InputDigest? AmendedBy { get; init; }

    /// <summary>Where each waiver stands that covered a failure, and does not say which job it is for.</summary>
    internal IReadOnlyList<SourceLocation> WaiversForAnyJob { get; init; } = [];

    internal Building Building => File.Building!;

    /// <summary>The frame that was checked, with any analysis that the check made of it.</summary>
    internal Frame Frame { get; }

    internal IReadOnlyList<CodeRun> Runs { get; }

    internal IReadOnlyList<Judgement> Judgements { get => tally.All; init => tally = new(value); }

    /// <summary>The number of findings with a status.</summary>
    /// <param name="status">The status to count.</param>
    public int Count(Status status) => tally.Findings(status);

    internal IReadOnlyList<Judgement> With(Status status) => tally.With(status);

    /// <summary>Whether any rule of a code decided anything of a member or a record.</summary>
    internal bool HasChecked(Code code) => tally.HasDecided(code);

    private bool Has(Status status) => With(status).Count > 0;
}

/// <summary>What the check under one code relied on.</summary>
/// <param name="Rules">The code and its rules.</param>
/// <param name="Cited">The sections that some working cites, and the rules, as <c>section/name</c>, that decided something.</param>
/// <param name="Defaults">The fields whose defaults were used.</param>
/// <param name="SubjectTypes">The types of subject that the file has.</param>
internal sealed record CodeRun(RuleSet Rules, IReadOnlySet<string> Cited, IReadOnlySet<Field> Defaults, IReadOnlySet<Type> SubjectTypes);
