using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults of <c>columns</c> and <c>foundations</c>: a word that does not suit its mark, and two marks in one place.</summary>
internal sealed class PlacementChecks(Building building, PlanFaults faults)
{
    /// <summary>A column within this many inches of one of <c>all</c> was probably meant to take its place.</summary>
    private const double Moved = 48;

    private readonly Grid grid = building.Grid;

    public void CheckWords()
    {
        foreach (var placements in building.Floors.Select(floor => floor.Columns).Prepend(building.Foundations))
        {
            foreach (var placement in placements.Where(faults.IsSound))
            {
                if (placement is { Member: null, IsNone: false })
                {
                    faults.Excuse(placement);
                }
                else if (WordFault(placement) is { } fault)
                {
                    faults.Refuse(placement, fault);
                }
            }

            RefuseSecond(placements.Where(placement => placement.IsEverywhere), "at all points; list the points of one of them");
            RefuseSecond(placements.Where(placement => placement.IsUnderAllWalls), "under all walls; list the walls of one of them");
        }
    }

    public void CheckFoundations() => CheckPlaces(Listed(building.Foundations));

    public void CheckColumns(Floor floor)
    {
        var columns = Listed(floor.Columns);
        CheckPlaces(columns);

        // Between crossings alone, an overlap is left to the warning on grid lines that lie close.
        if (columns.Exists(column => column.IsNamed) && floor.Columns.All(faults.IsSound))
        {
            CheckSections([.. Unlisted(floor), .. columns.Where(column => !column.Placement.IsNone)]);
        }
    }

    private static string? WordFault(Placement placement) => placement switch
    {
        { IsUnderAllWalls: true, Parent: Floor } => "`walls` is for a wall footing; write `all` or a list of points",
        { IsUnderAllWalls: true, Member: ColumnFoundation footing } =>
            $"{footing.Name} is a {footing.Kind}, which goes under columns; write `all` or a list of points, or name a wall-footing",
        { IsEverywhere: true, Member: WallFooting footing } =>
            $"{footing.Name} is a wall-footing, and `all` means all columns; write `walls`, or a list of walls by mark or place",
        { At.Count: > 1 } when placement.At.FirstOrDefault(word => word.ToUpperInvariant() is "ALL" or "WALLS") is { } word =>
            $"`{word}` stands alone; list the exceptions under their own marks, or under `none`",
        _ => null,
    };

    /// <summary>A section as a rectangle with a rounded margin, so that one test serves for round and square columns.</summary>
    private static (PlanPoint Half, double Radius) SectionOf(Stand stand)
    {
        var outline = ((UprightMember)stand.Placement.Member!).Outline;
        var half = new PlanPoint(outline.Width.Or(Inches(0)).Raw, outline.Depth.Or(Inches(0)).Raw) * 0.5;
        return outline.Shape.Or(ColumnShape.Round) is ColumnShape.Round or ColumnShape.Octagonal ? (default, half.X) : (half, 0);
    }

    private static PlanBox BoxOf(Stand stand)
    {
        var (half, radius) = SectionOf(stand);
        var reach = half + new PlanPoint(radius, radius);
        return new(stand.At - reach, stand.At + reach);
    }

    private static bool Overlap(Stand a, Stand b)
    {
        const double Rounding = 0.01;
        var (first, second) = (SectionOf(a), SectionOf(b));
        var gap = new PlanPoint(Math.Abs(a.At.X - b.At.X), Math.Abs(a.At.Y - b.At.Y)) - first.Half - second.Half;
        var clear = gap is { X: > 0, Y: > 0 } ? gap.Length : Math.Max(gap.X, gap.Y);
        return clear < first.Radius + second.Radius - Rounding;
    }

    private void RefuseSecond(IEnumerable<Placement> placements, string where)
    {
        var same = placements.Where(faults.IsSound).ToList();
        foreach (var placement in same.Skip(1))
        {
            faults.Refuse(placement, $"both {same[0].Name} and {placement.Name} are {where}");
        }
    }

    private List<Stand> Listed(IReadOnlyList<Placement> placements) =>
    [
        .. from placement in placements
           where faults.IsSound(placement) && placement.Member is not WallFooting
           from name in placement.At
           let at = grid.Locate(name)
           where at is not null
           let named = grid.PointNamed(name)
           select new Stand(placement, named?.Name ?? grid.Crossing(name)!.Value.Name, at.Value, named is not null),
    ];

    private IEnumerable<Stand> Unlisted(Floor floor)
    {
        var isSound = floor.Groups().Concat(floor.Slabs.SelectMany(slab => slab.Openings)).All(faults.IsSound);
        return isSound && floor.Columns.FirstOrDefault(placement => placement.IsEverywhere) is { } everywhere
            ? ColumnPoints.Unlisted(floor).Select(point => new Stand(everywhere, "", point, IsNamed: false))
            : [];
    }

    private void CheckPlaces(List<Stand> stands)
    {
        var byName = new Dictionary<string, Stand>();
        foreach (var stand in stands.Where(stand => !byName.TryAdd(stand.Name, stand)))
        {
            var first = byName[stand.Name].Placement;
            var where = first == stand.Placement ? "is listed twice" : $"is also listed under {first.Name}";
            faults.Refuse(stand.Placement, $"point {stand.Name} {where}; list each point once");
        }

        List<Stand> different = stands.Exists(stand => stand.IsNamed) ? [.. byName.Values] : [];
        foreach (var (later, earlier) in faults.Clashes(
            different, stand => new(stand.At, stand.At), (a, b) => (a.IsNamed || b.IsNamed) && a.At.IsAt(b.At)))
        {
            faults.Refuse(
                later.Placement,
                $"{later.Name} is at the same place as {earlier.Name}, which is listed under {earlier.Placement.Name}; "
                + "list each point once");
        }
    }

    private void CheckSections(List<Stand> columns)
    {
        string Beside(Stand later, Stand earlier) =>
            $"the {earlier.Placement.Name} {(earlier.Placement.IsEverywhere ? "that `all` puts " : "")}at {NameOf(earlier)}, "
            + $"{PlanFaults.Distance(later.At.DistanceTo(earlier.At))} away; "
            + (earlier.Placement.IsEverywhere ? $"if it takes that column's place, add `none: [{NameOf(earlier)}]`" : "move or remove one");
        foreach (var (later, earlier) in faults.Clashes(columns, BoxOf, (a, b) => (a.IsNamed || b.IsNamed) && Overlap(a, b)))
        {
            faults.Refuse(later.Placement, $"the column at {later.Name} overlaps {Beside(later, earlier)}");
        }

        var reach = new PlanPoint(Moved / 2, Moved / 2);
        foreach (var (later, earlier) in faults.Clashes(
            columns.FindAll(column => faults.IsSound(column.Placement)),
            column => new(column.At - reach, column.At + reach),
            (a, b) => a.IsNamed && b.Placement.IsEverywhere && a.At.DistanceTo(b.At) <= Moved))
        {
            faults.Warn(later.Placement, $"the column at {later.Name} stands beside {Beside(later, earlier)}");
        }
    }

    private string NameOf(Stand stand) => stand.Placement.IsEverywhere ? grid.Names.NameOf(stand.At) : stand.Name;

    private sealed record Stand(Placement Placement, string Name, PlanPoint At, bool IsNamed);
}
