namespace RcCheck.Rules.EveryCode;

/// <summary>Reports a column that the frame analysis stretches, or a footing that it lifts. Piles have a rule of their own.</summary>
internal abstract class UpliftRule(string id) : Rule<AxiallyLoaded>(
    id, "No pattern of live load puts a column in tension, or lifts a footing off the soil.")
{
    /// <summary>The combinations in which dead load holds a member down.</summary>
    protected virtual IEnumerable<LoadFactors> Loadings => [LoadFactors.Service];

    protected sealed override bool AppliesTo(AxiallyLoaded member) => member.Analysis is { HasResult: true } && member.Entry is not PileCap;

    protected sealed override Outcome Check(AxiallyLoaded member) =>
        WorstOf(from factors in Loadings select Under(member, factors, member.Analysis?.LeastLoad(factors) ?? Pounds(0)));

    private static Outcome Under(AxiallyLoaded member, LoadFactors factors, Quantity least)
    {
        if (!least.IsNegative)
        {
            return NotApplicable;
        }

        var pull = Abs(least).RoundedUp();
        if (member.Entry is not Footing footing)
        {
            return Undecided(
                $"The frame analysis puts the column in tension of {pull} under {factors}, patterned. "
                + "Its bars, laps and anchorage are checked only in compression.",
                member.Entry.Path);
        }

        var weight = factors.Dead * footing.Concrete.UnitWeight * footing.BaseArea * footing.Depth;
        return footing.IsLevel && weight.IsKnownAtLeast(Abs(least))
            ? Inspect($"The column lifts the footing with {pull}, which its weight holds down. Are its dowels and top bars good for that?")
            : Undecided(
                $"The column lifts the footing with {pull} under {factors}, patterned, and its own weight is not shown to hold it down. "
                + "Soil on top of it and anchors are not counted.",
                footing.Path);
    }
}
