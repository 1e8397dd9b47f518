namespace RcCheck.Rules.Andrews1908;

internal static class SoilPressure
{
    /// <summary>The safe load of a soils report, or else that of the book's table. Ground that the table lacks needs the report.</summary>
    public static Quantity Allowed(Soil soil) => soil.Bearing.IsGiven ? soil.Bearing : Tabled(soil);

    /// <summary>As in the book's examples, the footing's own weight is left out.</summary>
    public static Quantity Under(LoadedFooting footing) => (footing.ServiceLoad / footing.Member.BaseArea).As("q", Measure.Pressure);

    public static Quantity Under(LoadedWallFooting footing) =>
        (footing.ServiceLoad / (footing.Member.Width * OneFoot)).As("q", Measure.Pressure);

    private static Quantity Tabled(Soil soil) => soil.Type.Select(Measure.Pressure, type => type switch
    {
        SoilType.LedgeRock or SoilType.CrystallineBedrock => TonsPerSquareFoot(36),
        SoilType.Hardpan => TonsPerSquareFoot(8),
        SoilType.Gravel => TonsPerSquareFoot(5),
        SoilType.Sand => TonsPerSquareFoot(4),
        SoilType.DryClay => TonsPerSquareFoot(3),
        SoilType.WetClay => TonsPerSquareFoot(2),
        SoilType.Loam => TonsPerSquareFoot(1),
        _ => soil.Bearing,
    }).As("safe load", "V.soil", $"on {soil.Type}");

    private static Quantity TonsPerSquareFoot(double tons) => Psf(2000 * tons);
}

internal sealed class FootingPressure() : Rule<LoadedFooting>(
    "andrews-1908/V.soil/pressure", "A footing loads the soil to at most its safe load.")
{
    protected override bool AppliesTo(LoadedFooting footing) => footing.Member is Footing;

    protected override Outcome Check(LoadedFooting footing)
    {
        var allowed = SoilPressure.Allowed(footing.Member.Soil);
        return Require("soil pressure", SoilPressure.Under(footing)).AtMost(allowed)
            .Remedy(() => $"Enlarge the base to {Sqrt(footing.ServiceLoad / allowed).As("side", Measure.Distance).RoundedUp()} square.");
    }
}

internal sealed class WallFootingPressure() : Rule<LoadedWallFooting>(
    "andrews-1908/V.soil/wall-pressure", "A wall's footing loads the soil to at most its safe load.")
{
    protected override Outcome Check(LoadedWallFooting footing)
    {
        var pressure = SoilPressure.Under(footing);
        var allowed = SoilPressure.Allowed(footing.Member.Soil);
        return Require("soil pressure", pressure).AtMost(allowed)
            .Remedy(() => $"Widen the base to {(footing.Member.Width * (pressure / allowed)).RoundedUp()}.");
    }
}

internal sealed class Borings() : Inspection<Structure>(
    "andrews-1908/V.borings/borings", Stage.Design,
    "Have borings or test pits shown that no soft stratum underlies the bearing soil, with piles used wherever its value is in doubt?")
{
    protected override bool AppliesTo(Structure job) => job.Building.Members.Any(member => member is Foundation);
}
