namespace RcCheck.Model;

/// <summary>The size of a building as its plans show it.</summary>
internal static class PlanExtent
{
    private const int MostDirectionsTried = 12;

    /// <summary>The longer and the shorter side of all that the floors place, or of the grid where they place no framing.</summary>
    public static (Quantity Length, Quantity Width)? Overall(Building building)
    {
        var lines = LinesOf(building);
        if (lines.Count > 0)
        {
            return Sides([.. EndsOf(lines), .. ColumnsBeyondBays(building)], lines);
        }

        var (x, y) = (building.Grid.XLines, building.Grid.YLines);
        return x.Count < 2 || y.Count < 2
            ? null
            : Sides([new(x[0].Value.Raw, y[0].Value.Raw), new(x[^1].Value.Raw, y[^1].Value.Raw)], []);
    }

    /// <summary>The same without balconies and other overhangs, which the stated size of a building may leave out.</summary>
    public static (Quantity Length, Quantity Width)? WithinSupports(Building building)
    {
        List<PlanPoint> supports =
        [
            .. EndsOf(building.Floors.SelectMany(floor => floor.Bays.SelectMany(SidesOf).Concat(LinesOf(floor.Walls)))),
            .. ColumnsBeyondBays(building),
        ];
        return supports.Count > 0 ? Sides(supports, LinesOf(building)) : Overall(building);
    }

    /// <summary>The least side of the panels that a flat slab fills: of a bay, or between two columns under a slab.</summary>
    public static double? NarrowestPanel(FlatSlab slab)
    {
        var floors = slab.Building.Floors;
        var ofBays = from bay in floors.SelectMany(floor => floor.Bays)
                     where bay.FlatSlab == slab
                     from box in bay.Boxes()
                     select (double?)Math.Min(box.Length(Axis.X), box.Length(Axis.Y));
        var ofSlabs = from floor in floors
                      let slabs = floor.Slabs.Where(each => each.Mark == slab).ToList()
                      where slabs.Count > 0
                      let columns = ColumnsOf(floor)
                      from each in slabs
                      select LeastSpacing([.. ColumnPoints.On(each, columns)]);
        return ofBays.Concat(ofSlabs).Min();
    }

    private static IEnumerable<PlanPoint> EndsOf(IEnumerable<PlanLine> lines) => lines.SelectMany(line => new[] { line.Start, line.End });

    private static IEnumerable<PlanLine> LinesOf(IEnumerable<PlanWall> walls) => walls.Select(wall => wall.Ends).OfType<PlanLine>();

    private static List<PlanLine> LinesOf(Building building) =>
    [
        .. building.Floors.SelectMany(floor => floor.Bays.SelectMany(SidesOf)
            .Concat(floor.Slabs.SelectMany(slab => SidesOf(slab.Corners)))
            .Concat(floor.Beams.Select(beam => new PlanLine(beam.Points[0], beam.Points[^1])))
            .Concat(LinesOf(floor.Walls))),
    ];

    private static IEnumerable<PlanLine> SidesOf(Bay bay) =>
        bay.Ends is var (start, end) ? SidesOf(PlanBox.Between(start, end).Corners) : [];

    private static IEnumerable<PlanLine> SidesOf(IReadOnlyList<PlanPoint> corners) =>
        corners.Select((corner, i) => new PlanLine(corner, corners[(i + 1) % corners.Count]));

    // A floor of bays alone has its columns at their corners.
    private static IEnumerable<PlanPoint> ColumnsBeyondBays(Building building) =>
        building.Floors.Where(floor => floor.Slabs.Count + floor.Beams.Count > 0)
            .SelectMany(floor => ColumnPoints.Listed(floor).Concat(ColumnPoints.Unlisted(floor)));

    // A building need not lie square with the axes, so it is measured along whichever of its own lines boxes it most closely.
    private static (Quantity Length, Quantity Width) Sides(List<PlanPoint> points, List<PlanLine> lines)
    {
        PlanBox BoxAlong(PlanPoint way) => PlanBox.Around(points.Select(point => new PlanPoint(way.Dot(point), way.Cross(point))));
        var box = lines.OrderByDescending(line => line.Length).Select(line => line.Direction)
            .DistinctBy(way => Math.Round((double.RadiansToDegrees(Math.Atan2(way.Y, way.X)) + 360.05) % 90, 1))
            .Take(MostDirectionsTried).Prepend(PlanPoint.Along(Axis.X))
            .Select(BoxAlong).MinBy(each => Math.Round(each.Length(Axis.X) * each.Length(Axis.Y)));
        var (along, across) = (box.Length(Axis.X), box.Length(Axis.Y));
        return (
            new Constant(Math.Max(along, across), Measure.Distance, "length of the grid"),
            new Constant(Math.Min(along, across), Measure.Distance, "width of the grid"));
    }

    private static List<PlanPoint> ColumnsOf(Floor floor)
    {
        // `all` puts a column under every column above.
        var floors = floor.Columns.Any(placement => placement.IsEverywhere)
            ? floor.Building.Floors.SkipWhile(each => each != floor)
            : [floor];
        var omitted = floor.Columns.Where(placement => placement.IsNone).SelectMany(placement => placement.Points);
        return [.. floors.SelectMany(ColumnPoints.Listed).Concat(ColumnPoints.Unlisted(floor)).Except(omitted)];
    }

    private static double? LeastSpacing(List<PlanPoint> columns)
    {
        var least = double.PositiveInfinity;
        columns.Sort((a, b) => a.X.CompareTo(b.X));
        for (var i = 0; i < columns.Count; i++)
        {
            for (var j = i + 1; j < columns.Count && columns[j].X - columns[i].X < least; j++)
            {
                least = columns[i].IsAt(columns[j]) ? least : Math.Min(least, columns[i].DistanceTo(columns[j]));
            }
        }

        return double.IsFinite(least) ? least : null;
    }
}
