using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column strip of a flat plate, from one column to the next support or to the edge.</summary>
/// <param name="Head">The column that it starts from.</param>
/// <param name="Reach">Where it runs to.</param>
/// <param name="Axis">The direction of its bars.</param>
/// <param name="Low">Its width on the side of its center line where the other axis is less.</param>
/// <param name="High">Its width on the other side.</param>
/// <param name="IsAlongEdge">Whether the slab stops at the columns on one side.</param>
internal sealed record ColumnStrip(SlabHead Head, PlateReach Reach, Axis Axis, double Low, double High, bool IsAlongEdge)
{
    public PlanLine Line => new(Head.At, Reach.End);

    public IEnumerable<SlabHead> Heads => Reach.Head is { } other ? [Head, other] : [Head];

    public static List<ColumnStrip> AllIn(PlatePlan plan) =>
    [
        .. from head in plan.Heads.All
           where head.IsBeneath
           from axis in new[] { Axis.X, Axis.Y }
           from sign in new[] { 1, -1 }
           let reach = plan.Reach(head, axis, sign)
           where !reach.IsNone && (sign > 0 || reach.Head is null || plan.Reach(reach.Head, axis, 1).Head != head)
           select Of(head, reach, axis, plan.SpanBeside(head, axis, sign), plan),
    ];

    /// <summary>Each side is a quarter of the span along the strip or across it, whichever is shorter.</summary>
    private static ColumnStrip Of(SlabHead head, PlateReach reach, Axis axis, double span, PlatePlan plan)
    {
        SlabHead[] heads = [head, reach.Head ?? head];
        double Side(int sign) =>
            heads.Average(each => plan.SpanBeside(each, axis.Across(), sign) is > 0 and var across ? Math.Min(span, across) : span) / 4;
        bool Stops(int sign) => heads.All(each => plan.Reach(each, axis.Across(), sign).IsNone);
        return new(head, reach, axis, Side(-1), Side(1), Stops(-1) || Stops(1));
    }
}
