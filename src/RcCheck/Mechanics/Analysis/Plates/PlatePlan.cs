using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The plan of a flat plate: its outline, the directions of its bars, and the columns, beams and walls that meet it.</summary>
internal sealed class PlatePlan
{
    private readonly PlanIndex<SlabArea> areas;

    public PlatePlan(FlatPlate plate)
    {
        Plate = plate;
        areas = new(plate.Areas, area => area.Shape.EnvelopeInternal);
        var shape = OverlayNGRobust.Union(plate.Areas.Select(Geometry (area) => area.Shape));
        Edges = new(shape.Polygons().SelectMany(part => part.Edges()), edge => edge.Around(PlanPoint.Tolerance));
        var lines = plate.Supports.Select(support => SlabLine.Of(support, isBeneath: true))
            .Concat(plate.Carries.Select(carried => SlabLine.Of(carried, isBeneath: false)));
        Lines = new(lines.OfType<SlabLine>(), line => line.Line.Around(line.Width + PlanPoint.Tolerance));
        List<FramedColumn> columns = [.. plate.Supports.OfType<FramedColumn>()];
        AxisX = PrevailingAxis([.. Edges.All, .. Lines.All.Select(line => line.Line)]);
        var heads = columns.Concat(plate.Carries.OfType<FramedColumn>())
            .Select(column => SlabHead.Of(column, AreaUnder(column), AxisX, isBeneath: column.Level == plate.Level));
        Heads = new(heads, head => head.Drop is { } drop && drop.Half.Length > head.Section.Half.Length ? drop.Bounds : head.Section.Bounds);

        // Columns in n rows each way make (n − 1)² panels.
        var panels = plate.Areas.All(area => area.IsPlainPanel) ? plate.Areas.Count : Math.Pow(Math.Max(Math.Sqrt(columns.Count) - 1, 1), 2);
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

    public bool IsPlain => Plate.Areas.All(area => area.IsPlainPanel);

    public PlanPoint Direction(Axis axis) => axis == Axis.X ? AxisX : AxisX.Left;

    public SlabArea? AreaAt(PlanPoint point) =>
        areas.Near(point.Around(0)).FirstOrDefault(area => SimplePointInAreaLocator.Locate(point.ToCoordinate(), area.Shape) != Location.Exterior);

    /// <summary>Whether a point lies on the plate, or on its edge but for rounding.</summary>
    public bool Covers(PlanPoint point) => AreaAt(point) is not null || Edges.Near(point.Around(0)).Any(edge => edge.DistanceTo(point) < 1e-3);

    public SlabArea AreaNearest(PlanPoint point) => AreaAt(point) ?? areas.Near(point.Around(UsualSpan)).DefaultIfEmpty(Plate.Areas[0])
        .MinBy(area => area.Shape.Distance(point.ToShape()))!;

    /// <summary>The direction, within 45° of x, that most of some lines run along or across. The grid's has the benefit of a doubt.</summary>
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

    /// <summary>The thinnest of the slabs that a column touches.</summary>
    private SlabArea AreaUnder(FramedColumn column)
    {
        var reach = column.HalfSize.Length + PlanPoint.Tolerance;
        return areas.Near(column.At.Around(reach)).Where(area => area.Shape.Distance(column.At.ToShape()) <= reach)
            .MinBy(area => area.Fill.Thickness.Raw) ?? AreaNearest(column.At);
    }
}
