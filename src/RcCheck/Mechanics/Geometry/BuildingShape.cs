using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The shape of a building in plan, and how its columns change from story to story.</summary>
internal static class BuildingShape
{
    /// <summary>The share of a rectangle that a plan must fill to count as one.</summary>
    private const double AllButWhole = 0.99;

    /// <summary>The share of its slab above which an opening is a court.</summary>
    private const double LeastCourt = 0.1;

    /// <summary>The distances from one end of the building to the expansion joints within its length, in order.</summary>
    public static IReadOnlyList<Quantity> JointsInOrder(this Structure building) =>
        [.. building.ExpansionJoints.Where(joint => joint < building.PlanLength).OrderBy(joint => joint.Value)];

    /// <summary>The lengths of the parts into which its expansion joints divide the building.</summary>
    public static IEnumerable<Quantity> PartsBetweenJoints(this Structure building)
    {
        var joints = building.JointsInOrder();
        return joints.Prepend(Feet(0)).Zip(joints.Append(building.PlanLength), (start, end) => end - start);
    }

    /// <summary>Whether a floor's slabs fill a rectangle, at any angle, or its bays make up whole rows and columns of the grid.</summary>
    public static bool IsRectangle(this Floor floor)
    {
        var bays = floor.BuiltBays().Select(bay => bay.Box).ToList();
        if (floor.Slabs.Count == 0 && !floor.Bays.Any(bay => bay.HasNamedEnd))
        {
            return bays.Count == bays.DistinctBy(bay => bay.Low.X).Count() * bays.DistinctBy(bay => bay.Low.Y).Count();
        }

        var whole = Shapes.Factory
            .BuildGeometry(floor.Slabs.Select(WithoutCourts).Concat(bays.Select(bay => Shapes.Polygon(bay.Corners)))).Union();
        return whole.IsEmpty || whole.Area >= AllButWhole * MinimumAreaRectangle.GetMinimumRectangle(whole).Area;
    }

    /// <summary>Whether any column beneath a floor may differ in shape or size from the one that stands on it.</summary>
    public static bool ColumnsMayChangeSection(this Floor floor)
    {
        if (floor.Building.Floors.SkipWhile(each => each != floor).ElementAtOrDefault(1) is not { } next)
        {
            return false;
        }

        var (below, above) = (MarksAtPoints(floor), MarksAtPoints(next));
        var (usualBelow, usualAbove) = (MarkElsewhere(floor), MarkElsewhere(next));
        return MayDiffer(usualBelow, usualAbove) || below.Keys.Union(above.Keys)
            .Any(point => MayDiffer(MarkAt(point, below, usualBelow), MarkAt(point, above, usualAbove)));
    }

    // A stair or a shaft is no change in the plan.
    private static Geometry WithoutCourts(PlanSlab slab)
    {
        var whole = Shapes.Polygon(slab.Corners);
        return slab.Openings.Select(opening => Shapes.Polygon(opening.Corners)).Where(opening => opening.Area > LeastCourt * whole.Area)
            .Aggregate((Geometry)whole, (rest, court) => rest.Difference(court));
    }

    private static Dictionary<PlanPoint, Member?> MarksAtPoints(Floor floor) => floor.Columns
        .SelectMany(placement => placement.Points, (placement, point) => (Point: point, placement.Member))
        .DistinctBy(each => each.Point).ToDictionary();

    private static Member? MarkAt(PlanPoint point, Dictionary<PlanPoint, Member?> marks, Member? usual) =>
        marks.TryGetValue(point, out var mark)
            ? mark
            : marks.Where(each => each.Key.IsAt(point)).Select(each => each.Value).FirstOrDefault(usual);

    private static Member? MarkElsewhere(Floor floor) => floor.Columns.LastOrDefault(placement => placement.IsEverywhere)?.Member;

    private static bool MayDiffer(Member? below, Member? above)
    {
        if (below is not UprightMember lower || above is not UprightMember upper || lower == upper)
        {
            return false;
        }

        return lower.Shape.Or(default) != upper.Shape.Or(default)
            || lower.Outline.Width.MayDifferFrom(upper.Outline.Width)
            || lower.Outline.Depth.MayDifferFrom(upper.Outline.Depth);
    }
}
