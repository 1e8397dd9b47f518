using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Finds the slab on each side of every span of a floor, and loads the span with its stem and its own point loads.</summary>
internal sealed class BeamWeights(FloorPath floor)
{
    /// <summary>A slab is a flange only if it runs along the span, so it is looked for at these shares of the way.</summary>
    private static readonly double[] Stations = [0.5, 0.2, 0.8];

    /// <summary>The weight of a beam below its slab, per unit of length.</summary>
    public static Load Stem(Beam beam, Quantity? slab, Alike alike) => alike.One(Key.Of("stem", beam, slab), () =>
    {
        var depth = slab is null ? beam.Depth : Max(beam.Depth - slab, Inches(0));
        return Load.OfDead((beam.Concrete.UnitWeight * beam.Width * depth).As($"stem of {beam.Name}"));
    });

    public void Place()
    {
        foreach (var span in floor.Level.Spans)
        {
            var left = span.Line.Direction.Left;

            // In order of x and y, whichever way the span runs.
            foreach (var outward in new[] { left, left * -1 }.OrderBy(way => Math.Round(way.X + way.Y, 6)))
            {
                if (SideOf(span, outward) is { } side)
                {
                    span.FlangeSides.Add(side);
                }
            }

            var slab = span.FlangeSides.MinBy(side => side.Thickness.Raw)?.Thickness ?? floor.SlabAt(span.Line.Middle)?.Fill.Thickness;
            var support = span.LiesOn is { } wall ? LineSupport.Of(wall) : LineSupport.Of(span);
            foreach (var (beam, from, to) in span.Pieces)
            {
                var line = new PlanLine(span.Line.At(from), span.Line.At(to));
                support.Take(Stem(beam, slab, floor.Alike), line, to - from, to - from, line.Middle, LoadKind.Weight);
                AddOwnPoints(span, beam, support);
            }
        }
    }

    // They are measured from the first support, or from the root of a cantilever. One past the span rests on its far end.
    private static void AddOwnPoints(FramedSpan span, Beam beam, LineSupport support)
    {
        var fromSupport = span.IsCantilever && span.AtStart is null ? new PlanLine(span.Line.End, span.Line.Start) : span.Line;
        foreach (var (at, load) in SpanSite.StatedPoints(beam).Where(point => point.At.IsGiven))
        {
            support.Take(load, fromSupport.At(Math.Min(at.Raw, fromSupport.Length)), 1, span.Line.Middle, LoadKind.OwnPoint);
        }
    }

    private FlangeSide? SideOf(FramedSpan span, PlanPoint outward)
    {
        var width = span.Member.Width;
        var past = Math.Min((width.Or(Inches(0)).Raw / 2) + (2 * PlanPoint.Tolerance), 24);
        var slabs = Array.ConvertAll(Stations, share => floor.SlabAt(span.Line.At(share * span.Line.Length) + (outward * past)));
        if (slabs.Contains(null))
        {
            return null;
        }

        var fill = slabs.MinBy(slab => slab!.Fill.Thickness.Raw)!.Fill;
        var isAlongBeam = slabs[0]!.Spans is { } axis && Math.Abs(PlanPoint.Along(axis).Dot(outward)) < 0.5;
        var spacing = floor.Alike.Distance(Spacing(span, slabs[0]!, outward, past), "spacing");
        return floor.Alike.One(Key.Of(fill.Slab, fill.Thickness, spacing, span.Member, isAlongBeam), () =>
            new FlangeSide(fill.Thickness, spacing - width) { Slab = fill.Slab, SpansAlongBeam = isAlongBeam });
    }

    /// <summary>From midspan to the next beam or wall. A free edge counts as the line midway to one.</summary>
    private double Spacing(FramedSpan span, SlabArea slab, PlanPoint outward, double past)
    {
        var ray = new PlanLine(span.Line.Middle, span.Line.Middle + outward);
        double? Meets(PlanLine line) => ray.Crossing(line) is { } point && line.DistanceTo(point) < 1e-6 ? ray.Along(point) : null;
        var toEdge = slab.Shape.Edges().Select(Meets).Where(distance => distance >= past).Min() ?? past;
        var toNext = floor.Lines.Near(new PlanLine(ray.Start, ray.At(toEdge)).Around(0))
            .Where(support => support.Carrier != span && Math.Abs(support.Line.Direction.Dot(outward)) < 0.9)
            .Select(support => Meets(support.Line) is { } distance && distance <= toEdge + support.Reach ? distance : 0)
            .Where(distance => distance > PlanPoint.Tolerance).DefaultIfEmpty(double.NaN).Min();
        if (!double.IsNaN(toNext))
        {
            return toNext;
        }

        return slab.IsPlainPanel || floor.SlabAt(ray.At(toEdge + PlanPoint.Tolerance)) is not null ? toEdge : 2 * toEdge;
    }
}
