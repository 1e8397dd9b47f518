namespace RcCheck.Model;

/// <summary>The points of a grid, with those that nearly coincide made one, and a name for any point of the plan.</summary>
internal sealed class PointNames
{
    private readonly Grid grid;
    private readonly double[] xLines;
    private readonly double[] yLines;
    private readonly List<(string Name, PlanPoint At)> named = [];
    private readonly Dictionary<(long, long), List<int>> namedByCell = [];

    public PointNames(Grid grid)
    {
        this.grid = grid;
        xLines = [.. grid.XLines.Select(line => line.Value.Raw)];
        yLines = [.. grid.YLines.Select(line => line.Value.Raw)];
        foreach (var point in grid.Points)
        {
            if (grid.Locate(point.Name) is { } at && Known(at) is null)
            {
                namedByCell.TryAdd(CellOf(at), []);
                namedByCell[CellOf(at)].Add(named.Count);
                named.Add((point.Name, at));
            }
        }
    }

    /// <summary>The point that the file names so, under the name's own spelling.</summary>
    public (string Name, PlanPoint At) Find(string text)
    {
        var at = grid.Locate(text)!.Value;
        var known = Known(at)?.At ?? at;
        return (grid.PointNamed(text)?.Name ?? NameOf(known), known);
    }

    /// <summary>The name of a point, or else that of the nearest one with the feet from it along x and y: <c>B/2(+9,0)</c>.</summary>
    public string NameOf(PlanPoint point)
    {
        if (Known(point) is { } known)
        {
            return known.Name;
        }

        var (name, at) = named.Concat(Crossing(point) is { } crossing ? [crossing] : []).DefaultIfEmpty((Name: "origin", At: default))
            .MinBy(each => Math.Round(each.At.DistanceTo(point), 3));
        return FormattableString.Invariant($"{name}({(point.X - at.X) / 12:+0.#;-0.#;0},{(point.Y - at.Y) / 12:+0.#;-0.#;0})");
    }

    public string NameOf(PlanPoint from, PlanPoint to) => $"{NameOf(from)}-{NameOf(to)}";

    /// <summary>An outline goes by its first corner and the one opposite.</summary>
    public string NameOf(IReadOnlyList<string> outline) => $"{Find(outline[0]).Name}-{Find(outline[outline.Count / 2]).Name}";

    /// <summary>The crossings of grid lines within a box.</summary>
    public IEnumerable<PlanPoint> CrossingsIn(PlanBox box) =>
        from x in xLines
        where x >= box.Low.X - PlanPoint.Tolerance && x <= box.High.X + PlanPoint.Tolerance
        from y in yLines
        where y >= box.Low.Y - PlanPoint.Tolerance && y <= box.High.Y + PlanPoint.Tolerance
        select new PlanPoint(x, y);

    private static (long X, long Y) CellOf(PlanPoint point) =>
        ((long)Math.Floor(point.X / PlanPoint.Tolerance), (long)Math.Floor(point.Y / PlanPoint.Tolerance));

    private static int Nearest(double[] lines, double distance)
    {
        var found = Array.BinarySearch(lines, distance);
        var after = Math.Min(found >= 0 ? found : ~found, lines.Length - 1);
        return after > 0 && distance - lines[after - 1] <= lines[after] - distance + 1e-6 ? after - 1 : after;
    }

    private (string Name, PlanPoint At)? Crossing(PlanPoint point)
    {
        if (xLines.Length == 0 || yLines.Length == 0)
        {
            return null;
        }

        var x = Nearest(xLines, point.X);
        var y = Nearest(yLines, point.Y);
        return ($"{grid.XLines[x].Label}/{grid.YLines[y].Label}", new(xLines[x], yLines[y]));
    }

    private (string Name, PlanPoint At)? Known(PlanPoint point)
    {
        if (Crossing(point) is { } crossing && crossing.At.IsAt(point))
        {
            return crossing;
        }

        var (x, y) = CellOf(point);
        var near =
            from stepX in Enumerable.Range(-1, 3)
            from stepY in Enumerable.Range(-1, 3)
            from index in namedByCell.GetValueOrDefault((x + stepX, y + stepY)) ?? []
            where named[index].At.IsAt(point)
            select (int?)index;
        return near.Min() is { } first ? named[first] : null;
    }
}
