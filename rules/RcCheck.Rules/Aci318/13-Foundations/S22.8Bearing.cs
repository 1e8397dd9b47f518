namespace RcCheck.Rules.Aci318;

/// <summary>The joint between a column or a wall and what it stands on.</summary>
/// <param name="Seat">The footing or the pedestal.</param>
/// <param name="Dowels">The area of the bars that cross the joint.</param>
/// <param name="Load">The factored load.</param>
/// <param name="Area">A1, the area in contact.</param>
internal sealed record BearingJoint(ConcreteMember Seat, Quantity Dowels, Quantity Load, Quantity Area)
{
    private Quantity DowelStress => Phi.Bearing * Seat.Steel.CappedYield();

    public static BearingJoint On(Pedestal pedestal, Quantity load) =>
        new(pedestal, pedestal.Dowels.Area, load, pedestal.Column.Outline.Area.As("A1"));

    public static BearingJoint On(LoadedWallFooting footing, Quantity load) =>
        new(footing.Member, footing.Member.DowelArea, load, (footing.WallThickness * OneFoot).As("A1"));

    /// <summary>√(A2/A1), at most 2. A2 has the shape of A1, lies within the support, and spreads 2 across for each 1 down.</summary>
    public static Quantity Confinement(PlanSize loaded, PlanSize support, Quantity depth)
    {
        var byLength = support.Length / loaded.Length;
        var byBreadth = support.Breadth / loaded.Breadth;
        var byDepth = 1 + (4 * depth / Max(loaded.Length, loaded.Breadth));
        return Max(Min(2, byLength, byBreadth, byDepth), 1).As("√(A2/A1)", "22.8.3.2");
    }

    /// <summary>Holds the load to the bearing strength of the seat, with the dowels, and then the load with any moment.</summary>
    public Outcome Compare(Quantity confinement, ColumnActions moments, PlanSize contact)
    {
        var axial = Bears(Load, confinement);
        if (!axial.Holds || !moments.Moment.IsPositive)
        {
            return axial;
        }

        // About the joint's far edge, an even pressure P' on all of it balances at most P'·N/2. So no anchors or dowels can bring
        // the bearing below P + 2M/N. That is a lower bound, and can prove only a failure.
        var couple = ColumnActions.Larger(2 * moments.AlongWidth / contact.Breadth, 2 * moments.AlongDepth / contact.Length);
        var withMoment = Bears((Load + couple).As("Pu + 2Mu/N"), confinement);
        return withMoment.IsBroken ? withMoment : axial;
    }

    /// <summary>The area of the dowels that take the load which a concrete cannot bear.</summary>
    public Quantity DowelsForExcess(Concrete concrete, Quantity confinement) =>
        (Max(Load - Strength(concrete, confinement), Pounds(0)) / DowelStress).As("dowels for the excess", "16.3.1.2");

    // Table 22.8.3.2.
    private Quantity Strength(Concrete concrete, Quantity confinement) =>
        (Phi.Bearing * 0.85 * concrete.Strength * Area * confinement).As("φBn", "22.8.3.2");

    // The concrete bears what it can, and dowels take the rest (§16.3.1.2).
    private Outcome Bears(Quantity load, Quantity confinement)
    {
        var concrete = Seat is Foundation footing ? footing.BearingConcrete : Seat.Concrete;
        var ofConcrete = Strength(concrete, confinement);
        var strength = Dowels.IsZero ? ofConcrete : ofConcrete + (DowelStress * Dowels).As("in the dowels", "16.3.1.2");
        return Require("factored bearing load", load).AtMost(strength).Remedy(() => RemedyFor(load - ofConcrete));
    }

    private string RemedyFor(Quantity excess)
    {
        var area = DowelStress.IsGiven ? $" of {(excess / DowelStress).RoundedUp()}" : "";
        return $"Enlarge the loaded area{UnlessCast(Seat, ", use a stronger concrete")}, or carry {excess.RoundedUp()} on dowels{area}.";
    }
}

internal sealed class FootingBearing() : FootingRule(
    "aci-318-19/22.8.3.2/footing-bearing",
    "A footing bears its column or wall at φ·0.85f'c, up to twice that where it is wider; dowels take the rest.")
{
    /// <summary>A2 spreads over the whole base only under a top no steeper than 1 in 2, and stops at the nearest edge.</summary>
    public static Quantity Confinement(FootingPlan plan, PlanSize loaded)
    {
        var support = plan.Steepness(loaded).IsKnownAtMost(0.5) ? plan.Base : plan.Top;
        var length = plan.HasOffset ? Min(support.Length, plan.Base.Length - (2 * plan.Offset)) : support.Length;
        return BearingJoint.Confinement(loaded, new(length, support.Breadth), plan.Member.Depth);
    }

    protected override Outcome Check(FactoredFooting footing) =>
        footing.Source.UnderColumn is { } column ? UnderColumn(footing, column) : UnderWall(footing, footing.Source.Wall);

    private static Outcome UnderColumn(FactoredFooting footing, LoadedFooting loaded)
    {
        var plate = loaded.Member.BasePlate;
        var column = loaded.ColumnOutline;
        var isOnPlate = plate.IsGiven || loaded.NeedsPlate;
        var contact = isOnPlate ? new PlanSize(plate.Length, plate.Width) : PlanSize.Around(column);
        var area = (isOnPlate ? contact.Area : column.Area).As("A1");

        var joint = new BearingJoint(loaded.Member, loaded.Member.Dowels.Area, footing.Load, area);
        return joint.Compare(Confinement(footing.Source, contact), footing.Actions, contact);
    }

    // A wall footing is not wider than its wall on all sides, so it gives no confinement.
    private static Outcome UnderWall(FactoredFooting footing, LoadedWallFooting wall) =>
        BearingJoint.On(wall, footing.Load).Compare(confinement: 1, footing.Actions, new(wall.WallThickness, OneFoot));
}

internal sealed class PedestalBearing() : Rule<LoadedColumn>(
    "aci-318-19/22.8.3.2/pedestal-bearing",
    "A pedestal bears its column at φ·0.85f'c, up to twice that where it is wider; dowels take the rest.")
{
    protected override bool AppliesTo(LoadedColumn loaded) => loaded.Member is Pedestal { IsPlain: false };

    protected override Outcome Check(LoadedColumn loaded)
    {
        var pedestal = (Pedestal)loaded.Member;
        var column = pedestal.Column.Outline;
        var support = RoomForA2(pedestal.Outline, column);
        if (!pedestal.Column.IsGiven)
        {
            return Inspect(
                "Do the calculations show that the top of the pedestal bears its column, with dowels across the joint? Or give column.");
        }

        var joint = BearingJoint.On(pedestal, loaded.FactoredAxial());
        var confinement = BearingJoint.Confinement(PlanSize.Around(column), support, loaded.UnsupportedLength);
        var moments = new ColumnActions(joint.Load, loaded.FactoredForces.AlongWidth, loaded.FactoredForces.AlongDepth);
        return joint.Compare(confinement, moments, PlanSize.Around(column));
    }

    // On a round pedestal, A2 of a column with corners is at most the inscribed square.
    private static PlanSize RoomForA2(Outline pedestal, Outline column)
    {
        if (PlanSize.IsRectangle(pedestal) || column.Shape.IsStatedAs(ColumnShape.Round))
        {
            return PlanSize.Around(pedestal);
        }

        var side = pedestal.Least / Sqrt(2);
        return new(side, side);
    }
}
