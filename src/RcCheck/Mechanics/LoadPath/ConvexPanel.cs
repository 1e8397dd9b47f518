using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// A convex panel of slab whose every side is either supported for its whole length or free. Its load divides exactly along the
/// bisectors of the supported sides, which for a rectangle are the 45° lines from its corners.
/// </summary>
internal sealed class ConvexPanel
{
    /// <summary>A side still counts as supported with this many inches of it bare, as beside a column.</summary>
    private const double BareLength = 12;

    private ConvexPanel(PlanPoint[] corners, List<Side> sides)
    {
        Corners = corners;
        Sides = sides;
    }

    /// <summary>Its corners, counterclockwise.</summary>
    public PlanPoint[] Corners { get; }

    public IReadOnlyList<Side> Sides { get; }

    public bool IsSupportedAllRound => Sides.All(side => side.IsSupported);

    public bool IsRectangle => Sides.Count == 4
        && Sides.Zip(Sides.Skip(1)).All(pair => Math.Abs(pair.First.Line.Direction.Dot(pair.Second.Line.Direction)) < 0.01);

    /// <summary>Null for any other shape, and for one that has a support within it.</summary>
    public static ConvexPanel? Of(Polygon shape, FloorPath floor)
    {
        var corners = WithoutStraightCorners(shape.ExteriorRing.Corners());
        corners = NetTopologySuite.Algorithm.Orientation.IsCCW(shape.ExteriorRing.Coordinates) ? corners : [.. Enumerable.Reverse(corners)];
        List<PlanLine> lines = [.. corners.Zip(corners.Skip(1).Append(corners[0]), (start, end) => new PlanLine(start, end))];
        if (corners.Length < 3 || lines.Exists(line => corners.Any(corner => line.Beside(corner) < -PlanPoint.Tolerance)))
        {
            return null;
        }

        var near = floor.Lines.Near(shape.EnvelopeInternal).ToList();
        var sides = lines.ConvertAll(line => new Side(line, LineSupport.AllUnder(line, near)));
        var center = shape.Centroid.Coordinate.ToPlan();
        bool IsWithin(LineSupport support) =>
            new[] { support.Line.Start, support.Line.Middle, support.Line.End, support.Line.Nearest(center) }
                .Any(point => lines.TrueForAll(line => line.Beside(point) > support.Reach));
        var isBareInPart = sides.Exists(side =>
            side.IsSupported && side.Line.Length - side.Supports.Sum(each => each.To - each.From) > BareLength);
        return isBareInPart || !sides.Exists(side => side.IsSupported) || near.Exists(IsWithin) ? null : new(corners, sides);
    }

    /// <summary>The part of the panel that is nearer to one supported side than to any other.</summary>
    public List<PlanPoint> TributaryTo(Side side) => Sides.Where(other => other.IsSupported && other != side)
        .Aggregate(Corners.ToList(), (part, other) => Clipped(part, point => other.Line.Beside(point) - side.Line.Beside(point)));

    private static PlanPoint[] WithoutStraightCorners(PlanPoint[] ring)
    {
        var corners = ring.ToList();
        for (var i = corners.Count - 1; i >= 0 && corners.Count > 3; i--)
        {
            var past = new PlanLine(corners[(i + corners.Count - 1) % corners.Count], corners[(i + 1) % corners.Count]);
            if (past.DistanceTo(corners[i]) < 1e-3)
            {
                corners.RemoveAt(i);
            }
        }

        return [.. corners];
    }

    /// <summary>The part of a convex outline where a linear measure is not negative.</summary>
    private static List<PlanPoint> Clipped(List<PlanPoint> outline, Func<PlanPoint, double> measure)
    {
        var kept = new List<PlanPoint>();
        for (var i = 0; i < outline.Count; i++)
        {
            var here = outline[i];
            var next = outline[(i + 1) % outline.Count];
            if (measure(here) >= 0)
            {
                kept.Add(here);
            }

            if (measure(here) * measure(next) < 0)
            {
                kept.Add(here + ((next - here) * (measure(here) / (measure(here) - measure(next)))));
            }
        }

        return kept;
    }

    /// <summary>One side, with the panel on its left, and the supports under it in order, by distance along it.</summary>
    internal sealed class Side(PlanLine line, IReadOnlyList<(LineSupport Support, double From, double To)> supports)
    {
        public PlanLine Line => line;

        public IReadOnlyList<(LineSupport Support, double From, double To)> Supports => supports;

        public bool IsSupported => supports.Count > 0;

        /// <summary>The narrowest of its supports, which leaves the slab its longest clear span.</summary>
        public LineSupport Narrowest => supports.MinBy(each => each.Support.Reach).Support;

        /// <summary>Puts the load of an area on its supports, square to the side.</summary>
        /// <param name="rings">The outline of the area, and those of its openings.</param>
        /// <param name="pressure">The load.</param>
        /// <param name="kind">What it is.</param>
        public void Take(IReadOnlyList<IReadOnlyList<PlanPoint>> rings, Load pressure, LoadKind kind)
        {
            var edges = rings.Where(ring => ring.Count > 2)
                .SelectMany(ring => ring.Zip(ring.Skip(1).Append(ring[0]), (start, end) => new PlanLine(start, end))).ToList();
            double[] cuts = [.. edges.Select(edge => line.Along(edge.Start)).Concat(supports.Skip(1).Select(each => each.From)).Order()];
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)).Where(pair => pair.Second - pair.First > 1e-6))
            {
                var middle = (from + to) / 2;
                var crossed = edges.Where(edge => (line.Along(edge.Start) < middle) != (line.Along(edge.End) < middle))
                    .OrderBy(edge => Depth(edge, middle)).ToList();
                double Width(double at) => crossed.Select((edge, i) => (i % 2 == 0 ? -1 : 1) * Depth(edge, at)).Sum() * (to - from);
                if (crossed.Count > 0)
                {
                    var origin = line.At(middle) + (line.Direction.Left * crossed.Average(edge => Depth(edge, middle)));
                    var support = supports.LastOrDefault(each => each.From <= middle, supports[0]).Support;
                    support.Take(pressure, new(line.At(from), line.At(to)), Width(from), Width(to), origin, kind);
                }
            }
        }

        private double Depth(PlanLine edge, double at) => double.Lerp(
            line.Beside(edge.Start), line.Beside(edge.End), (at - line.Along(edge.Start)) / (edge.End - edge.Start).Dot(line.Direction));
    }
}
