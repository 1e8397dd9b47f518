namespace RcCheck.Rules.EveryCode;

/// <summary>Holds a pile that a moment or an offset pulls to its stated capacity in tension. Every code has one.</summary>
internal abstract class PileUpliftRule(string id) : LoadedCapRule(
    id, "A pile in tension is within its stated uplift capacity, and is anchored to a cap that has top bars for the uplift.")
{
    protected sealed override bool AppliesTo(LoadedFooting footing, PileCap cap) =>
        !PileShares.Under(footing, cap).AreEqual || footing.FirstCheck is not null || FactoredPull(footing, cap).IsPositive;

    protected sealed override Outcome Check(LoadedFooting footing, PileCap cap)
    {
        var lightest = Shares(footing, cap).Lightest;
        if (lightest < Pounds(0))
        {
            return UnderServiceLoad(cap.Piles, Abs(lightest).As("pull on a pile"));
        }

        var factoredPull = FactoredPull(footing, cap);
        return factoredPull.IsPositive ? UnderFactoredForces(footing, cap.Piles, factoredPull) : SetAside(cap.Piles.UpliftCapacity);
    }

    /// <summary>The service loads on the piles, as the code calculates them.</summary>
    protected virtual PileShares Shares(LoadedFooting footing, PileCap cap) => PileShares.Under(footing, cap);

    /// <summary>The pull on a pile under the factored forces. It is zero under a code that does not read them.</summary>
    protected virtual Quantity FactoredPull(LoadedFooting footing, PileCap cap) => Pounds(0);

    private static Outcome UnderServiceLoad(PileGroup piles, Quantity pull)
    {
        if (piles.UpliftCapacity.IsMissing)
        {
            return Undecided(
                $"A pile is pulled with {pull}, and the file gives it no capacity in tension.", piles.PathTo("uplift_capacity"));
        }

        return Each(
            Require("pull on a pile", pull).AtMost(piles.UpliftCapacity).At("tension")
                .Remedy(() => $"Spread the piles farther apart, or use piles good for {pull.RoundedUp()} in tension."),
            Anchored(pull));
    }

    // The capacity is a service value. No load has a factor over 1.6, so the pull lies between the factored one and that share of it.
    private static Outcome UnderFactoredForces(LoadedFooting footing, PileGroup piles, Quantity pull)
    {
        if (piles.UpliftCapacity.IsMissing)
        {
            return Undecided(
                $"The factored forces pull a pile with {pull}, and the file gives it no capacity in tension.",
                piles.PathTo("uplift_capacity"));
        }

        var least = (pull / 1.6).As("pull without its load factor");
        var tension = Require("pull on a pile", least).AtMost(piles.UpliftCapacity).At("tension")
            .Remedy(() => $"Spread the piles farther apart, or use piles good for {least.RoundedUp()} in tension.");
        var isServicePullKnown = footing.Forces.StatesMoment || !footing.FactoredForces.IsBending;
        if (pull > piles.UpliftCapacity && !isServicePullKnown)
        {
            tension = tension.UndecidedIfMet(
                $"The factored forces pull a pile with {pull}, which is over its capacity, and the file gives no service moment.",
                footing.Forces.PathTo("moment"));
        }

        return Each(tension, Anchored(pull));
    }

    private static Outcome Anchored(Quantity pull) =>
        Inspect($"Is each outer pile anchored in the cap for a pull of {pull.RoundedUp()}, with top bars for the reversed moment?")
            .At("anchorage");
}
