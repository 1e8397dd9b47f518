using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Divides the slabs that give no direction of span into panels at their beams and walls, and carries each to its sides.</summary>
internal sealed class TwoWaySlabs(FloorPath floor)
{
    private readonly PanelSpans spans = new(floor);

    public void Carry()
    {
        var others = new List<SlabArea>();
        foreach (var area in floor.Level.Slabs.Where(area => area.Spans is null && area.Fill.Slab is not FlatSlab))
        {
            if (ConvexPanel.Of(area.Shape, floor) is { IsSupportedAllRound: true } panel)
            {
                Carry(area.Shape, panel, [(area, area.Shape)]);
            }
            else
            {
                others.Add(area);
            }
        }

        var joined = others.Count == 0 ? [] : OverlayNGRobust.Union(others.Select(area => area.Shape)).Polygons();
        foreach (var shape in joined.SelectMany(Panels))
        {
            List<(SlabArea Area, Polygon Part)> parts =
            [
                .. from area in others
                   where area.Shape.EnvelopeInternal.Intersects(shape.EnvelopeInternal)
                   from part in area.Shape.Intersection(shape).Polygons()
                   orderby part.Area descending
                   select (area, part),
            ];
            if (parts.Count > 0)
            {
                Carry(shape, ConvexPanel.Of(shape, floor), parts);
            }
        }

        spans.JoinIntoRuns();
    }

    /// <summary>
    /// Whether a slab on four sides lacks the steel to bring its short sides their share, so that all its load goes the short way.
    /// That share needs a mean moment of about wl²/24 the long way, l being the short span.
    /// </summary>
    private static bool SpansShortWayOnly(SlabFill fill, double shortSpan)
    {
        if (fill.Slab is not Slab slab)
        {
            return false;
        }

        if (slab.Transverse.IsNone)
        {
            return slab.Transverse.IsListed || slab.Bottom.IsPresent;
        }

        var stress = Max(0.6 * slab.Steel.Yield.Or(Psi(0)), Psi(18_000));
        var resisting = slab.AreaOf(slab.Transverse) * stress * 0.9 * slab.DepthTo(slab.Transverse);
        return resisting.IsKnownBelow((fill.Pressure.Dead + fill.Occupancy.Live.Or(Psf(0))) * OneFoot * Square(Inches(shortSpan)) / 24);
    }

    /// <summary>
    /// In the takedown the long sides take all the load, and a short side is still designed for its usual triangle. The analysis is
    /// elastic, and so keeps to the 45° lines whatever the steel.
    /// </summary>
    private static void SendShortWay(ConvexPanel panel, PlanLine strip, Load pressure)
    {
        foreach (var side in panel.Sides)
        {
            side.Take([panel.TributaryTo(side)], pressure, LoadKind.AnalysisOnly);
            if (Math.Abs(side.Line.Direction.Dot(strip.Direction)) > 0.5)
            {
                side.Take([panel.TributaryTo(side)], pressure, LoadKind.PanelShare);
                continue;
            }

            var half = side.Line.Direction.Left * (strip.Length / 2);
            side.Take([[side.Line.Start, side.Line.End, side.Line.End + half, side.Line.Start + half]], pressure, LoadKind.ShortWay);
        }
    }

    private static void SendToSides(ConvexPanel panel, Polygon shape, List<(SlabArea Area, Polygon Part)> parts)
    {
        foreach (var side in panel.Sides.Where(side => side.IsSupported))
        {
            var tributary = panel.TributaryTo(side);
            if (parts.Count == 1 && shape.NumInteriorRings == 0)
            {
                side.Take([tributary], parts[0].Area.Fill.Carried, LoadKind.Slab);
                continue;
            }

            var within = Shapes.Hull(tributary) ?? Shapes.Factory.CreatePolygon();
            foreach (var (area, part) in parts)
            {
                var rings = part.Intersection(within).Polygons().SelectMany(Shapes.Rings).Select(Shapes.Corners);
                side.Take([.. rings], area.Fill.Carried, LoadKind.Slab);
            }
        }
    }

    /// <summary>Cuts a slab along the beams and walls within it. Each goes on a little, to be sure of reaching what it meets.</summary>
    private IEnumerable<Polygon> Panels(Polygon slab)
    {
        const double GoesOn = 2 * PlanPoint.Tolerance;
        var inner = slab.Buffer(-GoesOn);
        var cuts = floor.Lines.Near(slab.EnvelopeInternal).Where(support => inner.Intersects(support.Line.ToShape().Buffer(1e-3)))
            .Select(support => new PlanLine(support.Line.At(-GoesOn), support.Line.At(support.Line.Length + GoesOn)).ToShape()).ToList();
        if (cuts.Count == 0)
        {
            return [slab];
        }

        var polygonizer = new Polygonizer();
        polygonizer.Add(UnaryUnionNG.Union(Shapes.Factory.BuildGeometry([slab.Boundary, .. cuts]), new PrecisionModel(1e6)));
        return polygonizer.GetPolygons().Cast<Polygon>().Where(panel => panel.Area > 1e-3 && slab.Contains(panel.InteriorPoint));
    }

    private void Carry(Polygon shape, ConvexPanel? panel, List<(SlabArea Area, Polygon Part)> parts)
    {
        var supports = panel?.Sides.SelectMany(side => side.Supports).Select(each => each.Support) ?? floor.LinesTouching(shape);
        var nearest = new NearestSupports(supports.Distinct(), []);
        List<SlabArea> areas = [.. parts.Select(each => each.Area).Distinct()];
        if (nearest.IsEmpty)
        {
            var hint = floor.ColumnsTouching(shape).Count > 0 ? "A slab that rests on columns alone is a flat-slab." : null;
            areas.FindAll(area => area.Fill.Slab is not null)
                .ForEach(area => floor.AddGap("The slab has no beams or girders to rest on", area.Key, area.Place, hint));
            floor.LoadUnknown(shape, 0, areas[0].Key);
            return;
        }

        var span = spans.Add(shape, panel, areas, nearest);
        if (span is { IsCantilever: false })
        {
            SlabOpenings.ReportLarge(floor, span);
        }

        if (panel is null)
        {
            parts.ForEach(each => nearest.Spread(each.Part, each.Area.Fill.Carried, LoadKind.Slab));
        }
        else if (span is { IsTwoWay: true } && panel.IsRectangle && parts.Count == 1 && shape.NumInteriorRings == 0
            && SpansShortWayOnly(areas[0].Fill, span.Strip.Length))
        {
            SendShortWay(panel, span.Strip, areas[0].Fill.Carried);
        }
        else
        {
            SendToSides(panel, shape, parts);
        }
    }
}
