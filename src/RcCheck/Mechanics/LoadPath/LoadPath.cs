using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Traces the load path, a floor at a time: what rests on what, and the loads that are put directly on each member.</summary>
internal static class LoadPath
{
    public static (Layout Layout, IReadOnlyList<LoadPathGap> Gaps) Of(Building building, Alike alike, CancellationToken cancellation)
    {
        var places = new PlanPlaces(new(building.Grid));
        var levels = new Levels(building, places, alike).Make();
        var gaps = new Gaps();
        if (levels.Count > 0)
        {
            var foundations = new FoundationMarks(building, places.Names, gaps);
            Quantity? unframedAbove = null;
            foreach (var level in Enumerable.Reverse(levels))
            {
                cancellation.ThrowIfCancellationRequested();
                var floor = new FloorPath(level, places, alike, gaps);
                TraceWhole(floor, foundations, gaps);
                unframedAbove = LoadUnframed(floor, unframedAbove);
            }

            foundations.Place(levels);
        }

        return (new(building, levels), gaps.All);
    }

    /// <summary>Traces a floor, and holds the loads on its members against those that it states, so that none is lost in silence.</summary>
    private static void TraceWhole(FloorPath floor, FoundationMarks foundations, Gaps gaps)
    {
        var level = floor.Level;
        var before = gaps.Count;
        try
        {
            Trace(floor, foundations);
            if (gaps.Count > before || FloorBalance.Holds(level))
            {
                return;
            }
        }
        catch (NetTopologySuite.Geometries.TopologyException)
        {
            // The floor is reported below.
        }

        var key = level.Floor.Slabs.Count > 0 ? "slabs" : "bays";
        floor.AddGap("Part of the floor's load could not be followed to its supports", key, new(level.Floor.Name, null),
            "Look for slivers of slab, and for edges that nearly meet.");
        floor.LoadUnknown(level.Carriers, floor.Alike.Lacking(level.Floor, Measure.Force, key));
    }

    private static void Trace(FloorPath floor, FoundationMarks foundations)
    {
        var plates = new FlatPlates(floor);
        plates.Find();
        ImpliedSpans.Settle(floor);
        new OneWaySlabs(floor).Carry();
        new TwoWaySlabs(floor).Carry();
        new BeamWeights(floor).Place();
        WeighUprights(floor);
        new AppliedLoads(floor).Place();
        new SlabOverhangs(floor).Balance();
        if (floor.Level.Above is { } above)
        {
            new Footholds(floor).Find(above, foundations.ListsPointOf);
        }

        plates.Carry();
        new FramingFaults(floor).Report();
    }

    private static void WeighUprights(FloorPath floor)
    {
        var height = floor.Level.Height;
        foreach (var column in floor.Level.Columns)
        {
            var weight = floor.Alike.One(Key.Of(column.Member, height), () => Load.OfDead(column.Member.WeightPerLength * height));
            column.Loads.Insert(0, new(weight, 0, 0, 1, 1, column.At, LoadKind.Weight));
            var near = floor.Slabs.Near(column.At.Around(column.HalfSize.Length + PlanPoint.Tolerance));
            column.Slabs.AddRange(near.Where(slab => column.Touches(slab.Shape)));
        }

        foreach (var wall in floor.Level.Walls)
        {
            var unitWeight = wall.Member is MasonryWall masonry ? masonry.UnitWeight : ((Wall)wall.Member).Concrete.UnitWeight;
            var weight = Load.OfDead((unitWeight * wall.Thickness * height).As($"weight of {wall.Member.Name}"));
            wall.Loads.Add(new(weight, 0, wall.Line.Length, 1, 1, wall.Line.Middle, LoadKind.Weight));
            wall.Slabs.AddRange(floor.Slabs.Near(wall.Line.Around(wall.HalfThickness + PlanPoint.Tolerance))
                .Where(slab => slab.Shape.IsWithinDistance(wall.Line.ToShape(), wall.HalfThickness + PlanPoint.Tolerance)));
        }
    }

    /// <summary>A floor with no framing has a load that nothing can tell. It goes to the first columns and walls beneath.</summary>
    private static Quantity? LoadUnframed(FloorPath floor, Quantity? fromAbove)
    {
        var level = floor.Level;
        var unknown = fromAbove;
        if (!level.Floor.HasFraming)
        {
            floor.AddGap(
                "The floor has no bays, so its load reaches no column", "bays", new(level.Floor.Name, null), "Give its bays or its slabs.");
            unknown = floor.Alike.Lacking(level.Floor, Measure.Force, "bays");
        }

        if (unknown is null || level.Columns.Count + level.Walls.Count == 0)
        {
            return unknown;
        }

        floor.LoadUnknown(level.Columns.Concat<Carrier>(level.Walls), unknown);
        return null;
    }
}
