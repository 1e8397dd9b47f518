using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A place that can punch through a flat plate: a column beneath it or on it, or the free end of a wall.</summary>
/// <param name="At">The column's center, or the wall's end.</param>
/// <param name="Section">The column or its capital, or the last length of the wall.</param>
/// <param name="Area">The slab there.</param>
/// <param name="Head">The column; null at the end of a wall.</param>
/// <param name="IsBeneath">Whether it carries the plate, and does not stand on it.</param>
internal sealed record PlateJoint(PlanPoint At, PlanRectangle Section, SlabArea Area, SlabHead? Head, bool IsBeneath)
{
    public static List<PlateJoint> AllIn(PlatePlan plan) =>
    [
        .. plan.Heads.All.Select(head => new PlateJoint(head.At, head.Section, head.Area, head, head.IsBeneath)),
        .. from wall in plan.Lines.All
           where wall.Carrier is FramedWall
           from line in new[] { wall.Line, new(wall.Line.End, wall.Line.Start) }
           where plan.Covers(line.End + (line.Direction * wall.Width)) && !MeetsSupport(wall, line.End, plan)
           select AtEndOf(wall, line, plan.AreaNearest(line.End)),
    ];

    /// <summary>The share of the force at a node of the mesh that goes through it.</summary>
    public double ShareOf(PlanPoint node, AnalyzedPlate plate)
    {
        if (Head is not null)
        {
            return plate.IsWithin(node, Head) ? 1 : 0;
        }

        var offset = Section.OffsetOf(node);
        var isOnWall = Math.Abs(offset.Y) <= PlanPoint.Tolerance && offset.X <= Section.Half.X + PlanPoint.Tolerance;
        if (node.IsAt(At))
        {
            return 1;
        }

        return isOnWall ? Math.Clamp(0.5 + ((offset.X + Section.Half.X) / plate.MeshSize), 0, 1) : 0;
    }

    private static bool MeetsSupport(SlabLine wall, PlanPoint end, PlatePlan plan) =>
        plan.Heads.Near(end.Around(wall.Width)).Any(head => head.IsBeneath && head.Section.Covers(end, PlanPoint.Tolerance))
        || plan.Lines.Near(end.Around(0)).Any(other => other != wall && other.IsBeneath
            && other.Line.DistanceTo(end) <= (other.Width / 2) + PlanPoint.Tolerance
            && (other.Carrier is FramedSpan || other.Line.IsInLineWith(wall.Line)
                || !(other.Line.Start.IsAt(end) || other.Line.End.IsAt(end))));

    /// <summary>
    /// The end of a wall counts for its thickness or for one and a half of the slab's, but for no more than half its length.
    /// </summary>
    private static PlateJoint AtEndOf(SlabLine wall, PlanLine line, SlabArea area)
    {
        var length = Math.Min(Math.Max(wall.Width, 1.5 * area.Fill.Thickness.Or(Inches(1)).Raw), line.Length / 2);
        return new(line.End, new(line.At(line.Length - (length / 2)), line.Direction, new(length / 2, wall.Width / 2)), area, null,
            wall.IsBeneath);
    }
}

/// <summary>What crosses a critical section, in each load case.</summary>
/// <param name="Shear">The shear, positive where the joint holds the plate up.</param>
/// <param name="AlongX">The moment about the section's centroid, positive where it adds to the shear on the side of greater x.</param>
/// <param name="AlongY">The same along y.</param>
internal sealed record PunchingForces(double[] Shear, double[] AlongX, double[] AlongY);
