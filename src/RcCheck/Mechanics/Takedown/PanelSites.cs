using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Makes the sites of the panels of flat slab that rest on four corner columns.</summary>
internal sealed class PanelSites(Takedown takedown, Level level)
{
    private readonly Dictionary<(long, long), FramedColumn> columns =
        level.Columns.DistinctBy(column => column.At.Key).ToDictionary(column => column.At.Key);
    private readonly Dictionary<((long, long), Axis), SlabArea> byFirstSide = BySide(level, isPast: false);
    private readonly Dictionary<((long, long), Axis), SlabArea> byLastSide = BySide(level, isPast: true);
    private readonly ILookup<(long, long), FramedSpan> spansByMiddle = level.Spans.ToLookup(span => span.Line.Middle.Key);

    private Alike Alike => takedown.Alike;

    public void Add()
    {
        foreach (var plate in level.Plates)
        {
            var unknown = plate.Loads.Select(load => load.Unit).FirstOrDefault(load => load.Dead.IsMissing);
            foreach (var area in plate.Areas.Where(area => area.IsPlainPanel))
            {
                Add(area, area.Box!.Value, unknown);
            }
        }
    }

    private static Dictionary<((long, long), Axis), SlabArea> BySide(Level level, bool isPast) => (
        from area in level.Plates.SelectMany(plate => plate.Areas)
        where area.Box is not null
        from axis in Enum.GetValues<Axis>()
        select (Key: (MiddleOfSide(area.Box!.Value, axis, isPast).Key, axis), area)).DistinctBy(each => each.Key).ToDictionary();

    /// <summary>The middle of the side at which a strip along an axis starts, or ends.</summary>
    private static PlanPoint MiddleOfSide(PlanBox box, Axis axis, bool isPast) =>
        ((box.Low + box.High) * 0.5) + (PlanPoint.Along(axis) * (box.Length(axis) / (isPast ? 2 : -2)));

    private void Add(SlabArea area, PlanBox box, Load? unknown)
    {
        var x = Direction(box, Axis.X);
        var y = Direction(box, Axis.Y);
        PlanPoint[] points = [box.Low, new(box.High.X, box.Low.Y), new(box.Low.X, box.High.Y), box.High];
        var marks = Array.ConvertAll(points, point => ColumnAt(point).Member);
        PanelCorner CornerAt(PlanPoint point, UprightMember mark) =>
            new(mark, Beyond(box, Axis.X, isPast: point.X > box.Low.X), Beyond(box, Axis.Y, isPast: point.Y > box.Low.Y));
        PanelCorner[] corners =
        [
            .. points.Zip(marks, CornerAt)
                .DistinctBy(corner => corner.Signature).OrderBy(corner => corner.Signature, StringComparer.Ordinal),
        ];
        var key = Key.Of([area.Fill, x, y, unknown, .. marks, .. corners.Select(corner => corner.Signature)]);
        takedown.Sites.Once(takedown.Sites.Panels, key, () =>
        {
            var load = unknown is null ? area.Fill.Pressure : area.Fill.Pressure + Load.OfDead(unknown.Dead / SquareFeet(1));
            UprightMember[] kinds = [.. marks.Distinct()];
            return new(new((FlatSlab)area.Fill.Slab!, x, y, load) { Columns = kinds, Corners = corners }, []);
        }).Places.Add(area.Place);
    }

    private FramedColumn ColumnAt(PlanPoint point) =>
        columns.GetValueOrDefault(point.Key) ?? level.Columns.First(column => column.Covers(point));

    private PlanBox? Next(PlanBox box, Axis axis, bool isPast) =>
        (isPast ? byFirstSide : byLastSide).GetValueOrDefault((MiddleOfSide(box, axis, isPast).Key, axis))?.Box;

    private Quantity? Beyond(PlanBox box, Axis axis, bool isPast) => Next(box, axis, isPast) is { } next ? Length(next, axis) : null;

    private Quantity Length(PlanBox box, Axis axis) => Alike.Distance(box.Length(axis), axis == Axis.X ? "lx" : "ly");

    private PanelDirection Direction(PlanBox box, Axis axis)
    {
        IEnumerable<Quantity> Onward(bool isPast)
        {
            for (var next = Next(box, axis, isPast); next is { } each; next = Next(each, axis, isPast))
            {
                yield return Length(each, axis);
            }
        }

        var length = Length(box, axis);
        List<Quantity> row = [.. Onward(isPast: false).Reverse(), length, .. Onward(isPast: true)];
        bool[] sides = [false, true];
        var freeEnds = sides.Count(isPast => Next(box, axis, isPast) is null);
        List<Beam> edges = [.. sides.SelectMany(isPast => spansByMiddle[MiddleOfSide(box, axis, isPast).Key].Take(1))
            .Select(span => span.Member)];
        return Alike.One(Key.Of([length, freeEnds, .. row, .. edges]), () => new PanelDirection(length, row, freeEnds, edges));
    }
}
