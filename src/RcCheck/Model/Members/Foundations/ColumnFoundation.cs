namespace RcCheck.Model;

/// <summary>A foundation under one column.</summary>
internal abstract class ColumnFoundation : Foundation, ICarriesColumn
{
    [Field("The side of a square base.", Measure.Distance, Symbol = "B")]
    public Quantity Size => Quantity();

    [Field("The shorter side of a rectangular base, along the column's width.", Measure.Distance, Symbol = "B")]
    public Quantity Width => Quantity();

    [Field("The longer side of a rectangular base, along the column's depth.", Measure.Distance, Symbol = "L")]
    public Quantity Length => Quantity();

    [Field("The bars that run the short way of a rectangular base, where they differ from `bars`.", IsSecondary = true)]
    public Bars ShortBars => CallOut();

    [Field("The column or pedestal above. In the frame this comes from the floors.")]
    public SupportedColumn Column => Group<SupportedColumn>();

    [Field("The dowels into the column.", IsSecondary = true)]
    public Bars Dowels => CallOut();

    [Field("The length of the dowels on each side of the joint.", Measure.Length)]
    public Quantity DowelLength => Quantity();

    [Field("How far the dowels reach straight down below its top, where that is not `dowel_length`.", Measure.Length)]
    public Quantity DowelEmbedment => Quantity();

    [Field("Service loads from the column.")]
    public PointLoads Loads => Group<PointLoads>();

    [Field("Service forces from the engineer's analysis.")]
    public ColumnForces Forces => Group<ColumnForces>();

    [Field("Factored forces from the engineer's analysis, for strength design.")]
    public ColumnForces FactoredForces => Group<ColumnForces>();

    [Field("A central band that holds the bars: each way in a square base, and the short way in a rectangular one.")]
    public BarBand Band => Group<BarBand>();

    [Field("The area loaded by metal bases under the column's bars, where these replace dowels: that of the column's core.",
        Measure.Area, Symbol = "A'")]
    public Quantity DistributingBase => Quantity();

    [Field("The plate under an iron or steel column.")]
    public BasePlate BasePlate => Group<BasePlate>();

    public bool IsRectangular => Width.IsGiven || Length.IsGiven;

    public Quantity ShortSide => IsRectangular ? Width : Size;

    public Quantity LongSide => IsRectangular ? Length : Size;

    public Quantity BaseArea => (ShortSide * LongSide).As("A", Measure.FloorArea);

    /// <summary>The most that a dowel can reach into it.</summary>
    public Quantity DepthForDowels => (Cover.IsGiven ? Depth - Cover : Depth).As("depth for the dowels");

    /// <summary>The depth to the plane between the two layers of bars, unless the file states it.</summary>
    public Quantity DepthToBars => this.DepthOfMat((Depth - Cover - Bars.Diameter).As("d"));

    public override IEnumerable<Problem> Problems()
    {
        if (Size.IsGiven && IsRectangular)
        {
            yield return new(nameof(Size), "a square base takes size, and a rectangular one width and length; remove one or the other");
        }

        if (Width.Raw > Length.Raw)
        {
            yield return new(nameof(Width), "the width is the shorter side; exchange width and length");
        }

        if (Column.Outline.Width.Raw > ShortSide.Raw || Column.Outline.Depth.Raw > LongSide.Raw)
        {
            yield return new(nameof(Column), "the column is wider than the base under it; check both sizes and their units");
        }

        if (BasePlate.Width.Raw > ShortSide.Raw || BasePlate.Length.Raw > LongSide.Raw)
        {
            yield return new(nameof(BasePlate), "the plate is wider than the base under it; check both sizes and their units");
        }

        if (2 * Eccentricity.Raw > LongSide.Raw)
        {
            yield return new(nameof(Eccentricity), $"a column {Eccentricity} from the center is off the base; check both figures");
        }

        if (Band.Width.Raw > LongSide.Raw)
        {
            yield return new(nameof(Band), "the band is wider than the base; check both sizes and their units");
        }

        foreach (var problem in base.Problems())
        {
            yield return problem;
        }
    }
}

/// <summary>A footing that bears on the soil under one column.</summary>
internal sealed class Footing : ColumnFoundation;

internal sealed class BarBand : Entry
{
    [Field("The width of the band.", Measure.Distance, IsRequired = true, Symbol = "band")]
    public Quantity Width => Quantity();

    [Field("The further bars that lie outside the band, on both sides together.", IsSecondary = true)]
    public Bars OuterBars => CallOut();
}
