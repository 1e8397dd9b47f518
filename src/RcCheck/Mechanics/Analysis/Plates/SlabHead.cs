using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Where a column meets a flat plate, from below or from above.</summary>
/// <param name="Column">The column.</param>
/// <param name="Area">The slab there.</param>
/// <param name="Section">The column or its capital. A round or octagonal one counts as the square of equal area.</param>
/// <param name="Drop">The drop panel, where there is one.</param>
/// <param name="IsBeneath">Whether the column carries the plate, and does not stand on it.</param>
internal sealed record SlabHead(FramedColumn Column, SlabArea Area, PlanRectangle Section, PlanRectangle? Drop, bool IsBeneath)
{
    public FlatSlab Slab => (FlatSlab)Area.Fill.Slab!;

    public PlanPoint At => Column.At;

    public static SlabHead Of(FramedColumn column, SlabArea area, PlanPoint axisX, bool isBeneath)
    {
        var slab = (FlatSlab)area.Fill.Slab!;
        var outline = column.Member.Outline;
        var side = Known(outline.EquivalentSide);
        var size = outline.Shape.IsStatedAs(ColumnShape.Rectangular) ? column.HalfSize * 2 : new(side, side);
        if (isBeneath && slab.Capital.IsKnownAbove(outline.Greatest))
        {
            var capital = slab.SquareCapital.IsStatedAs(true) ? slab.Capital.Raw : slab.Capital.Raw * Math.Sqrt(Math.PI) / 2;
            size = new(Math.Max(size.X, capital), Math.Max(size.Y, capital));
        }

        var drop = Known(slab.Drop.Width) / 2;
        return new(
            column, area, new(column.At, axisX, size * 0.5), isBeneath && drop > 0
                ? new(column.At, axisX, new(drop, drop))
                : null, isBeneath);
    }

    private static double Known(Quantity size) => size.IsGiven ? size.Raw : 0;
}

/// <summary>A beam or a wall that meets a flat plate along a line.</summary>
/// <param name="Carrier">The span or the wall.</param>
/// <param name="Line">Its center line.</param>
/// <param name="Width">Its width in inches, or zero where the file gives none.</param>
/// <param name="IsBeneath">Whether it carries the plate, and does not stand on it.</param>
internal sealed record SlabLine(Carrier Carrier, PlanLine Line, double Width, bool IsBeneath)
{
    public static SlabLine? Of(Carrier carrier, bool isBeneath) => carrier switch
    {
        FramedSpan span => new(span, span.Line, span.Member.WebWidth.Or(Inches(0)).Raw, isBeneath),
        FramedWall wall => new(wall, wall.Line, wall.Thickness.Or(Inches(0)).Raw, isBeneath),
        _ => null,
    };
}
