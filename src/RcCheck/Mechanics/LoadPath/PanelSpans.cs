using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Finds the span that each panel of a two-way slab is checked on, and joins the rectangles that continue one another.</summary>
internal sealed class PanelSpans(FloorPath floor)
{
    private const int Samples = 400;

    /// <summary>An edge that projects by this many inches is not checked apart from its panel.</summary>
    private const double SlightOverhang = 12;

    private readonly List<SlabSpan> spans = [];

    /// <summary>The span of a panel; null for one that is no wider than its supports.</summary>
    public SlabSpan? Add(Polygon shape, ConvexPanel? panel, List<SlabArea> areas, NearestSupports nearest)
    {
        SlabSpan? Keep(Polygon covered, Found found)
        {
            if (found.Strip.Length <= found.Start.Reach + (found.End?.Reach ?? 0))
            {
                return null;
            }

            spans.Add(new(covered, floor.Places.OfSlabSpan(floor.Level, covered), found.Strip, areas)
            {
                Start = found.Start,
                End = found.End,
                Breadth = found.Breadth,
                IsTwoWay = found.IsTwoWay,
                SendOn = (unit, line, factor) => nearest.Send(unit, line, factor, LoadKind.Applied),
            });
            return spans[^1];
        }

        if (panel is { IsSupportedAllRound: true })
        {
            return Keep(shape, AcrossNarrowestWay(shape, panel));
        }

        // A panel may both span between its supports and overhang them, and neither check serves for the other.
        double FromSupports(PlanPoint point) => nearest.To(point, 1)[0].Distance;
        var main = ThroughFarthestPoint(shape, nearest, FromSupports);
        if (Shapes.Hull(floor.LinesTouching(shape).SelectMany(support => new[] { support.Line.Start, support.Line.End })) is { } hull)
        {
            var isOverhang = main.End is null;
            var others =
                from part in (isOverhang ? shape.Intersection(hull) : shape.Difference(hull)).Polygons()
                where part.Area > SquareFeet(1).Raw
                let found = ThroughFarthestPoint(part, nearest, isOverhang ? FromSupports : point => hull.Distance(point.ToShape()))
                where (found.End is null) != isOverhang && found.Strip.Length > found.Start.Reach + SlightOverhang
                select (part, found);
            foreach (var (part, found) in others)
            {
                Keep(part, found);
            }
        }

        return Keep(shape, main);
    }

    /// <summary>Panels whose strips meet end to end, and which are equally broad, are one run.</summary>
    public void JoinIntoRuns()
    {
        var byEnd = spans.SelectMany(span => new[] { span.Strip.Start, span.Strip.End }, (span, end) => (span, end))
            .ToLookup(each => each.end.Key, each => each.span);
        bool Continues(SlabSpan one, SlabSpan other) => one.IsTwoWay && other.IsTwoWay
            && one.Strip.IsInLineWith(other.Strip) && Math.Abs(one.Breadth - other.Breadth) <= PlanPoint.Tolerance;
        var runs = Groups.Of(spans, span =>
            byEnd[span.Strip.Start.Key].Concat(byEnd[span.Strip.End.Key]).Where(other => Continues(span, other)));
        foreach (var joined in runs)
        {
            List<SlabSpan> run = [.. joined.OrderBy(span => joined[0].Strip.Along(span.Strip.Middle))];
            run.ForEach(span => span.Run = run);
            floor.Level.SlabSpans.AddRange(run);
        }
    }

    /// <summary>A panel with supports all round is taken as the narrowest rectangle that holds it. A square one spans along x.</summary>
    private static Found AcrossNarrowestWay(Polygon shape, ConvexPanel panel)
    {
        double Depth(ConvexPanel.Side side) => panel.Corners.Max(side.Line.Beside);
        var first = panel.Sides.MinBy(side =>
            (Math.Round(Depth(side), 4), Math.Round(-side.Line.Direction.Left.X, 4), -side.Line.Direction.Left.Y))!;
        var opposite = panel.Sides.MinBy(side => side.Line.Direction.Dot(first.Line.Direction))!;
        var strip = new PlanLine(first.Line.Middle, first.Line.Middle + (first.Line.Direction.Left * Depth(first)));
        var breadth = panel.Corners.Max(first.Line.Along) - panel.Corners.Min(first.Line.Along);

        // Every strip runs toward greater x, or else greater y, so that those of a run agree.
        return Math.Round(strip.Direction.X, 4) > 0 || (Math.Round(strip.Direction.X, 4) == 0 && strip.Direction.Y > 0)
            ? new(strip, first.Narrowest, opposite.Narrowest, breadth, IsTwoWay: true)
            : new(new(strip.End, strip.Start), opposite.Narrowest, first.Narrowest, breadth, IsTwoWay: true);
    }

    /// <summary>
    /// Any other is taken through its farthest point from a support: between supports where another lies beyond that point, and
    /// otherwise as a cantilever.
    /// </summary>
    private static Found ThroughFarthestPoint(Polygon shape, NearestSupports nearest, Func<PlanPoint, double> distance)
    {
        var points = NearestSupports.Parts(shape, Samples).Select(part => part.At)
            .Concat(shape.Edges().SelectMany(edge => new[] { edge.Start, edge.Middle }));
        var farthest = points.MaxBy(point => Math.Round(distance(point), 4));
        var around = nearest.To(farthest, 8);
        var (start, root, reach) = around[0];
        if (reach <= start.Reach)
        {
            return new(new(root, root), start, null, 0, IsTwoWay: false);
        }

        var outward = (farthest - root).Unit;
        var (end, _, beyond) = around.Find(each => (each.At - farthest).Dot(outward) > 0.4 * each.Distance && each.Distance <= 1.5 * reach);
        if (end is null)
        {
            return new(new(root, farthest), start, null, Math.Min(shape.Area / reach, start.Line.Length), IsTwoWay: false);
        }

        // A panel that turns a corner spans more than the circle that fits within it.
        var length = Math.Max(reach + beyond, Math.Min(new MinimumDiameter(shape).Length, 1.5 * (reach + beyond)));
        var isEnclosed = shape.ExteriorRing.Corners().Length > 4 && shape.Edges().All(edge => nearest.To(edge.Middle, 1)[0] is var near
            && near.Distance <= near.Support.Reach);
        return isEnclosed
            ? new(new(root, root + (outward * length)), start, end, Math.Max(shape.Area / length, length), IsTwoWay: true)
            : new(new(root, root + (outward * (reach + beyond))), start, end, shape.Area / (reach + beyond), IsTwoWay: false);
    }

    private sealed record Found(PlanLine Strip, LineSupport Start, LineSupport? End, double Breadth, bool IsTwoWay);
}
