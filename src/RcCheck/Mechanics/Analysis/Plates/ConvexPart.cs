using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The part of a convex figure that lies to the left of some lines.</summary>
internal readonly record struct ConvexPart(double Area, PlanPoint Center)
{
    public static ConvexPart Of(IReadOnlyList<PlanPoint> corners, params IEnumerable<PlanLine> lines)
    {
        var left = lines.Aggregate(corners, LeftOf);
        var area = 0.0;
        var moment = default(PlanPoint);
        for (var i = 2; i < left.Count; i++)
        {
            var triangle = new PlateTriangle(left[0], left[i - 1], left[i]);
            area += triangle.Area;
            moment += triangle.Center * triangle.Area;
        }

        return new(area, area > 0 ? moment * (1 / area) : corners[0]);
    }

    public static IEnumerable<PlanLine> SidesOf(IReadOnlyList<PlanPoint> corners) =>
        corners.Select((corner, i) => new PlanLine(corner, corners[(i + 1) % corners.Count]));

    /// <summary>Where a line passes between two points that lie on opposite sides of it.</summary>
    public static PlanPoint Crossing(PlanPoint start, PlanPoint end, PlanLine line) =>
        start + ((end - start) * (line.Beside(start) / (line.Beside(start) - line.Beside(end))));

    private static List<PlanPoint> LeftOf(IReadOnlyList<PlanPoint> corners, PlanLine line)
    {
        List<PlanPoint> kept = [];
        foreach (var (i, corner) in corners.Index())
        {
            var next = corners[(i + 1) % corners.Count];
            if (line.Beside(corner) > 0)
            {
                kept.Add(corner);
            }

            if (line.Beside(corner) > 0 != line.Beside(next) > 0)
            {
                kept.Add(Crossing(corner, next, line));
            }
        }

        return kept;
    }
}
