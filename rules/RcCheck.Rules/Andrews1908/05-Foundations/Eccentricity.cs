namespace RcCheck.Rules.Andrews1908;

/// <summary>The load on a base, where it is off its center. A stated moment is taken to add to the offset.</summary>
internal static class OffCenter
{
    public static Outcome CheckPeak(FootingPlan footing)
    {
        if (!footing.IsLoadedOffCenter)
        {
            return NotApplicable;
        }

        var distance = footing.ServiceEccentricity;
        var peak = (footing.ServiceLoadAtPeak / footing.Base.Area).As("peak q", Measure.Pressure);
        return Require("maximum soil pressure", peak).AtMost(SoilPressure.Allowed(footing.Member.Soil))
            .Remedy(() => $"Center the base under the load, which is {distance} off its center, or lengthen it that way.");
    }
}

internal sealed class EccentricFooting() : Rule<LoadedFooting>(
    "andrews-1908/V.eccentricity/peak-pressure", "Under a load that is off center, the maximum pressure is within the soil's safe load.")
{
    protected override bool AppliesTo(LoadedFooting footing) => footing.Member is Footing;

    protected override Outcome Check(LoadedFooting footing) => OffCenter.CheckPeak(new(footing));
}

internal sealed class EccentricWallFooting() : Rule<LoadedWallFooting>(
    "andrews-1908/V.eccentricity/wall-peak-pressure",
    "Under a wall that is off center, the maximum pressure is within the soil's safe load.")
{
    protected override Outcome Check(LoadedWallFooting footing) => OffCenter.CheckPeak(new(footing));
}

internal sealed class PileUplift() : PileUpliftRule("andrews-1908/V.eccentricity/pile-uplift")
{
    protected override PileShares Shares(LoadedFooting footing, PileCap cap) => PileShares.Under(footing, cap).AmongStatedRows();
}
