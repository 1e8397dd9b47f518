using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One floor while its load path is traced: what lies near any point of it, and where its gaps are noted.</summary>
internal sealed class FloorPath
{
    private readonly Gaps gaps;

    /// <summary>Settles what the floor's beams rest on, and divides them into spans.</summary>
    public FloorPath(Level level, PlanPlaces places, Alike alike, Gaps gaps)
    {
        Level = level;
        Places = places;
        Alike = alike;
        this.gaps = gaps;
        Columns = new(level.Columns, column => column.At.Around(column.HalfSize.Length + PlanPoint.Tolerance));
        Slabs = new(level.Slabs, slab => slab.Shape.EnvelopeInternal);
        var runs = BeamRun.Of(level.BeamPieces);
        BeamSupports.Find(runs, Columns, new(level.Walls, wall => wall.Line.Around(wall.HalfThickness + 24)));
        new SpanCutter(level, places.Names).Cut(runs);
        var walls = level.Walls.Select(LineSupport.Of);
        var spans = level.Spans.Where(span => span.LiesOn is null).Select(LineSupport.Of);
        Lines = new(walls.Concat(spans), support => support.Line.Around(support.Reach));
    }

    public Level Level { get; }

    public PlanPlaces Places { get; }

    public Alike Alike { get; }

    public PlanIndex<FramedColumn> Columns { get; }

    /// <summary>The walls, and then the spans that lie on none.</summary>
    public PlanIndex<LineSupport> Lines { get; }

    public PlanIndex<SlabArea> Slabs { get; }

    public SlabArea? SlabAt(PlanPoint point) => Slabs.Near(point.Around(0)).FirstOrDefault(slab => slab.Holds(point));

    /// <summary>The slab at a point, or else one whose edge passes by it.</summary>
    public SlabArea? SlabNear(PlanPoint point) => SlabAt(point)
        ?? Slabs.Near(point.Around(PlanPoint.Tolerance))
            .FirstOrDefault(slab => slab.Shape.IsWithinDistance(point.ToShape(), PlanPoint.Tolerance));

    public FramedColumn? ColumnAt(PlanPoint point) => Columns.Near(point.Around(0)).FirstOrDefault(column => column.Covers(point));

    /// <summary>The wall under a point, or else the span. Of two spans that meet there, it is the one that carries the other.</summary>
    public LineSupport? LineAt(PlanPoint point) => Lines.Near(point.Around(0))
        .Where(support => support.Line.DistanceTo(point) <= support.Reach)
        .MinBy(support => (support.Carrier is FramedSpan, Math.Round(support.Line.DistanceTo(point), 3), EndsAt(support.Line, point)));

    public List<LineSupport> LinesTouching(Geometry shape) =>
        [.. Lines.Near(shape.EnvelopeInternal).Where(support => shape.IsWithinDistance(support.Line.ToShape(), support.Reach))];

    /// <summary>Those that run along or through a shape, and do not merely end at it.</summary>
    public List<LineSupport> LinesAlong(Geometry shape) => LinesTouching(shape)
        .FindAll(support => shape.Buffer(support.Reach).Intersection(support.Line.ToShape()).Length > 2 * support.Reach);

    public List<FramedColumn> ColumnsTouching(Geometry shape) =>
        [.. Columns.Near(shape.EnvelopeInternal).Where(column => column.Touches(shape))];

    /// <summary>Notes that something stands on the panels of flat slab along a line: no direct method covers them.</summary>
    public void DisturbPanels(PlanLine line)
    {
        // A line that only ends at a panel does not disturb it.
        const double Short = PlanPoint.Tolerance;
        var ends = line.Length > 4 * Short ? new PlanLine(line.At(Short), line.At(line.Length - Short)) : line;
        foreach (var slab in Slabs.Near(ends.Around(0)).Where(slab => slab.Shape.IsWithinDistance(ends.ToAnyShape(), 1e-3)))
        {
            slab.IsPlainPanel = false;
        }
    }

    public void AddGap(string description, string key, Place place, string? hint = null, Entry? entry = null) =>
        gaps.Add(entry ?? Level.Floor, description, Level.Floor.PathTo(key), place, hint);

    /// <summary>The members that stand within a distance of a shape.</summary>
    public List<Carrier> Within(Geometry shape, double distance)
    {
        var box = shape.EnvelopeInternal.Copy();
        box.ExpandBy(distance);
        var lines = Lines.Near(box).Where(support => shape.IsWithinDistance(support.Line.ToShape(), distance + support.Reach));
        var columns = Columns.Near(box).Where(column => shape.IsWithinDistance(column.At.ToShape(), distance + column.HalfSize.Length));
        var plates = Level.Plates.Where(plate => plate.Areas.Any(area => area.Shape.Intersects(shape)));
        return [.. lines.Select(support => support.Carrier).Concat(columns).Concat(plates).Where(carrier => carrier.IsStanding)];
    }

    /// <summary>Puts a missing load on the slab under something whose load cannot be followed, and on each member near it.</summary>
    public void LoadUnknown(Geometry shape, double distance, string key)
    {
        LoadUnknown(Within(shape, distance), Alike.Lacking(Level.Floor, Measure.Force, key));
        foreach (var span in Level.SlabSpans.Where(span => span.Shape.Intersects(shape)))
        {
            span.Unknown = Alike.Lacking(Level.Floor, Measure.Pressure, key);
        }
    }

    public void LoadUnknown(IEnumerable<Carrier> carriers, Quantity lacking)
    {
        var unknown = Alike.One(Key.Of(lacking), () => Load.Of(lacking, lacking));
        foreach (var carrier in carriers)
        {
            carrier.Loads.Add(new(unknown, 0, 0, 1, 1, default, LoadKind.Unknown));
        }
    }

    /// <summary>The nearest column, wall or beam to something that should rest on one, in words; null where none is near.</summary>
    public string? NearMiss(PlanPoint point, Func<Carrier, bool>? counts = null)
    {
        const double Near = 60;
        var (carrier, distance) = Columns.Near(point.Around(Near)).Select(column => ((Carrier?)column, column.At.DistanceTo(point)))
            .Concat(Lines.Near(point.Around(Near)).Select(support => ((Carrier?)support.Carrier, support.Line.DistanceTo(point))))
            .Where(each => each.Item1!.IsStanding && counts?.Invoke(each.Item1) != false).DefaultIfEmpty((null, Near))
            .MinBy(each => Math.Round(each.Item2, 3));
        return carrier is null || distance > Near
            ? null
            : $"It misses the center of {carrier.Member.Name} at {carrier.Place.Grid} by {Alike.Distance(distance, "miss")}.";
    }

    private static bool EndsAt(PlanLine line, PlanPoint point) =>
        line.Start.IsAt(line.Nearest(point)) || line.End.IsAt(line.Nearest(point));
}
