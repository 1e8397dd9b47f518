namespace RcCheck.Rules.Aci318;

/// <summary>A panel of a flat slab under its factored load.</summary>
internal sealed class FactoredPanel(LoadedPanel panel) : Analysis<LoadedPanel>(panel)
{
    public FlatSlab Member => Source.Member;

    public Quantity Load => field ??= Combinations.Greatest(Source.Dead, Source.Live).As("qu", Measure.Pressure, "5.3.1");

    /// <summary>What turns a service moment into a factored one.</summary>
    public Quantity LoadFactor => (Load / (Source.Dead + Source.Live)).As("load factor", "5.3.1", "factored over service load");

    public IReadOnlyList<PanelSpan> Spans => field ??= [new(this, Axis.X), new(this, Axis.Y)];

    /// <summary>The sides of the smallest support. A panel between walls is measured to their centers.</summary>
    public (Quantity X, Quantity Y) Support => Source.Site switch
    {
        { Columns: [_, ..] columns } => SidesOf(columns.WeakestBy(column => column.Outline.Area)),
        { IsIrregular: true } => (Inches(0), Inches(0)),
        _ => SidesOf(null),
    };

    /// <summary>Whether it is within the limits of the direct design method. A lone panel is assumed to be among like ones.</summary>
    public bool IsRegular => Source.Live <= 2 * Source.Dead && IsEvenlyLaidOut;

    public bool IsEvenlyLaidOut => Spans.All(span => span.Length <= 2 * span.Other.Length && span.IsInEvenRow);

    /// <summary>Whether the plate analysis gives the moments that the file does not state, in place of any estimate.</summary>
    public bool IsLeftToAnalysis => Source.Site.IsIrregular || (Source.Plates.Count > 0 && Source.Plates.TrueForAll(PlateAnalysis.Decides));

    /// <summary>Whether its own load and that of the panels next to it give its static moment and the shear at its columns.</summary>
    public bool HasSimpleStatics => !IsLeftToAnalysis || (!Source.Site.IsIrregular && Source.Plates.Exists(plate => plate.IsPlain));

    /// <summary>Whether there is enough to check punching by. Without it, the panel's own check asks for what is absent.</summary>
    public bool HasDepthAndLoads => Load.IsGiven && DepthOverColumn.IsGiven && Support.X.IsGiven;

    /// <summary>The average depth to the top bars over a column, without any drop panel.</summary>
    public Quantity AverageTopDepth => field ??= DepthToTopBars();

    public Quantity DepthOverColumn =>
        field ??= Member.Drop.IsGiven ? (AverageTopDepth + Projection).As("d at the drop") : AverageTopDepth;

    /// <summary>How far a drop panel projects below the slab.</summary>
    public Quantity Projection => Member.Drop.Thickness - Member.Thickness;

    /// <summary>Each kind of column at the panel's corners. An edge column comes with the span that ends on it.</summary>
    public IReadOnlyList<SlabConnection> Connections => field ??= [.. Source.Site.Corners.Count > 0 ? InFrame() : Alone()];

    public PanelSpan SpanAlong(Axis axis) => Spans[axis == Axis.X ? 0 : 1];

    /// <summary>The sides of a column, or of the capital where that is wider.</summary>
    public (Quantity X, Quantity Y) SidesOf(UprightMember? column)
    {
        var capital = Member.SquareCapital.IsStatedAs(true)
            ? Member.Capital
            : (Member.Capital * Sqrt(Pi) / 2).As("support side", "8.4.4.2", "the square of equal area");
        if (column is null)
        {
            return (capital, capital);
        }

        var (x, y) = PunchingSection.Sides(column.Outline);
        return Member.Capital.IsKnownAbove(column.Outline.Greatest) ? (Max(capital, x), Max(capital, y)) : (x, y);
    }

    /// <summary>The depth to the plane between the two layers of some bars.</summary>
    public Quantity DepthTo(Bars bars) => Member.DepthOfMat((Member.Thickness - Member.Cover - bars.Diameter).As("d"));

    private Quantity DepthToTopBars()
    {
        var topBars = Spans.Select(span => Member.ColumnStripAlong(span.Axis).Negative).Distinct();
        var depth = Min([.. topBars.Select(DepthTo)]);

        // Diagonal bands add two layers.
        if (Member.DiagonalBand.IsGiven && Member.EffectiveDepth.IsMissing)
        {
            return (depth - Member.DiagonalBand.Negative.Diameter).As("d under four layers");
        }

        return depth;
    }

    private IEnumerable<SlabConnection> InFrame() => Source.Site.Corners
        .GroupBy(corner => (corner.Column, StopsX: corner.BeyondX is null, StopsY: corner.BeyondY is null))
        .Select(alike => (alike.Key.StopsX, alike.Key.StopsY) switch
        {
            (StopsX: false, StopsY: false) => new SlabConnection(this, ColumnPlace.Interior, Spans[0], [.. alike]),
            (StopsX: true, StopsY: false) => new SlabConnection(this, ColumnPlace.Edge, Spans[0], [.. alike]),
            (StopsX: false, StopsY: true) => new SlabConnection(this, ColumnPlace.Edge, Spans[1], [.. alike]),
            (StopsX: true, StopsY: true) => new SlabConnection(this, ColumnPlace.Corner, Spans[0], [.. alike]),
        });

    private IEnumerable<SlabConnection> Alone()
    {
        yield return new(this, ColumnPlace.Interior, Spans[0], []);
        foreach (var span in Spans.Where(span => span.EndsAtEdge))
        {
            yield return new(this, ColumnPlace.Edge, span, []);
        }

        if (Member.Position.IsStatedAs(PanelPosition.Corner))
        {
            yield return new(this, ColumnPlace.Corner, Spans[0], []);
        }
    }
}
