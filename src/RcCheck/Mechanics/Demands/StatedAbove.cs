using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The axial force that a column states, as it reaches another mark beneath it. A mark's figure is for the foot of its most heavily loaded
/// stack, and a lighter stack takes it in proportion. Only dead load is sure to be added on the way down.
/// </summary>
/// <param name="Column">The column that states it.</param>
/// <param name="Share">The takedown's load on this stack of that column, over the load on its heaviest.</param>
/// <param name="DeadThere">The takedown's dead load at the foot of that column.</param>
internal sealed record StatedAbove(UprightMember Column, Quantity Share, Quantity DeadThere)
{
    public static bool IsStatedBy(UprightMember column) =>
        FactsRead.Unnoted(() => column.Forces.Axial.IsGiven || column.FactoredForces.Axial.IsGiven);

    /// <summary>The greater of a derived load and the one that follows from a stated force.</summary>
    /// <param name="derived">The load that follows from the loads.</param>
    /// <param name="stated">The column's service or factored force.</param>
    /// <param name="deadHere">The takedown's dead load on the member beneath.</param>
    /// <param name="deadFactor">The factor on dead load.</param>
    public Quantity Beside(Quantity derived, Quantity stated, Quantity deadHere, double deadFactor)
    {
        if (stated.IsMissing)
        {
            return derived;
        }

        var share = Share.IsKnownToBe(1)
            ? stated
            : stated * Share.As("share", note: $"of the takedown's load on the heaviest {Column.Name}");
        var between = Pounds(deadHere.Raw - DeadThere.Raw);
        var load = between.IsPositive ? share + (deadFactor * between.As("dead load between")) : share;
        return Max(derived, load.As($"load stated for {Column.Name} above"));
    }
}
