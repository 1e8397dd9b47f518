namespace RcCheck.Model;

/// <summary>The framing of every bay in a rectangle of the grid.</summary>
internal sealed class Bay : GridRange
{
    [Field("The slab. With `beams` it spans between them; with only `girders` it rests on all four sides.", IsReference = true)]
    public Slab Slab => Group<Slab>();

    [Field("The flat slab of a bay that has no beams or girders.", Key = "flat-slab", IsReference = true)]
    public FlatSlab FlatSlab => Group<FlatSlab>();

    [Field("The girders on the grid lines that cross the beams, or on all four sides where there are no beams.", IsReference = true)]
    public Beam Girders => Group<Beam>();

    [Field("The beams that the slab spans between.")]
    public BeamLayout Beams => Group<BeamLayout>();

    [Field("Whether the bays are left open, as at a court or a shaft.")]
    public Fact<bool> Open => Fact<bool>();

    [Field("The use of these bays, where it is not the floor's.")]
    public Fact<Use> Use => Fact<Use>();

    [Field("The loads on these bays, where they are not the floor's.")]
    public AreaLoads Loads => Group<AreaLoads>();

    public bool HasNamedEnd => Building.Grid.PointNamed(From.Or("")) is not null || Building.Grid.PointNamed(To.Or("")) is not null;

    /// <summary>The number of bays that it covers.</summary>
    public int Count => Parts(Axis.X).Count * Parts(Axis.Y).Count;

    /// <summary>The bays into which the grid lines divide its rectangle, in order of x and then of y.</summary>
    public IEnumerable<PlanBox> Boxes()
    {
        var alongY = Parts(Axis.Y);
        return from x in Parts(Axis.X) from y in alongY select new PlanBox(new(x.Low, y.Low), new(x.High, y.High));
    }

    public override IEnumerable<Problem> Problems()
    {
        var least = HasNamedEnd ? PlanPoint.Tolerance : 0;
        if (Ends is var (one, other) && Math.Min(Math.Abs(one.X - other.X), Math.Abs(one.Y - other.Y)) <= least)
        {
            return [new(nameof(To), "these two points enclose no bay; give opposite corners of a rectangle")];
        }

        return Has(nameof(FlatSlab)) && (Has(nameof(Slab)) || Has(nameof(Beams)))
            ? [new(nameof(FlatSlab), "a bay has a flat slab, or a slab on beams; remove one or the other")]
            : [];
    }

    private List<(double Low, double High)> Parts(Axis axis)
    {
        if (Ends is not { } ends)
        {
            return [];
        }

        var names = Building.Grid.Names;
        var whole = HasNamedEnd
            ? PlanBox.Between(names.Find(From.Value).At, names.Find(To.Value).At)
            : PlanBox.Between(ends.Start, ends.End);
        var (low, high) = axis == Axis.X ? (whole.Low.X, whole.High.X) : (whole.Low.Y, whole.High.Y);
        var lines = axis == Axis.X ? Building.Grid.XLines : Building.Grid.YLines;

        // A named point that is all but on a grid line cuts off no sliver.
        var margin = HasNamedEnd ? PlanPoint.Tolerance : 0;
        double[] cuts = [low, .. lines.Select(line => line.Value.Raw).Where(at => at > low + margin && at < high - margin), high];
        return [.. cuts.Zip(cuts.Skip(1))];
    }
}

internal sealed class BeamLayout : Entry
{
    [Field("The mark of the beams.", IsReference = true, IsRequired = true)]
    public Beam Mark => Group<Beam>();

    [Field("The axis that the beams run along.", IsRequired = true)]
    public Fact<Axis> Along => Fact<Axis>();

    [Field("The number of slab spans that the beams divide each bay into.", Measure.Count, IsRequired = true)]
    public Quantity Spaces => Quantity();

    public override IEnumerable<Problem> Problems() =>
        Spaces.Raw > 100 ? [new(nameof(Spaces), $"{Spaces} spaces in one bay is past the limit of 100")] : [];
}

internal enum Axis
{
    X,
    Y,
}
