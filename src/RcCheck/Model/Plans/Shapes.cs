using NetTopologySuite.Geometries;

namespace RcCheck.Model;

/// <summary>Goes between the points of the plan and the geometry of NetTopologySuite.</summary>
internal static class Shapes
{
    public static GeometryFactory Factory { get; } = new NetTopologySuite.NtsGeometryServices(GeometryOverlay.NG).CreateGeometryFactory();

    public static Coordinate ToCoordinate(this PlanPoint point) => new(point.X, point.Y);

    public static PlanPoint ToPlan(this Coordinate point) => new(point.X, point.Y);

    public static Point ToShape(this PlanPoint point) => Factory.CreatePoint(point.ToCoordinate());

    public static LineString ToShape(this PlanLine line) => Factory.CreateLineString([line.Start.ToCoordinate(), line.End.ToCoordinate()]);

    /// <summary>The line, or a point where it has no length.</summary>
    public static Geometry ToAnyShape(this PlanLine line) => line.Length > 0 ? line.ToShape() : line.Start.ToShape();

    public static LinearRing Ring(IReadOnlyList<PlanPoint> corners) =>
        Factory.CreateLinearRing([.. corners.Append(corners[0]).Select(ToCoordinate)]);

    public static Polygon Polygon(IReadOnlyList<PlanPoint> corners) => Factory.CreatePolygon(Ring(corners));

    /// <summary>The convex shape around some points, with near twins made one. Null where it has no area.</summary>
    public static Polygon? Hull(IEnumerable<PlanPoint> points) =>
        Factory.CreateMultiPointFromCoords([.. points.DistinctBy(point => point.Key).Select(ToCoordinate)]).ConvexHull() as Polygon;

    /// <summary>The corners of a ring, without the repeat of the first that closes it.</summary>
    public static PlanPoint[] Corners(this LineString ring) => [.. ring.Coordinates.SkipLast(1).Select(ToPlan)];

    /// <summary>The outline, and then each opening.</summary>
    public static IEnumerable<LineString> Rings(this Polygon shape) => shape.InteriorRings.Prepend(shape.ExteriorRing);

    /// <summary>The sides of the outline and of the openings.</summary>
    public static IEnumerable<PlanLine> Edges(this Polygon shape) => shape.Rings().Select(ring => ring.Coordinates)
        .SelectMany(points => points.Zip(points.Skip(1), (start, end) => new PlanLine(start.ToPlan(), end.ToPlan())))
        .Where(edge => edge.Length > 1e-9);

    /// <summary>The parts of a geometry that have area.</summary>
    public static IEnumerable<Polygon> Polygons(this Geometry geometry) =>
        NetTopologySuite.Geometries.Utilities.PolygonExtracter.GetPolygons(geometry).Cast<Polygon>().Where(part => part.Area > 1e-6);

    public static Envelope Around(this PlanLine line, double margin)
    {
        var box = new Envelope(line.Start.ToCoordinate(), line.End.ToCoordinate());
        box.ExpandBy(margin);
        return box;
    }

    public static Envelope Around(this PlanPoint point, double margin) => new PlanLine(point, point).Around(margin);
}
