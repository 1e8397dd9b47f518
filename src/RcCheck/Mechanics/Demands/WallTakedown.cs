using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The load at the foot of one story of a wall, under one code: the takedown to that point.</summary>
internal sealed class WallTakedown(WallSite site, LiveLoads liveLoads)
{
    /// <summary>The length of wall that counts toward a reduction, over the width of floor that it carries.</summary>
    private const double LengthPerWidth = 1.5;

    public WallSite Site => site;

    public LiveLoads LiveLoads => liveLoads;

    /// <summary>The greatest load per unit of length.</summary>
    public WallLoading Peak => field ??= new(
        new Step(Figure(site.Peak.Dead), "D", null, null, "dead load from the takedown, where it is greatest") { Table = Table },
        Live(isRoof: false).As("L", note: "live load of floors"),
        Live(isRoof: true).As("Lr", note: "live load of roofs"));

    /// <summary>The dead load on its top, spread over its whole length.</summary>
    public Quantity MeanDeadOnTop =>
        Figure(Max((Sum(Stories.Select(story => story.Story.Dead)) / Length) - site.OwnWeight(), Plf(0)))
            .As("mean D on top", note: "from the takedown");

    /// <summary>This story and those directly above it, lowest first.</summary>
    public IEnumerable<WallSite> Stories
    {
        get
        {
            for (var story = site; story is not null; story = story.Above)
            {
                yield return story;
            }
        }
    }

    private Quantity Length => new Constant(site.Wall.Line.Length, Measure.Distance);

    /// <summary>
    /// The share by which the wall's live load of one kind is reduced. A long wall does not share load from end to end, so only a
    /// length of it counts, as with a one-way slab.
    /// </summary>
    public Quantity ShareLeftOut(Reduction reduction)
    {
        var length = site.Wall.Line.Length;
        var areas = Stories.Select(story => AreaOf(story.Story, occupancy => liveLoads.For(occupancy).Reduction == reduction))
            .Where(area => area > 0).ToList();
        var counted = areas.Sum(area => area / length * Math.Min(length, LengthPerWidth * area / length));
        return reduction(new(Element.Wall, new Constant(counted, Measure.FloorArea, "area carried"), areas.Count));
    }

    private static double AreaOf(Load load, Func<Occupancy, bool> counts) =>
        load.Shares.Where(share => share.Occupancy is { } occupancy && counts(occupancy)).Sum(share => share.Extent.Raw);

    private static Quantity Figure(Quantity load, string? symbol = null) =>
        load.IsMissing ? load : new Constant(load.Raw, Measure.LineLoad, symbol);

    private Quantity Live(bool isRoof) => Sum(
        site.Peak.Shares.Where(share => (share.Occupancy?.IsRoof ?? false) == isRoof).SelectMany(PartsOf)
            .GroupBy(part => part.Reduction, part => part.Load)
            .Select(same => same.Key is { } reduction && ShareLeftOut(reduction) is { Raw: not 0 } share
                ? Figure(Sum(same), "full live load") * (1 - share)
                : Figure(Sum(same)))
            .DefaultIfEmpty(Plf(0)));

    private IEnumerable<(Reduction? Reduction, Quantity Load)> PartsOf(LiveShare share)
    {
        if (share.Occupancy is null)
        {
            return liveLoads.Counts(share) ? [(null, share.Extent)] : [];
        }

        var (intensity, allowance, reduction) = liveLoads.For(share.Occupancy);
        return allowance is null
            ? [(reduction, intensity * share.Extent)]
            : [(reduction, intensity * share.Extent), (null, allowance * share.Extent)];
    }

    private WorkingTable Table() => new(
        "Takedown",
        ["Floor", "Area", "Dead", "Live", "Greatest dead so far", "Greatest reduced live so far"],
        [.. Stories.Reverse().Select(Row)]);

    private string[] Row(WallSite story)
    {
        var peak = new WallTakedown(story, liveLoads).Peak;
        Quantity[] cells =
        [
            SquareFeet(AreaOf(story.Story, _ => true) / 144), Pounds(story.Story.Dead.Raw),
            Pounds(story.Story.Shares.SelectMany(PartsOf).Sum(part => part.Load.Raw)), peak.Dead, peak.Live,
        ];
        return [story.Wall.Level.Floor.Name, .. cells.Select(cell => cell.ToString())];
    }
}
