using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>How a member stands at one place under one code.</summary>
internal sealed class PlaceStanding
{
    /// <param name="entry">The member, or the building where there is a gap in the load path.</param>
    /// <param name="here">The judgements made at this place.</param>
    /// <param name="everywhere">Those made on the mark, such as its cover, which hold wherever it stands.</param>
    /// <param name="items">The items of the report.</param>
    public PlaceStanding(Entry entry, IReadOnlyList<Judgement> here, IEnumerable<Judgement> everywhere, ItemIndex items)
    {
        var open = here.Concat(everywhere).Where(IsOpen).OrderBy(Order).ThenByDescending(judgement => judgement.Gravity).ToList();
        Entry = entry;
        Strength = here.Where(judgement => judgement.Figures is { IsStrength: true, IsPreference: false }).MaxBy(each => each.Gravity);
        Links = [.. open.SelectMany(judgement => items[judgement]).Distinct()];
        Look = open.FirstOrDefault()?.Status switch
        {
            Status.Fail => Look.Fail,
            Status.Missing => Look.Missing,
            _ when Strength is null => Look.Unchecked,
            Status.Waived => Look.Waived,
            Status.Advisory => Look.Advisory,
            _ => Look.OfPass(Strength.Figures!.Value.Utilization!.Value),
        };

        // The checks that could be made do not bound the use of a member that has others undecided.
        Use = Strength is null || (Strength.Status == Status.Pass && open.Exists(each => each.Status == Status.Missing))
            ? ""
            : Phrases.Use(Strength);
        Likeness = (entry, Look, string.Join(' ', Links.Select(link => link.Anchor).Order(StringComparer.Ordinal)));
    }

    public Entry Entry { get; }

    public Look Look { get; }

    /// <summary>The check that uses most of its strength here.</summary>
    public Judgement? Strength { get; }

    /// <summary>The share of its strength that is used, or nothing where that is not known.</summary>
    public string Use { get; }

    /// <summary>The items that report what is wrong or undecided here, worst first.</summary>
    public IReadOnlyList<ItemLink> Links { get; }

    /// <summary>All that must be equal for one drawing to stand for two places.</summary>
    public (Entry, Look, string) Likeness { get; }

    public double Gravity => Strength?.Gravity ?? 0;

    /// <summary>A measure by which the worse of two places is the greater.</summary>
    public (int, double) Severity => (-Look.WorstFirst.IndexOf(Look), Gravity);

    public static bool IsOpen(Judgement judgement) => judgement.Status is not (Status.Pass or Status.Inspect);

    private static int Order(Judgement judgement) =>
        judgement.Status switch { Status.Fail => 0, Status.Missing => 1, Status.Waived => 2, _ => 3 };
}
