namespace RcCheck.Model;

/// <summary>Where one mark stands: wherever one is needed, or at the points or under the walls listed.</summary>
internal sealed class Placement : Entry
{
    [Field("`all`, or the points at which the mark stands. For a wall footing, `walls`, or the marks or places of walls. "
        + "What is listed overrides `all` and `walls`.", IsShorthand = true, IsRequired = true)]
    public IReadOnlyList<string> At => List<string>();

    public bool IsEverywhere => At is [var word] && word.Equals("all", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is a foundation under every wall that reaches the ground.</summary>
    public bool IsUnderAllWalls => At is [var word] && word.Equals("walls", StringComparison.OrdinalIgnoreCase);

    /// <summary>The member that the mark names, or null for <c>none</c>.</summary>
    public Member? Member { get; internal set; }

    /// <summary>The points that it lists, without any walls.</summary>
    public IEnumerable<PlanPoint> Points => Member is WallFooting ? [] : At.Select(Building.Grid.Locate).OfType<PlanPoint>();

    public bool IsNone => Name.Equals("none", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether its list may hold the marks and places of walls.</summary>
    public bool MayHoldWalls => Parent is not Floor && (IsNone || Member is WallFooting);

    private IReadOnlyList<PlanLine> Lines => field ??= [.. At.Select(Building.Grid.LocateLine).OfType<PlanLine>()];

    /// <summary>The entry of <c>foundations</c> that is under a wall. A place overrides a mark, and either <c>walls</c>.</summary>
    public static Placement? Under(PlanWall wall)
    {
        var all = wall.Building.Foundations.Where(placement => placement.MayHoldWalls).ToList();
        return all.Find(placement => placement.ListsPlaceOf(wall))
            ?? all.Find(placement => placement.ListsMarkOf(wall))
            ?? all.Find(placement => placement.IsUnderAllWalls);
    }

    /// <summary>Whether this is the entry of <c>foundations</c> that is under a wall, once any others have overridden it.</summary>
    public bool Covers(PlanWall wall) => Under(wall) == this;

    private bool ListsMarkOf(PlanWall wall) => At.Contains(wall.Mark.Name, StringComparer.OrdinalIgnoreCase);

    private bool ListsPlaceOf(PlanWall wall) => wall.Ends is { } ends && Lines.Any(line => line.Contains(ends));
}
