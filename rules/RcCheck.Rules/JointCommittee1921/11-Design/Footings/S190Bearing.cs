namespace RcCheck.Rules.JointCommittee1921;

internal sealed class FootingBearing() : Rule<LoadedFooting>(
    "jc-1921/190/bearing", "Under a metal base a footing takes at most 0.25 f'c ∛(A/A'), and less as its top slopes more steeply.")
{
    protected override bool AppliesTo(LoadedFooting footing) =>
        footing.Member.BasePlate.IsGiven || footing.Member.DistributingBase.IsGiven || footing.NeedsPlate;

    protected override Outcome Check(LoadedFooting footing)
    {
        var plan = new FootingPlan(footing);
        var plate = footing.Member.BasePlate;
        if (plate.IsGiven || footing.ColumnOnIt is SteelColumn)
        {
            return Compare(plan, plate.Width * plate.Length, "Spread the load over");
        }

        var bases = footing.Member.DistributingBase;
        if (bases.IsMissing)
        {
            return Undecided("The file gives no base under the column's metal core.", footing.Member.PathTo("base_plate"));
        }

        // §187 accepts either bases or dowels, but dowels cannot take the load of a metal core.
        var area = Min(bases, footing.ColumnOutline.Area.Or(bases));
        var byBases = Compare(plan, area, "Dowel the column as §187(b) requires, or spread the load over");
        var dowelsMayServe = footing.Member.Dowels.IsPresent && !footing.NeedsPlate;
        var byDowels = dowelsMayServe ? ColumnDowels.Compare(DowelJoint.On(footing)).Under("187(b)") : NotApplicable;
        return FirstThatHolds(byBases, byDowels);
    }

    private static Outcome Compare(FootingPlan plan, Quantity metal, string advice)
    {
        var loaded = Min(metal, plan.Top.Area).As("A'", Measure.Area);
        var load = PeakPressure.UnderBase(plan.ServiceActions, plan.Support("181"));
        return Require("stress on the loaded area", load / loaded).AtMost(AllowedOn(plan, loaded)).Remedy(() =>
        {
            var required = Search.Least(loaded, plan.Top.Area, area => load / area <= AllowedOn(plan, area));
            return required is null ? "Enlarge the top of the footing, and the base on it." : $"{advice} {required.RoundedUp()}.";
        });
    }

    private static Quantity AllowedOn(FootingPlan plan, Quantity loaded)
    {
        var concrete = plan.Member.BearingConcrete;
        var onWholeBase = PedestalStress.OnLoadedArea(concrete, plan.Base.Area, loaded);
        if (plan.Member.IsLevel)
        {
            return onWholeBase;
        }

        // (a) Up to a slope of 0.5, A of formula 50 is the whole base.
        var slope = Min(plan.Steepness(plan.Support("181")), 2).As("slope", "190");
        if (slope <= 0.5)
        {
            return onWholeBase;
        }

        // (b) From a slope of 2 the stress is 0.25 f'c.
        var whenSteep = PedestalStress.OnGrossArea(concrete);
        if (slope >= 2)
        {
            return whenSteep;
        }

        // Between the two it is in direct proportion, unless formula 50 gives more with the level top alone as A.
        var inProportion = (onWholeBase - ((onWholeBase - whenSteep) * (slope - 0.5) / 1.5)).As("ra for the slope", "190(b)");
        return Max(inProportion, PedestalStress.OnLoadedArea(concrete, plan.Top.Area, loaded));
    }
}
