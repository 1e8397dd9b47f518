using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A masonry wall of the schedule, with its load at each place where it stands.</summary>
internal sealed class ScheduledMasonry(MasonryWall member, IReadOnlyList<WallTakedown> stories) : ISubject
{
    public MasonryWall Member => member;

    public IReadOnlyList<WallTakedown> Stories => stories;

    public Entry Entry => member;

    public IReadOnlyList<Place> Places => Place.Nowhere;

    public static IEnumerable<ScheduledMasonry> AllIn(Building building, Frame frame, LiveLoadRules rules)
    {
        var liveLoads = new LiveLoads(rules);
        var sites = frame.Walls.ToLookup(site => site.Wall.Member);
        return building.Members.OfType<MasonryWall>()
            .Select(wall => new ScheduledMasonry(wall, [.. sites[wall].Select(site => new WallTakedown(site, liveLoads))]));
    }
}
