using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>How far a flat plate runs from a point in one direction: to the next column, beam or wall, or else to its edge.</summary>
/// <param name="Length">The distance in that direction, in inches.</param>
/// <param name="End">Where it ends. A column there may stand to one side.</param>
/// <param name="IsSupported">Whether it ends on a support, and not at a free edge.</param>
/// <param name="Head">The column that it ends on, if any.</param>
internal sealed record PlateReach(double Length, PlanPoint End, bool IsSupported, SlabHead? Head = null)
{
    /// <summary>A column is on the same line as the last if it stands to one side by less than this share of the span.</summary>
    private const double Aside = 0.45;

    public bool IsNone => Length == 0;

    /// <summary>From a column. A span that would pass close by another column ends abreast of it.</summary>
    public static PlateReach From(SlabHead head, PlanPoint direction, PlatePlan plan)
    {
        var whole = Straight(head, direction, plan);
        var middle = (head.At + whole.End) * 0.5;
        var passed = plan.Heads.Near(middle.Around(whole.Length / 2))
            .Where(other => other.IsBeneath && other.At.DistanceTo(middle) < Aside * whole.Length)
            .Select(other => (other.At - head.At).Dot(direction)).Where(length => length > whole.Length / 8).Order().FirstOrDefault();
        return passed > 0 ? new(passed, head.At + (direction * passed), true) : whole;
    }

    /// <summary>To the first beam or wall that lies across the way, past some distance; null where there is none.</summary>
    public static PlateReach? ToSupport(PlanPoint from, PlanPoint direction, double past, PlatePlan plan)
    {
        var lines = plan.Lines.All.Where(line => line.IsBeneath).Select(line => line.Line);
        var length = Crossings(from, direction, lines).Where(distance => distance > past).Order().FirstOrDefault();
        return length > 0 ? new(length, from + (direction * length), true) : null;
    }

    /// <summary>The distances from a point, in one direction, at which some lines cross the way.</summary>
    public static IEnumerable<double> Crossings(PlanPoint from, PlanPoint direction, IEnumerable<PlanLine> lines) =>
        from line in lines
        let crossing = line.Crossing(new(@from, @from + direction))
        where crossing is { } at && line.DistanceTo(at) <= PlanPoint.Tolerance && (at - @from).Dot(direction) > -1e-6
        select (crossing.Value - @from).Dot(direction);

    private static PlateReach Straight(SlabHead head, PlanPoint direction, PlatePlan plan)
    {
        var face = head.Section.Reach(direction) + PlanPoint.Tolerance;
        var onLine = ToSupport(head.At, direction, face, plan);
        var column = NextColumn(head, direction, plan);
        if (column is not null && (onLine is null || column.Length <= onLine.Length + column.Head!.Section.Reach(direction)))
        {
            return column;
        }

        var toEdge = Crossings(head.At, direction, plan.Edges.All).DefaultIfEmpty().Max();
        return onLine ?? (toEdge > face ? new(toEdge, head.At + (direction * toEdge), false) : new(0, head.At, false));
    }

    private static PlateReach? NextColumn(SlabHead head, PlanPoint direction, PlatePlan plan) => (
        from other in plan.Heads.All
        let length = (other.At - head.At).Dot(direction)
        let aside = Math.Abs((other.At - head.At).Cross(direction))
        where other.IsBeneath && length > PlanPoint.Tolerance && aside < Aside * length
        orderby length + (2 * aside)
        select new PlateReach(length, other.At, true, other))
        .Take(1).FirstOrDefault(reach => plan.IsNear((head.At + reach.End) * 0.5, reach.Length / 4));
}
