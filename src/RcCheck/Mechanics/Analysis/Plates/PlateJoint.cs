using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>What may punch through a flat plate.</summary>
internal enum JointKind
{
    Column,
    ShortWall,
    WallEnd,
    PointLoad,
    GroupOfLoads,
    LineLoad,
}

/// <summary>A place that can punch through a flat plate: a column or a wall beneath it or on it, or a concentrated load.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="At">Its center, or the wall's end.</param>
/// <param name="Section">The column or its capital, the short wall or the last length of a long one, or what the load bears on.</param>
/// <param name="Area">The slab there.</param>
/// <param name="IsBeneath">Whether it carries the plate, and does not stand on it.</param>
internal sealed record PlateJoint(JointKind Kind, PlanPoint At, PlanRectangle Section, SlabArea Area, bool IsBeneath)
{
    /// <summary>The column, as the mesh has it.</summary>
    public SlabHead? Head { get; init; }

    public PlanRectangle? Drop { get; init; }

    /// <summary>The wall or the line load, running toward the end that is meant.</summary>
    public PlanLine? Line { get; init; }

    public IReadOnlyList<PlanPointLoad> Loads { get; init; } = [];

    /// <summary>Whether a thicker slab of another mark lies on some sides of the column.</summary>
    public bool AdjoinsThickerSlab { get; init; }

    public static List<PlateJoint> AllIn(PlatePlan plan) =>
    [
        .. plan.Heads.All.SelectMany(head => AtColumn(head, plan)),
        .. plan.Lines.All.Where(line => line.Carrier is FramedWall).SelectMany(wall => AtWall(wall, plan)),
        .. LoadJoints.AllIn(plan),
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
        return Kind switch
        {
            JointKind.ShortWall when isOnWall && Section.Covers(node, PlanPoint.Tolerance) => 1,
            JointKind.WallEnd when node.IsAt(At) => 1,
            JointKind.WallEnd when isOnWall => Math.Clamp(0.5 + ((offset.X + Section.Half.X) / plate.MeshSize), 0, 1),
            _ => 0,
        };
    }

    /// <summary>Each mark of slab that meets a column is checked as though it lay all around it.</summary>
    private static IEnumerable<PlateJoint> AtColumn(SlabHead head, PlatePlan plan)
    {
        static double Thickness(SlabHead each) => (each.Drop is null ? each.Slab.Thickness : each.Slab.Drop.Thickness).Or(Inches(0)).Raw;
        var marks = plan.AreasAround(head.Column).Prepend(head.Area).DistinctBy(area => area.Fill.Slab)
            .Select(area => SlabHead.Of(head.Column, area, plan.AxisX, head.IsBeneath)).ToList();
        return marks.Select(mark => new PlateJoint(JointKind.Column, head.At, mark.Section, mark.Area, head.IsBeneath)
        {
            Head = head,
            Drop = mark.Drop,
            AdjoinsThickerSlab = marks.Max(Thickness) > Thickness(mark),
        });
    }

    private static IEnumerable<PlateJoint> AtWall(SlabLine wall, PlatePlan plan)
    {
        if (plan.IsShortWall(wall))
        {
            var whole = new PlanRectangle(wall.Line.Middle, wall.Line.Direction, new(wall.Line.Length / 2, wall.Width / 2));
            return [new(JointKind.ShortWall, whole.Center, whole, plan.AreaNearest(whole.Center), wall.IsBeneath) { Line = wall.Line }];
        }

        return from line in new[] { wall.Line, new(wall.Line.End, wall.Line.Start) }
               where plan.Covers(line.End + (line.Direction * wall.Width)) && !MeetsSupport(wall, line.End, plan)
               select AtEndOf(wall, line, plan.AreaNearest(line.End));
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
        var section = new PlanRectangle(line.At(line.Length - (length / 2)), line.Direction, new(length / 2, wall.Width / 2));
        return new(JointKind.WallEnd, line.End, section, area, wall.IsBeneath) { Line = line };
    }
}

/// <summary>What crosses a critical section, in each load case.</summary>
/// <param name="Shear">The shear, positive where the joint holds the plate up.</param>
/// <param name="AlongX">The moment about the section's centroid, positive where it adds to the shear on the side of greater x.</param>
/// <param name="AlongY">The same along y.</param>
internal sealed record PunchingForces(double[] Shear, double[] AlongX, double[] AlongY);
