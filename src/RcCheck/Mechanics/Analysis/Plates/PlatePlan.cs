using System.Collections.Concurrent;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The plan of a flat plate: its outline, the directions of its bars, and the columns, beams and walls that meet it.</summary>
internal sealed class PlatePlan
{
    /// <summary>A section is over a beam or a wall where both these points along it are.</summary>
    private static readonly double[] SharesTried = [0.3, 0.7];

    private readonly PlanIndex<SlabArea> areas;
    private readonly ConcurrentDictionary<(FramedColumn, Axis, int), PlateReach> reaches = [];

    public PlatePlan(FlatPlate plate)
    {
        Plate = plate;
        IsPlain = plate.Areas.All(area => area.IsPlainPanel) && plate.DirectLoads.Count == 0 && plate.Carries.Count == 0;
        areas = new(plate.Areas, area => area.Shape.EnvelopeInternal);
        var shape = OverlayNGRobust.Union(plate.Areas.Select(Geometry (area) => area.Shape));
        Edges = new(shape.Polygons().SelectMany(part => part.Edges()), edge => edge.Around(PlanPoint.Tolerance));
        Openings = [.. plate.Level.Floor.Slabs.SelectMany(slab => slab.Openings).Select(opening => Shapes.Polygon(opening.Corners))];
        var lines = plate.Supports.Select(support => SlabLine.Of(support, isBeneath: true))
            .Concat(plate.Carries.Select(carried => SlabLine.Of(carried, isBeneath: false)));
        Lines = new(lines.OfType<SlabLine>(), line => line.Line.Around(line.Width + PlanPoint.Tolerance));
        List<FramedColumn> columns = [.. plate.Supports.OfType<FramedColumn>()];
        AxisX = PrevailingAxis([.. Edges.All, .. Lines.All.Select(line => line.Line)]);
        var heads = columns.Concat(plate.Carries.OfType<FramedColumn>())
            .Select(column => SlabHead.Of(column, AreaUnder(column), AxisX, isBeneath: column.Level == plate.Level));
        Heads =
            new(heads, head => head.Drop is { } drop && drop.Half.Length > head.Section.Half.Length ? drop.Bounds : head.Section.Bounds);

        // Columns in n rows each way make (n − 1)² panels.
        var panels =
            plate.Areas.All(area => area.IsPlainPanel) ? plate.Areas.Count : Math.Pow(Math.Max(Math.Sqrt(columns.Count) - 1, 1), 2);
        Area = shape.Area;
        var walled = Lines.All.Where(line => line.IsBeneath).Sum(line => line.Line.Length);
        UsualSpan = Math.Min(Math.Sqrt(Area / panels), 4 * Area / Math.Max(shape.Length, walled));
    }

    public FlatPlate Plate { get; }

    /// <summary>The direction of the bars along x. It is that of the grid, unless most of the plate is turned another way.</summary>
    public PlanPoint AxisX { get; }

    public double Area { get; }

    /// <summary>About how far the plate spans, which sets the size of its mesh.</summary>
    public double UsualSpan { get; }

    /// <summary>The sides of its outline and of its openings.</summary>
    public PlanIndex<PlanLine> Edges { get; }

    /// <summary>The columns beneath it, and then those that stand on it.</summary>
    public PlanIndex<SlabHead> Heads { get; }

    public PlanIndex<SlabLine> Lines { get; }

    /// <summary>The openings that the floor's slabs state. A court or a bay that is left out is not one.</summary>
    public IReadOnlyList<Polygon> Openings { get; }

    public IReadOnlyList<ColumnStrip> ColumnStrips => LazyInitializer.EnsureInitialized(ref field, () => ColumnStrip.AllIn(this));

    /// <summary>Its panels and its joints, with their places.</summary>
    public PlateSite Site => LazyInitializer.EnsureInitialized(ref field, () => FactsRead.Unnoted(() => new PlateSite(this)));

    /// <summary>Whether it is nothing but panels on four columns, under uniform loads.</summary>
    public bool IsPlain { get; }

    /// <summary>
    /// Whether it is plain, with three rows or more each way of panels that are about alike, and no very heavy live load.
    /// </summary>
    public bool IsRegular => IsPlain && IsEven(box => box.Low.X, Axis.X) && IsEven(box => box.Low.Y, Axis.Y)
        && !Plate.Areas.Any(area => area.Fill.Occupancy.Live.IsKnownAbove(2 * area.Fill.Pressure.Dead));

    public PlanPoint Direction(Axis axis) => axis == Axis.X ? AxisX : AxisX.Left;

    public SlabArea? AreaAt(PlanPoint point) =>
        areas.Near(point.Around(0))
            .FirstOrDefault(area => SimplePointInAreaLocator.Locate(point.ToCoordinate(), area.Shape) != Location.Exterior);

