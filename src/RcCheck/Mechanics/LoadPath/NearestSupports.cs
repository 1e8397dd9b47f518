using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Tributary areas of any shape: each small part of a slab goes to the nearest of some beams, walls and columns.</summary>
internal sealed class NearestSupports
{
    /// <summary>The lengths into which a beam or wall is divided to take what comes to it.</summary>
    private const int Lengths = 6;

    private const int PartsPerSupport = 400;
    private const int MostParts = 40_000;

    private readonly PlanIndex<LineSupport> supports;

    public NearestSupports(IEnumerable<LineSupport> lines, IEnumerable<FramedColumn> columns)
    {
        // A column is a line of no length.
        var points = columns.Select(column => new LineSupport(column, new(column.At, column.At), Inches(0)));
        supports = new(lines.Concat(points), each => each.Line.Around(0));
    }

    public bool IsEmpty => supports.All.Count == 0;

    /// <summary>The centers and areas of about so many small triangles that make up a shape.</summary>
    public static IEnumerable<(PlanPoint At, double Area)> Parts(Polygon shape, int count)
    {
        foreach (var triangle in ConstrainedDelaunayTriangulator.Triangulate(shape).Polygons())
        {
            var corners = triangle.ExteriorRing.Corners();
            var rows = (int)Math.Ceiling(Math.Sqrt(count * triangle.Area / shape.Area));
            var area = triangle.Area / (rows * rows);
            PlanPoint At(double i, double j) =>
                corners[0] + ((corners[1] - corners[0]) * (i / rows)) + ((corners[2] - corners[0]) * (j / rows));
            for (var i = 0; i < rows; i++)
            {
                for (var j = 0; i + j < rows; j++)
                {
                    yield return (At(i + (1.0 / 3), j + (1.0 / 3)), area);
                    if (i + j < rows - 1)
                    {
                        yield return (At(i + (2.0 / 3), j + (2.0 / 3)), area);
                    }
                }
            }
        }
    }

    /// <summary>The nearest supports to a point, nearest first, each with its own nearest point.</summary>
    public List<(LineSupport Support, PlanPoint At, double Distance)> To(PlanPoint point, int count)
    {
        for (var within = 120.0; ; within *= 2)
        {
            var found = supports.Near(point.Around(within))
                .Select(support => (Support: support, At: support.Carrier is FramedColumn column ? column.At : support.Line.Nearest(point)))
                .Select(each => (each.Support, each.At, Distance: each.At.DistanceTo(point)))
                .Where(each => each.Distance <= within).OrderBy(each => each.Distance).ToList();
            if (found.Count >= Math.Min(count, supports.All.Count))
            {
                return [.. found.Take(count)];
            }
        }
    }

    public void Spread(Polygon shape, Load pressure, LoadKind kind)
    {
        var taken = new OrderedDictionary<(LineSupport Support, int Length, bool IsLeft), (double Area, PlanPoint Moment)>();
        var count = Math.Clamp(PartsPerSupport * supports.Near(shape.EnvelopeInternal).Count(), PartsPerSupport, MostParts);
        foreach (var (point, area) in Parts(shape, count))
        {
            // Supports that are equally near share a part, so that a symmetric plan is loaded symmetrically.
            var nearest = To(point, 3);
            nearest = nearest.FindAll(each => each.Distance <= nearest[0].Distance + 1e-6);
            foreach (var (support, at, _) in nearest)
            {
                var line = support.Line;
                var key = support.Carrier is FramedColumn
                    ? (support, 0, false)
                    : (support, Math.Min((int)(Lengths * line.Along(at) / line.Length), Lengths - 1), line.Beside(point) > 0);
                var sum = taken.GetValueOrDefault(key);
                taken[key] = (sum.Area + (area / nearest.Count), sum.Moment + (point * (area / nearest.Count)));
            }
        }

        foreach (var ((support, length, _), (area, moment)) in taken)
        {
            var origin = moment * (1 / area);
            if (support.Carrier is FramedColumn column)
            {
                column.Loads.Add(new(pressure, 0, 0, area, area, origin, kind));
                continue;
            }

            var step = support.Line.Length / Lengths;
            support.Take(pressure, new(support.Line.At(step * length), support.Line.At(step * (length + 1))), area, area, origin, kind);
        }
    }

    /// <summary>The shares of a concentrated load: among the four nearest supports, inversely as the square of the distance.</summary>
    public List<(LineSupport Support, PlanPoint At, double Share)> Shares(PlanPoint point)
    {
        var nearest = To(point, 4);
        static double Weight(double distance) => 1 / Math.Pow(Math.Max(distance, PlanPoint.Tolerance), 2);
        var total = nearest.Sum(each => Weight(each.Distance));
        return nearest.ConvertAll(each => (each.Support, each.At, Weight(each.Distance) / total));
    }

    /// <summary>Sends on a force, or a short length of a line load.</summary>
    public void Send(Load unit, PlanLine line, double factor, LoadKind kind)
    {
        foreach (var (support, _, share) in Shares(line.Middle))
        {
            if (support.Carrier is FramedColumn column)
            {
                column.Loads.Add(new(unit, 0, 0, share * factor, share * factor, line.Middle, kind));
            }
            else
            {
                support.Take(unit, line, share * factor, share * factor, line.Middle, kind);
            }
        }
    }
}
