using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>What walls hand to the wall or footing beneath them besides the takedown's load, under one code.</summary>
internal sealed class WallsAbove(Frame frame, LiveLoads liveLoads)
{
    private readonly ILookup<Member, WallSite> byMark = frame.Walls.ToLookup(site => site.Wall.Member);

    private readonly ILookup<Carrier, WallSite> bySeat =
        frame.Walls.SelectMany(site => site.Wall.Seats, (site, seat) => (site, seat.On)).ToLookup(each => each.On, each => each.site);

    private readonly Dictionary<Member, double> heaviest = [];

    /// <summary>The axial forces that other marks state in a stack, each at its lowest story.</summary>
    public IReadOnlyList<StatedOnWall> StatedOn(Member member, WallTakedown takedown) =>
    [
        .. from story in takedown.Stories.DistinctBy(story => story.Wall.Member)
           let wall = story.Wall.Member as Wall
           where wall is not null && wall != member
               && FactsRead.Unnoted(() => wall.Forces.Axial.IsGiven || wall.FactoredForces.Axial.IsGiven)
           let peak = PeakOf(story)
           let share = peak.Total.Raw / Heaviest(wall)
           select new StatedOnWall(wall, share > 0 ? share : 1, takedown.Peak.Dead.Raw - peak.Dead.Raw),
    ];

    /// <summary>Adds to the moments across a foot of a wall that of a wall which stands off its center. The lower takes it all.</summary>
    public IReadOnlyList<WallLoading> WithOffset(FramedWall wall, IReadOnlyList<WallLoading> moments)
    {
        var offsets = (
            from upper in bySeat[wall]
            let offset = Math.Abs(wall.Line.Beside(upper.Wall.Line.Nearest(wall.Line.Middle)))
            where offset > PlanPoint.Tolerance / 2
            let lever = OneFoot * new Constant(offset, Measure.Length, "offset of the wall above")
            let peak = PeakOf(upper)
            select new WallLoading(peak.Dead * lever, peak.FloorLive * lever, peak.RoofLive * lever)).ToList();
        if (offsets.Count == 0)
        {
            return moments;
        }

        var worst = offsets.WorstBy(moment => moment.Total);
        return
        [
            worst,
            .. moments.Select(each =>
                new WallLoading(each.Dead + worst.Dead, each.FloorLive + worst.FloorLive, each.RoofLive + worst.RoofLive)),
        ];
    }

    private WallLoading PeakOf(WallSite site) => new WallTakedown(site, liveLoads).Peak;

    private double Heaviest(Wall wall) =>
        heaviest.TryGetValue(wall, out var load) ? load : heaviest[wall] = byMark[wall].Max(site => PeakOf(site).Total.Raw);
}

/// <summary>The axial force that a wall states, as it reaches another mark beneath it, like a column's <see cref="StatedAbove"/>.</summary>
/// <param name="Wall">The wall that states it.</param>
/// <param name="Share">The takedown's load on this stack of that wall, over the load on its heaviest.</param>
/// <param name="DeadBetween">The dead load per inch that the takedown adds on the way down.</param>
internal sealed record StatedOnWall(Wall Wall, double Share, double DeadBetween)
{
    public Quantity Beside(Quantity derived, Quantity stated, double deadFactor)
    {
        if (stated.IsMissing)
        {
            return derived;
        }

        var share = Share < 1 ? stated * new Constant(Share, Measure.Number, $"share of the heaviest {Wall.Name}") : stated;
        var load = DeadBetween > 0 ? share + (deadFactor * new Constant(DeadBetween, Measure.LineLoad, "dead load between")) : share;
        return Max(derived, load.As($"load stated for {Wall.Name} above"));
    }
}
