using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// Divides a floor into cells by lines through its columns and walls. Cells that are six apart are loaded together, and so are like
/// floors that are two apart. For equal spans on knife edges that comes within 2.5% of the exact envelope of live-load moments.
/// </summary>
internal sealed class LoadPatterns
{
    private const int UsualPeriod = 6;

    /// <summary>A larger building repeats at four, which more than halves its cases. That is within 2% of ACI 318-19 6.4.2.</summary>
    private const int ShortPeriod = 4, ManyColumns = 2000;

    /// <summary>Supports that are out of line by no more than this many inches are in one line.</summary>
    private const double RowWidth = 50.5;

    /// <summary>A load this near a line is on it, and so on neither side.</summary>
    private const double OnLine = 0.01;

    private readonly int period;
    private readonly int story;
    private readonly PlanPoint axis;
    private readonly double[] along;
    private readonly double[] across;

    private LoadPatterns(Level level, int period, Dictionary<Key, int> stories)
    {
        this.period = period;
        axis = PrincipalAxis(level);
        along = Lines(level, axis);
        across = Lines(level, axis.Left);

        // Floors that are divided differently share no patterns, since cells of one number would not lie over each other.
        var key = Key.Of([level.Index % 2, axis.X, along.Length, .. along.Concat(across).Cast<object>()]);
        stories.TryAdd(key, stories.Count);
        story = stories[key];
    }

    public static Dictionary<Level, LoadPatterns> Of(Layout layout)
    {
        var period = layout.Levels.Sum(level => level.Columns.Count) > ManyColumns ? ShortPeriod : UsualPeriod;
        var stories = new Dictionary<Key, int>();
        return layout.Levels.ToDictionary(level => level, level => new LoadPatterns(level, period, stories));
    }

    public int At(PlanPoint point) =>
        (((story * 2 * period) + Cell(along, point.Dot(axis))) * 2 * period) + Cell(across, point.Dot(axis.Left));

    /// <summary>Counts the strips and the lines between them in turn.</summary>
    private int Cell(double[] lines, double distance)
    {
        var found = Array.BinarySearch(lines, distance - OnLine);
        var next = found < 0 ? ~found : found;
        var isOnLine = next < lines.Length && lines[next] <= distance + OnLine;
        return (2 * (next % period)) + (isOnLine ? 1 : 0);
    }

    /// <summary>The direction that most of the framing runs along or across. Four times the angle makes those two alike.</summary>
    private static PlanPoint PrincipalAxis(Level level)
    {
        var lines = level.Spans.Select(span => span.Line).Concat(level.Walls.Select(wall => wall.Line))
            .Concat(level.Plates.SelectMany(plate => plate.Areas).SelectMany(area => area.Shape.Edges())).ToList();
        static double Angle(PlanLine line) => 4 * Math.Atan2(line.End.Y - line.Start.Y, line.End.X - line.Start.X);
        var mean = Math.Atan2(
            lines.Sum(line => line.Length * Math.Sin(Angle(line))), lines.Sum(line => line.Length * Math.Cos(Angle(line))));

        // A few skewed members pull the mean off the grid, so the members near it settle the matter.
        var near = lines.Where(line => Math.Cos(Angle(line) - mean) > 0.9).ToList();
        var angle = near.Count == 0 ? mean : mean + Math.Atan2(
            near.Sum(line => line.Length * Math.Sin(Angle(line) - mean)), near.Sum(line => line.Length * Math.Cos(Angle(line) - mean)));
        return new(Math.Cos(angle / 4), Math.Sin(angle / 4));
    }

    private static double[] Lines(Level level, PlanPoint direction)
    {
        var supports = level.Columns.Select(column => column.At)
            .Concat(level.Walls.SelectMany(wall => Math.Abs(wall.Line.Direction.Dot(direction)) < 0.5
                ? [wall.Line.Middle]
                : new[] { wall.Line.Start, wall.Line.End }));
        var lines = new List<double>();
        var rows = new Stack<ArraySegment<double>>([supports.Select(point => point.Dot(direction)).Order().ToArray()]);
        while (rows.TryPop(out var row) && row.Count > 0)
        {
            if (row.Count == 1 || row[^1] - row[0] <= RowWidth)
            {
                lines.Add((row[(row.Count - 1) / 2] + row[row.Count / 2]) / 2);
                continue;
            }

            // Parts the row at its widest gaps, all at once, so that a mirrored plan is parted alike.
            var widest = Enumerable.Range(1, row.Count - 1).Max(i => row[i] - row[i - 1]);
            var start = 0;
            for (var i = 1; i <= row.Count; i++)
            {
                if (i == row.Count || !(row[i] - row[i - 1] < widest - OnLine))
                {
                    rows.Push(row[start..i]);
                    start = i;
                }
            }
        }

        return [.. lines.Order()];
    }
}
