using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Joins the points of a plate's mesh into cells, by Delaunay's triangulation.</summary>
internal static class PlateMesh
{
    /// <summary>The most times that the sides which an element crosses are halved.</summary>
    private const int Halvings = 6;

    /// <summary>
    /// The cells, each as the numbers of its corners in order around it. Four points on a circle have no best diagonal, and make one cell.
    /// </summary>
    public static List<int[]> Cells(MeshPoints points, PlatePlan plan)
    {
        for (var round = 0; ; round++)
        {
            var triangles = Triangles(points.All, plan.AxisX);
            var joined = triangles.SelectMany(corners => Enumerable.Range(0, 3).Select(side => Side(corners, side))).ToHashSet();
            var sides = points.Lines.All.Select(points.On).SelectMany(chain => chain.Zip(chain.Skip(1), Pair)).ToHashSet();
            var count = points.All.Count;
            foreach (var (start, end) in sides.Where(side => round < Halvings && !joined.Contains(side)))
            {
                points.Add((points.All[start] + points.All[end]) * 0.5);
            }

            if (points.All.Count == count)
            {
                return Paired(triangles.FindAll(corners => IsOnPlate(corners, points.All, plan)), sides, points.All);
            }
        }
    }

    private static (int, int) Pair(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    /// <summary>The side that is opposite a corner.</summary>
    private static (int, int) Side(int[] corners, int opposite) => Pair(corners[(opposite + 1) % 3], corners[(opposite + 2) % 3]);

    private static bool IsOnPlate(int[] corners, IReadOnlyList<PlanPoint> points, PlatePlan plan)
    {
        var triangle = new PlateTriangle(points[corners[0]], points[corners[1]], points[corners[2]]);
        var longest = Enumerable.Range(0, 3).Max(corner => triangle[corner].DistanceTo(triangle[corner + 1]));
        return triangle.Area > longest * PlanPoint.Tolerance / 100 && plan.AreaAt(triangle.Center) is not null;
    }

    private static List<int[]> Triangles(IReadOnlyList<PlanPoint> points, PlanPoint axisX)
    {
        // In the plate's own axes and in whole sixty-fourths of an inch, the test for points on one circle is free of rounding.
        Coordinate Site(PlanPoint point) =>
            new(Math.Round((point - points[0]).Dot(axisX) * 64), Math.Round((point - points[0]).Dot(axisX.Left) * 64));
        var numbers = points.Index().ToDictionary(point => Site(point.Item), point => point.Index);

        // Four points around the rest keep the plate's edges off the hull, where points in line are apt to be left out.
        var box = new Envelope(numbers.Keys);
        box.ExpandBy(box.MaxExtent);
        var builder = new DelaunayTriangulationBuilder();
        builder.SetSites([.. numbers.Keys, .. Shapes.Factory.ToGeometry(box).Coordinates.SkipLast(1)]);
        return
        [
            .. builder.GetSubdivision().GetTriangleCoordinates(includeFrame: false)
                .Select(ring => ring.Take(3).Select(site => numbers.GetValueOrDefault(site, -1)).ToArray())
                .Where(corners => !corners.Contains(-1)),
        ];
    }

    private static List<int[]> Paired(List<int[]> triangles, HashSet<(int, int)> kept, IReadOnlyList<PlanPoint> points)
    {
        double Cotangent(int[] corners, int at)
        {
            var one = points[corners[(at + 1) % 3]] - points[corners[at]];
            var other = points[corners[(at + 2) % 3]] - points[corners[at]];
            return one.Dot(other) / Math.Abs(one.Cross(other));
        }

        var waiting = new Dictionary<(int, int), (int[] Corners, int Opposite)>();
        var single = triangles.ToHashSet();
        List<int[]> cells = [];
        foreach (var corners in triangles)
        {
            for (var at = 0; at < 3 && single.Contains(corners); at++)
            {
                var side = Side(corners, at);
                if (kept.Contains(side) || waiting.TryAdd(side, (corners, at)))
                {
                    continue;
                }

                // Opposite angles of four points on a circle add up to two right angles.
                var (other, opposite) = waiting[side];
                if (Math.Abs(Cotangent(corners, at) + Cotangent(other, opposite)) < 1e-6 && single.Remove(other))
                {
                    single.Remove(corners);
                    cells.Add([corners[at], side.Item1, other[opposite], side.Item2]);
                }
            }
        }

        return [.. cells, .. triangles.Where(single.Contains)];
    }
}
