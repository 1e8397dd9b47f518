namespace RcCheck.Rules.Aci318;

/// <summary>The length of dowels in compression below the joint.</summary>
internal static class DowelEmbedment
{
    /// <summary>The full ldc of §25.4.9; or the reduced one of §25.4.10, where the length provided needs it and meets it.</summary>
    public static Quantity Required(DowelJoint joint, Quantity provided)
    {
        var full = BondLengths.Compression(joint.Dowels.Diameter, joint.Seat.Steel, joint.Seat.Concrete);
        if (provided.IsKnownBelow(full) && joint.Footing is { } footing && IsOnlyCompressed(footing))
        {
            var ratio = (RequiredArea(joint, footing) / joint.Dowels.Area).As("As required/As provided", "25.4.10");
            var reduced = Max(full * ratio, Inches(8)).As("reduced ldc", "25.4.10");
            return provided.IsKnownAtLeast(reduced) ? reduced : full;
        }

        return full;
    }

    public static Outcome Compare(DowelJoint joint)
    {
        var required = Required(joint, joint.Embedment);
        if (joint.StatedEmbedment.IsMissing)
        {
            return Inspect($"Do the dowels run at least {required.RoundedUp()} straight down below the joint?").At("length");
        }

        return Require("embedment of the dowels", joint.Embedment).AtLeast(required).At("length");
    }

    /// <summary>Holds the depth above a footing's bars to the length that its dowels require.</summary>
    public static Outcome FitsIn(Foundation footing, Quantity room, Quantity required) =>
        Require("depth for the dowels", room).AtLeast(required)
            .Remedy(() => $"Deepen the footing to {(footing.Depth + required - room).RoundedUp()}, or use more, smaller dowels.");

    // The minimum area, or that for the load which the column's concrete, or the footing's, cannot bear.
    private static Quantity RequiredArea(DowelJoint joint, LoadedFooting footing)
    {
        var column = joint.Column;
        var bearing = new BearingJoint(joint.Seat, joint.Dowels.Area, footing.FactoredAxial(), column.Area);
        var forColumn = bearing.DowelsForExcess(joint.ColumnConcrete, confinement: 1);
        var confinement = FootingBearing.Confinement(new(footing), PlanSize.Around(column));
        var forFooting = bearing.DowelsForExcess(footing.Member.BearingConcrete, confinement);
        return Max(DowelArea.Minimum(column.Area), forColumn, forFooting);
    }

    // Under a moment or a plate, the area that the dowels require is not calculated.
    private static bool IsOnlyCompressed(LoadedFooting footing)
    {
        var hasMoment = footing.Forces.IsBending || footing.FactoredForces.IsBending
            || DowelTension.MinimumTension(DowelJoint.On(footing), footing.FactoredForces).IsPositive;
        if (hasMoment || footing.Member.BasePlate.IsGiven)
        {
            return false;
        }

        var columnBends = footing.ColumnOnIt is { } column && (column.Forces.IsBending || column.FactoredForces.IsBending);
        return !columnBends;
    }
}

internal sealed class DowelDevelopment() : Rule<LoadedFooting>(
    "aci-318-19/25.4.9/dowels", "Dowels run straight into the footing for their development length in compression; a hook adds nothing.")
{
    protected override bool AppliesTo(LoadedFooting footing) => !footing.Member.Dowels.IsNone;

    protected override Outcome Check(LoadedFooting footing)
    {
        var member = footing.Member;
        var joint = DowelJoint.On(footing);

        // The dowels stand on two layers of bars.
        var room = (member.Depth - member.Cover - (2 * member.Bars.Diameter)).As("depth above the bars");
        var required = DowelEmbedment.Required(joint, room);
        return Each(DowelEmbedment.FitsIn(member, room, required).At("depth"), DowelEmbedment.Compare(joint));
    }
}

internal sealed class PedestalDowelDevelopment() : Rule<Pedestal>(
    "aci-318-19/25.4.9/pedestal-dowels", "Dowels run straight down from the top of a pedestal for their development length in compression.")
{
    protected override bool AppliesTo(Pedestal pedestal) => !pedestal.Dowels.IsNone;

    protected override Outcome Check(Pedestal pedestal) => DowelEmbedment.Compare(DowelJoint.On(pedestal));
}

