using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The center of a pile, in inches from the center of its cap.</summary>
internal readonly record struct Pile(double Along, double Across);

/// <summary>Where the piles stand under a cap: at their stated positions, or else on a grid about its center.</summary>
internal sealed class PileLayout(PileCap cap)
{
    private bool hasRoom;

    public IReadOnlyList<Pile> Piles
    {
        get
        {
            RequireRoom();
            return Placed;
        }
    }

    public bool IsListed => Group.Positions.Count > 0;

    /// <summary>Whether the file settles where each pile stands.</summary>
    public bool IsKnown => IsListed || (Rows() is not null && (Count.Raw == 1 || Group.Spacing.IsGiven));

    /// <summary>The minimum distance from the center of a pile to the edge of the cap.</summary>
    public Quantity ToEdge => Min(
        (cap.LongSide / 2) - Inches(Placed.Max(pile => Math.Abs(pile.Along))),
        (cap.ShortSide / 2) - Inches(Placed.Max(pile => Math.Abs(pile.Across)))).As("pile center to the edge", Measure.Length);

    /// <summary>The minimum distance between two of the listed piles.</summary>
    public Quantity ClosestListed => Inches((
        from one in Placed.Index()
        from other in Placed.Skip(one.Index + 1)
        select double.Hypot(one.Item.Along - other.Along, one.Item.Across - other.Across)).Min()).As("closest piles");

    public Quantity Count => Group.Positions.Count > 0 ? Number(Group.Positions.Count) : Group.Count;

    public Quantity Head => Group.Head;

    public bool IsInRows => Piles.DistinctBy(pile => pile.Along).Count() * Piles.DistinctBy(pile => pile.Across).Count() == Piles.Count;

    public bool IsAlikeBothWays => Group.Positions.Count == 0 && !(Group.Rows.IsGiven && Group.Rows.Raw * Group.Rows.Raw != Count.Raw);

    /// <summary>Whether the piles are known to stand in one line along the cap, or there is only one.</summary>
    public bool IsOneLineAlong => IsListed ? Group.Positions.DistinctBy(pile => pile.Across.Raw).Count() == 1 : Rows() == Count.Raw;

    /// <summary>The same for one line across it.</summary>
    public bool IsOneLineAcross => IsListed ? Group.Positions.DistinctBy(pile => pile.Along.Raw).Count() == 1 : Rows() == 1;

    public string? Description => Group.Positions.Count == 0 && Rows() is { } rows ? $"{rows} rows of {Count.Raw / rows:0}" : null;

    private PileGroup Group => cap.Piles;

    private List<Pile> Placed => field ??= IsListed ? Listed() : Grid();

    /// <summary>How many piles would bring the load on each within a capacity.</summary>
    public Quantity CountFor(Quantity load, Quantity capacity) => RoundUp(Count * load / capacity);

    /// <summary>Whether the file proves that the piles cannot all stand with their centers this far inside the cap.</summary>
    public bool LacksRoom(Quantity margin)
    {
        if (IsKnown)
        {
            return ToEdge.IsKnownBelow(margin) || ToEdge.IsZeroOrLess;
        }

        // In any layout, no more points fit a rectangle than Oler's inequality allows. Its sides here are in pile spacings.
        var (a, b) = (((cap.LongSide - (2 * margin)) / Group.Spacing).Raw, ((cap.ShortSide - (2 * margin)) / Group.Spacing).Raw);
        return b < 0 || Count.Raw > (2 / Math.Sqrt(3) * a * b) + a + b + 1 + 1e-9 || (Count.Raw > 1 && double.Hypot(a, b) < 1);
    }

    /// <summary>Makes a finding undecided unless the file gives the positions of the piles, or two rows or more.</summary>
    public void RequireRows()
    {
        if (!IsListed && Group.Rows < 2)
        {
            throw new MissingFactException([Group.PathTo("rows")], "An eccentric load is shared only among two or more rows of piles.");
        }
    }

    /// <summary>Makes a finding undecided where piles fall outside the cap.</summary>
    public void RequireRoom()
    {
        hasRoom = hasRoom || !LacksRoom(Inches(0));
        if (!hasRoom)
        {
            throw new MissingFactException([Group.Path], "Some piles fall outside the cap. Check its size and their spacing.");
        }
    }

    /// <summary>The part of a pile's head that lies beyond a section, where its center is <paramref name="past"/> beyond it.</summary>
    public double PartBeyond(double past) => Math.Clamp(0.5 + (past / Head.Value), 0, 1);

    /// <summary>Each pile's load as a multiple of the mean, under a load that is off the center of a rigid cap.</summary>
    public IReadOnlyList<(Pile Pile, double Share)> Shares(double along, double across)
    {
        var (x0, y0) = (Piles.Average(pile => pile.Along), Piles.Average(pile => pile.Across));
        var arms = Piles.Select(pile => (X: pile.Along - x0, Y: pile.Across - y0)).ToList();
        var (xx, yy, xy) = (arms.Average(arm => arm.X * arm.X), arms.Average(arm => arm.Y * arm.Y), arms.Average(arm => arm.X * arm.Y));
        var (ex, ey, determinant) = (along - x0, across - y0, (xx * yy) - (xy * xy));
        var (byX, byY) = determinant switch
        {
            > 1e-6 => (((ex * yy) - (ey * xy)) / determinant, ((ey * xx) - (ex * xy)) / determinant),

            // The piles stand in one line, or there is only one.
            _ when xx + yy > 0 => (ex / (xx + yy), ey / (xx + yy)),
            _ => (0, 0),
        };
        return Math.Abs((byX * xx) + (byY * xy) - ex) + Math.Abs((byX * xy) + (byY * yy) - ey) > 0.01
            ? throw new MissingFactException([Group.PathTo("positions")], "Piles in one line cannot carry a load that is off that line.")
            : [.. Piles.Zip(arms, (pile, arm) => (pile, 1 + (byX * arm.X) + (byY * arm.Y)))];
    }

    // Only one grid is usual for a square number of piles, or for n by n − 1 under a rectangular cap.
    private int? Rows()
    {
        var (count, rows) = (Count.Raw, Group.Rows.IsGiven ? Group.Rows.Raw : Math.Ceiling(Math.Sqrt(Count.Raw)));
        var fits = Group.Rows.IsGiven ? count % rows == 0 : count == rows * rows || (cap.IsRectangular && count == rows * (rows - 1));
        return fits && count <= 10_000 ? (int)rows : null;
    }

    private List<Pile> Listed() => Group.Count.IsGiven && Group.Count.Value != Group.Positions.Count
        ? throw new MissingFactException(
            [Group.PathTo("positions")], $"There are {Group.Count} piles and {Group.Positions.Count} positions.")
        : [.. Group.Positions.Select(position => new Pile(position.Along.Value, position.Across.Value))];

    private List<Pile> Grid()
    {
        var (count, spacing) = ((int)Count.Value, Count.Value == 1 ? 0 : Group.Spacing.Value);
        var rows = Rows() ?? throw new MissingFactException(
            [Group.PathTo("rows"), Group.PathTo("positions")], $"The layout of {count} piles is not known. Give equal rows, or positions.");
        var each = count / rows;
        double FromCenter(int index, int of) => (index - ((of - 1) / 2.0)) * spacing;
        return [.. Enumerable.Range(0, count).Select(i => new Pile(FromCenter(i / each, rows), FromCenter(i % each, each)))];
    }
}
