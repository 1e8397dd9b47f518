using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>
/// One rule's decision on one subject, at every place where the subject is the same. Its text is worded when it is read,
/// and a pass keeps its figures but not its working unless that was asked for.
/// </summary>
internal sealed record Judgement(Code Code, Rule Rule, Entry Entry, IReadOnlyList<Place> Places, Status Status)
{
    public required string Section { get; init; }

    public string? Part { get; init; }

    /// <summary>The whole message or, with <see cref="Figures"/>, the name of what is compared.</summary>
    public required string Text { get; init; }

    public Compared? Figures { get; init; }

    public Comparison? Calculation { get; init; }

    public Func<string>? Advice { get; init; }

    public IReadOnlyList<string> Needs { get; init; } = [];

    /// <summary>Whether it checks again, under the greater forces of the frame analysis, what the code's own method has checked.</summary>
    public bool IsSecondFinding { get; init; }

    /// <summary>The part that is checked, whichever forces it is under.</summary>
    public string? PartChecked => IsSecondFinding ? SecondCheck.FirstPartOf(Part) : Part;

    /// <summary>Whether the rule threw, which is a fault of ours.</summary>
    public bool IsFault { get; init; }

    /// <summary>Whether a missing finding says no more than that its <see cref="Needs"/> are absent.</summary>
    public bool IsPlainLack { get; init; }

    /// <summary>Whether it is the missing finding that goes with the breach of an unconfirmed figure.</summary>
    public bool IsUnconfirmedBreach { get; init; }

    /// <summary>For a test that is yet to be made, the limit that it will be held to.</summary>
    public string? Awaited { get; init; }

    /// <summary>Whether it waits on a test of a pour that is only planned.</summary>
    public bool IsToCome { get; init; }

    /// <summary>The citation of the local amendment that it rests on.</summary>
    public string? Amendment { get; init; }

    /// <summary>Whether a person's recorded answer decided it, and not a figure.</summary>
    public bool IsAnswered { get; init; }

    public Waiver? Waiver { get; init; }

    /// <summary>Whether its waiver records how much it accepted, and so covers nothing worse.</summary>
    public bool IsWaiverBounded { get; init; }

    public Change? Change { get; init; }

    /// <summary>Whether it is waived, and the baseline had no such failure, or a lesser one.</summary>
    public bool IsWaivedAnew => Status == Status.Waived && Change == Engine.Change.New;

    /// <summary>The name of what is compared, such as <c>steel stress</c>.</summary>
    public string? Check => Figures is null ? null : Text;

    /// <summary>Where the compared value stands in the file, or else the subject.</summary>
    public SourceLocation Source => Pointed?.Source ?? Entry.Source;

    /// <summary>The compared value, where it is one that the file states.</summary>
    public Stated? Pointed { get; init; }

    /// <summary>
    /// A measure by which the graver of two judgements is the greater: overloads by how far they are over, then the rest likewise.
    /// It is rounded so that noise cannot reorder equal ones.
    /// </summary>
    public double Gravity => Figures is not { } figures ? 1
        : Math.Round(Math.Min(figures.Utilization ?? (Status == Status.Pass ? 0 : 1), 1e5), 9) + (figures.IsStrength ? 1e6 : 0);

    public string? Sheet => (string?)(Entry as Member)?.Find(nameof(Member.Sheet));

    public string Citation => Section == AddedRule.LocalSection ? Amendment ?? "local rule"
        : Amendment is null ? Code.Register.Cite(Section)
        : $"{Code.Register.Cite(Section)}, as amended by {Amendment}";

    public string Message => (Figures?.Describe(Text) ?? Text) + (IsSecondFinding ? SecondCheck.Notice : "");

    public string? Remedy
    {
        get
        {
            using var culture = InvariantCulture.Enter();
            return Status is not (Status.Fail or Status.Advisory or Status.Waived) ? null : Advised() ?? Figures?.Remedy(Text);
        }
    }

    public IReadOnlyList<WorkingStep> Steps =>
        Calculation is null ? [] : [.. Lines().Select(step => WorkingStep.Of(step, Code.Register)).Distinct()];

    /// <summary>The table behind the figure, such as its takedown. One behind a limit that comes from another member is left out.</summary>
    public IEnumerable<WorkingTable> Tables => Lines().Where(step => step.Table is not null).Take(1).Select(step => step.Table!());

    /// <summary>The readings of the rule, of its section, and of every section that its working cites.</summary>
    public IEnumerable<Reading> Readings => Code.Register.ReadingsFor(
        Lines().Select(step => step.Section).OfType<string>().Append(Section).Select(Register.Bare).Append(Rule.Key).ToHashSet());

    /// <summary>This judgement with its remedy worded, so that the calculation behind it can be let go.</summary>
    public Judgement WithoutWorking()
    {
        var remedy = Advised();
        return this with { Calculation = null, Advice = remedy is null ? null : () => remedy };
    }

    /// <summary>This judgement, once for each set of its places that share a key.</summary>
    public IEnumerable<(TKey Key, Judgement Judgement)> SplitBy<TKey>(Func<Place, TKey> key) => Places is [var only]
        ? [(key(only), this)]
        : Places.GroupBy(key).Select(same => (same.Key, this with { Places = [.. same] }));

    // A remedy may need more than its check did. The failure stands all the same, with the plain remedy of its figures.
    private string? Advised()
    {
        try
        {
            return Advice?.Invoke();
        }
        catch (Exception error) when (error is MissingFactException or NotFiniteNumberException)
        {
            var lacking = error is MissingFactException lack ? $" A figure for the change needs {string.Join(", ", lack.Needs)}." : "";
            return (Figures?.Remedy(Text) ?? "Correct it.") + lacking;
        }
    }

    private List<Step> Lines()
    {
        static Quantity? Named(Quantity? side, string name) => side is Operation or Solution ? side.As(name) : side;
        return Working.Steps(Named(Calculation?.Actual, Text), Named(Calculation?.Limit, "limit"));
    }
}
