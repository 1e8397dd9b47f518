using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Writes out the floors of a building as levels: what is where, with nothing yet said of what rests on what.</summary>
internal sealed class Levels(Building building, PlanPlaces places, Alike alike)
{
    private PointNames Names => places.Names;

    /// <summary>The levels, lowest first.</summary>
    public List<Level> Make()
    {
        if (!building.Floors.Any(floor => floor.HasPlan))
        {
            return [];
        }

        // A lowest floor with no story beneath it lies on the ground.
        List<Level> levels = [.. building.Floors.SkipWhile(floor => !floor.HasPlan && floor.Height.IsMissing).Select((floor, index) =>
            new Level(floor, index, floor.Height.IsGiven ? alike.Distance(floor.Height.Raw, "story height") : floor.Height))];
        foreach (var (below, above) in levels.Zip(levels.Skip(1)))
        {
            below.Above = above;
            above.Below = below;
        }

        // From the top down, since `all` puts a column under every column above.
        foreach (var level in Enumerable.Reverse(levels))
        {
            Fill(level);
        }

        return levels;
    }

    private void Fill(Level level)
    {
        var floor = level.Floor;
        var bays = BayFraming.Of(floor);
        var slabs = floor.Slabs.Select(slab => (Slab: slab, Shapes: ShapesOf(slab))).ToList();
        level.Walls.AddRange(floor.Walls.Select(wall => WallOf(level, wall)));
        level.BeamPieces.AddRange(BayFraming.BeamsOf(bays, Names).Concat(floor.Beams.Select(PieceOf)));
        var written = level.BeamPieces.Where(piece => piece.Rank.Origin == BeamOrigin.Written);
        PlaceColumns(level, () => bays.SelectMany(bay => bay.Box.Corners)
            .Concat(slabs.Where(each => each.Slab.Mark is FlatSlab).SelectMany(each => each.Shapes).SelectMany(CrossingsOn))
            .Concat(written.SelectMany(piece => CrossingsOn(piece.Line.ToShape()))));

        var areas = new SlabAreas(level, places, alike);
        level.Slabs.AddRange(areas.OfBays(bays).Concat(slabs.SelectMany(each => areas.Of(each.Slab, each.Shapes))));
    }

    private List<Polygon> ShapesOf(PlanSlab slab)
    {
        // Making near points one may fold a thin corner onto itself.
        Geometry Within(IReadOnlyList<string> outline) =>
            NetTopologySuite.Geometries.Utilities.GeometryFixer.Fix(Shapes.Polygon([.. outline.Select(text => Names.Find(text).At)]));
        return [.. slab.Openings.Aggregate(Within(slab.Outline), (shape, opening) => shape.Difference(Within(opening.Outline))).Polygons()];
    }

    private IEnumerable<PlanPoint> CrossingsOn(Geometry shape)
    {
        var box = shape.EnvelopeInternal;
        return Names.CrossingsIn(new(new(box.MinX, box.MinY), new(box.MaxX, box.MaxY)))
            .Where(point => shape.IsWithinDistance(point.ToShape(), PlanPoint.Tolerance));
    }

    private FramedWall WallOf(Level level, PlanWall wall)
    {
        var from = Names.Find(wall.From.Value);
        var to = Names.Find(wall.To.Value);
        var line = new PlanLine(from.At, to.At);
        return new(level, PlanPlaces.Of(level, line, $"{from.Name}-{to.Name}"), wall.Mark, line) { Source = wall };
    }

    private BeamPiece PieceOf(PlanBeam beam, int order)
    {
        var through = beam.Through.Select(Names.Find).ToList();
        return new(beam.Mark, new(through[0].At, through[^1].At), (BeamOrigin.Written, order)) { Through = through };
    }

    /// <summary><c>all</c> covers the points that need a column and have no wall, and listed points override it.</summary>
    private void PlaceColumns(Level level, Func<IEnumerable<PlanPoint>> framedPoints)
    {
        var marks = new Dictionary<(long, long), (UprightMember? Member, string? Name, PlanPoint At)>();
        foreach (var placement in level.Floor.Columns.Where(placement => !placement.IsEverywhere))
        {
            foreach (var (name, at) in placement.At.Select(Names.Find))
            {
                marks[at.Key] = (placement.Member as UprightMember, name, at);
            }
        }

        if (level.Floor.Columns.FirstOrDefault(placement => placement.IsEverywhere)?.Member is UprightMember usual)
        {
            foreach (var above in level.Above?.Columns ?? [])
            {
                marks.TryAdd(above.At.Key, (usual, above.Place.Grid, above.At));
            }

            bool IsInWall(PlanPoint point) => level.Walls.Exists(wall => wall.Line.DistanceTo(point) <= PlanPoint.Tolerance);
            foreach (var point in framedPoints().Where(point => !IsInWall(point)))
            {
                marks.TryAdd(point.Key, (usual, null, point));
            }
        }

        level.Columns.AddRange(
            from mark in marks.Values
            where mark.Member is not null
            orderby mark.At.X, mark.At.Y
            select new FramedColumn(level, places.Of(level, mark.At, mark.Name), mark.Member, mark.At));
    }
}
