using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A mark of the schedules, with all that the frame makes of it, for holding what it states against the plans.</summary>
internal sealed class PlacedMark(Member member) : ISubject
{
    public Entry Entry => member;

    public IReadOnlyList<Place> Places => Place.Nowhere;

    public List<PlacedSpan> Spans { get; } = [];

    public List<PanelSite> Panels { get; } = [];

    public List<ColumnSite> Columns { get; } = [];

    /// <summary>The stories of a wall, or the walls that stand on a footing.</summary>
    public List<WallSite> Walls { get; } = [];

    public static IEnumerable<PlacedMark> AllIn(Frame frame)
    {
        var marks = new OrderedDictionary<Member, PlacedMark>();
        PlacedMark Of(Member member) => marks.TryGetValue(member, out var mark) ? mark : marks[member] = new(member);
        foreach (var run in frame.Runs)
        {
            foreach (var i in Enumerable.Range(0, run.Sites.Count).Where(i => run.Places[i].Count > 0))
            {
                Of(run.Sites[i].Member).Spans.Add(new(run.Sites, i));
            }
        }

        foreach (var panel in frame.PanelSites)
        {
            Of(panel.Member).Panels.Add(panel);
        }

        foreach (var column in frame.Columns)
        {
            Of(column.Member).Columns.Add(column);
        }

        foreach (var site in frame.Walls)
        {
            Of(site.Wall.Member).Walls.Add(site);
            if (site.Wall.Foundation is { } footing)
            {
                Of(footing).Walls.Add(site);
            }
        }

        return marks.Values;
    }

    /// <summary>The shares of live load that each story brings to a column, from its own floor up.</summary>
    public static IEnumerable<IReadOnlyList<LiveShare>> StoriesOn(ColumnSite column)
    {
        for (var story = column; story is not null; story = story.Above)
        {
            yield return story.Story.Shares;
        }
    }

    /// <summary>The floor area among some shares. It is missing where a gap in the load path may bring more.</summary>
    public static Quantity AreaOf(IEnumerable<LiveShare> shares) => Solve(
        "the plans",
        Measure.FloorArea,
        () => shares.Where(share => share.Occupancy is not null).Sum(share => share.Extent.Raw),
        [.. shares.Select(share => share.Extent).Where(extent => extent.IsMissing)]);
}

/// <summary>One span of a run of the frame.</summary>
internal sealed record PlacedSpan(IReadOnlyList<SpanSite> Run, int Index)
{
    public SpanSite Site => Run[Index];

    public SpanPosition Position => Index == 0 || Index == Run.Count - 1 ? SpanPosition.End : SpanPosition.Interior;

    /// <summary>The same run without its cantilevers, which a schedule may or may not count. They go with their back spans.</summary>
    public PlacedSpan BetweenSupports => Run.Where(site => !site.IsCantilever).ToList() is [_, ..] spans
        ? new(spans, Math.Min(Run.Take(Index).Count(site => !site.IsCantilever), spans.Count - 1))
        : this;

    public IReadOnlyList<LiveShare> Shares => Site.Points
        .Aggregate((Site.PanelShare is { } panel ? Site.Uniform + panel : Site.Uniform) * Site.Span, (sum, point) => sum + point.Load)
        .Shares;

    /// <summary>The floor that reaches halfway to the next member on each side, though some of its load may go down another way.</summary>
    public Quantity AreaBeside => Sum(Site.FlangeSides
        .Select(side => Site.Span * (side.ClearGap + Site.Member.WebWidth) / 2).DefaultIfEmpty(SquareFeet(0)));
}
