namespace RcCheck.Rules.Aci318;

/// <summary>The area of the dowels at the base of a concrete column.</summary>
internal static class DowelArea
{
    private const string ExcessLoad = "any load beyond the bearing strength of the column's own concrete";

    /// <summary>§16.3.4.1.</summary>
    public static Quantity Minimum(Quantity grossArea) => (0.005 * grossArea).As("minimum dowels", Measure.Area, "16.3.4.1");

    /// <summary>Holds them to that minimum, and to the load that the column's own concrete cannot bear (§16.3.1.2).</summary>
    public static Outcome Compare(BearingJoint joint, Bars dowels, Concrete column)
    {
        var minimum = Minimum(joint.Area);
        var forExcess = joint.DowelsForExcess(column, confinement: 1);
        if (!dowels.IsListed)
        {
            return Inspect(forExcess.IsGiven
                ? $"Do dowels of at least {Max(minimum, forExcess).RoundedUp()} cross the joint with the column? Or give dowels."
                : $"Do dowels of at least {minimum.RoundedUp()} cross the joint with the column, and carry {ExcessLoad}? Or give dowels.");
        }

        var provided = Require("area of the dowels", joint.Dowels);
        var carriesExcess = column.Strength.IsGiven
            ? provided.AtLeast(forExcess)
            : Inspect($"Do the dowels carry {ExcessLoad}? Or give column.concrete.");
        return Each(provided.AtLeast(minimum).At("least"), carriesExcess.At("excess").Under("16.3.1.2"));
    }
}

internal sealed class FootingDowels() : Rule<LoadedFooting>(
    "aci-318-19/16.3.4.1/footing-dowels",
    "Dowels from a concrete column are at least 0.005 of its area, and carry what its concrete cannot bear.")
{
    protected override bool AppliesTo(LoadedFooting footing) =>
        footing.ColumnOnIt is Column || (!footing.Member.BasePlate.IsGiven && footing.ColumnOnIt is not SteelColumn);

    protected override Outcome Check(LoadedFooting footing)
    {
        var dowels = footing.Member.Dowels;
        var joint = new BearingJoint(footing.Member, dowels.Area, footing.FactoredAxial(), footing.ColumnOutline.Area.As("Ag"));
        return Each(
            DowelArea.Compare(joint, dowels, DowelJoint.On(footing).ColumnConcrete),
            DowelTension.Area(DowelJoint.On(footing), footing.FactoredForces));
    }
}

internal sealed class PedestalDowels() : Rule<LoadedColumn>(
    "aci-318-19/16.3.4.1/pedestal-dowels",
    "Dowels from a column into a pedestal are at least 0.005 of its area, and carry what its concrete cannot bear.")
{
    protected override bool AppliesTo(LoadedColumn loaded) => loaded.Member is Pedestal { Column.IsGiven: true };

    protected override Outcome Check(LoadedColumn loaded)
    {
        var pedestal = (Pedestal)loaded.Member;
        return Each(
            DowelArea.Compare(BearingJoint.On(pedestal, loaded.FactoredAxial()), pedestal.Dowels, pedestal.Column.Concrete),
            DowelTension.Area(DowelJoint.On(pedestal), pedestal.FactoredForces));
    }
}

internal sealed class WallDowels() : Rule<LoadedWallFooting>(
    "aci-318-19/16.3.4.2/wall-dowels",
    "Dowels from a concrete wall are at least its minimum vertical steel: 0.0012, or 0.0015 for bars over #5 or under Grade 60.")
{
    protected override bool AppliesTo(LoadedWallFooting loaded) => !loaded.IsUnderMasonry;

    protected override Outcome Check(LoadedWallFooting loaded)
    {
        var footing = loaded.Member;
        if (!footing.Dowels.IsListed)
        {
            return Inspect("Do dowels of at least the wall's minimum vertical steel cross the joint with its footing? Or give dowels.");
        }

        // Table 11.6.1.
        var areSmallGrade60Bars = footing.Dowels.Diameter <= BarNumber.Diameter(5) && footing.Steel.Yield >= Psi(60_000);
        var ratio = areSmallGrade60Bars ? 0.0012 : 0.0015;
        var minimum = (ratio * loaded.WallThickness * OneFoot).As("minimum dowels", "11.6.1");
        return Require("dowels per foot", footing.DowelArea).AtLeast(minimum);
    }
}
