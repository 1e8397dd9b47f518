using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A slab that states no direction is one-way all the same where its supports all run one way, from edge to edge.</summary>
internal static class ImpliedSpans
{
    /// <summary>A support may stop this many inches short of the slab's edge.</summary>
    private const double Short = 12;

    public static void Settle(FloorPath floor)
    {
        var areas = floor.Level.Slabs.FindAll(area => area is { Spans: null, Fill.Slab: Slab }
            && ConvexPanel.Of(area.Shape, floor) is not { IsSupportedAllRound: true });
        var joined = areas.Count == 0 ? [] : OverlayNGRobust.Union(areas.Select(area => area.Shape)).Polygons();
        foreach (var shape in joined)
        {
            var lines = floor.LinesAlong(shape).ConvertAll(support => support.Line);
            foreach (var axis in new[] { Axis.X, Axis.Y }.Where(axis => lines.Count > 0 && AllCross(lines, shape, axis)))
            {
                areas.FindAll(area => shape.Contains(area.Shape.InteriorPoint)).ForEach(area => area.Spans = axis);
            }
        }
    }

    private static bool AllCross(List<PlanLine> lines, Polygon shape, Axis axis)
    {
        var along = PlanPoint.Along(axis);
        var across = PlanPoint.Along(axis.Across());
        double[] corners = [.. shape.ExteriorRing.Corners().Select(across.Dot)];
        return lines.TrueForAll(line => Math.Abs(along.Dot(line.End - line.Start)) <= PlanPoint.Tolerance)
            && lines.GroupBy(line => Math.Round(along.Dot(line.Middle)))
                .Select(row => row.SelectMany(line => new[] { line.Start, line.End }).Select(across.Dot).ToList())
                .All(ends => ends.Min() <= corners.Min() + Short && ends.Max() >= corners.Max() - Short);
    }
}
