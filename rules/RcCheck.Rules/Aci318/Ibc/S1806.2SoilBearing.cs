namespace RcCheck.Rules.Aci318;

/// <summary>The allowable bearing of the ground, and the pressure that a footing puts on it.</summary>
internal static class SoilBearing
{
    public static Outcome Compare(FootingPlan plan)
    {
        var soil = plan.Member.Soil;
        var allowable = soil.Bearing.IsGiven ? soil.Bearing : Presumptive(soil);
        if (allowable.IsMissing && soil.Type.IsGiven)
        {
            return Undecided($"Table 1806.2 presumes no bearing for {soil.Type}. A soils report is required.", soil.PathTo("bearing"));
        }

        return Require("soil pressure", MaximumPressure(plan, plan.Base)).AtMost(allowable).UnlessMomentIsUnstated(plan)
            .Remedy(() => Enlarge(plan, allowable));
    }

    /// <summary>A factored moment shows that there is a service one. Until that is stated, only a failure is proved.</summary>
    public static Outcome UnlessMomentIsUnstated(this Outcome outcome, FootingPlan plan)
    {
        Quantity[] unstated =
            [.. from moment in plan.StatedMoments where moment.Service.IsMissing && moment.Factored.IsPositive select moment.Service];
        return unstated.Length > 0
            ? outcome.UndecidedIfMet("The footing has a factored moment, and the file gives no service moment.", Working.Needs(unstated))
            : outcome;
    }

    // Table 1806.2. Ground that the table lacks has only the bearing of a soils report.
    private static Quantity Presumptive(Soil soil) => soil.Type.Select(Measure.Pressure, type => type switch
    {
        SoilType.CrystallineBedrock => Psf(12_000),
        SoilType.SedimentaryRock or SoilType.LedgeRock => Psf(4000),
        SoilType.Gravel => Psf(3000),
        SoilType.Sand or SoilType.SiltyGravel => Psf(2000),
        SoilType.Clay or SoilType.DryClay or SoilType.WetClay or SoilType.Silt => Psf(1500),
        _ => soil.Bearing,
    }).As("presumptive bearing", "IBC-1806.2", $"{soil.Type}");

    // Under the service load and the footing's own weight, with any moment or offset.
    private static Quantity MaximumPressure(FootingPlan plan, PlanSize sides)
    {
        var ownWeight = (plan.Member.Concrete.UnitWeight * plan.Member.Depth).As("own weight", Measure.Pressure);
        return plan.WorstOfLoads(actions =>
        {
            var total = actions.Axial + (ownWeight * sides.Length * sides.Breadth);
            var atPeak = PeakPressure.OnBed(plan.AboutCenter(actions) with { Axial = total }, sides);
            return (atPeak / sides.Area).As("q", Measure.Pressure);
        });
    }

    private static string Enlarge(FootingPlan plan, Quantity allowable)
    {
        if (plan.LargerBase(sides => MaximumPressure(plan, sides) <= allowable) is not { } larger)
        {
            return "No base of a workable size will do at this depth. Found on better ground, or on piles.";
        }

        var size = plan.IsUnderWall ? $"{larger.Length.RoundedUp()} wide" : $"{larger.Length.RoundedUp()} by {larger.Breadth.RoundedUp()}";
        return $"Enlarge the base to {size}, or give a higher bearing from a soils report.";
    }
}

internal sealed class FootingSoilPressure() : Rule<LoadedFooting>(
    "aci-318-19/IBC-1806.2/footing-pressure",
    "The soil pressure from a footing's service load and own weight is within that of a soils report, or else of Table 1806.2.")
{
    protected override bool AppliesTo(LoadedFooting footing) => footing.Member is Footing;

    protected override Outcome Check(LoadedFooting footing) => SoilBearing.Compare(new(footing));
}

internal sealed class WallFootingSoilPressure() : Rule<LoadedWallFooting>(
    "aci-318-19/IBC-1806.2/wall-footing-pressure",
    "The soil pressure from a wall footing's service load and own weight is within that of a soils report, or else of Table 1806.2.")
{
    protected override Outcome Check(LoadedWallFooting footing) => SoilBearing.Compare(new(footing));
}
