namespace RcCheck.Rules.Andrews1908;

/// <summary>The book asks for equal pressures and names no tolerance, so only one that the job's specs set can be failed.</summary>
internal static class EqualPressure
{
    public static Outcome Compare(Quantity pressure, FootingPressures all, Specs specs)
    {
        var maximum = all.MaximumKnown.Or(pressure).As("maximum pressure under any footing");
        var tolerance = specs.PressureTolerance;
        var remedy = $"Size the footings for one pressure, so that they settle alike; another carries {maximum}.";
        var amongKnown = tolerance.IsGiven
            ? Require("soil pressure", pressure).AtLeast(maximum * (1 - tolerance)).Remedy(remedy)
            : Prefer("soil pressure", pressure).AtLeast(maximum)
                .Remedy($"{remedy} To accept a difference, state specs.pressure_tolerance.");

        // A pressure that is not known may be higher still, so it leaves a pass undecided.
        return amongKnown.Holds && all.Maximum.IsMissing ? Require("soil pressure", pressure).AtLeast(all.Maximum) : amongKnown;
    }
}

internal sealed class EqualPressureUnderColumns() : Rule<LoadedFooting>(
    "andrews-1908/V.equal-pressure/footings", "Interior and exterior footings load the soil equally.")
{
    protected override bool AppliesTo(LoadedFooting footing) => footing is { Member: Footing, FirstCheck: null };

    protected override Outcome Check(LoadedFooting footing)
    {
        var all = FootingPressures.Around(footing);
        if (all.Count < 2)
        {
            return NotApplicable;
        }

        var specs = footing.Member.Building.Specs;
        var underColumn = EqualPressure.Compare(SoilPressure.Under(footing), all, specs);
        var underWalls =
            from wall in all.WallsReportedWith(footing)
            select EqualPressure.Compare(SoilPressure.Under(wall), all, specs).At($"beside wall footing {wall.Member.Name}");
        return Each([underColumn, .. underWalls]);
    }
}

internal sealed class EqualPressureUnderWalls() : Rule<LoadedWallFooting>(
    "andrews-1908/V.equal-pressure/wall-footings", "The footings of walls load the soil as the others do.")
{
    // One that no floor places is reported beside the footings of the columns, where there are any.
    protected override bool AppliesTo(LoadedWallFooting footing) =>
        footing.IsFramed || !footing.Member.Building.Members.Any(member => member is Footing);

    protected override Outcome Check(LoadedWallFooting footing)
    {
        var all = FootingPressures.Around(footing);
        return all.Count < 2 ? NotApplicable : EqualPressure.Compare(SoilPressure.Under(footing), all, footing.Member.Building.Specs);
    }
}
