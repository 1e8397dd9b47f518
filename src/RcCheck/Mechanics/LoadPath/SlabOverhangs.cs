using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Finds what holds each overhang of a slab from turning, where that is not a back span in its own run.</summary>
internal sealed class SlabOverhangs(FloorPath floor)
{
    /// <summary>An overhang of this many inches past the face of its support needs nothing behind it.</summary>
    private const double Foot = 12;

    private PlanIndex<SlabSpan> Spans => field ??= new(floor.Level.SlabSpans, span => span.Shape.EnvelopeInternal);

    public void Balance()
    {
        var overhangs = floor.Level.SlabSpans.FindAll(span => span.IsCantilever && span.Run.TrueForAll(each => each.IsCantilever)
            && span.Strip.Length > (span.Start ?? span.End)!.Reach + Foot);
        overhangs.ForEach(Examine);
        var loads =
            from overhang in overhangs
            from support in floor.LinesTouching(overhang.Shape)
            from load in support.Carrier.Loads
            where load.Kind is LoadKind.Slab or LoadKind.Applied && load.Total > 0 && SpanAt(load.Origin) == overhang
            select (support, load);
        foreach (var (support, load) in loads.ToList())
        {
            Lever(support, load);
        }
    }

    /// <summary>The direction from a support's center line away from a point.</summary>
    private static PlanPoint AwayFrom(LineSupport support, PlanPoint point) =>
        support.Line.Direction.Left * (support.Line.Beside(point) > 0 ? -1 : 1);

    private static bool RestsOn(SlabSpan span, LineSupport support) =>
        new[] { span.Start, span.End }.Any(end => end is not null && end.Line.IsInLineWith(support.Line, support.Reach));

    /// <summary>Whether the top steel behind is less than the overhang's, and is not plainly enough at the lowest working stress.</summary>
    private static bool IsWeaker(SlabArea behind, SlabSpan overhang)
    {
        static Quantity Resisting(Slab slab) =>
            slab.Top.IsNone ? Pounds(0) * OneFoot : slab.AreaOf(slab.Top) * Psi(16_000) * 0.875 * slab.DepthTo(slab.Top);
        bool MayExceed(SlabFill fill, Quantity moment) => overhang.DirectLoads.Count > 0 || moment.IsKnownBelow(
            (fill.Pressure.Dead + Max(fill.Occupancy.Live.Or(Psf(0)), Psf(100))) * OneFoot * Square(Inches(overhang.Strip.Length)) / 2);
        return behind.Fill.Slab is Slab back && overhang.Areas.Any(area =>
            area.Fill.Slab is Slab own && Resisting(back).IsKnownBelow(Resisting(own)) && MayExceed(area.Fill, Resisting(back)));
    }

    private SlabSpan? SpanAt(PlanPoint point) =>
        Spans.Near(point.Around(0)).Where(span => span.Shape.Intersects(point.ToShape())).MinBy(span => span.Shape.Area);

    private void Examine(SlabSpan span)
    {
        var support = (span.Start ?? span.End)!;
        var (root, tip) = span.Start is null ? (span.Strip.End, span.Strip.Start) : (span.Strip.Start, span.Strip.End);
        var back = AwayFrom(support, tip);
        PlanPoint[] roots = [root, support.Line.Nearest(span.Shape.Centroid.Coordinate.ToPlan())];
        List<PlanPoint> SlabAt(double distance) =>
            [.. roots.Select(point => point + (back * distance)).Where(point => floor.SlabAt(point) is not null)];
        var behind = SlabAt(support.Reach + Foot);
        var where = $"{support.Carrier.Member.Name} at {support.Carrier.Place.Grid}";
        void Refuse(string description, string hint) => floor.AddGap(description, span.Areas[0].Key, span.Place, hint);
        if (behind.Count == 0)
        {
            Refuse("The slab overhangs with no slab behind it, and the twisting of its support is not checked",
                $"It rests only on {where}. If its far edge has a beam or a wall, add that.");
        }
        else if (behind.TrueForAll(point => SpanAt(point) is { IsCantilever: true } other && other != span && RestsOn(other, support)))
        {
            Refuse("The slab overhangs both sides of its one support, whose twisting is not checked",
                $"It rests only on {where}. If an edge has a beam or a wall, add that.");
        }
        else if (SlabAt(Math.Abs(support.Line.Beside(tip)) - PlanPoint.Tolerance).Count == 0)
        {
            Refuse("The slab overhangs by more than the slab behind it, which may lift", $"It turns about {where}.");
        }
        else if (behind.Exists(point => FactsRead.Unnoted(() => IsWeaker(floor.SlabAt(point)!, span))))
        {
            Refuse("The slab behind the overhang has less top steel, and is not checked under the overhang's moment",
                $"Give it as much as the overhang has over {where}.");
        }
    }

    /// <summary>The lever rule: a load on an overhang presses its support by d/l more, and lifts the panel behind.</summary>
    private void Lever(LineSupport support, CarriedLoad load)
    {
        var loaded = new PlanLine(support.Line.At(load.From), support.Line.At(load.To));
        var back = AwayFrom(support, load.Origin);
        var ray = new PlanLine(loaded.Middle, loaded.Middle + (back * (support.Reach + Foot)));
        if (SpanAt(ray.End) is not { IsCantilever: false } panel || !(panel.IsTwoWay || RestsOn(panel, support)))
        {
            return;
        }

        // Where both span along one axis, their band has applied the rule.
        if (panel.Areas[0].Spans is { } axis && SpanAt(load.Origin)!.Areas[0].Spans == axis)
        {
            return;
        }

        var (far, span) = (
            from other in floor.LinesTouching(panel.Shape)
            let point = ray.Crossing(other.Line)
            where point is not null && other.Line.DistanceTo(point.Value) <= PlanPoint.Tolerance && ray.Along(point.Value) > ray.Length
            orderby ray.Along(point.Value)
            select (other, ray.Along(point.Value))).FirstOrDefault();
        if (far is null)
        {
            return;
        }

        var share = Math.Abs(support.Line.Beside(load.Origin)) / span;
        var length = load.IsConcentrated ? 1 : loaded.Length;
        var (atStart, atEnd) = (share * load.AtFrom * length, share * load.AtTo * length);
        support.Take(load.Unit, loaded, atStart, atEnd, load.Origin, load.Kind);

        // A slab that spans two ways brings little of the lift to its far side, so that side is relieved only at its ends.
        var lift = share * load.Total;
        var toEnd = Math.Clamp(far.Line.Along(support.Line.At(load.Center) + (back * span)) / far.Line.Length, 0, 1);
        far.Take(load.Unit, far.Line.Start, -lift * (1 - toEnd), load.Origin, LoadKind.AnalysisOnly);
        far.Take(load.Unit, far.Line.End, -lift * toEnd, load.Origin, LoadKind.AnalysisOnly);
    }
}
