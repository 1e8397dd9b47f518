using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A point of a floor in the analysis.</summary>
/// <param name="At">Where it is.</param>
/// <param name="Rise">Its movement, upward.</param>
/// <param name="SlopeX">The rise per inch along x.</param>
/// <param name="SlopeY">The rise per inch along y.</param>
internal sealed record FloorNode(PlanPoint At, Freedom Rise, Freedom SlopeX, Freedom SlopeY)
{
    public Freedom Slope(PlanPoint direction) => (SlopeX * direction.X) + (SlopeY * direction.Y);

    /// <summary>Another point of the same rigid body.</summary>
    public FloorNode CarriedTo(PlanPoint point) => this with { At = point, Rise = Rise + Slope(point - At) };
}

/// <summary>The nodes of one floor. Members that ask for the same point are joined there.</summary>
internal sealed class FloorNodes(StiffnessSystem system)
{
    private readonly Dictionary<(long, long), FloorNode> nodes = [];

    public IEnumerable<FloorNode> All => nodes.Values;

    public FloorNode At(PlanPoint point) => nodes.TryGetValue(point.Key, out var node)
        ? node
        : nodes[point.Key] = new(point, system.NewFreedom(), system.NewFreedom(), system.NewFreedom());

    /// <summary>Makes a point that is not yet a node move rigidly with another, as within the section of a column.</summary>
    public void Tie(PlanPoint point, PlanPoint to) => nodes.TryAdd(point.Key, At(to).CarriedTo(point));
}
