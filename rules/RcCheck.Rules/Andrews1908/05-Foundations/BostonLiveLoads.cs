namespace RcCheck.Rules.Andrews1908;

/// <summary>The live loads and reductions that chapter V takes from the Boston commission.</summary>
internal sealed class BostonLiveLoads : LiveLoadRules
{
    /// <summary>The minimum live load, or null for a use that the book leaves to the commissioner.</summary>
    public static Quantity? Minimum(Use use) => use switch
    {
        Use.Dwelling => Psf(50),
        Use.FireEscape => Psf(70),
        Use.School => Psf(80),
        Use.Office or Use.HotelPublic => Psf(100),
        Use.Retail or Use.UpperRetail or Use.Public or Use.Assembly or Use.FixedSeating => Psf(125),
        Use.DrillRoom or Use.DanceHall => Psf(200),
        Use.Warehouse or Use.LightStorage or Use.Mercantile => Psf(250),
        _ => null,
    };

    /// <summary>Whether the full load is carried by every part.</summary>
    public static bool IsHeavy(Use use) =>
        use is Use.Warehouse or Use.LightStorage or Use.Mercantile or Use.Manufacturing or Use.LightManufacturing;

    public static Quantity GirderReduction(Quantity area)
    {
        var reduction = area > SquareFeet(100) ? Percent(10) : Percent(0);
        return reduction.As("reduction", "V.loading", $"a girder carrying {area}");
    }

    /// <summary>15% for two floors and 5% for each additional one, up to 50%.</summary>
    public static Quantity ColumnReduction(Quantity floors)
    {
        var reduction = floors < 2 ? Percent(0) : Min(Percent(15) + (Percent(5) * (floors - 2)), Percent(50));
        return reduction.As("reduction", Measure.Percent, "V.loading", floors.Is(1) ? "1 floor carried" : $"{floors} floors carried");
    }

    /// <summary>How the live load of a use is reduced, or null where it is not.</summary>
    public static Reduction? ReductionOf(Use use, Structure building) =>
        use == Use.Roof || IsHeavy(use) || IsHeavy(building.MainUse.Or(use)) ? null : Reduce;

    /// <summary>Members are checked under the stated live load, or under the minimum where that is larger.</summary>
    public override Quantity Intensity(Occupancy occupancy) => occupancy.Use.Select(Measure.Pressure, use =>
    {
        if (Minimum(use) is { } minimum && occupancy.Live.MayBeBelow(minimum))
        {
            return Max(occupancy.Live, minimum).As("floor live load", "V.loading");
        }

        return occupancy.Live;
    });

    // A floor of unstated use is not reduced.
    public override Reduction? ReductionFor(Occupancy occupancy, Quantity intensity) =>
        ReductionOf(occupancy.Use.Or(Use.Warehouse), occupancy.Floor.Building.Structure);

    private static Quantity Reduce(Tributary carried) => carried.Element switch
    {
        Element.Girder => GirderReduction(carried.Area),
        Element.Column or Element.Wall => ColumnReduction(new Constant(carried.Floors, Measure.Count)),
        _ => Percent(0),
    };
}
