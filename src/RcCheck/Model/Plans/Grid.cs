namespace RcCheck.Model;

internal sealed class Grid : Entry
{
    [Field("The lines that cross the x axis, each with its distance along it.", Measure.Distance, IsKeyed = true, Sign = Sign.Any)]
    public IReadOnlyList<Labelled> X => List<Labelled>();

    [Field("The lines that cross the y axis, each with its distance along it.", Measure.Distance, IsKeyed = true, Sign = Sign.Any)]
    public IReadOnlyList<Labelled> Y => List<Labelled>();

    [Field("Named points, which may be used wherever a crossing such as B/2 is.", IsKeyed = true)]
    public IReadOnlyList<NamedPoint> Points => List<NamedPoint>();

    /// <summary>The x lines in order of distance.</summary>
    public IReadOnlyList<Labelled> XLines => field ??= [.. X.OrderBy(line => line.Value.Raw)];

    /// <summary>The y lines in order of distance.</summary>
    public IReadOnlyList<Labelled> YLines => field ??= [.. Y.OrderBy(line => line.Value.Raw)];

    private ILookup<string, NamedPoint> ByName => field ??= Points.ToLookup(point => point.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The crossing that text such as <c>B/2</c> names, if the grid has it.</summary>
    public GridPoint? Point(string text) =>
        text.Split('/', StringSplitOptions.TrimEntries) is [var x, var y] && (IndexOf(XLines, x), IndexOf(YLines, y)) is ( >= 0, >= 0) found
            ? new(found.Item1, found.Item2)
            : null;

    /// <summary>Where a crossing or a named point lies, if the grid has it.</summary>
    public PlanPoint? Locate(string text)
    {
        var offset = default(PlanPoint);
        for (var steps = 0; steps <= Points.Count; steps++)
        {
            if (Point(text) is { } crossing)
            {
                return offset + new PlanPoint(XLines[crossing.X].Value.Raw, YLines[crossing.Y].Value.Raw);
            }

            if (PointNamed(text) is not { } named)
            {
                return null;
            }

            offset += named.Offset;
            if (!named.At.IsGiven)
            {
                return offset;
            }

            text = named.At.Value;
        }

        // The points are measured from one another in a ring.
        return null;
    }

    /// <summary>The line that a place such as <c>C/1-P1</c> names. The names of its ends may themselves hold hyphens.</summary>
    public PlanLine? LocateLine(string text)
    {
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (text[i] is '-' or '–' && Locate(text[..i]) is { } start && Locate(text[(i + 1)..]) is { } end)
            {
                return new(start, end);
            }
        }

        return null;
    }

    public NamedPoint? PointNamed(string text) =>
        ByName[text.Trim()].FirstOrDefault(point => point.Name == text.Trim()) ?? ByName[text.Trim()].FirstOrDefault();

    public string NameOf(GridPoint point) => $"{XLines[point.X].Label}/{YLines[point.Y].Label}";

    /// <summary>The problem, if any, with a field that must name a point.</summary>
    public IEnumerable<Problem> PointProblems(string property, string text) => Locate(text) is not null ? []
        : X.Count == 0 || Y.Count == 0 ? [new(property, $"'{text}' names a point, but there is no grid; add grid.x and grid.y")]
        : [new(property, $"'{text}' is not a point of the grid; write an x line and a y line, such as {NameOf(default)}")];

    public override IEnumerable<Problem> Problems() => LineProblems(nameof(X), XLines).Concat(LineProblems(nameof(Y), YLines));

    private static int IndexOf(IReadOnlyList<Labelled> lines, string label)
    {
        var found = -1;
        for (var i = 0; i < lines.Count; i++)
        {
            if (lines[i].Label == label || (found < 0 && lines[i].Label.Equals(label, StringComparison.OrdinalIgnoreCase)))
            {
                found = i;
            }
        }

        return found;
    }

    private static IEnumerable<Problem> LineProblems(string property, IReadOnlyList<Labelled> lines) =>
        lines.Zip(lines.Skip(1)).Where(pair => pair.First.Value.Is(pair.Second.Value))
            .Select(pair => new Problem(property, $"lines {pair.First.Label} and {pair.Second.Label} are both at {pair.First.Value}; "
                + "give each line's distance from the origin"))
            .Concat(lines.Where(line => line.Label.Contains('/', StringComparison.Ordinal))
                .Select(line => new Problem(property, $"'/' parts the two lines of a point, so line '{line.Label}' needs another name")));
}

/// <summary>A crossing of the grid, by the order of its lines.</summary>
internal readonly record struct GridPoint(int X, int Y);
