namespace RcCheck.Rules.Aci318;

/// <summary>A panel of a flat slab in one direction: its spans, and its strips with their bars.</summary>
internal sealed class PanelSpan(FactoredPanel panel, Axis axis)
{
    public string Name => $"along {Words.For(axis)}";

    public Axis Axis => axis;

    public PanelSpan Other => panel.Spans[axis == Axis.X ? 1 : 0];

    public PanelDirection Direction => axis == Axis.X ? panel.Source.Site.X : panel.Source.Site.Y;

    public Quantity Length => Direction.Length;

    /// <summary>The side of the support along the span.</summary>
    public Quantity Support => field ??= SideOf(panel.Support);

    public Quantity Clear => field ??= Max(Length - Support, 0.65 * Length).As("ln", Measure.Distance);

    public bool EndsAtEdge => panel.Source.EndsAtEdge(Direction) && !IsStatedParallelToEdge;

    /// <summary>Whether it ends on a beam: one in the plans, or one that a lone panel names or gives a stiffness that counts.</summary>
    public bool EndsOnBeam
    {
        get
        {
            if (!EndsAtEdge)
            {
                return false;
            }

            if (Direction.Beams is { } onPlans)
            {
                return onPlans.Count > 0;
            }

            return Slab.Edge.Beam.IsGiven || Slab.EdgeStiffnessRatio.IsKnownAbove(0.2);
        }
    }

    public bool HasInnerEnd => Direction.FreeEnds is not 2;

    /// <summary>Whether there are three panels or more in line, each within a third of the next.</summary>
    public bool IsInEvenRow
    {
        get
        {
            if (Direction.Row is not { } row)
            {
                return Slab.Rows.MayBeAtLeast(3);
            }

            var adjacent = row.Zip(row.Skip(1));
            return row.Count >= 3 && adjacent.All(pair => 3 * Min(pair.First, pair.Second) >= 2 * Max(pair.First, pair.Second));
        }
    }

    public SlabStrip ColumnTop => field ??= OverColumns("column strip, negative", ColumnBars.Negative, ColumnWidth, Slab.Drop.Width);

    public SlabStrip ColumnBottom => field ??= Strip("column strip, positive", ColumnBars.Positive, ColumnWidth);

    public SlabStrip MiddleTop => field ??= Strip("middle strip, negative", MiddleBars.Negative, Other.Length - ColumnWidth);

    public SlabStrip MiddleBottom => field ??= Strip("middle strip, positive", MiddleBars.Positive, Other.Length - ColumnWidth);

    /// <summary>Whether half a column strip lies along an edge of the slab, and the file gives it bars of its own.</summary>
    public bool HasEdgeStrip => Slab.Edge.Strip.IsGiven && Other.EndsAtEdge;

    public SlabStrip EdgeTop =>
        field ??= OverColumns("edge strip, negative", Slab.Edge.Strip.Negative, ColumnWidth / 2, Slab.Drop.Width / 2);

    public SlabStrip EdgeBottom => field ??= Strip("edge strip, positive", Slab.Edge.Strip.Positive, ColumnWidth / 2);

    public IReadOnlyList<SlabStrip> Strips
    {
        get
        {
            SlabStrip[] strips = [ColumnTop, ColumnBottom, MiddleTop, MiddleBottom];
            return HasEdgeStrip ? [.. strips, EdgeTop, EdgeBottom] : strips;
        }
    }

    /// <summary>The negative moment strength at an edge of the slab: that of the bars next to the columns.</summary>
    public Quantity EdgeStrength =>
        BothHalves(StrengthAtEdge(runsAlongEdge: false), () => StrengthAtEdge(runsAlongEdge: true) / 2).As("φMn at the edge");

    public Strip ColumnBars
    {
        get
        {
            if (Slab.DiagonalBand.IsGiven || Slab.System.IsStatedAs(SlabSystem.FourWay))
            {
                StopUndecided("The code has no method for a slab with diagonal bands of bars.", Slab.DiagonalBand.Path);
            }

            return Slab.ColumnStripAlong(axis);
        }
    }

    public Strip MiddleBars => Slab.MiddleStripAlong(axis);

    private FlatSlab Slab => panel.Member;

    /// <summary>Whether a wall panel that stands alone says that its edge runs along this span.</summary>
    private bool IsStatedParallelToEdge =>
        !panel.Source.IsFramed && Slab.Position.IsStatedAs(PanelPosition.Wall) && Slab.Edge.Along.IsStatedAs(axis);

    /// <summary>§8.4.1.5: a quarter of the shorter span on each side of the column line.</summary>
    private Quantity ColumnWidth => field ??= (Min(Length, Other.Length) / 2).As("column strip");

    /// <summary>The one of two sides that lies along the span.</summary>
    public Quantity SideOf((Quantity X, Quantity Y) sides) => axis == Axis.X ? sides.X : sides.Y;

    /// <summary>A figure of the top bars, such as their area or strength, totaled across the whole panel.</summary>
    public Quantity TotalOfTop(Func<SlabStrip, Quantity> figure) =>
        BothHalves(figure(ColumnTop), () => figure(EdgeTop)) + figure(MiddleTop);

