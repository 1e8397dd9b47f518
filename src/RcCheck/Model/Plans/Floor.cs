namespace RcCheck.Model;

internal sealed class Floor : Entry
{
    [Field("The name of the floor.", Key = "name", IsRequired = true)]
    public Fact<string> Id => Fact<string>();

    [Field("The height of the story beneath, floor to floor.", Measure.Distance, Symbol = "story height")]
    public Quantity Height => Quantity();

    [Field("What the floor is used for.")]
    public Fact<Use> Use => Fact<Use>();

    [Field("Uniform loads on the floor, besides the weight of the structure.")]
    public AreaLoads Loads => Group<AreaLoads>();

    [Field("The framing. Each entry covers every bay in its rectangle, and overrides what it gives of earlier ones.")]
    public IReadOnlyList<Bay> Bays => List<Bay>();

    [Field("Slabs of any outline.")]
    public IReadOnlyList<PlanSlab> Slabs => List<PlanSlab>();

    [Field("Beams and girders at any angle.")]
    public IReadOnlyList<PlanBeam> Beams => List<PlanBeam>();

    [Field("The bearing walls beneath the floor.")]
    public IReadOnlyList<PlanWall> Walls => List<PlanWall>();

    [Field("The columns beneath the floor: for each mark, `all` or a list of points. The mark `none` leaves points empty.", IsKeyed = true)]
    public IReadOnlyList<Placement> Columns => List<Placement>();

    [Field("Partitions, parapets and other loads along a line.")]
    public IReadOnlyList<WallLoad> LineLoads => List<WallLoad>();

    [Field("Concentrated loads, anywhere on the floor.")]
    public IReadOnlyList<PlanPointLoad> PointLoads => List<PlanPointLoad>();

    /// <summary>The floor's own use and loads, then those of each bay entry and slab that changes them.</summary>
    public IReadOnlyList<Occupancy> Occupancies => Occupancy.AllOf(this);

    /// <summary>Whether it has bays, slabs or beams.</summary>
    public bool HasFraming => Bays.Count > 0 || Slabs.Count > 0 || Beams.Count > 0;

    /// <summary>Whether it places any member.</summary>
    public bool HasPlan => HasFraming || Columns.Count > 0 || Walls.Count > 0;

    /// <summary>The members that it places, some of them more than once.</summary>
    public IEnumerable<Member> Marks => Columns.Select(placement => placement.Member).OfType<Member>()
        .Concat(Bays.SelectMany(bay => new Member[] { bay.Slab, bay.FlatSlab, bay.Girders, bay.Beams.Mark }).Where(mark => mark.IsGiven))
        .Concat(Slabs.Select(slab => slab.Mark))
        .Concat(Beams.Select(beam => beam.Mark))
        .Concat(Walls.Select(wall => wall.Mark));

    /// <summary>The bays that are not left open, each with the last entry that covers it.</summary>
    public IEnumerable<(PlanBox Box, Bay Entry)> BuiltBays()
    {
        var bays = new Dictionary<PlanBox, (Bay Entry, bool IsOpen)>();
        foreach (var bay in Bays)
        {
            var givesSlab = bay.Has(nameof(bay.Slab)) || bay.Has(nameof(bay.FlatSlab));
            foreach (var box in bay.Boxes())
            {
                bays[box] = (bay, bay.Open.Or(!givesSlab && bays.GetValueOrDefault(box).IsOpen));
            }
        }

        return bays.Where(bay => !bay.Value.IsOpen).Select(bay => (bay.Key, bay.Value.Entry));
    }
}

/// <summary>An entry that covers the grid between two points.</summary>
internal abstract class GridRange : Entry
{
    [Field("One corner or end, such as A/1.", IsRequired = true)]
    public Fact<string> From => Fact<string>();

    [Field("The opposite corner or end.", IsRequired = true)]
    public Fact<string> To => Fact<string>();

    /// <summary>Its two points, or null where the grid lacks either.</summary>
    public PlanLine? Ends => (Building.Grid.Locate(From.Or("")), Building.Grid.Locate(To.Or(""))) is ({ } a, { } b) ? new(a, b) : null;
}

internal sealed class WallLoad : GridRange
{
    [Field("The dead load along the line.", Measure.LineLoad, Sign = Sign.NotNegative, Symbol = "wall", IsRequired = true)]
    public Quantity Dead => Quantity();

    [Field("Any live load along the line. It is never reduced.", Measure.LineLoad, Sign = Sign.NotNegative, Symbol = "line live")]
    public Quantity Live => Quantity();

    public override IEnumerable<Problem> Problems() => Ends is { Length: < PlanPoint.Tolerance }
        ? [new(nameof(To), "a line load runs between two different points; give a load at one point under point_loads")]
        : [];
}

internal sealed class PlanPointLoad : Entry
{
    [Field("The point that the load is measured from.", IsRequired = true)]
    public Fact<string> At => Fact<string>();

    [Field("The distance from that point along x.", Measure.Distance, Sign = Sign.Any)]
    public Quantity X => Quantity();

    [Field("The distance from that point along y.", Measure.Distance, Sign = Sign.Any)]
    public Quantity Y => Quantity();

    [Field("The dead load.", Measure.Force, Sign = Sign.NotNegative, Symbol = "point dead")]
    public Quantity Dead => Quantity();

    [Field("The live load. It is never reduced.", Measure.Force, Sign = Sign.NotNegative, Symbol = "point live")]
    public Quantity Live => Quantity();

    [Field("The side of the square that it bears on. It counts only in punching through a flat slab.", Measure.Length)]
    public Quantity Size => Quantity();

    public PlanPoint? Point => Building.Grid.Locate(At.Or("")) + new PlanPoint(X.Or(Inches(0)).Raw, Y.Or(Inches(0)).Raw);

    public override IEnumerable<Problem> Problems() => Dead.IsMissing && Live.IsMissing
        ? [new(nameof(At), "a point load needs a dead or a live load")]
        : [];
}
