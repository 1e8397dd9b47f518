using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The parts of a structure that its loads move without resistance, and the members whose forces that spoils.</summary>
internal sealed class Mechanisms
{
    private readonly HashSet<Carrier> spoiled = [];

    public Mechanisms(StructureModel model, Displacements moved)
    {
        if (!moved.HasMechanism)
        {
            return;
        }

        var hasSwayed = false;
        foreach (var (level, floor) in model.Floors.OrderBy(pair => pair.Key.Index))
        {
            var loose = Loose(level, model, moved).ToList();
            var sways = floor.Diaphragms.All.SelectMany(part => part.Freedoms).Any(moved.IsLoose);
            if (loose.Count > 0 && !(sways && hasSwayed))
            {
                Faults.Add(sways ? Sway(loose) : Turning(loose[0]));
            }

            hasSwayed |= sways;
            Spoil(loose);
        }
    }

    public List<AnalysisFault> Faults { get; } = [];

    public bool Spoils(Carrier member) => spoiled.Contains(member);

    private static IEnumerable<Carrier> Loose(Level level, StructureModel model, Displacements moved)
    {
        var hasLooseNode = model.Floors[level].Nodes.All.Any(node => moved.IsLoose(node.Rise));
        return
        [
            .. level.Spans.Where(span => model.Spans.GetValueOrDefault(span)?.Freedoms.Any(moved.IsLoose) is true),
            .. level.Plates.Where(plate => plate.IsStanding && hasLooseNode),
            .. level.Columns.Where(column => model.Columns.GetValueOrDefault(column)?.Freedoms.Any(moved.IsLoose) is true),
            .. level.Walls.Where(wall => model.Walls.GetValueOrDefault(wall)?.Freedoms.Any(moved.IsLoose) is true),
        ];
    }

    private static AnalysisFault Sway(List<Carrier> loose)
    {
        var first = loose.Find(member => member is FramedColumn or FramedWall) ?? loose[0];
        var floor = first.Level.Floor;
        return new(floor, $"The story beneath {floor.Name} is free to sway at {first.Place.Grid}, and its loads push it over",
            "It may be meant to have beams built into its columns, a wall, or a fixed base.", floor.PathTo("walls"), first.Place);
    }

    private static AnalysisFault Turning(Carrier member)
    {
        var floor = member.Level.Floor;
        var meant = member is FramedSpan
            ? "It may be meant to run on into a back span, to be built into its support, or to have another support."
            : "It may be meant to have another support, or to be built into the one that it has.";
        return new(floor, $"{member.Member.Name} at {member.Place.Grid} is free to turn or drop under its load", meant,
            floor.PathTo(member is FramedSpan ? "beams" : "columns"), member.Place);
    }

    private static IEnumerable<Carrier?> Beneath(Carrier member) => member switch
    {
        FramedSpan span => new[] { span.AtStart?.On, span.AtEnd?.On, span.LiesOn }.Concat(span.Run.Spans),
        FramedColumn column => new[] { column.Foot?.On },
        FramedWall wall => wall.Seats.Select(seat => seat.On),
        _ => ((FlatPlate)member).Supports,
    };

    /// <summary>The load that a mechanism fails to carry is missing from all that lies beneath it.</summary>
    private void Spoil(IEnumerable<Carrier> loose)
    {
        var next = new Stack<Carrier>(loose);
        while (next.TryPop(out var member))
        {
            if (spoiled.Add(member))
            {
                Beneath(member).OfType<Carrier>().ToList().ForEach(next.Push);
            }
        }
    }
}
