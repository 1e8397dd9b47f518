using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>The load that one floor adds in one case, with the columns and walls beneath it.</summary>
public sealed class FloorLoad
{
    internal FloorLoad(string floor, string loadCase, double area, double? load)
    {
        Floor = floor;
        Case = loadCase;
        Area = area;
        Load = load;
    }

    /// <summary>The name of the floor.</summary>
    public string Floor { get; }

    /// <summary>The name of the load case.</summary>
    public string Case { get; }

    /// <summary>The area of its slabs, less their openings.</summary>
    public double Area { get; }

    /// <summary>The whole load, downward.</summary>
    public double? Load { get; }
}

/// <summary>The whole load of one case, beside the sum of its reactions.</summary>
public sealed class CaseBalance
{
    internal CaseBalance(string loadCase, double? applied, double? reactions)
    {
        Case = loadCase;
        Applied = applied;
        Reactions = reactions;
    }

    /// <summary>The name of the load case.</summary>
    public string Case { get; }

    /// <summary>The sum of the floors' loads.</summary>
    public double? Applied { get; }

    /// <summary>The sum of the vertical reactions.</summary>
    public double? Reactions { get; }
}

/// <summary>The reaction in one case under a column, or under the whole of a wall. It leaves out the foundation's own weight.</summary>
public sealed class BaseReaction
{
    internal BaseReaction(MemberForces member)
    {
        Subject = member.Subject;
        Grid = member.Grid;
        Case = member.Case;
        Vertical = member.Axial;
        Shear = member.Shear;
    }

    /// <summary>The mark of the column or wall.</summary>
    public string Subject { get; }

    /// <summary>The column's point, or the wall's two ends.</summary>
    public string Grid { get; }

    /// <summary>The name of the load case.</summary>
    public string Case { get; }

    /// <summary>The vertical force, positive upward.</summary>
    public double? Vertical { get; }

    /// <summary>The size of the horizontal force: a column's resultant, or that in a wall's plane.</summary>
    public double? Shear { get; }

    /// <summary>The size of the moment: a column's resultant, or that in a wall's plane.</summary>
    public double? Moment { get; internal init; }

    /// <summary>The vertical force by tributary areas and simple spans, in place of the analysis.</summary>
    public double? Tributary { get; internal init; }
}

/// <summary>The greatest forces in one case in a member at one place, to the center lines of its supports.</summary>
public sealed class MemberForces
{
    internal MemberForces(Member member, Place place, string loadCase)
    {
        Member = member;
        Floor = place.Floor!;
        Grid = place.Grid!;
        Case = loadCase;
    }

    /// <summary>The member's mark.</summary>
    public string Subject => Member.Name;

    /// <summary>The floor that it is part of. For a column or a wall, this is the floor that it carries.</summary>
    public string Floor { get; }

    /// <summary>A column's point, or the two ends of a span or a wall.</summary>
    public string Grid { get; }

    /// <summary>The name of the load case.</summary>
    public string Case { get; }

    /// <summary>The load at the foot of a column or a wall, positive in compression. It is zero in a beam.</summary>
    public double? Axial { get; internal init; }

    /// <summary>A beam's sagging moment, a column's resultant, or that in a wall's plane.</summary>
    public double? Moment { get; internal init; }

    /// <summary>The size of a beam's hogging moment. It is zero in a column or a wall.</summary>
    public double? NegativeMoment { get; internal init; }

    /// <summary>The size of the shear: a beam's, a column's resultant, or that in a wall's plane.</summary>
    public double? Shear { get; internal init; }

    internal Member Member { get; }
}

/// <summary>A place where load has no way down, or where the analysis finds that the structure does not stand.</summary>
public sealed class StructureFault
{
    internal StructureFault(Entry entry, Place place, string message, string need)
    {
        Subject = entry.Name;
        Floor = place.Floor;
        Grid = place.Grid;
        Message = message;
        Need = need;
    }

    /// <summary>The mark or the floor concerned.</summary>
    public string Subject { get; }

    /// <summary>The floor, if it is on one.</summary>
    public string? Floor { get; }

    /// <summary>The place on the plan, if it has one.</summary>
    public string? Grid { get; }

    /// <summary>What is wrong, and what may be meant.</summary>
    public string Message { get; }

    /// <summary>The path of the field that would mend it.</summary>
    public string Need { get; }
}
