using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Where a floor meets the head of a column.</summary>
internal sealed class ColumnJoint(FramedColumn column)
{
    public bool HasFlatSlab => column.Slabs.Exists(slab => slab.Fill.Slab is FlatSlab);

    /// <summary>Whether a cantilever has no back span here, so that only the column can take its moment.</summary>
    public bool HoldsCantilever => column.Spans.Exists(span => span.Run.Spans.TrueForAll(each => each.IsCantilever));

    /// <summary>The slabs and beams that meet here.</summary>
    public IEnumerable<ConcreteMember> Members =>
        column.Slabs.Select(slab => slab.Fill.Slab).OfType<ConcreteMember>().Concat(column.Spans.Select(span => span.Member));

    /// <summary>Whether the floor holds the joint on all four sides: by four beams of one depth or nearly, or by a flat slab.</summary>
    public bool IsEnclosed => IsWithinFlatSlab || HasBeamOnEachSide;

    private bool IsWithinFlatSlab => new PlanPoint[] { new(1, 1), new(1, -1), new(-1, 1), new(-1, -1) }.All(way => column.Slabs
        .Exists(slab => slab.Fill.Slab is FlatSlab && slab.Holds(column.At + (way * (column.HalfSize.Length + PlanPoint.Tolerance)))));

    private bool HasBeamOnEachSide
    {
        get
        {
            var ways = column.Spans.ConvertAll(span => (span.Line.Middle - column.At).Unit);
            var depths = column.Spans.ConvertAll(span => span.Member.OverallDepth);
            return new PlanPoint[] { new(1, 0), new(-1, 0), new(0, 1), new(0, -1) }.All(side => ways.Exists(way => way.Dot(side) > 0.7))
                && ways.Count >= 4 && depths.Least().IsKnownAtLeast(0.75 * depths.Greatest());
        }
    }
}
