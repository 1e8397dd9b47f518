using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults in the points that the plans name: one that the grid lacks, and two that nearly coincide.</summary>
internal sealed class PointUseChecks(Building building, PlanFaults faults)
{
    /// <summary>Points nearer than this many inches were probably meant to be one.</summary>
    private const double Near = 6;

    /// <summary>Less than this many inches is the rounding of units.</summary>
    private const double Rounding = 0.01;

    private readonly Grid grid = building.Grid;

    /// <summary>What is wrong with a name that is not a point of the grid, and what to write.</summary>
    public static string Unknown(Grid grid, string name) => $"'{name}' is not a point of the grid; {Advice(grid, name)}";

    public void Run()
    {
        var uses = Uses().Where(use => faults.IsSound(use.Entry) || use.Entry is NamedPoint).ToLookup(use => use.Name.Trim());
        List<(string Name, PlanPoint At)> used = [];
        List<IGrouping<string, PointUse>> unknown = [];
        foreach (var same in uses)
        {
            var named = grid.PointNamed(same.Key);
            var position = grid.Locate(same.Key);
            if (position is not { } at || (named is not null && NamedPointChecks.IsTooFar(at)))
            {
                same.ToList().ForEach(use => faults.Excuse(use.Entry));
                unknown.AddRange(named is null ? [same] : []);
            }
            else if (same.Any(use => use.Entry is not (NamedPoint or PlanPointLoad)))
            {
                used.Add((same.Key, at));
            }
        }

        RefuseUnknown(unknown);
        if (grid.Points.Count > 0)
        {
            WarnOfNear([.. used.OrderBy(point => grid.PointNamed(point.Name)?.Source.Line ?? 0).DistinctBy(point => point.At.Key)]);
        }
    }

    private static string Advice(Grid grid, string name)
    {
        var hasCrossings = grid.X.Count > 0 && grid.Y.Count > 0;
        if (name.Split('/', StringSplitOptions.TrimEntries) is [var x, var y])
        {
            return hasCrossings ? CrossingAdvice(grid, x, y) : "a crossing needs lines under both grid.x and grid.y";
        }

        if (grid.LocateLine(name) is not null)
        {
            return "it is a place between two points, so give each point on its own";
        }

        var crossings = Enumerable.Range(1, Math.Clamp(name.Length - 1, 0, 20))
            .Select(i => grid.Crossing($"{name[..i].TrimEnd('-', '.', ':', '\\')}/{name[i..]}")?.Name);
        if (crossings.OfType<string>().FirstOrDefault() is { } crossing)
        {
            return $"did you mean '{crossing}'?";
        }

        // Names that are numbered in a run all lie one slip apart, so a near one is no more than a guess.
        return (Spelling.Nearest(name, grid.Points.Take(2000).Select(point => point.Name)), hasCrossings) switch
        {
            ({ } nearest, _) when Spelling.IsSlip(name, nearest) => $"add it to grid.points, or did you mean '{nearest}'?",
            (_, true) => $"write an x line and a y line, such as {grid.XLines[0].Label}/{grid.YLines[0].Label}, or add it to grid.points",
            _ => "add it to grid.points",
        };
    }

    private static string CrossingAdvice(Grid grid, string x, string y)
    {
        if (grid.Crossing($"{y}/{x}") is { } turned)
        {
            return $"the x line goes first, so write {turned.Name}";
        }

        return grid.X.Any(line => line.Label.Equals(x, StringComparison.OrdinalIgnoreCase))
            ? $"grid.y has no line '{y}', and runs from {grid.YLines[0].Label} to {grid.YLines[^1].Label}"
            : $"grid.x has no line '{x}', and runs from {grid.XLines[0].Label} to {grid.XLines[^1].Label}";
    }

    private static IEnumerable<PointUse> Of(Entry entry, string property) => entry.Find(property) switch
    {
        string name => [new(entry, property, name)],
        string[] names => names.Select(name => new PointUse(entry, property, name)),
        _ => [],
    };

    private static IEnumerable<PointUse> Of(Entry entry) => entry switch
    {
        NamedPoint or PlanPointLoad => Of(entry, nameof(NamedPoint.At)),
        GridRange => Of(entry, nameof(GridRange.From)).Concat(Of(entry, nameof(GridRange.To))),
        PlanSlab slab => Of(slab, nameof(slab.Outline)).Concat(slab.Openings.SelectMany(opening => Of(opening, nameof(opening.Outline)))),
        PlanBeam beam => Of(beam, nameof(beam.Through)),
        Placement { IsEverywhere: false, IsUnderAllWalls: false, Member: not WallFooting } placement =>
            Of(placement, nameof(placement.At)).Where(use => !WallFootingChecks.IsOfWalls(placement, use.Name)),
        _ => [],
    };

    private IEnumerable<PointUse> Uses() =>
        grid.Points.Concat(building.Floors.SelectMany(floor => floor.Groups())).Concat(building.Foundations).SelectMany(Of);

    private void RefuseUnknown(List<IGrouping<string, PointUse>> unknown)
    {
        // Where the lines or the points are absent altogether, that is one fault however many names it leaves unknown.
        string Cause(string name) => name.Contains('/', StringComparison.Ordinal) switch
        {
            true when grid.X.Count == 0 || grid.Y.Count == 0 => "lines/",
            false when grid.Points.Count == 0 => "points/",
            _ => name.ToUpperInvariant(),
        };

        foreach (var cause in unknown.GroupBy(same => Cause(same.Key)).TakeWhile(_ => !faults.Diagnostics.IsFull))
        {
            var (entry, property, name) = cause.First().First();
            var fault = grid.IsGiven ? Unknown(grid, name) : $"'{name}' names a point, but there is no grid; add grid.x and grid.y";
            var others = cause.Count() - 1;
            faults.Refuse(entry, property, others > 0 ? $"{fault} (and {PlainText.Count(others, "more unknown name")} like it)" : fault);
        }
    }

    // Grid lines that lie close have their own warning, so one of the two is a named point, and it is the later.
    private void WarnOfNear(List<(string Name, PlanPoint At)> points)
    {
        var reach = new PlanPoint(Near / 2, Near / 2);
        var pairs = faults.Clashes(
            points,
            point => new(point.At - reach, point.At + reach),
            (later, earlier) => later.At.DistanceTo(earlier.At) is > Rounding and < Near && grid.PointNamed(later.Name) is not null);
        foreach (var (later, earlier) in pairs.Take(InputLimits.Warnings))
        {
            var point = grid.PointNamed(later.Name)!;
            var reading = later.At.IsAt(earlier.At) ? "the two are taken as one point" : "the two are taken as different points";
            faults.Warn(
                point,
                $"the point is only {PlanFaults.Distance(later.At.DistanceTo(earlier.At))} from {earlier.Name}, "
                + $"and {reading}; if they are the same, use one name for both");
        }
    }

    private sealed record PointUse(Entry Entry, string Property, string Name);
}
