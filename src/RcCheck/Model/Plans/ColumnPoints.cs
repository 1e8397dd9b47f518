namespace RcCheck.Model;

/// <summary>Where one floor's entries put columns, before anything is known of the floors above it.</summary>
internal static class ColumnPoints
{
    public static IEnumerable<PlanPoint> Listed(Floor floor) =>
        floor.Columns.Where(placement => !placement.IsNone).SelectMany(placement => placement.Points);

    /// <summary>The points left to <c>all</c>: corners of bays, and crossings under flat slabs and beams, where no wall is.</summary>
    public static IEnumerable<PlanPoint> Unlisted(Floor floor)
    {
        if (!floor.Columns.Any(placement => placement is { IsEverywhere: true, IsNone: false }))
        {
            return [];
        }

        var names = floor.Building.Grid.Names;
        var taken = floor.Columns.Where(placement => !placement.IsEverywhere).SelectMany(placement => placement.At)
            .Select(name => names.Find(name).At.Key).ToHashSet();
        var walls = floor.Walls.Select(wall => wall.Ends!.Value).ToList();
        var onBeams = from beam in floor.Beams
                      let line = new PlanLine(beam.Points[0], beam.Points[^1])
                      from point in names.CrossingsIn(PlanBox.Between(line.Start, line.End))
                      where line.DistanceTo(point) <= PlanPoint.Tolerance
                      select point;
        var onSlabs = floor.Slabs.Where(slab => slab.Mark is FlatSlab)
            .SelectMany(slab => On(slab, names.CrossingsIn(PlanBox.Around(slab.Corners))));
        return floor.BuiltBays().SelectMany(bay => bay.Box.Corners).Concat(onBeams).Concat(onSlabs)
            .Where(point => taken.Add(point.Key) && !walls.Exists(wall => wall.DistanceTo(point) <= PlanPoint.Tolerance));
    }

    /// <summary>Those of some points that are within a slab or on its edge.</summary>
    public static IEnumerable<PlanPoint> On(PlanSlab slab, IEnumerable<PlanPoint> points)
    {
        var shape = slab.Openings.Aggregate(
            (NetTopologySuite.Geometries.Geometry)Shapes.Polygon(slab.Corners),
            (rest, opening) => rest.Difference(Shapes.Polygon(opening.Corners)));
        return points.Where(point => shape.IsWithinDistance(point.ToShape(), PlanPoint.Tolerance));
    }
}
