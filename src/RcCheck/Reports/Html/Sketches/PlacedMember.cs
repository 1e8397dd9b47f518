using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>One site of the frame as a drawing needs it: a mark, the places where it stands, and what adjoins it there.</summary>
internal sealed record PlacedMember(Member Member, IReadOnlyList<Place> Places)
{
    public IReadOnlyList<FlangeSide> FlangeSides { get; init; } = [];

    public PanelSite? Panel { get; init; }

    /// <summary>The column that stands on a foundation.</summary>
    public UprightMember? Column { get; init; }

    /// <summary>The wall that stands on a wall footing.</summary>
    public FramedWall? Wall { get; init; }

    /// <summary>Every site of the frame.</summary>
    public static List<PlacedMember> In(Frame frame) =>
    [
        .. frame.Panels.Select(panel => new PlacedMember(panel.Site.Member, panel.Places) { Panel = panel.Site }),
        .. frame.Runs.SelectMany(run => run.Sites.Zip(run.Places))
            .Select(span => new PlacedMember(span.First.Member, span.Second) { FlangeSides = span.First.FlangeSides }),
        .. frame.Columns.Select(site => new PlacedMember(site.Member, site.Places)),
        .. frame.Footings.Select(site => new PlacedMember(site.Member, site.Places) { Column = site.Column.Member }),
        .. frame.Walls.Select(site => new PlacedMember(site.Wall.Member, site.Places)),
        .. frame.Walls.Where(site => site.Wall.Foundation is not null)
            .Select(site => new PlacedMember(site.Wall.Foundation!, site.FootingPlaces) { Wall = site.Wall }),
    ];
}
