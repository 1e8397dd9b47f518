using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The shape of a building in plan, and how its columns change from story to story.</summary>
internal static class BuildingShape
{
    /// <summary>The distances from one end of the building to the expansion joints within its length, in order.</summary>
    public static IReadOnlyList<Quantity> JointsInOrder(this Structure building) =>
        [.. building.ExpansionJoints.Where(joint => joint < building.PlanLength).OrderBy(joint => joint.Value)];

    /// <summary>The lengths of the parts into which its expansion joints divide the building.</summary>
    public static IEnumerable<Quantity> PartsBetweenJoints(this Structure building)
    {
        var joints = building.JointsInOrder();
        return joints.Prepend(Feet(0)).Zip(joints.Append(building.PlanLength), (start, end) => end - start);
    }

    /// <summary>Whether the built bays of a floor make up whole rows and columns of the grid.</summary>
    public static bool IsRectangle(this Floor floor)
    {
        var isBuilt = new Dictionary<(int X, int Y), bool>();
        foreach (var bay in floor.Bays)
        {
            var (low, high) = bay.Corners!.Value;
            var cells = from x in Enumerable.Range(low.X, high.X - low.X) from y in Enumerable.Range(low.Y, high.Y - low.Y) select (x, y);
            foreach (var cell in cells)
            {
                isBuilt[cell] = !bay.Open.Or(!isBuilt.GetValueOrDefault(cell, true));
            }
        }

        var built = isBuilt.Where(cell => cell.Value).Select(cell => cell.Key).ToList();
        return built.Count == built.DistinctBy(cell => cell.X).Count() * built.DistinctBy(cell => cell.Y).Count();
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
            .Any(point => MayDiffer(below.GetValueOrDefault(point, usualBelow), above.GetValueOrDefault(point, usualAbove)));
    }

    private static Dictionary<GridPoint, Member?> MarksAtPoints(Floor floor) => floor.Columns.Where(placement => !placement.IsEverywhere)
        .SelectMany(placement => placement.At.Select(text => (Point: floor.Building.Grid.Point(text)!.Value, placement.Member)))
        .DistinctBy(each => each.Point).ToDictionary();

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
