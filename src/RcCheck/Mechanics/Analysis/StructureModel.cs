using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The equations of the whole structure, with the members that stand. It is built from the ground up.</summary>
internal sealed class StructureModel
{
    private readonly Dictionary<Level, FloorModel> floors = [];
    private readonly bool isPinned;
    private readonly double meshSize;

    public StructureModel(Layout layout, SectionStiffness stiffness, bool isPinned)
    {
        this.isPinned = isPinned;
        meshSize = PlateModel.MeshSize(layout);
        var patterns = LoadPatterns.Of(layout);
        Cases = new((level, point) => patterns[level].At(point));
        Rigidities = new(stiffness);
    }

    public StiffnessSystem System { get; } = new();

    public LoadCases Cases { get; }

    public Rigidities Rigidities { get; }

    public Dictionary<FramedSpan, SpanModel> Spans { get; } = [];

    public Dictionary<FramedColumn, ColumnModel> Columns { get; } = [];

    public Dictionary<FramedWall, WallModel> Walls { get; } = [];

    /// <summary>The whole downward load in each case, summed from the loads themselves and not from the forces on the nodes.</summary>
    public Dictionary<int, double> Applied { get; } = [];

    public IReadOnlyDictionary<Level, FloorModel> Floors => floors;

    public FloorModel FloorOf(Carrier member) => floors[member.Level];

    /// <summary>A slope of the foot of a column or a wall on its foundation.</summary>
    public Freedom BaseSlope() => isPinned ? System.NewFreedom() : Freedom.Held;

    /// <summary>Adds a floor and the story beneath it.</summary>
    public void Add(Level level)
    {
        var floor = floors[level] = new(level, System, meshSize);
        foreach (var (plate, model) in floor.Plates)
        {
            model.AddTo(System, Cases, Rigidities);
            CountLoads(plate);
        }

        foreach (var column in level.Columns.Where(column => column.IsStanding))
        {
            Columns[column] = new(column, this);
        }

        foreach (var wall in level.Walls.Where(wall => wall.IsStanding))
        {
            Walls[wall] = new(wall, this);
        }

        foreach (var (span, start, end) in level.BeamLines.SelectMany(line => BeamJoints.Of(line, floor, System)))
        {
            Spans[span] = new(span, start, end, floor, this);
        }
    }

    /// <summary>The loads on a member in each case, which now count as applied. On a member of no length they are concentrated.</summary>
    public List<BarLoad> LoadsOn(Carrier member, double length)
    {
        var loads = new List<BarLoad>();
        foreach (var load in member.Loads.Where(load => load.IsInAnalysis && double.IsFinite(load.Total)))
        {
            var from = Math.Clamp(load.From, 0, length);
            var to = Math.Clamp(load.To, from, length);

            // A load that rounding has put past an end is kept whole.
            var squeeze = to > from ? (load.To - load.From) / (to - from) : 0;
            foreach (var (loadCase, size) in Cases.Of(load.Unit, member.Level, load.Origin))
            {
                Count(loadCase, size * load.Total);
                loads.Add(to > from
                    ? new(loadCase, from, to, size * squeeze * load.AtFrom, size * squeeze * load.AtTo)
                    : new(loadCase, from, from, size * load.Total, size * load.Total));
            }
        }

        return loads;
    }

    private void CountLoads(FlatPlate plate)
    {
        var loads = plate.Areas
            .Select(area => (Load: area.Fill.Carried, At: area.Shape.Centroid.Coordinate.ToPlan(), Extent: area.Shape.Area))
            .Concat(plate.DirectLoads.Select(direct => (direct.Load, direct.Line.Middle, direct.Line.Length > 0 ? direct.Line.Length : 1)));
        foreach (var (load, at, extent) in loads)
        {
            foreach (var (loadCase, size) in Cases.Of(load, plate.Level, at))
            {
                Count(loadCase, size * extent);
            }
        }
    }

    private void Count(int loadCase, double force) => Applied[loadCase] = Applied.GetValueOrDefault(loadCase) + force;
}