    /// <summary>Whether a point lies on the plate, or on its edge but for rounding.</summary>
    public bool Covers(PlanPoint point) =>
        AreaAt(point) is not null || Edges.Near(point.Around(0)).Any(edge => edge.DistanceTo(point) < 1e-3);

    public SlabArea AreaNearest(PlanPoint point) => AreaAt(point) ?? areas.Near(point.Around(UsualSpan)).DefaultIfEmpty(Plate.Areas[0])
        .MinBy(area => area.Shape.Distance(point.ToShape()))!;

    /// <summary>Whether a point lies on the plate, in one of its openings, or within some distance of it.</summary>
    public bool IsNear(PlanPoint point, double distance) =>
        AreaNearest(point).Shape.IsWithinDistance(point.ToShape(), distance) || Openings.Any(opening => opening.Covers(point.ToShape()));

    /// <summary>The slabs that a column touches.</summary>
    public IEnumerable<SlabArea> AreasAround(FramedColumn column)
    {
        var reach = column.HalfSize.Length + PlanPoint.Tolerance;
        return areas.Near(column.At.Around(reach)).Where(area => area.Shape.Distance(column.At.ToShape()) <= reach);
    }

    /// <summary>Whether it is a wall that acts as a long column: within a quarter of a span, and clear of every other member.</summary>
    public bool IsShortWall(SlabLine wall) => wall.Carrier is FramedWall && wall.Line.Length <= UsualSpan / 4
        && !Heads.Near(wall.Line.Around(0)).Any(head => head.Section.Covers(wall.Line.Nearest(head.At), PlanPoint.Tolerance))
        && !Lines.Near(wall.Line.Around(wall.Width)).Any(other =>
            other != wall && other.Line.ToShape().IsWithinDistance(wall.Line.ToShape(), (wall.Width + other.Width) / 2));

    /// <summary>Whether a section passes through a column, or lies for the most part within the width of a beam or a wall.</summary>
    public bool IsOverSupport(PlanLine section) =>
        Heads.Near(section.Around(0)).Any(head => head.Section.Covers(section.Nearest(head.At)))
        || Lines.Near(section.Around(0)).Any(line => SharesTried.All(share =>
            section.At(share * section.Length) is var point && line.Line.DistanceTo(point) < line.Width / 2));

    /// <summary>How far the plate runs from a column, forward (1) or back (−1) along an axis.</summary>
    public PlateReach Reach(SlabHead head, Axis axis, int sign) =>
        reaches.GetOrAdd((head.Column, axis, sign), _ => PlateReach.From(head, Direction(axis) * sign, this));

    /// <summary>The span on one side of a column. At an edge or an overhang it is the span behind, or else twice the overhang.</summary>
    public double SpanBeside(SlabHead head, Axis axis, int sign) => (Reach(head, axis, sign), Reach(head, axis, -sign)) switch
    {
        ({ IsSupported: true } ahead, _) => ahead.Length,
        (_, { IsSupported: true } behind) => behind.Length,
        var (ahead, behind) => 2 * Math.Max(ahead.Length, behind.Length),
    };

    /// <summary>
    /// The direction, within 45° of x, that most of some lines run along or across. The grid's has the benefit of a doubt.
    /// </summary>
    private static PlanPoint PrevailingAxis(List<PlanLine> lines)
    {
        const double Quarter = Math.PI / 2;
        static double Turn(PlanLine line) => Math.IEEERemainder(Math.Atan2(line.Direction.Y, line.Direction.X) - 1e-9, Quarter) + 1e-9;
        var lengths = lines.GroupBy(line => Math.Round(Turn(line) * 100)).ToDictionary(alike => alike.Key, alike => alike.ToList());
        double Share(IEnumerable<PlanLine> some) => some.Sum(line => line.Length) / lines.Sum(line => line.Length);
        var most = lengths.Values.MaxBy(Share)!;
        if (Share(most) < 0.6 || Share(lengths.GetValueOrDefault(0, [])) > 0.25)
        {
            return new(1, 0);
        }

        var turn = Turn(most.MaxBy(line => line.Length));
        return new(Math.Cos(turn), Math.Sin(turn));
    }

    private bool IsEven(Func<PlanBox, double> row, Axis axis)
    {
        var boxes = Plate.Areas.Select(area => area.Box!.Value).DistinctBy(row).ToList();
        return boxes.Count >= 3 && boxes.Max(box => box.Length(axis)) <= 1.2 * boxes.Min(box => box.Length(axis));
    }

    /// <summary>The thinnest of the slabs that a column touches.</summary>
    private SlabArea AreaUnder(FramedColumn column) => AreasAround(column).MinBy(area => area.Fill.Thickness.Raw) ?? AreaNearest(column.At);
}
