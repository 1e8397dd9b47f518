using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Puts each line load and point load of a floor on what lies under it. A load on nothing is a gap in the load path.</summary>
internal sealed class AppliedLoads(FloorPath floor)
{
    /// <summary>The members within this many inches of a load that stands on nothing may be meant to carry it.</summary>
    private const double Nearby = 60;

    private PlanIndex<SlabSpan> SlabSpans => field ??= new(floor.Level.SlabSpans, span => span.Shape.EnvelopeInternal);

    /// <summary>A line load in lengths of a foot or less, each with its length; or a point load, with one.</summary>
    public static IEnumerable<(PlanLine Part, double Factor)> InShortLengths(PlanLine line)
    {
        var count = (int)Math.Ceiling((line.Length / 12) - 1e-9);
        var step = line.Length / count;
        return count <= 0
            ? [(line, 1)]
            : Enumerable.Range(0, count).Select(i => (new PlanLine(line.At(i * step), line.At((i + 1) * step)), step));
    }

    public void Place()
    {
        var names = floor.Places.Names;
        foreach (var stated in floor.Level.Floor.LineLoads)
        {
            var load = floor.Alike.One(Key.Of("line", stated.Dead.Raw, stated.Live.Raw), () =>
                stated.Live.IsGiven ? Load.Of(stated.Dead, stated.Live) : Load.OfDead(stated.Dead));
            AddLine(load, new(names.Find(stated.From.Value).At, names.Find(stated.To.Value).At));
        }

        foreach (var stated in floor.Level.Floor.PointLoads)
        {
            var load = floor.Alike.One(Key.Of("point", stated.Dead.Raw, stated.Live.Raw), () =>
                Load.Of(stated.Dead.Or(Pounds(0)), stated.Live.Or(Pounds(0))));
            AddPoint(load, stated.Point!.Value, names.Find(stated.At.Value));
        }
    }

    private void AddPoint(Load load, PlanPoint point, (string Name, PlanPoint At) measuredFrom)
    {
        if (floor.ColumnAt(point) is { } column)
        {
            column.Loads.Add(new(load, 0, 0, 1, 1, point, LoadKind.Applied));
        }
        else if (floor.LineAt(point) is { } support)
        {
            support.Take(load, point, 1, point, LoadKind.Applied);
        }
        else if (!StandOnSlab(load, new(point, point)))
        {
            var place = floor.Places.Of(floor.Level, measuredFrom.At, measuredFrom.Name);
            Refuse("A point load has no beam or column under it", "point_loads", place, point.ToShape(), point);
        }
    }

    private void AddLine(Load load, PlanLine line)
    {
        if (line.Length < 1e-6)
        {
            return;
        }

        var under = LineSupport.AllUnder(line, floor.Lines.Near(line.Around(0)));
        var atSlabEdges = floor.Slabs.Near(line.Around(0)).SelectMany(slab => slab.Shape.Edges())
            .Select(edge => line.Crossing(edge) is { } point && edge.DistanceTo(point) < 1e-6 ? line.Along(point) : 0);
        double[] cuts = [.. under.SelectMany(each => new[] { each.From, each.To }).Concat(atSlabEdges).Append(0).Append(line.Length)
            .Select(cut => Math.Clamp(cut, 0, line.Length)).Order()];
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)).Where(pair => pair.Second - pair.First > 1e-6))
        {
            var part = new PlanLine(line.At(from), line.At(to));
            var support = under.Find(each => each.From < (from + to) / 2 && each.To > (from + to) / 2).Support
                ?? (part.Length <= 12 ? floor.LineAt(part.Middle) : null);
            if (support is not null)
            {
                support.Take(load, part, part.Length, part.Length, part.Middle, LoadKind.Applied);
            }
            else if (!StandOnSlab(load, part))
            {
                Refuse("A line load has no beam under it", "line_loads", floor.Places.Of(floor.Level, part), part.ToShape(), part.Middle);
            }
        }
    }

    private bool StandOnSlab(Load load, PlanLine line)
    {
        if (floor.SlabNear(line.Middle) is not { } slab)
        {
            return false;
        }

        if (slab.Fill.Slab is FlatSlab)
        {
            floor.Level.Plates.First(plate => plate.Areas.Contains(slab)).DirectLoads.Add((line, load));
            floor.DisturbPanels(line);
            return true;
        }

        var isCarried = true;
        foreach (var (part, factor) in InShortLengths(line))
        {
            var point = part.Middle.ToShape();
            var span = SlabSpans.Near(part.Middle.Around(PlanPoint.Tolerance)).Where(each => each.Areas.Contains(slab))
                .Where(each => each.Shape.IsWithinDistance(point, PlanPoint.Tolerance))
                .MinBy(each => (each.Shape.Distance(point), each.Shape.Area));
            if (span is not null)
            {
                span.DirectLoads.Add((load, part, factor));
                span.SendOn(load, part, factor);
            }
            else if (floor.LineAt(part.Middle) is { } support)
            {
                support.Take(load, part, factor, factor, part.Middle, LoadKind.Applied);
            }
            else
            {
                isCarried = false;
            }
        }

        return isCarried;
    }

    private void Refuse(string description, string key, Place place, Geometry shape, PlanPoint middle)
    {
        var isInOpening = floor.Slabs.Near(middle.Around(0)).SelectMany(slab => slab.Shape.InteriorRings)
            .Any(opening => Shapes.Polygon(opening.Corners()).Contains(middle.ToShape()));
        var there = isInOpening ? "It lies in an opening." : "Nor does a supported slab lie there.";
        floor.AddGap(description, key, place, $"{there} {floor.NearMiss(middle)}".TrimEnd());
        floor.LoadUnknown(shape, Nearby, key);
    }
}
