using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>The failures that a reviewer has accepted.</summary>
public sealed class Waivers
{
    private const int MostPlacesNamed = 3;

    private readonly IReadOnlyList<WaiverEntry> entries;
    private readonly IReadOnlyList<Diagnostic> warnings;
    private readonly InputDigest digest;

    private Waivers(InputFile? file, Diagnostics diagnostics)
    {
        entries = file?.ReadYaml<WaiversFile>(diagnostics) is { } read && diagnostics.ErrorCount == 0
            ? read.Waivers
            : throw new InvalidInputException(diagnostics.InFileOrder());
        digest = file.Digest;
        warnings = diagnostics.InFileOrder();
    }

    /// <summary>Reads a waivers file from disk.</summary>
    /// <param name="path">The YAML file.</param>
    /// <exception cref="InvalidInputException">The file has errors.</exception>
    public static Waivers Load(string path)
    {
        var diagnostics = new Diagnostics();
        return new(InputFile.Open(path, new(path, 1, 1), diagnostics), diagnostics);
    }

    /// <summary>Reads the bytes of a waivers file.</summary>
    /// <param name="content">The bytes of the YAML file.</param>
    /// <param name="name">What diagnostics and reports call it.</param>
    /// <exception cref="InvalidInputException">The file has errors.</exception>
    public static Waivers Parse(byte[] content, string name) => Parse(content, name, CancellationToken.None);

    /// <summary>Reads the bytes of a waivers file.</summary>
    /// <param name="content">The bytes of the YAML file.</param>
    /// <param name="name">What diagnostics and reports call it.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InvalidInputException">The file has errors.</exception>
    public static Waivers Parse(byte[] content, string name, CancellationToken cancellation) => new(new(name, content), new(cancellation));

    /// <summary>Marks the named failures as waived. A waiver that matches none, or is exceeded, draws a warning.</summary>
    /// <param name="result">What a check found.</param>
    public CheckResult Apply(CheckResult result)
    {
        using var culture = InvariantCulture.Enter();
        var own = entries.Where(entry => entry.IsFor(result.Building.Project)).ToList();
        var bySubject = own.ToLookup(entry => entry.Subject.Value);
        var (matched, used) = (new HashSet<WaiverEntry>(), new HashSet<WaiverEntry>());
        var exceeded = new Dictionary<WaiverEntry, Judgement>();
        WaiverEntry? WaiverFor(Judgement failure, Place place)
        {
            var naming = bySubject[failure.Entry.Name].Where(entry => entry.Names(failure, place)).ToList();
            matched.UnionWith(naming);
            if (naming.Find(entry => entry.Accepts(failure.Figures)) is { } covering)
            {
                used.Add(covering);
                return covering;
            }

            foreach (var entry in naming.Where(entry => !(exceeded.GetValueOrDefault(entry)?.Gravity >= failure.Gravity)))
            {
                exceeded[entry] = failure;
            }

            return null;
        }

        IEnumerable<Judgement> Waive(Judgement failure) => failure.SplitBy(place => WaiverFor(failure, place))
            .Select(part => part.Key is { } entry
                ? part.Judgement with
                {
                    Status = Status.Waived,
                    Waiver = new(entry.By.Value, entry.Reason.Value) { Accepted = entry.AcceptedText },
                    IsWaiverBounded = entry.BoundsExcess(failure.Figures),
                }
                : part.Judgement);
        var judgements = result.Judgements
            .SelectMany(judgement => judgement.Status == Status.Fail ? Waive(judgement) : [judgement])
            .ToList();
        var failures = result.With(Status.Fail).ToLookup(failure => failure.Entry.Name);
        return result with
        {
            Judgements = judgements,
            Inputs = [.. result.Inputs, digest],
            WaiversForAnyJob = [.. own.Where(entry => used.Contains(entry) && !entry.NamesJob).Select(entry => entry.Source)],
            Diagnostics =
            [
                .. result.Diagnostics, .. warnings, .. own.Except(matched).Select(entry => MatchesNothing(entry, failures)),
                .. own.Where(exceeded.ContainsKey).Select(entry => Exceeded(entry, exceeded[entry])),
                .. entries.Except(own).Where(entry => result.With(Status.Fail).Any(entry.Names)).Select(OfOtherJob),
            ],
        };
    }

    private static Diagnostic MatchesNothing(WaiverEntry entry, ILookup<string, Judgement> failures)
    {
        var elsewhere = failures[entry.Subject.Value].Where(entry.Names)
            .SelectMany(failure => failure.Places, (failure, place) => $"{place} {(failure.Part is { } part ? $"({part})" : "")}".Trim())
            .Where(place => place.Length > 0).Distinct().Take(MostPlacesNamed + 1)
            .Select((place, i) => i < MostPlacesNamed ? place : "others").ToList();
        var there = elsewhere.Count > 0 ? $" there, but has at {PlainText.Series(elsewhere, "and")}" : "";
        return new(
            Severity.Warning,
            entry.Source,
            $"this waiver matches nothing: '{entry.Subject}' has no failure of {entry.Rule}{there}; correct it or remove it");
    }

    private static Diagnostic Exceeded(WaiverEntry entry, Judgement failure)
    {
        var share = failure.Figures?.Utilization is { } use and < 1e5 ? $" That is {Math.Ceiling(1000 * use) / 10}% of the limit." : "";
        return new(
            Severity.Warning,
            entry.Source,
            $"this waiver accepted {entry.AcceptedText}, and does not cover '{entry.Subject}' as it is now: {failure.Message}{share}");
    }

    private static Diagnostic OfOtherJob(WaiverEntry entry) =>
        new(Severity.Note, entry.Source, $"the waiver for '{entry.Subject}' is for another job, and was not applied");
}
