namespace RcCheck.Rules.JointCommittee1921;

/// <summary>A panel of a flat slab by the 1921 text: its load, its two directions and their design sections.</summary>
internal sealed class PanelAnalysis(LoadedPanel panel) : Analysis<LoadedPanel>(panel)
{
    public FlatSlab Slab => Source.Member;

    public bool HasDrop => Slab.Drop.IsGiven;

    /// <summary>The thickness at the column: that of the drop, or of a slab that has none.</summary>
    public Quantity ThicknessAtColumn => field ??= (HasDrop ? Slab.Drop.Thickness : Slab.Thickness).As("t1");

    public Quantity LongSide => field ??= Max(Source.Site.X.Length, Source.Site.Y.Length).As("l", Measure.Distance);

    public Quantity ShortSide => field ??= Min(Source.Site.X.Length, Source.Site.Y.Length).As("l1", Measure.Distance);

    public Quantity Area => field ??= (Source.Site.X.Length * Source.Site.Y.Length).As("panel area", Measure.FloorArea);

    /// <summary>Capitals that meet leave no slab between them, yet would give the formulas small and passing figures.</summary>
    public Quantity Capital => Slab.Capital.IsKnownAtLeast(ShortSide) ? Unworkable(Measure.Length) : Slab.Capital;

    public Quantity UnitLoad => field ??= (Source.Dead + Source.Live).As("w'", Measure.Pressure);

    public Quantity TotalLoad => field ??= (UnitLoad * Area).As("W");

    /// <summary>The strips along x and along y, or those of one direction where the other would only repeat it.</summary>
    public IReadOnlyList<PanelWay> Ways =>
        field ??= IsAlikeBothWays ? [new(this, Axis.X, null)] : [new(this, Axis.X, "along x"), new(this, Axis.Y, "along y")];

    public IReadOnlyList<DesignSection> Sections => field ??= [.. Ways.SelectMany(way => way.Sections)];

    /// <summary>Whether nothing shows the slab to lie outside the layouts that §161 gives the coefficients for.</summary>
    public bool TakesCoefficients => !Source.Site.IsIrregular && !UnusualPanels.IsTooNarrow(Source) && !UnusualPanels.IsUneven(Source);

    /// <summary>Whether the plate analysis gives its moments, since neither the coefficients nor the file do.</summary>
    public bool IsLeftToAnalysis => !TakesCoefficients && !Slab.Forces.IsGiven
        && (Source.Site.IsIrregular || (Source.Plates.Count > 0 && Source.Plates.TrueForAll(plate => plate.HasStrips)));

    /// <summary>Whether the slab is discontinuous at an edge of the panel.</summary>
    public bool IsWallPanel => (Slab.Edge.IsGiven && !Source.IsFramed) || Ways.Any(way => way.EndsAtEdge.IsStatedAs(true));

    private bool IsAlikeBothWays => IsSquare && HasLikeEdges && !StatesADirection;

    private bool IsSquare => LongSide.IsMissing || Source.Site.X.Length.Is(Source.Site.Y.Length);

    private bool HasLikeEdges =>
        Source.Site.X.FreeEnds == Source.Site.Y.FreeEnds && (Source.Site.X.Beams ?? []).SequenceEqual(Source.Site.Y.Beams ?? []);

    private bool StatesADirection => Slab.AlongY.IsGiven || Slab.Edge.Along.IsGiven || Slab.InteriorWallAlong.IsGiven;
}
