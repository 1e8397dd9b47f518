using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Keeps the labels of one sheet clear of one another and of the members. All sizes are in pixels.</summary>
internal sealed class LabelRoom(double width, double height, double letterWidth)
{
    public const double LineHeight = 10;

    private const double Cell = 3;

    private static readonly PlanPoint Level = new(1, 0);
    private static readonly PlanPoint[] Corners = [new(1, -1), new(1, 1), new(-1, -1), new(-1, 1)];

    private readonly Cover[,] cells = new Cover[(int)(width / Cell) + 1, (int)(height / Cell) + 1];

    /// <summary>What lies on a part of the sheet.</summary>
    private enum Cover : byte
    {
        Nothing,

        /// <summary>A beam or a wall, which only its own label may lie on.</summary>
        Band,
        Taken,
    }

    public double LengthOf(string text) => text.Length * letterWidth;

    public void Reserve(PlanShape shape)
    {
        if (shape.IsPoint)
        {
            Fill(CellsOf(shape.Line.Start, Level, shape.Width, shape.Depth), Cover.Taken);
        }
        else
        {
            Fill(CellsOf(shape.Line.Middle, shape.Line.Direction, shape.Line.Length, shape.Width), Cover.Band);
        }
    }

    /// <summary>Takes a strip one line high, if it is free.</summary>
    public bool TryTake(PlanPoint center, PlanPoint direction, double length, bool isOnBand = false)
    {
        var wanted = CellsOf(center, direction, length, LineHeight - 2);
        if (wanted.Exists(cell => !IsOnSheet(cell) || cells[cell.X, cell.Y] > (isOnBand ? Cover.Band : Cover.Nothing)))
        {
            return false;
        }

        Fill(wanted, Cover.Taken);
        return true;
    }

    /// <summary>Level text off a corner of a section or a point, as near as there is room; or null where there is none.</summary>
    public Markup? Near(PlanPoint center, PlanPoint halfSize, string text, string style)
    {
        var length = LengthOf(text);
        foreach (var gap in (ReadOnlySpan<double>)[3, 8, 14, 21])
        {
            var offset = halfSize + new PlanPoint(gap + (length / 2), gap + (LineHeight / 2));
            foreach (var at in Corners.Select(corner => center + new PlanPoint(corner.X * offset.X, corner.Y * offset.Y)))
            {
                if (TryTake(at, Level, length))
                {
                    return Svg.Text(at.X, at.Y, text, style);
                }
            }
        }

        return null;
    }

    private static List<(int X, int Y)> CellsOf(PlanPoint center, PlanPoint direction, double length, double breadth)
    {
        var (along, across) = (Math.Ceiling(length / Cell), Math.Ceiling(breadth / Cell));
        var found = new List<(int X, int Y)>();
        for (var i = 0; i <= along; i++)
        {
            for (var j = 0; j <= across; j++)
            {
                var point = center + (direction * (length * ((i / along) - 0.5))) + (direction.Left * (breadth * ((j / across) - 0.5)));
                found.Add(((int)Math.Floor(point.X / Cell), (int)Math.Floor(point.Y / Cell)));
            }
        }

        return found;
    }

    private bool IsOnSheet((int X, int Y) cell) => cell.X >= 0 && cell.X < cells.GetLength(0) && cell.Y >= 0 && cell.Y < cells.GetLength(1);

    private void Fill(List<(int X, int Y)> wanted, Cover cover)
    {
        foreach (var (x, y) in wanted.Where(IsOnSheet))
        {
            cells[x, y] = cover > cells[x, y] ? cover : cells[x, y];
        }
    }
}
