using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults of the beams and the walls that a floor writes out.</summary>
internal sealed class LineChecks(Floor floor, PlanFaults faults)
{
    public void Run()
    {
        foreach (var beam in floor.Beams.Where(faults.IsSound))
        {
            if (FaultOf(beam) is { } fault)
            {
                faults.Refuse(beam, nameof(beam.Through), fault);
            }
        }

        foreach (var wall in floor.Walls.Where(faults.IsSound))
        {
            if (FaultOf(wall) is { } fault)
            {
                faults.Refuse(wall, nameof(wall.To), fault);
            }
        }

        CheckOverlaps("beam", floor.Beams.Where(faults.IsSound).Select(beam =>
            new Stretch(beam, $"{beam.Mark.Name} {beam.Through[0]}-{beam.Through[^1]}", new(beam.Points[0], beam.Points[^1]))));
        CheckOverlaps("wall", floor.Walls.Where(faults.IsSound).Select(wall =>
            new Stretch(wall, $"{wall.Mark.Name} {wall.From.Value}-{wall.To.Value}", wall.Ends!.Value)));
    }

    private static string? FaultOf(PlanWall wall)
    {
        var (start, end) = wall.Ends!.Value;
        return start.IsAt(end)
            ? $"{wall.From.Value} and {wall.To.Value} are at the same place, so the wall has no length; give its two ends"
            : OutlineChecks.SizeFault([start, end]);
    }

    private static string? FaultOf(PlanBeam beam)
    {
        var points = beam.Points;
        if (points.Count < 2)
        {
            return "a beam needs two points or more; give its first and its last";
        }

        if (points.All(points[0].IsAt))
        {
            return $"{beam.Through[0]} and {beam.Through[^1]} are at the same place, so the beam has no length; give its two ends";
        }

        return points[0].IsAt(points[^1])
            ? "the beam ends where it starts, but a beam is one straight line; write each straight part as a beam of its own"
            : OutlineChecks.SizeFault(points) ?? CourseFault(beam.Through, points);
    }

    private static string? CourseFault(IReadOnlyList<string> names, IReadOnlyList<PlanPoint> points)
    {
        var line = new PlanLine(points[0], points[^1]);
        var (farthest, off) = points.Select(point => Math.Abs(line.Beside(point))).Index().MaxBy(each => each.Item);
        if (off > PlanPoint.Tolerance)
        {
            return $"{names[farthest]} is {PlanFaults.Distance(off)} off the straight line from {names[0]} to {names[^1]}; "
                + "leave it out, or write each straight part as a beam of its own";
        }

        var back = Enumerable.Range(1, points.Count - 1)
            .FirstOrDefault(i => line.Along(points[i]) < line.Along(points[i - 1]) - PlanPoint.Tolerance);
        return back > 0 ? $"the beam turns back from {names[back - 1]} to {names[back]}; list its points in order, from end to end" : null;
    }

    private void CheckOverlaps(string kind, IEnumerable<Stretch> stretches)
    {
        var pairs = faults.Clashes(
            stretches.ToList(), each => PlanBox.Between(each.Line.Start, each.Line.End), (a, b) => a.Line.RunsAlong(b.Line));
        foreach (var (later, earlier) in pairs)
        {
            faults.Refuse(
                later.Entry,
                $"{kind} {later.Name} overlaps {earlier.Name}, on line {earlier.Entry.Source.Line}; end one where the other starts");
        }
    }

    private sealed record Stretch(Entry Entry, string Name, PlanLine Line);
}
