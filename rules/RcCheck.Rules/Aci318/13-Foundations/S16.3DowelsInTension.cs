namespace RcCheck.Rules.Aci318;

/// <summary>
/// Dowels under a load that falls outside the column, which puts them in tension (§16.3.1.2). Their layout is not known, so they are
/// held to what the best layout would require. Only a breach is reported, and the rest is left to the questions below.
/// </summary>
internal static class DowelTension
{
    public const string Question =
        "Are the dowels or anchors adequate, and developed in tension, for the moment at the base of the column?";

    /// <summary>§21.2.2, for a tension-controlled section.</summary>
    private const double BestPhi = 0.9;

    public static Outcome Area(DowelJoint joint, ColumnForces factored)
    {
        var tension = MinimumTension(joint, factored);
        var asked = joint.Footing is { Moments: not null, FactoredForces.IsBending: false, Forces.IsBending: false } && tension.IsPositive
            ? Inspect(Question).At("tension").Under("16.3.1.2")
            : NotApplicable;
        if (!tension.IsPositive || !joint.Dowels.IsPresent)
        {
            return asked;
        }

        var required = (tension / (BestPhi * joint.Seat.Steel.Yield)).As("dowels for the tension", Measure.Area, "16.3.1.2");
        var area = Require("area of the dowels", joint.Dowels.Area).AtLeast(required)
            .Remedy("Design the dowels for the moment. The required area shown is a lower bound.");
        return area.IsBroken ? area.At("tension").Under("16.3.1.2") : asked;
    }

    public static Outcome Lap(DowelJoint joint, ColumnForces factored)
    {
        if (!MinimumTension(joint, factored).IsPositive || joint.Lap.IsMissing)
        {
            return NotApplicable;
        }

        // The dowels are all lapped at one place, so the lap is Class B (§10.7.5.2.2). Of two sizes, §25.5.2.2 governs.
        var isConcreteKnown = joint.ColumnConcrete.Strength.IsGiven;
        var concrete = isConcreteKnown ? joint.ColumnConcrete : joint.Seat.Concrete;
        var bond = new BondLengths(joint.Seat, joint.Dowels);
        var ofSmaller = 1.3 * bond.FullyConfined(joint.SmallerBar, concrete);
        var ofLarger = bond.FullyConfined(joint.LargerBar, concrete);
        var required = Max(ofSmaller, ofLarger, Inches(12)).As("tension lap", "25.5.2.1", "class B");

        var lap = Require("lap of the dowels in tension", joint.Lap).AtLeast(required)
            .Remedy(() => $"Give the dowels a Class B lap: {required.RoundedUp()} if fully confined, and longer otherwise.");
        if (!lap.IsBroken)
        {
            return NotApplicable;
        }

        var decided = isConcreteKnown
            ? lap
            : lap.UndecidedIfBroken(
                "The dowels are in tension, and their lap is too short unless the column's concrete is stronger.",
                joint.Details.Column.PathTo("concrete"));
        return decided.At("tension").Under("25.5.2.1");
    }

    /// <summary>The tension under the stated forces, or under the frame's where that is greater. It is zero or less for none.</summary>
    public static Quantity MinimumTension(DowelJoint joint, ColumnForces factored)
    {
        var load = factored.Axial.IsMissing && joint.Footing is { } footing ? footing.FactoredAxial() : factored.Axial;
        var inFrame = joint.Footing?.Moments is { } frame
            ? Combinations.Gravity.SelectMany(factors => new[] { frame.Pressing(factors), frame.Lifting(factors) })
            : [];
        var tensions =
            from actions in inFrame.Prepend(new(load, factored.AlongWidth, factored.AlongDepth))
            where actions.IsBent
            select Max(
                AboutFace(actions.AlongDepth, actions.Axial, joint.Column.Depth),
                AboutFace(actions.AlongWidth, actions.Axial, joint.Column.Width));
        return tensions.DefaultIfEmpty(Pounds(0)).Greatest().As("minimum tension", Measure.Force, "16.3.1.2");
    }

    // Moments about the compressed face, with the whole side of the column as the lever arm.
    private static Quantity AboutFace(Quantity moment, Quantity load, Quantity side) => (moment - (load * side / 2)) / side;
}

internal sealed class DowelsInTension() : Inspection<ColumnFoundation>("aci-318-19/16.3.1.2/tension", Stage.Design, DowelTension.Question)
{
    protected override bool AppliesTo(ColumnFoundation footing) =>
        footing.FactoredForces.IsBending || footing.Forces.IsBending;
}

internal sealed class PedestalDowelsInTension() : Inspection<Pedestal>(
    "aci-318-19/16.3.1.2/pedestal-tension", Stage.Design, DowelTension.Question)
{
    protected override bool AppliesTo(Pedestal pedestal) => pedestal.FactoredForces.IsBending || pedestal.Forces.IsBending;
}
