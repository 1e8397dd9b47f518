using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One floor in the analysis: its nodes, its rigid parts, and the points at which other members join each beam and wall.</summary>
internal sealed class FloorModel
{
    private readonly Dictionary<Carrier, List<PlanPoint>> joints = [];

    public FloorModel(Level level, StiffnessSystem system, double meshSize)
    {
        Nodes = new(system);
        Diaphragms = new(level, system);
        Plates = level.Plates.Where(plate => plate.IsStanding)
            .ToDictionary(plate => plate, plate => new PlateModel(plate, Nodes, meshSize));
        var spans = level.Spans.Where(span => span.IsStanding).ToList();
        var bearings = spans.SelectMany(span => new[] { span.AtStart, span.AtEnd })
            .Concat(level.Above?.Columns.Where(column => column.IsStanding).Select(column => column.Foot) ?? []);
        foreach (var bearing in bearings.OfType<Bearing>())
        {
            Join(bearing.On, bearing.At);
        }

        foreach (var wall in level.Above?.Walls.Where(wall => wall.IsStanding) ?? [])
        {
            foreach (var seat in wall.Seats.Where(seat => seat.On is FramedSpan { LiesOn: null }))
            {
                WallFoot.PointsOnBeam(wall, seat).ForEach(point => Join(seat.On, point));
            }
        }

        foreach (var span in spans)
        {
            if (span.LiesOn is { } wall)
            {
                Join(wall, span.AtStart?.At ?? span.Line.Start);
                Join(wall, span.AtEnd?.At ?? span.Line.End);
            }
        }
    }

    public FloorNodes Nodes { get; }

    public Diaphragms Diaphragms { get; }

    public IReadOnlyDictionary<FlatPlate, PlateModel> Plates { get; }

    /// <summary>The points at which beams, columns and walls rest on a beam or a wall.</summary>
    public IEnumerable<PlanPoint> JointsOn(Carrier member) => joints.GetValueOrDefault(member) ?? [];

    /// <summary>The nodes of flat plates that lie along a line.</summary>
    public IReadOnlyList<PlanPoint> PlatePointsOn(PlanLine line) =>
        [.. Plates.Values.SelectMany(plate => plate.PointsOn(line)).OrderBy(line.Along)];

    /// <summary>The node of a support, where something rests on it.</summary>
    public FloorNode NodeOf(Bearing bearing) =>
        bearing.On is FramedColumn column ? Nodes.At(column.At).CarriedTo(bearing.At) : Nodes.At(bearing.At);

    private void Join(Carrier support, PlanPoint at)
    {
        if (support is FramedColumn column)
        {
            Nodes.Tie(at, column.At);
            return;
        }

        joints.TryAdd(support, []);
        joints[support].Add(at);
        if (support is FramedSpan { LiesOn: { } wall })
        {
            Join(wall, at);
        }
    }
}
