using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>A waivers file or one waiver, either of which may say what job it is for.</summary>
internal abstract class OfJob : Entry
{
    [Field("Only for the job with this permit number.")]
    public Fact<string> Permit => Fact<string>();

    [Field("Only for the project of this name.")]
    public Fact<string> Project => Fact<string>();

    public bool NamesJob => Permit.IsGiven || Project.IsGiven || Parent is OfJob { NamesJob: true };

    public bool IsFor(Project job) => Agrees(Permit, job.Permit) && Agrees(Project, job.Title) && (Parent as OfJob)?.IsFor(job) != false;

    private static bool Agrees(Fact<string> wanted, Fact<string> actual) =>
        !wanted.IsGiven || wanted.Value.Equals(actual.Or(""), StringComparison.OrdinalIgnoreCase);
}

internal sealed class WaiversFile : OfJob
{
    [Field("The version of the file format: 1.", Measure.Count)]
    public Quantity Format => Quantity();

    [Field("The accepted failures.")]
    public IReadOnlyList<WaiverEntry> Waivers => List<WaiverEntry>();

    public override IEnumerable<Problem> Problems() =>
        Format is { IsGiven: true, Raw: not 1 } ? [new(nameof(Format), "write 'format: 1'")] : [];
}

internal sealed class WaiverEntry : OfJob
{
    [Field("The id of the rule that fails.", IsRequired = true)]
    public Fact<string> Rule => Fact<string>();

    [Field("The mark, id or name that it fails on.", IsRequired = true)]
    public Fact<string> Subject => Fact<string>();

    [Field("Only on this floor.")]
    public Fact<string> Floor => Fact<string>();

    [Field("Only at this place of the plan: a point, or two points in either order.")]
    public Fact<string> Grid => Fact<string>();

    [Field("Only for this part, such as `midspan`.")]
    public Fact<string> Part => Fact<string>();

    [Field("Who accepted the failure.", IsRequired = true)]
    public Fact<string> By => Fact<string>();

    [Field("Why it was accepted.", IsRequired = true)]
    public Fact<string> Reason => Fact<string>();

    [Field("The worst that is accepted: a share of the limit, such as `102%`, or the figure itself, such as `920 kip`.")]
    public Fact<string> Accepted => Fact<string>();

    [Field("The limit that an accepted figure was held to. A stricter one is not covered.")]
    public Fact<string> Against => Fact<string>();

    public string? AcceptedText => !Accepted.IsGiven ? null : $"{Accepted}{(Against.IsGiven ? $" against {Against}" : "")}";

    public bool Names(Judgement judgement) =>
        judgement.Entry.Name == Subject.Value && judgement.Rule.Id.Equals(Rule.Value, StringComparison.OrdinalIgnoreCase);

    public bool Names(Judgement judgement, Place place) =>
        Names(judgement) && Allows(Floor, place.Floor) && AllowsPlace(place.Grid) && Allows(Part, judgement.Part);

    /// <summary>Whether a breach is no worse than the one that was accepted. A figure of the wrong kind accepts nothing.</summary>
    public bool Accepts(Compared? breach)
    {
        if (!Accepted.IsGiven || breach is not { } figures)
        {
            return !Accepted.IsGiven;
        }

        // A share is written as the report shows it, so 102% takes in 102.3%.
        if (Share(figures) is { } share)
        {
            var decimals = Accepted.Value.SkipWhile(letter => letter != '.').Count(char.IsAsciiDigit);
            return figures.Utilization is { } use && IsAtMost(Math.Round(100 * use, Math.Min(decimals, 15)), 100 * share);
        }

        var sign = figures.IsCeiling ? 1 : -1;
        return Figure(Accepted, figures.Measure) is { } actual && IsAtMost(sign * figures.Actual, sign * actual)
            && (!Against.IsGiven || (Figure(Against, figures.Measure) is { } limit && IsAtMost(sign * limit, sign * figures.Limit)));
    }

    /// <summary>Whether a breach can grow no worse and still be covered. With a figure alone, the limit could fall.</summary>
    public bool BoundsExcess(Compared? breach) => breach is { } figures && (Against.IsGiven || Share(figures) is not null);

    public override IEnumerable<Problem> Problems()
    {
        foreach (var property in new[] { nameof(By), nameof(Reason) }.Where(property => Find(property) is ""))
        {
            yield return new(property, "a waiver must say who and why");
        }

        foreach (var property in new[] { nameof(Accepted), nameof(Against) })
        {
            if (Find(property) is string text && Enum.GetValues<Measure>().All(each => QuantityParser.Parse(text, each).Error is not null))
            {
                yield return new(property, $"'{text}' is not a figure; write one such as '102%' or '920 kip'");
            }
        }

        if (Against.IsGiven && !Accepted.IsGiven)
        {
            yield return new(nameof(Against), "give the figure that was accepted too, as 'accepted'");
        }
    }

    private static bool Allows(Fact<string> wanted, string? actual) => !wanted.IsGiven || wanted.Value == actual;

    private static bool IsAtMost(double value, double bound) => value <= bound + (1e-9 * Math.Abs(bound));

    private static double? Figure(Fact<string> text, Measure measure) =>
        text.IsGiven && QuantityParser.Parse(text.Value, measure) is { Error: null } parsed ? parsed.Value : null;

    // The names of points may themselves hold hyphens, so each one is tried as the break between the two.
    private bool AllowsPlace(string? place) => Allows(Grid, place) || Grid.Value.Index()
        .Any(letter => letter.Item == '-' && place == $"{Grid.Value[(letter.Index + 1)..]}-{Grid.Value[..letter.Index]}");

    // Where the rule compares percentages, a percentage is the figure itself.
    private double? Share(Compared figures) => figures.Measure == Measure.Percent ? null : Figure(Accepted, Measure.Percent);
}
