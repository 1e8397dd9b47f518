using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The points of a plate's mesh: on its edges, beams, walls, columns and drops, and on a lattice between them.</summary>
internal sealed class MeshPoints
{
    /// <summary>The share of an element's size within which a point of the lattice gives way to a line or to another point.</summary>
    private const double Clearance = 0.3;

    private readonly Dictionary<(int, int), List<int>> squares = [];
    private readonly List<PlanPoint> points = [];
    private readonly PlatePlan plan;
    private readonly double size;

    public MeshPoints(PlatePlan plan, IEnumerable<PlanPoint> required, double size)
    {
        this.plan = plan;
        this.size = size;
        var outlines = plan.Heads.All.SelectMany(head => head.Section.Sides.Concat(head.Drop?.Sides ?? []));
        var lines =
            plan.Lines.All.Select(line => line.Line).Concat(plan.Plate.Areas.SelectMany(area => area.Shape.Edges())).Concat(outlines);
        Lines = new(lines.Where(line => line.Length > PlanPoint.Tolerance), line => line.Around(size * Clearance));
        foreach (var point in required)
        {
            Add(point);
        }

        foreach (var point in Lines.All.SelectMany(Junctions))
        {
            Add(OnAnyBeamOrWall(point));
        }

        var (alongX, alongY) = (Lattice(plan.AxisX), Lattice(plan.AxisX.Left));
        foreach (var line in Lines.All)
        {
            var isMoreAlongX = Math.Abs(line.Direction.Dot(plan.AxisX)) > Math.Sqrt(0.5);
            Divide(line, isMoreAlongX ? plan.AxisX : plan.AxisX.Left, isMoreAlongX ? alongX : alongY);
        }

        var lattice = from x in alongX from y in alongY select (plan.AxisX * x) + (plan.AxisX.Left * y);
        lattice.Where(IsInTheClear).ToList().ForEach(point => Add(point));
    }

    public IReadOnlyList<PlanPoint> All => points;

    /// <summary>The lines that no element may cross.</summary>
    public PlanIndex<PlanLine> Lines { get; }

    /// <summary>Adds a point, unless one is already there, and gives the number of whichever stands.</summary>
    public int Add(PlanPoint point)
    {
        foreach (var near in Near(new(point, point), PlanPoint.Tolerance).Where(index => points[index].IsAt(point)))
        {
            return near;
        }

        var square = (Square(point.X), Square(point.Y));
        squares.TryAdd(square, []);
        squares[square].Add(points.Count);
        points.Add(point);
        return points.Count - 1;
    }

    /// <summary>The numbers of the points on a line, in order.</summary>
    public List<int> On(PlanLine line) =>
        [.. Near(line, PlanPoint.Tolerance).Where(i => line.DistanceTo(points[i]) <= PlanPoint.Tolerance)
            .OrderBy(i => line.Along(points[i]))];

    private int Square(double distance) => (int)Math.Floor(distance / size);

    private IEnumerable<int> Near(PlanLine line, double margin)
    {
        var box = line.Around(margin);
        for (var x = Square(box.MinX); x <= Square(box.MaxX); x++)
        {
            for (var y = Square(box.MinY); y <= Square(box.MaxY); y++)
            {
                foreach (var index in squares.GetValueOrDefault((x, y)) ?? Enumerable.Empty<int>())
                {
                    yield return index;
                }
            }
        }
    }

    private IEnumerable<PlanPoint> Junctions(PlanLine line) =>
    [
        line.Start,
        line.End,
        .. from other in Lines.Near(line.Around(0))
           let crossing = line.Crossing(other)
           where crossing is { } at && line.DistanceTo(at) < 1e-6 && other.DistanceTo(at) < 1e-6
           select crossing.Value,
    ];

    /// <summary>A point that is nearly on a beam or a wall is put on it, so that the two are joined there.</summary>
    private PlanPoint OnAnyBeamOrWall(PlanPoint point) =>
        plan.Lines.Near(point.Around(0)).Select(line => line.Line.Nearest(point)).FirstOrDefault(point.IsAt, point);

    /// <summary>The lines of the lattice that cross a direction: the column lines and the walls, and even steps between them.</summary>
    private List<double> Lattice(PlanPoint direction)
    {
        var crossing = plan.Lines.All.Select(line => line.Line).Where(line => Math.Abs(line.Direction.Dot(direction)) < 1e-3);
        var marks = plan.Heads.All.Select(head => head.At).Concat(crossing.Select(line => line.Start)).Select(direction.Dot).Order();
        var ends = plan.Edges.All.Select(edge => edge.Start.Dot(direction)).ToList();
        List<List<double>> rows = [];
        foreach (var mark in marks)
        {
            if (rows.Count == 0 || mark - rows[^1][0] > size / 2)
            {
                rows.Add([]);
            }

            rows[^1].Add(mark);
        }

        List<double> main = [ends.Min(), .. rows.Select(row => row.Average()), ends.Max()];
        return
        [
            .. from gap in main.Zip(main.Skip(1))
               let steps = Math.Max((int)Math.Ceiling(((gap.Second - gap.First) / size) - 0.26), 1)
               from step in Enumerable.Range(0, steps)
               select gap.First + ((gap.Second - gap.First) * step / steps),
        ];
    }

    private void Divide(PlanLine line, PlanPoint direction, List<double> lattice)
    {
        var taken = On(line).ConvertAll(index => line.Along(points[index]));
        foreach (var along in lattice.Select(mark => (mark - line.Start.Dot(direction)) / line.Direction.Dot(direction)))
        {
            if (along > 0 && along < line.Length && taken.TrueForAll(other => Math.Abs(other - along) > size * Clearance))
            {
                Add(line.At(along));
            }
        }
    }

    private bool IsInTheClear(PlanPoint point) => plan.AreaAt(point) is not null
        && Lines.Near(point.Around(0)).All(line => line.DistanceTo(point) > size * Clearance)
        && Near(new(point, point), size * Clearance).All(index => points[index].DistanceTo(point) > size * Clearance)
        && !plan.Heads.Near(point.Around(0)).Any(head => head.Section.Covers(point));
}
