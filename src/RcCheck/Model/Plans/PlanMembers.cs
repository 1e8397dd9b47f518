namespace RcCheck.Model;

/// <summary>A slab that a floor places by its outline.</summary>
internal sealed class PlanSlab : Entry
{
    [Field("The mark of a slab or a flat slab.", IsReference = true, IsRequired = true, Kinds = [typeof(Slab), typeof(FlatSlab)])]
    public ConcreteMember Mark => (ConcreteMember)Find(nameof(Mark))!;

    [Field("The corners, in order around it.", IsRequired = true)]
    public IReadOnlyList<string> Outline => List<string>();

    [Field("The axis that a one-way slab spans along. Without it, the slab goes to the supports on all sides.")]
    public Fact<Axis> Spans => Fact<Axis>();

    [Field("The openings in it, each a list of corners. They carry nothing.")]
    public IReadOnlyList<SlabOpening> Openings => List<SlabOpening>();

    [Field("The use of this slab, where it is not the floor's.")]
    public Fact<Use> Use => Fact<Use>();

    [Field("The loads on this slab, where they are not the floor's.")]
    public AreaLoads Loads => Group<AreaLoads>();

    /// <summary>The corners, without repeats.</summary>
    public IReadOnlyList<PlanPoint> Corners => [.. Building.Grid.LocateRing(Outline).Select(corner => corner.At)];
}

internal sealed class SlabOpening : Entry
{
    [Field("The corners, in order around it.", IsShorthand = true, IsRequired = true)]
    public IReadOnlyList<string> Outline => List<string>();

    /// <summary>The corners, without repeats.</summary>
    public IReadOnlyList<PlanPoint> Corners => [.. Building.Grid.LocateRing(Outline).Select(corner => corner.At)];
}

/// <summary>One straight, continuous beam or girder that a floor places.</summary>
internal sealed class PlanBeam : Entry
{
    [Field("The mark of a beam or a girder.", IsReference = true, IsRequired = true)]
    public Beam Mark => Group<Beam>();

    [Field("Its first point, any between, and its last. It rests on whatever it meets, and an end that meets nothing is a cantilever.",
        IsRequired = true)]
    public IReadOnlyList<string> Through => List<string>();

    public IReadOnlyList<PlanPoint> Points => [.. Through.Select(Building.Grid.Locate).OfType<PlanPoint>()];
}

/// <summary>A bearing wall beneath a floor.</summary>
internal sealed class PlanWall : GridRange
{
    [Field("The mark of a wall or a masonry wall.", IsReference = true, IsRequired = true, Kinds = [typeof(Wall), typeof(MasonryWall)])]
    public Member Mark => (Member)Find(nameof(Mark))!;
}
