using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults in the names and positions of <c>grid.points</c>.</summary>
internal sealed class NamedPointChecks(Grid grid, PlanFaults faults)
{
    private const int MostNamedInRing = 6;

    public static bool IsTooFar(PlanPoint point) => !(Math.Max(Math.Abs(point.X), Math.Abs(point.Y)) <= InputLimits.FeetFromOrigin * 12.0);

    public void Run()
    {
        var seen = new HashSet<NamedPoint>();
        foreach (var point in grid.Points)
        {
            if ((NameFault(point) ?? PositionFault(point)) is { } fault)
            {
                faults.Refuse(point, fault);
            }

            CheckRing(point, seen);
        }
    }

    private string? NameFault(NamedPoint point) => point.Name.Trim() switch
    {
        "" => "a point needs a name, such as P1",
        { Length: >= Grid.LongestName } => $"the name of a point must be under {Grid.LongestName} letters long; shorten it",
        var name when name.Contains('/', StringComparison.Ordinal) =>
            "'/' parts the two lines of a crossing, so this point needs another name",
        var name when name.ToUpperInvariant() is "ALL" or "WALLS" =>
            $"'{name}' has its own meaning in columns and foundations, so this point needs another name",
        var name when grid.PointNamed(name) is { } first && first != point =>
            $"'{name}' differs from '{first.Name}', on line {first.Source.Line}, only by letter case; give each point its own name",
        var name when grid.LocateLine(name) is not null =>
            $"'{name}' also reads as the place between two other points, so this point needs another name",
        _ => null,
    };

    private string? PositionFault(NamedPoint point)
    {
        if (!point.HasPosition)
        {
            return "the point has no position; write {x: 54 ft, y: 22 ft} from the origin, or {at: C/1, x: 6 ft} from another point";
        }

        // Of points that are measured from one another, the one that leaves the limit is at fault.
        return grid.Locate(point.Name) is { } position && IsTooFar(position)
            && (point.MeasuredFrom is null || !IsTooFar(position - point.Offset))
            ? $"the point is past the limit of {InputLimits.FeetFromOrigin:N0} ft from the origin; check the figures and their units"
            : null;
    }

    private void CheckRing(NamedPoint first, HashSet<NamedPoint> seen)
    {
        List<NamedPoint> chain = [];
        var point = first;
        while (point is not null && seen.Add(point))
        {
            chain.Add(point);
            point = point.MeasuredFrom;
        }

        if (point is null || !chain.Contains(point))
        {
            return;
        }

        var others = chain.Skip(chain.IndexOf(point) + 1).Select(each => each.Name).ToList();
        var named = others.Count > MostNamedInRing ? [.. others.Take(MostNamedInRing - 1), "others"] : others;
        var way = others.Count == 0 ? "" : $", by way of {PlainText.Series(named, "and")}";
        faults.Refuse(point, $"the point is measured from itself{way}; measure it from a crossing or from the origin");
    }
}