    /// <summary>The same for the bottom bars.</summary>
    public Quantity TotalOfBottom(Func<SlabStrip, Quantity> figure) =>
        BothHalves(figure(ColumnBottom), () => figure(EdgeBottom)) + figure(MiddleBottom);

    /// <summary>§8.4.2.2.3: the width that takes a column's moment extends 1.5 thicknesses past each face.</summary>
    public Quantity Band(Quantity side)
    {
        var thickness = Slab.Drop.IsGiven ? Slab.Drop.Thickness : Slab.Thickness;
        return (side + (3 * thickness)).As("bslab", Measure.Length);
    }

    /// <summary>The top steel within a width about a column, where these bars may run along an edge, or end at one.</summary>
    public Quantity TopSteelIn(Quantity width, bool runsAlongEdge, bool endsAtEdge)
    {
        var strip = runsAlongEdge && HasEdgeStrip ? EdgeTop : ColumnTop;
        var share = runsAlongEdge ? Min(width / strip.Width, 1) : ShareOverColumn(width);
        var steel = strip.Flexure.Steel * share;
        if (endsAtEdge && Slab.Edge.Top.IsListed)
        {
            steel = Min(steel, Slab.Edge.Top.AreaIn(width));
        }

        return steel + Slab.OverColumn.AreaIn(width);
    }

    /// <summary>The section in a width about a column, with some top steel in it.</summary>
    public Flexure FlexureIn(Quantity width, Quantity steel) =>
        new(OverColumn(ColumnBars.Negative, width, Slab.Drop.Width), steel.As("As"));

    /// <summary>The section of some top bars, in a width of which a part lies in any drop panel.</summary>
    public BentSection OverColumn(Bars bars, Quantity width, Quantity drop)
    {
        if (!DropPanelSize.IsMet(panel))
        {
            return new(Slab, width, panel.DepthTo(bars));
        }

        // §8.5.2.2: a drop panel adds at most a quarter of its extension past the support, and only over its own width.
        var addedDepth = Min(panel.Projection, (Slab.Drop.Width - Support) / 8);
        return new(Slab, Min(width, drop).As("b"), (panel.DepthTo(bars) + addedDepth).As("d at the drop"));
    }

    /// <summary>The share of a column strip's top steel within a width. The bars are evenly spaced, except for stated shares.</summary>
    private Quantity ShareOverColumn(Quantity width)
    {
        // A stated share crosses the capital or the drop panel, and the rest is spread over the remainder of the strip.
        Quantity Given(Quantity crossing, Quantity crossed) =>
            crossing + ((1 - crossing) * Max(width - crossed, Inches(0)) / (ColumnWidth - crossed));

        var support = Other.Support;
        var drop = Slab.Drop.Width;
        var isStatedAtCapital = Slab.CrossingCapital.IsGiven && support.IsKnownBelow(ColumnWidth);
        var share = isStatedAtCapital ? Given(Slab.CrossingCapital, support) : width / ColumnWidth;
        if (!Slab.Drop.IsGiven || Slab.CrossingDrop.IsMissing)
        {
            return Min(share, 1);
        }

        var byDrop = drop.IsKnownBelow(ColumnWidth) ? Given(Slab.CrossingDrop, drop) : Slab.CrossingDrop;
        return Min(share, byDrop, 1);
    }

    /// <summary>The sum over the panel's two half column strips, of which one or both may lie along an edge.</summary>
    private Quantity BothHalves(Quantity ofColumnStrip, Func<Quantity> ofEdgeStrip)
    {
        if (!HasEdgeStrip)
        {
            return ofColumnStrip;
        }

        return Other.HasInnerEnd ? (ofColumnStrip / 2) + ofEdgeStrip() : 2 * ofEdgeStrip();
    }

    private Quantity StrengthAtEdge(bool runsAlongEdge)
    {
        var band = Band(Other.Support);
        return FlexureIn(band, TopSteelIn(band, runsAlongEdge, endsAtEdge: true)).Strength;
    }

    private SlabStrip Strip(string name, Bars bars, Quantity width) =>
        new(name, bars, width, Slab.Thickness, new(Slab, width.As("b"), panel.DepthTo(bars)));

    private SlabStrip OverColumns(string name, Bars bars, Quantity width, Quantity drop)
    {
        var thickness = Slab.Drop.IsGiven
            ? (Slab.Thickness + (panel.Projection * Min(drop / width, 1))).As("average thickness")
            : Slab.Thickness;
        return new(name, bars, width, thickness, OverColumn(bars, width, drop));
    }
}

/// <summary>The top or bottom bars of one strip.</summary>
internal sealed record SlabStrip(string Name, Bars Bars, Quantity Width, Quantity AverageThickness, BentSection Section)
{
    public Flexure Flexure => field ??= new(Section, Bars.AreaIn(Width).As("As", Measure.Area));

    public Quantity Spacing => Bars.Spacing.Or((Width / Bars.Count).As("s", Measure.Length));
}
