namespace RcCheck.Rules.Aci318;

internal static class PileLoads
{
    /// <summary>The service load and the cap's own weight, shared among the piles.</summary>
    public static PileShares Shares(LoadedFooting footing, PileCap cap) => PileShares.Under(footing, cap, OwnWeight(cap));

    public static Quantity OwnWeight(PileCap cap) => (cap.Concrete.UnitWeight * cap.BaseArea * cap.Depth).As("own weight");
}

internal sealed class LoadOnPile() : LoadedCapRule(
    "aci-318-19/IBC-1810.3.3/pile-load", "A pile's share of the service load and the cap's weight is within its stated capacity.")
{
    protected override Outcome Check(LoadedFooting footing, PileCap cap)
    {
        var load = PileLoads.Shares(footing, cap).Heaviest;
        return Require("load on a pile", load).AtMost(cap.Piles.Capacity).UnlessMomentIsUnstated(new(footing))
            .Remedy(() => cap.MoreOrStrongerPiles(load));
    }
}

internal sealed class DrivingFormulaLimit() : LoadedCapRule(
    "aci-318-19/IBC-1810.3.3.1.1/driving-formula",
    "A driving formula shows a capacity of at most 40 tons; more requires a wave-equation analysis and a load test.")
{
    protected override bool AppliesTo(LoadedFooting footing, PileCap cap) => !cap.Piles.CapacityBasis.IsStatedAs(CapacityBasis.LoadTest);

    protected override Outcome Check(LoadedFooting footing, PileCap cap)
    {
        var maximum = Tons(40);
        var reliedOn = cap.Piles.Capacity.Or(PileLoads.Shares(footing, cap).Heaviest);
        if (!IsByFormula(cap) && reliedOn > maximum && cap.Piles.CapacityBasis.Value == CapacityBasis.WaveEquation)
        {
            return Inspect("Has a load test confirmed the capacity that the wave-equation analysis gives?");
        }

        return Require("pile capacity relied on", reliedOn).AtMost(maximum)
            .Remedy("Rely on 40 tons a pile or less, or prove more by wave equation and load test and state the capacity_basis.");
    }

    // Where no basis is stated, a log of blows is taken as the only proof.
    private static bool IsByFormula(PileCap cap) => cap.Piles.CapacityBasis.IsGiven
        ? cap.Piles.CapacityBasis.Value == CapacityBasis.DrivingFormula
        : cap.Building.Records.Piles.Any(pile => pile.Cap == cap);
}

internal sealed class DrivenCapacity() : Rule<DrivenPile>(
    "aci-318-19/IBC-1810.3.3.1.1/last-blow", "A pile's last blow shows its stated capacity, as the Engineering News formula estimates it.")
{
    public override Stage Stage => Stage.BeforePour;

    protected override Outcome Check(DrivenPile pile)
    {
        // The log does not name the hammer. A drop hammer shows the lower capacity, and a power hammer the higher.
        var byDropHammer = Compare(pile, loss: Inches(1));
        var byPowerHammer = Compare(pile, loss: Inches(0.1));
        var isByFormula = pile.Cap.Piles.CapacityBasis.Or(CapacityBasis.DrivingFormula) == CapacityBasis.DrivingFormula;
        if (isByFormula && !byDropHammer.IsBroken)
        {
            return byDropHammer;
        }

        if (isByFormula && byPowerHammer.IsBroken)
        {
            return byPowerHammer;
        }

        return Inspect("Does this blow meet the driving criteria that were approved for the pile's capacity?");
    }

    // W·H / 6(s + c), with the drop in inches.
    private static Outcome Compare(DrivenPile pile, Quantity loss)
    {
        var shown = (pile.Hammer * pile.Drop / (6 * (pile.Penetration + loss))).As("Engineering News capacity");
        return Unconfirmed("capacity by the last blow", shown).AtLeast(pile.Cap.Piles.Capacity)
            .Remedy("Drive the pile further, or show its capacity by the approved formula or by a load test.");
    }
}

internal sealed class PileUplift() : PileUpliftRule("aci-318-19/IBC-1810.3.3.1.5/pile-uplift")
{
    protected override PileShares Shares(LoadedFooting footing, PileCap cap) => PileLoads.Shares(footing, cap);

    protected override Quantity FactoredPull(LoadedFooting footing, PileCap cap)
    {
        var forces = footing.FactoredForces;
        var weight = PileLoads.OwnWeight(cap);
        Quantity Lightest(double onWeight, ColumnActions actions) =>
            PileShares.Under(footing, cap, onWeight * weight).LightestUnder(actions);

        // Beside stated forces, the cap's weight takes the maximum factor of any combination, so that a pull is certain.
        var underStated = forces.IsBending
            ? Lightest(Combinations.DeadAlone, new(forces.Axial.Or(footing.FactoredAxial()), forces.AlongWidth, forces.AlongDepth))
            : Pounds(0);
        var inFrame = footing.Moments is { } frame
            ? Combinations.Lifting.Select(factors => Lightest(factors.Dead, frame.Lifting(factors)))
            : [];
        var lightest = inFrame.Prepend(underStated).Least();
        return lightest.IsKnownBelow(Pounds(0)) ? Abs(lightest).As("factored pull on a pile") : Pounds(0);
    }
}

internal sealed class ConcretePileSize() : Rule<PileCap>(
    "aci-318-19/IBC-1810.3.5/pile-size", "A concrete pile is at least 8 in across.")
{
    public override string QuestionIfUnstated => "Are the piles at least 8 in across, or 12 in if cast in place without a casing?";

    protected override bool AppliesTo(PileCap cap) => cap.Piles.Type.IsStatedAs(PileType.Concrete);

    protected override Outcome Check(PileCap cap)
    {
        Quantity[] ends = [cap.Piles.Head, cap.Piles.Tip];
        var smallestStated = ends.Known().DefaultIfEmpty(cap.Piles.Head).Least();
        return Require("diameter of the pile", smallestStated).AtLeast(Inches(8));
    }
}

internal sealed class PileCapDetails() : Rule<PileCap>(
    "aci-318-19/IBC-1810.3.11/cap", "A pile cap is reinforced, embeds 3 in of each pile, and extends 4 in past it.")
{
    public override string QuestionIfUnstated => "Are the piles embedded at least 3 in into the cap, and at least 4 in inside its edges?";

    protected override Outcome Check(PileCap cap) => Each(
        cap.Bars.IsNone ? Broken("The cap has no bars.", "Reinforce the cap.").At("bars") : NotApplicable,
        Require("length of pile in the cap", cap.Piles.Embedment).AtLeast(Inches(3)).At("embedment"),
        EdgeDistance(cap).At("edge"));

    private static Outcome EdgeDistance(PileCap cap)
    {
        var minimum = Inches(4);
        var layout = new PileLayout(cap);
        if (!layout.IsKnown)
        {
            return layout.LacksRoom((layout.Head / 2) + minimum)
                ? Broken("The cap cannot hold these piles 4 in inside its edges.", "Enlarge the cap.")
                : Undecided("The layout of the piles is not known.", cap.Piles.PathTo("positions"));
        }

        var edge = (layout.ToEdge - (layout.Head / 2)).As("pile to the edge");
        return Require("extension of the cap past its piles", edge).AtLeast(minimum)
            .Remedy(() => $"Widen the cap by {(minimum - edge).RoundedUp()} on each side.");
    }
}
