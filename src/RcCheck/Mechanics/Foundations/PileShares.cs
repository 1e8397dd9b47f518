using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The service loads on the piles under a rigid cap, with any moment turning either way.</summary>
/// <param name="plan">The cap.</param>
/// <param name="layout">Its piles.</param>
/// <param name="weight">The cap's own weight, where the code counts it.</param>
internal sealed class PileShares(FootingPlan plan, PileLayout layout, Quantity? weight)
{
    /// <summary>Whether every pile takes the same load.</summary>
    public bool AreEqual => !layout.IsListed && !plan.IsLoadedOffCenter;

    public Quantity Heaviest => OnPile(plan.ServiceActions, "heaviest over mean", shares => shares.Max()).As("load on a pile");

    /// <summary>It is below zero where a pile is pulled.</summary>
    public Quantity Lightest => Min([.. plan.ServiceCases.Select(LightestUnder)]);

    public static PileShares Under(LoadedFooting footing, PileCap cap, Quantity? weight = null) => new(new(footing), new(cap), weight);

    /// <summary>These shares, for a method that spreads a stated eccentricity only over rows or positions that the file states.</summary>
    public PileShares AmongStatedRows()
    {
        if (plan.HasOffset || plan.StatedMoments.Any(moment => moment.Service.IsPositive))
        {
            layout.RequireRows();
        }

        return this;
    }

    public Quantity LightestUnder(ColumnActions actions) =>
        OnPile(actions, "lightest over mean", shares => Total(actions).IsNegative ? shares.Max() : shares.Min())
            .As("minimum load on a pile");

    private Quantity Total(ColumnActions actions) => weight is null ? actions.Axial : actions.Axial + weight;

    private Quantity OnPile(ColumnActions actions, string name, Func<IEnumerable<double>, double> pick)
    {
        layout.RequireRoom();
        var total = Total(actions);
        if (!layout.IsListed && !plan.HasOffset && !actions.IsBent)
        {
            return total / layout.Count;
        }

        // A load of zero has no eccentricity.
        var carried = total.IsZero ? Pounds(1) : total;
        int[] senses = [1, -1];
        var shares =
            from along in senses
            from across in senses
            from pile in layout.Shares(
                ((actions.Axial.Raw * plan.Offset.Raw) + (along * actions.AlongDepth.Raw)) / carried.Raw,
                across * actions.AlongWidth.Raw / carried.Raw)
            select pile.Share;
        return Solve("the layout", Measure.Number, () => pick(shares), carried, actions.Moment).As(name) * carried / layout.Count;
    }
}
