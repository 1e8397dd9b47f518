using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A rectangle on the plan, at any angle.</summary>
/// <param name="Center">Its center.</param>
/// <param name="AxisX">The direction of its first side.</param>
/// <param name="Half">Half of that side, and half of the other.</param>
internal readonly record struct PlanRectangle(PlanPoint Center, PlanPoint AxisX, PlanPoint Half)
{
    public PlanPoint[] Corners => [At(new(-Half.X, -Half.Y)), At(new(Half.X, -Half.Y)), At(Half), At(new(-Half.X, Half.Y))];

    public IEnumerable<PlanLine> Sides => ConvexPart.SidesOf(Corners);

    public Envelope Bounds => Center.Around(Half.Length + PlanPoint.Tolerance);

    /// <summary>The point that lies so far from the center along the rectangle's own axes.</summary>
    public PlanPoint At(PlanPoint offset) => Center + (AxisX * offset.X) + (AxisX.Left * offset.Y);

    public PlanPoint OffsetOf(PlanPoint point) => new((point - Center).Dot(AxisX), (point - Center).Dot(AxisX.Left));

    public bool Covers(PlanPoint point, double margin = 0) =>
        OffsetOf(point) is var offset && Math.Abs(offset.X) <= Half.X + margin && Math.Abs(offset.Y) <= Half.Y + margin;

    public double DistanceTo(PlanPoint point)
    {
        var offset = OffsetOf(point);
        return new PlanPoint(Math.Max(Math.Abs(offset.X) - Half.X, 0), Math.Max(Math.Abs(offset.Y) - Half.Y, 0)).Length;
    }

    /// <summary>How far it reaches from its center along one of its axes.</summary>
    public double Reach(PlanPoint direction) =>
        (Math.Abs(direction.Dot(AxisX)) * Half.X) + (Math.Abs(direction.Dot(AxisX.Left)) * Half.Y);
}
