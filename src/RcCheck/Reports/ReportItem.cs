using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>One fault, on every subject that has it: a numbered item of the correction list.</summary>
/// <param name="Label">Its number, such as <c>3</c>, or <c>A2</c> for an advisory.</param>
/// <param name="Rows">The subjects, worst first.</param>
internal sealed record ReportItem(string Label, IReadOnlyList<ItemRow> Rows)
{
    public Judgement Worst => Rows[0].Governing;

    /// <summary>The worst that is no second finding.</summary>
    public Judgement? WorstOfFirstCheck =>
        Rows.SelectMany(row => row.All).Where(judgement => !judgement.IsSecondFinding).MaxBy(judgement => judgement.Gravity);

    /// <summary>The items of one status, worst first: overloads by how far they are over, then the rest likewise.</summary>
    public static List<ReportItem> Of(CheckResult result, Status status)
    {
        var prefix = status switch { Status.Fail => "", Status.Advisory => "A", Status.Waived => "W", _ => "P" };
        return [.. result.With(status)
            .GroupBy(judgement => (judgement.Rule, judgement.Amendment))
            .Select(fault => fault.GroupBy(judgement => (judgement.Entry, judgement.PartChecked, judgement.Waiver)).Select(ItemRow.Of))
            .Select(rows => WorstFirst(rows, row => row.Governing))
            .OrderByDescending(rows => rows[0].Governing.Gravity).ThenBy(rows => rows[0].Governing.Rule.Id, StringComparer.Ordinal)
            .Select((rows, index) => new ReportItem($"{prefix}{index + 1}", rows))];
    }

    private static List<T> WorstFirst<T>(IEnumerable<T> items, Func<T, Judgement> judgement) =>
        [.. items.OrderByDescending(item => judgement(item).Gravity)];
}

/// <summary>
/// One part of one subject: the judgement at its governing place, and all of those with the same status. A second finding is the same
/// fault as the first, and shares its row.
/// </summary>
internal sealed record ItemRow(Judgement Governing, IReadOnlyList<Judgement> All)
{
    public Place Place => Governing.Places[0];

    /// <summary>Where a second finding governs, the worst that the first check found, if it found the same fault.</summary>
    public Judgement? FirstCheck =>
        Governing.IsSecondFinding ? All.Where(judgement => !judgement.IsSecondFinding).MaxBy(judgement => judgement.Gravity) : null;

    /// <summary>What the first check found, in a sentence.</summary>
    public string? FirstCheckInWords => FirstCheck is { } first
        ? $"Without the analysis{(first.Places[0] == Place ? "" : $", at {first.Places[0]}")}: {first.Message}"
        : null;

    public List<Place> OtherPlaces => All is [{ Places.Count: 1 }]
        ? []
        : [.. All.SelectMany(judgement => judgement.Places).Where(place => !ReferenceEquals(place, Place)).Distinct()];

    /// <summary>How it stands against the baseline, over all its places.</summary>
    public string Changes => All[0].Change is null
        ? ""
        : string.Join(", ", All.Select(judgement => judgement.Change!.Value).Distinct().Order().Select(change => Words.For(change)));

    public static ItemRow Of(IEnumerable<Judgement> judgements)
    {
        var all = judgements.ToList();
        return new(all.MaxBy(judgement => judgement.Gravity)!, all);
    }
}
