using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>How far the faces of a joint lie from its center lines, in inches. A size that the file lacks counts as nothing.</summary>
internal static class SupportFaces
{
    /// <summary>A beam bends a column along an axis when it runs within about 70 degrees of it.</summary>
    private const double LeastCosine = 0.35;

    /// <summary>From a bearing to the face of the support, in the direction of the span.</summary>
    public static double Reach(Bearing? bearing, PlanPoint direction) => bearing?.On switch
    {
        FramedColumn column => Math.Max(0, Math.Min(
            ToSide(column.HalfSize.X, bearing.At.X - column.At.X, direction.X),
            ToSide(column.HalfSize.Y, bearing.At.Y - column.At.Y, direction.Y))),
        FramedSpan girder => Half(girder.Member.Width),
        FramedWall wall => Half(wall.Thickness),
        _ => 0,
    };

    /// <summary>From a floor's center line to the soffit of the shallowest beam that bends a column one way, or of its capital.</summary>
    public static double Under(FramedColumn column, PlanPoint direction) => BeamsAt(column, direction) ?? column.Slabs
        .Select(area => Half(area.Fill.Thickness) + (area.Fill.Slab is FlatSlab slab ? DropAndCapital(slab, column) : 0))
        .DefaultIfEmpty(0).Min();

    /// <summary>From the center line of a floor up to its top, where a column stands on it.</summary>
    public static double Over(Carrier? support, PlanPoint direction) => support switch
    {
        FramedColumn column => BeamsAt(column, direction) ?? column.Slabs.Select(area => Half(area.Fill.Thickness)).DefaultIfEmpty(0).Min(),
        FramedSpan span => Half(span.Member.Depth),
        FlatPlate plate => Half(plate.Member.Thickness),
        _ => 0,
    };

    private static double? BeamsAt(FramedColumn column, PlanPoint direction) => column.Spans
        .Where(span => Math.Abs(span.Line.Direction.Dot(direction)) >= LeastCosine)
        .Min(double? (span) => Half(span.Pieces[span.AtStart?.On == column ? 0 : ^1].Beam.Depth));

    /// <summary>A capital is taken to flare at 45 degrees.</summary>
    private static double DropAndCapital(FlatSlab slab, FramedColumn column) =>
        Math.Max(0, 2 * (Half(slab.Drop.Thickness) - Half(slab.Thickness)))
        + Math.Max(0, Half(slab.Capital) - Math.Max(column.HalfSize.X, column.HalfSize.Y));

    private static double ToSide(double half, double offset, double rate) =>
        Math.Abs(rate) < 1e-9 ? double.MaxValue : (half - (Math.Sign(rate) * offset)) / Math.Abs(rate);

    private static double Half(Quantity size) => Rigidities.Size(size, 0) / 2;
}
