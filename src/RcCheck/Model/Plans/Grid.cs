namespace RcCheck.Model;

internal sealed class Grid : Entry
{
    /// <summary>The most letters in the name of a point.</summary>
    public const int LongestName = 100;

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

    /// <summary>Its points, with those that nearly coincide made one.</summary>
    public PointNames Names => field ??= FactsRead.Unnoted(() => new PointNames(this));

    private Dictionary<string, NamedPoint> ByName => field ??= Points
        .DistinctBy(point => point.Name.Trim(), StringComparer.OrdinalIgnoreCase)
        .ToDictionary(point => point.Name.Trim(), StringComparer.OrdinalIgnoreCase);

    private ILookup<string, Labelled> XByLabel =>
        field ??= XLines.ToLookup(line => line.Label, StringComparer.OrdinalIgnoreCase);

    private ILookup<string, Labelled> YByLabel =>
        field ??= YLines.ToLookup(line => line.Label, StringComparer.OrdinalIgnoreCase);

    private Dictionary<NamedPoint, PlanPoint?> Positions => field ??= FactsRead.Unnoted(LocateAll);

    /// <summary>The crossing that text such as <c>b/2</c> names, under the grid's own spelling, if the grid has it.</summary>
    public (string Name, PlanPoint At)? Crossing(string text) => text.Split('/', StringSplitOptions.TrimEntries) is [var x, var y]
        && LineOf(XByLabel, x) is { } alongX && LineOf(YByLabel, y) is { } alongY
            ? ($"{alongX.Label}/{alongY.Label}", new(alongX.Value.Raw, alongY.Value.Raw))
            : null;

    /// <summary>Where a crossing or a named point lies, if the grid has it.</summary>
    public PlanPoint? Locate(string text) => PointNamed(text) is { } named ? Positions[named] : Crossing(text)?.At;

    /// <summary>The corners of an outline, without any that repeats the one before it, or that closes it.</summary>
    public IReadOnlyList<(string Name, PlanPoint At)> LocateRing(IReadOnlyList<string> names)
    {
        List<(string Name, PlanPoint At)> corners = [];
        foreach (var name in names)
        {
            if (Locate(name) is { } point && (corners.Count == 0 || !corners[^1].At.IsAt(point)))
            {
                corners.Add((name, point));
            }
        }

        while (corners.Count > 1 && corners[^1].At.IsAt(corners[0].At))
        {
            corners.RemoveAt(corners.Count - 1);
        }

        return corners;
    }

    /// <summary>The line that a place such as <c>C/1-P1</c> names. The names of its ends may themselves hold hyphens.</summary>
    public PlanLine? LocateLine(string text)
    {
        for (var i = 1; i < Math.Min(text.Length - 1, LongestName); i++)
        {
            if (text[i] is '-' or '–' && Locate(text[..i]) is { } start && Locate(text[(i + 1)..]) is { } end)
            {
                return new(start, end);
            }
        }

        return null;
    }

    public NamedPoint? PointNamed(string text) => ByName.GetValueOrDefault(text.Trim());

    public override IEnumerable<Problem> Problems() => LineProblems(nameof(X), XLines).Concat(LineProblems(nameof(Y), YLines));

    // Lines may differ only by letter case, so the exact label goes first.
    private static Labelled? LineOf(ILookup<string, Labelled> lines, string label) =>
        lines[label].FirstOrDefault(line => line.Label == label) ?? lines[label].FirstOrDefault();

    private static IEnumerable<Problem> LineProblems(string property, IReadOnlyList<Labelled> lines) =>
        lines.Zip(lines.Skip(1)).Where(pair => pair.First.Value.Is(pair.Second.Value))
            .Select(pair => new Problem(property, $"lines {pair.First.Label} and {pair.Second.Label} are both at {pair.First.Value}; "
                + "give each line's distance from the origin"))
            .Concat(lines.Where(line => line.Label.Contains('/', StringComparison.Ordinal))
                .Select(line => new Problem(property, $"'/' parts the two lines of a point, so line '{line.Label}' needs another name")));

    // A point has no position if it is measured from one that has none, or from itself by way of others.
    private Dictionary<NamedPoint, PlanPoint?> LocateAll()
    {
        var positions = new Dictionary<NamedPoint, PlanPoint?>();
        var waiting = new Stack<NamedPoint>();
        foreach (var first in Points)
        {
            for (var point = first; point is not null && positions.TryAdd(point, null); point = point.MeasuredFrom)
            {
                waiting.Push(point);
            }

            while (waiting.TryPop(out var point))
            {
                positions[point] = point.Offset + point switch
                {
                    { MeasuredFrom: { } other } => positions[other],
                    { At.IsGiven: true } => Crossing(point.At.Value)?.At,
                    { HasPosition: true } => default(PlanPoint),
                    _ => (PlanPoint?)null,
                };
            }
        }

        return positions;
    }
}
