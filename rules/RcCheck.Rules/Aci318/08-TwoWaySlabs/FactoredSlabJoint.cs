namespace RcCheck.Rules.Aci318;

/// <summary>A column, a wall or a concentrated load at a flat plate, with its critical sections.</summary>
internal sealed class FactoredSlabJoint(LoadedSlabJoint joint) : Analysis<LoadedSlabJoint>(joint)
{
    public FlatSlab Member => Source.Member;

    public FactoredPanel Panel => field ??= new(Source.Panel);

    /// <summary>Whether the analysis takes the place of the direct design method here.</summary>
    public bool IsDecided => PlateAnalysis.Decides(Source.Plate);

    public IReadOnlyList<JointSection> AroundSupport =>
        field ??= Sections(Source.HasDrop ? Panel.DepthOverColumn : DepthOfSlab, isAtDrop: false);

    public IReadOnlyList<JointSection> AroundDrop => Sections(DepthOfSlab, isAtDrop: true);

    /// <summary>The shortest section around the support.</summary>
    public JointSection AtSupport => AroundSupport[0];

    /// <summary>The forces that the file states for a column in such a place.</summary>
    public TransferForces Stated => AtSupport.Place switch
    {
        ColumnPlace.Interior => Member.FactoredForces.Interior,
        ColumnPlace.Edge => Member.FactoredForces.Edge,
        _ => Member.FactoredForces.Corner,
    };

    /// <summary>Whether the panels' own check has the design's moments for such a column, as it can among plain panels.</summary>
    public bool IsCheckedAsStated => Source.Plate.IsPlain && Stated.Moment.IsGiven && (!IsCorner || Stated.CrossMoment.IsGiven);

    /// <summary>Whether stated forces are checked here, beside those of the analysis.</summary>
    public bool TakesStatedForces =>
        !Source.Plate.IsPlain && Source is { IsUnderSlab: true, Column: not null, SetsStatedForcesAside: false } && Stated.IsGiven;

    private bool IsCorner => AtSupport.Place == ColumnPlace.Corner;

    /// <summary>Under a column that stands on the slab, it is the bottom bars that are in tension.</summary>
    private Quantity DepthOfSlab => Source.IsUnderSlab
        ? Panel.AverageTopDepth
        : Min([.. Panel.Spans.Select(span => Panel.DepthTo(span.MiddleBars.Positive))]);

    /// <summary>The stated moment from the spans along an axis. The one moment of an interior column may act along either.</summary>
    public Quantity StatedMoment(Axis axis) => AtSupport.Place switch
    {
        ColumnPlace.Edge when !AtSupport.Perimeter.StopsAlong(axis) => Stated.CrossMoment,
        ColumnPlace.Corner when axis == Axis.Y => Stated.CrossMoment,
        ColumnPlace.Interior when axis == Axis.Y => Stated.CrossMoment.Or(Stated.Moment),
        _ => Stated.Moment,
    };

    /// <summary>
    /// §8.4.2.2.3: bslab, for the bars along an axis. It extends 1.5 thicknesses past each face, or to an edge or an opening.
    /// </summary>
    public Quantity Band(Axis axis)
    {
        var thickness = Source.HasDrop ? Member.Drop.Thickness : Member.Thickness;
        return (Source.Side(axis.Across()) + Sum(AtSupport.Perimeter.Room(axis.Across(), 1.5 * thickness))).As("bslab", Measure.Length);
    }

    /// <summary>The section in that width, with the bars of the face that the column puts in tension.</summary>
    public Flexure FlexureInBand(Axis axis)
    {
        var span = Panel.SpanAlong(axis);
        var band = Band(axis);
        if (!Source.IsUnderSlab)
        {
            var bottom = span.MiddleBottom;
            return new(new(Member, band, bottom.Section.Depth), (bottom.Flexure.Steel * band / bottom.Width).As("As"));
        }

        var perimeter = AtSupport.Perimeter;
        return span.FlexureIn(band, span.TopSteelIn(band, perimeter.StopsAlong(axis.Across()), endsAtEdge: perimeter.StopsAlong(axis)));
    }

    // §22.6.4.1 and §22.6.4.3: the section lies d/2 from the support, and an opening within 4h takes away what lies behind it.
    private List<JointSection> Sections(Quantity depth, bool isAtDrop)
    {
        var (x, y) = isAtDrop ? (Member.Drop.Width, Member.Drop.Width) : (Source.Side(Axis.X), Source.Side(Axis.Y));
        var thickness = Source.HasDrop && !isAtDrop ? Member.Drop.Thickness : Member.Thickness;
        var perimeters = Source.Around(depth / 2, openingsWithin: 4 * thickness, isAtDrop);
        return [.. perimeters.Select(perimeter => new JointSection(Member, perimeter, x, y, depth))];
    }
}

/// <summary>A critical section of any shape, under the forces of the plate analysis.</summary>
/// <param name="Slab">The slab.</param>
/// <param name="Perimeter">The section.</param>
/// <param name="SideX">The side of the support along x.</param>
/// <param name="SideY">Its side along y.</param>
/// <param name="Depth">The average effective depth.</param>
internal sealed record JointSection(FlatSlab Slab, SlabPerimeter Perimeter, Quantity SideX, Quantity SideY, Quantity Depth)
{
    public ColumnPlace Place => Perimeter.Faces switch
    {
        4 => ColumnPlace.Interior,
        3 => ColumnPlace.Edge,
        _ => ColumnPlace.Corner,
    };

    /// <summary>The section of a column in the same place, flush with any edge and clear of openings.</summary>
    public PunchingSection Plain => Perimeter.StopsAlong(Axis.Y) && !Perimeter.StopsAlong(Axis.X)
        ? new(Slab, Place, SideY, SideX, Depth)
        : new(Slab, Place, SideX, SideY, Depth);

    /// <summary>φvc.</summary>
    public Quantity Strength => Phi.Shear * Plain.ConcreteStrength(Perimeter.Length);

    public Quantity Shear => Perimeter.Shear(PlateAnalysis.WithPatterns).As("Vu", "5.3.1");

    /// <summary>γf, for the moment from the spans along an axis.</summary>
    public Quantity ByFlexure(Axis axis) =>
        (1 / (1 + (Fraction(2, 3) * Sqrt(Perimeter.Size(axis) / Perimeter.Size(axis.Across())))))
            .As($"γf along {Words.For(axis)}", "8.4.2.2");

    /// <summary>vu, by §8.4.4.2, at the point of the section and under the pattern of load that make it greatest.</summary>
    public Quantity Stress()
    {
        var area = Perimeter.Length * Depth;
        var (perMomentX, perMomentY) = (PerMoment(Axis.X), PerMoment(Axis.Y));
        var actions = Perimeter.Worst(PlateAnalysis.WithPatterns, area, perMomentX, perMomentY);
        var direct = (actions.Shear.As("Vu", "5.3.1") / area).As("vuv", Measure.Stress);
        var fromX = perMomentX * actions.AlongX.As("Msc along x") * actions.ArmX.As("c along x");
        var fromY = perMomentY * actions.AlongY.As("Msc along y") * actions.ArmY.As("c along y");
        return Abs(direct + fromX + fromY).As("vu", Measure.Stress, "22.6");
    }

    /// <summary>γv/Jc.</summary>
    private Quantity PerMoment(Axis axis) => (1 - ByFlexure(axis)).As($"γv along {Words.For(axis)}", "8.4.4.2")
        / Perimeter.Inertia(axis, Depth).As($"Jc along {Words.For(axis)}", "8.4.4.2");
}