internal sealed class WallDowelDevelopment() : FootingRule(
    "aci-318-19/25.4.9/wall-dowels", "A wall footing is deep enough to develop dowels that carry what its concrete cannot bear.")
{
    protected override bool AppliesTo(FactoredFooting footing) =>
        footing.IsReinforced && footing.Member is WallFooting { Dowels.IsPresent: true };

    protected override Outcome Check(FactoredFooting footing)
    {
        var wall = footing.Source.Wall.Member;
        var room = (wall.Depth - wall.Cover - wall.Bars.Diameter).As("depth above the bars");
        var required = BondLengths.Compression(wall.Dowels.Diameter, wall.Steel, wall.Concrete);
        var developed = DowelEmbedment.FitsIn(wall, room, required);

        var joint = BearingJoint.On(footing.Source.Wall, footing.Load);
        if (developed.Holds || joint.DowelsForExcess(wall.BearingConcrete, confinement: 1).IsPositive)
        {
            return developed;
        }

        return Inspect("The dowels are not needed in bearing. Are they hooked in the footing, and developed for any tension?");
    }
}

/// <summary>The lap of dowels with a column's bars, in compression, above the joint.</summary>
internal static class DowelSplice
{
    /// <summary>§25.5.5.1.</summary>
    private static readonly Quantity MinimumLap = Inches(12);

    /// <summary>The factor of §10.7.5.2.1 on a lap within close ties.</summary>
    private static readonly Quantity WithinTies = 0.83;

    /// <summary>The same within a spiral.</summary>
    private static readonly Quantity WithinSpiral = 0.75;

    public static Outcome Compare(DowelJoint joint)
    {
        var required = Required(joint, Confinement(joint));
        if (joint.Lap.IsMissing)
        {
            return Inspect($"Do the dowels lap the column's bars by at least {required.RoundedUp()}? Or give dowel_length.");
        }

        // A lap under the minimum fails whatever the size of the bars.
        if (required.IsMissing && joint.Lap.IsKnownBelow(MinimumLap))
        {
            return Require("lap of the dowels", joint.Lap).AtLeast(MinimumLap).Remedy("Give the dowels, and lap them for their size.");
        }

        var lap = Require("lap of the dowels", joint.Lap).AtLeast(required).Remedy(() =>
            $"Run the dowels {required.RoundedUp()} into the column. Where they reach less far down, give dowel_embedment.");
        var bestConfinement = PlanSize.IsRectangle(joint.Column) ? WithinTies : WithinSpiral;
        if (joint.IsEnclosureKnown || joint.Lap.IsKnownBelow(Required(joint, bestConfinement)))
        {
            return lap;
        }

        return lap.UndecidedIfBroken("The lap is enough only within close ties or a spiral.", joint.Details.Column.PathTo("ties"));
    }

    // The lap of the smaller bar, and no less than the development length of the larger (§25.5.5.4).
    private static Quantity Required(DowelJoint joint, Quantity confinement)
    {
        var steel = joint.Seat.Steel;
        var concrete = joint.ColumnConcrete.Strength.IsGiven ? joint.ColumnConcrete : joint.Seat.Concrete;
        var sizesDiffer = joint.LargerBar.IsKnownAbove(joint.SmallerBar);
        var ofLarger = sizesDiffer ? BondLengths.Compression(joint.LargerBar, steel, concrete) : MinimumLap;
        var ofSmaller = LapLengths.Compression(joint.Seat, joint.Dowels, joint.SmallerBar, concrete);
        return Max(confinement.As("confinement", "10.7.5.2.1") * ofSmaller, ofLarger, MinimumLap);
    }

    private static Quantity Confinement(DowelJoint joint)
    {
        if (joint.Spiral.IsPresent)
        {
            return WithinSpiral;
        }

        // Close ties have 0.0015·h·s each way. A tie is counted as two legs.
        var ties = joint.Ties;
        var areClose = ties.IsPresent && (2 * ties.BarArea).IsKnownAtLeast(0.0015 * joint.Column.Greatest * ties.Spacing);
        return areClose ? WithinTies : Number(1);
    }
}

internal sealed class DowelLap() : Rule<LoadedFooting>(
    "aci-318-19/25.5.5.1/footing-dowels", "Dowels from a footing or pile cap extend into the column for a compression lap splice.")
{
    protected override bool AppliesTo(LoadedFooting footing) =>
        (footing.Member.Dowels.IsPresent || footing.Member.DowelLength.IsGiven) && footing.ColumnOnIt is not SteelColumn;

    protected override Outcome Check(LoadedFooting footing) =>
        Each(DowelSplice.Compare(DowelJoint.On(footing)), DowelTension.Lap(DowelJoint.On(footing), footing.FactoredForces));
}

internal sealed class PedestalDowelLap() : Rule<Pedestal>(
    "aci-318-19/25.5.5.1/pedestal-dowels", "Dowels from a pedestal extend into the column for a compression lap splice.")
{
    protected override bool AppliesTo(Pedestal pedestal) => pedestal.Dowels.IsPresent || pedestal.DowelLength.IsGiven;

    protected override Outcome Check(Pedestal pedestal) =>
        Each(DowelSplice.Compare(DowelJoint.On(pedestal)), DowelTension.Lap(DowelJoint.On(pedestal), pedestal.FactoredForces));
}
