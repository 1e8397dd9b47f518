using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults in the walls that <c>foundations</c> lists, by mark or by place.</summary>
internal sealed class WallFootingChecks(Building building, PlanFaults faults)
{
    private readonly Grid grid = building.Grid;
    private readonly Dictionary<string, Placement> marks = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(Placement Placement, string Name, PlanLine Line)> places = [];

    /// <summary>The walls of all floors, each on the lowest floor that has it.</summary>
    private List<(PlanWall Wall, PlanLine Line)> Walls => field ??=
        [.. building.Floors.SelectMany(floor => floor.Walls).Select(wall => (wall, wall.Ends!.Value)).DistinctBy(each => each.Value)];

    private HashSet<string> PlacedMarks =>
        field ??= new(building.Floors.SelectMany(floor => floor.Walls).Select(wall => wall.Mark.Name), StringComparer.OrdinalIgnoreCase);

    private ILookup<string, Member> Members => field ??= building.Members.ToLookup(each => each.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether an item of a list is judged here. Under <c>none</c>, points and mistyped crossings are not.</summary>
    public static bool IsOfWalls(Placement placement, string name) => placement.MayHoldWalls && (!placement.IsNone
        || (placement.Building.Grid.PointNamed(name) is null && name.AsSpan().Count('/') != 1)
        || placement.Building.Grid.LocateLine(name) is not null);

    public void Run()
    {
        // A wall, a mark or a point that is at fault may be the one that the list means.
        if (faults.Diagnostics.ErrorCount > 0)
        {
            return;
        }

        foreach (var placement in building.Foundations.Where(each => each is { MayHoldWalls: true, IsEverywhere: false }))
        {
            if (placement.IsUnderAllWalls)
            {
                WarnIfUnplaced(placement, Walls.Count > 0, "any wall");
                continue;
            }

            foreach (var name in placement.At.Where(name => IsOfWalls(placement, name)).TakeWhile(_ => !faults.Diagnostics.IsFull))
            {
                if (FaultOf(placement, name) is { } fault)
                {
                    faults.Refuse(placement, fault);
                }
            }
        }

        foreach (var (later, earlier) in faults.Clashes(
            places, place => PlanBox.Between(place.Line.Start, place.Line.End), (a, b) => a.Line.RunsAlong(b.Line)))
        {
            faults.Refuse(later.Placement, $"{later.Name} overlaps {earlier.Name}, under {earlier.Placement.Name}; list each wall once");
        }
    }

    private string? FaultOf(Placement placement, string name)
    {
        faults.Diagnostics.Cancellation.ThrowIfCancellationRequested();
        if (Members[name].Any(member => member is Wall or MasonryWall))
        {
            WarnIfUnplaced(placement, PlacedMarks.Contains(name), $"wall {name}");
            return marks.TryAdd(name, placement) ? null : $"wall {name} is already listed under {marks[name].Name}; list each wall once";
        }

        return grid.LocateLine(name) is { } line ? FaultOf(placement, name, line) : Unknown(placement, name);
    }

    private string? FaultOf(Placement placement, string name, PlanLine line)
    {
        var along = line.Length > PlanPoint.Tolerance ? Walls.FindAll(wall => line.RunsAlong(wall.Line)) : [];
        if (along.Count == 0)
        {
            return $"no floor has a wall along {name}; give the two ends of a wall";
        }

        if (along.Find(each => each.Wall.Parent == along[0].Wall.Parent && !line.Contains(each.Line)).Wall is { } longer)
        {
            return $"{name} is only part of wall {longer.Mark.Name} {longer.From.Value}-{longer.To.Value}, on line {longer.Source.Line}; "
                + "give the ends of the whole wall, or write it as two walls";
        }

        places.Add((placement, name, line));
        if (places.Count > InputLimits.Of("walls"))
        {
            faults.Diagnostics.Stop(placement.Source, $"the foundations list places past the limit of {InputLimits.Of("walls"):N0} walls");
        }

        return null;
    }

    private string Unknown(Placement placement, string name)
    {
        const string Advice = "list the marks of walls, or their places, such as A/1-A/3";
        if (grid.Locate(name) is not null)
        {
            return $"{name} is a point, and a wall footing goes under walls; {Advice}";
        }

        if (Members[name].FirstOrDefault() is { } member)
        {
            return $"'{name}' is a {member.Kind}; {Advice}";
        }

        if (name.Split('-') is [var start, var end] && (grid.Locate(start) ?? grid.Locate(end)) is not null)
        {
            return PointUseChecks.Unknown(grid, (grid.Locate(start) is null ? start : end).Trim());
        }

        if (Spelling.Nearest(name, PlacedMarks.Take(2000)) is { } nearest && Spelling.IsSlip(name, nearest))
        {
            return $"there is no wall '{name}'; did you mean '{nearest}'?";
        }

        return placement.IsNone ? PointUseChecks.Unknown(grid, name) : $"there is no wall '{name}'; {Advice}";
    }

    private void WarnIfUnplaced(Placement placement, bool isPlaced, string what)
    {
        if (!isPlaced)
        {
            faults.Warn(placement, $"no floor places {what}; list it under the walls of a floor");
        }
    }
}
