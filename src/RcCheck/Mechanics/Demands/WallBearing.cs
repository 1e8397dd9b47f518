using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>What the plans put on a wall, and what they put under it, whatever the code.</summary>
internal static class WallBearing
{
    /// <summary>The weight of this one story, per unit of length.</summary>
    public static Quantity OwnWeight(this WallSite site) => site.Wall.Thickness * site.Wall.Level.Height
        * (site.Wall.Member is MasonryWall masonry ? masonry.UnitWeight : ((Wall)site.Wall.Member).Concrete.UnitWeight);

    /// <summary>Whether the load of a slab, a beam or a column reaches it.</summary>
    public static bool CarriesFloor(this WallSite site) =>
        site.Wall.Carries.Count > 0 || site.Peak.Shares.Any(share => share.Occupancy is not null);

    /// <summary>Whether anything but its own weight may load it.</summary>
    public static bool MayBeLoaded(this WallSite site) => site.CarriesFloor() || site.Above is not null
        || site.Wall.Loads.Exists(load => load.Kind != LoadKind.Weight) || site.Peak.Dead.IsKnownAbove(1.001 * site.OwnWeight());

    /// <summary>The longest part that has nothing under it, where that is more than the wall is thick; otherwise null.</summary>
    public static Quantity? UnseatedLength(this FramedWall wall)
    {
        var reached = 0.0;
        var longest = 0.0;
        foreach (var seat in wall.Seats.OrderBy(seat => seat.From))
        {
            longest = Math.Max(longest, seat.From - reached);
            reached = Math.Max(reached, seat.To);
        }

        var length = new Constant(Math.Max(longest, wall.Line.Length - reached), Measure.Distance);
        return !wall.IsOnGround && length > wall.Thickness.Or(Inches(PlanPoint.Tolerance)) ? length : null;
    }
}
