using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The loads that may punch through a flat plate: point loads, alone and in close groups, and short line loads.</summary>
internal static class LoadJoints
{
    /// <summary>The width in inches that a load is taken to bear on, where the file gives none.</summary>
    private const double LeastBearing = 1;

    public static IEnumerable<PlateJoint> AllIn(PlatePlan plan)
    {
        var stated = plan.Plate.Level.Floor.PointLoads.ToLookup(load => load.Point!.Value);
        var lines = plan.Plate.DirectLoads.Select(load => load.Line).Distinct().Where(line => !IsOverColumn(line, plan)).ToList();
        var points = lines.Where(line => line.Length == 0).GroupBy(line => line.Start.Key, line => line.Start)
            .Select(same => OfPoint(same.First(), [.. same.SelectMany(point => stated[point])], plan)).ToList();

        // Past about two thicknesses apart, the section around two loads is longer than their own two together.
        IEnumerable<PlateJoint> Close(PlateJoint one) => points.Where(other =>
            other.Section.Corners.Append(other.At).Min(one.Section.DistanceTo) < 2 * one.Area.Fill.Thickness.Or(Inches(0)).Raw);
        return
        [
            .. points,
            .. Groups.Of(points, Close).Where(group => group.Count > 1).Select(group => OfGroup(group, plan)),
            .. from line in lines
               where line.Length > PlanPoint.Tolerance && line.Length <= plan.UsualSpan / 2
               let section = new PlanRectangle(line.Middle, line.Direction, new(line.Length / 2, LeastBearing / 2))
               select new PlateJoint(JointKind.LineLoad, line.Middle, section, plan.AreaNearest(line.Middle), false) { Line = line },
        ];
    }

    private static bool IsOverColumn(PlanLine line, PlatePlan plan) =>
        plan.Heads.Near(line.Around(0)).Any(head => head.IsBeneath && head.Section.Covers(line.Start) && head.Section.Covers(line.End));

    private static PlateJoint OfPoint(PlanPoint at, List<PlanPointLoad> loads, PlatePlan plan)
    {
        var half = loads.Select(load => load.Size.Or(Inches(LeastBearing)).Raw).DefaultIfEmpty(LeastBearing).Min() / 2;
        return new(JointKind.PointLoad, at, new(at, plan.AxisX, new(half, half)), plan.AreaNearest(at), false) { Loads = loads };
    }

    private static PlateJoint OfGroup(IReadOnlyList<PlateJoint> group, PlatePlan plan)
    {
        var first = group[0].Section;
        var box = PlanBox.Around(group.SelectMany(load => load.Section.Corners).Select(first.OffsetOf));
        var section = new PlanRectangle(first.At((box.Low + box.High) * 0.5), plan.AxisX, (box.High - box.Low) * 0.5);
        return new(JointKind.GroupOfLoads, section.Center, section, plan.AreaNearest(section.Center), false)
        {
            Loads = [.. group.SelectMany(load => load.Loads)],
        };
    }
}
