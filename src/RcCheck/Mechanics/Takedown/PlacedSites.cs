using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A run of spans, with the places of each. One that has none is only a neighbor here.</summary>
internal sealed record PlacedRun(IReadOnlyList<SpanSite> Sites, IReadOnlyList<List<Place>> Places);

internal sealed record PlacedPanel(PanelSite Site, List<Place> Places);

/// <summary>One story of a column, with the load that this story adds to what comes from above.</summary>
internal sealed class ColumnSite(UprightMember member, string floor, ColumnSite? above, Load story, Quantity clearHeight)
{
    public UprightMember Member => member;

    public string Floor => floor;

    /// <summary>The joint at its head, at the first of its places.</summary>
    public required ColumnJoint Head { get; init; }

    /// <summary>The joints that it stands on.</summary>
    public List<ColumnJoint> Feet { get; } = [];

    public ColumnSite? Above => above;

    public Load Story => story;

    public Quantity ClearHeight => clearHeight;

    public List<Place> Places { get; } = [];
}

internal sealed record FootingSite(ColumnFoundation Member, ColumnSite Column, List<Place> Places)
{
    /// <summary>What the column's own <c>loads</c> add to those of the plans.</summary>
    public Load? Excess { get; init; }
}

/// <summary>One story of a wall, with the load that the takedown brings it.</summary>
/// <param name="Wall">The wall, at its one place.</param>
/// <param name="Above">The wall directly above that has the same ends, whose load is not in <paramref name="Story"/>.</param>
/// <param name="Story">The whole load that this story adds, with its own weight.</param>
/// <param name="Peak">The greatest load per unit of length at its foot, from all the stories that it carries.</param>
/// <param name="ClearHeight">From the floor below to the underside of the slab.</param>
/// <param name="Places">Its place.</param>
/// <param name="FootingPlaces">The place of its footing, where it is on the ground.</param>
internal sealed record WallSite(
    FramedWall Wall, WallSite? Above, Load Story, Load Peak, Quantity ClearHeight, IReadOnlyList<Place> Places,
    IReadOnlyList<Place> FootingPlaces);
