namespace RcCheck.Rules.Aci318;

internal sealed class SimplifiedWallStrength() : LoadedWallRule(
    "aci-318-19/11.5.3/axial-strength", "With its load in the middle third, a wall carries at most φ·0.55·f'c·Ag·(1 − (k·lc/32h)²).")
{
    protected override bool AppliesTo(LoadedWall wall) =>
        base.AppliesTo(wall) && IsBearing(wall) && !new WallStrip(wall).IsOutsideMiddleThird;

    // k is 0.8 if the wall is braced with an end restrained, 1 if it is braced and pinned, and 2 if it is not braced.
    protected override Outcome Check(LoadedWall wall)
    {
        var stated = wall.Member.EffectiveLengthFactor;
        if (stated.IsGiven)
        {
            var k = stated > 1 ? Max(stated, 2) : Max(stated, 0.8);
            return Compare(wall, k.As("k", note: "0.8 to 1 if braced, and 2 if not"));
        }

        var pinned = Compare(wall, Number(1).As("k"));
        return pinned.IsBroken && Compare(wall, k: 0.8).Holds ? AwaitsEndRestraint(wall) : pinned;
    }

    private static Outcome Compare(LoadedWall wall, Quantity k) =>
        Require("factored load on one foot", new WallStrip(wall).Load).AtMost(Strength(wall, k, wall.Member.Thickness))
            .Remedy(() => Remedy(wall, k));

    /// <summary>φPn of one foot of a wall of thickness h, with φ = 0.65.</summary>
    private static Quantity Strength(LoadedWall wall, Quantity k, Quantity h)
    {
        var fc = wall.Member.Concrete.Strength;
        var nominal = (0.55 * fc * OneFoot * h * (1 - Square(k * wall.UnsupportedLength / (32 * h)))).As("Pn");
        return Phi.Compression(hasSpiral: false) * nominal;
    }

    private static string Remedy(LoadedWall wall, Quantity k)
    {
        var load = new WallStrip(wall).Load;
        var thickness = wall.Member.Thickness;
        Quantity AddedWeight(Quantity h) => Combinations.DeadAlone * wall.WeightOfMark * OneFoot * ((h / thickness) - 1);

        var required = Search.Least(thickness, 20 * thickness, h => Strength(wall, k, h) >= load + AddedWeight(h));
        return required is null
            ? "Thicken the wall, or design it as a column."
            : $"Thicken the wall to {required.RoundedUp()}, or design it as a column.";
    }
}

internal sealed class WallBending() : LoadedWallRule(
    "aci-318-19/11.5.2/bending", "With its load outside the middle third, a wall's magnified moment is at most φMn at that load.")
{
    protected override bool AppliesTo(LoadedWall wall) => base.AppliesTo(wall) && new WallStrip(wall).MayBeInBending;

    protected override Outcome Check(LoadedWall wall)
    {
        var strip = new WallStrip(wall);
        if (strip.LacksMoment)
        {
            return Undecided("The wall is in bending, and the file gives no factored moment for it.", Working.Needs(strip.StatedMoment));
        }

        // A nonbearing wall is in bending alone.
        if (!IsBearing(wall))
        {
            return Compare(wall.Member, strip.Moment, load: Pounds(0));
        }

        var axial = Require("factored load on one foot", strip.Load).AtMost(AxialStrength(wall.Member)).Under("22.4.2")
            .Remedy(() => $"Thicken the wall{UnlessCast(wall.Member, ", or use stronger concrete")}.");
        if (axial.IsBroken)
        {
            return axial.At("under the greatest load");
        }

        // Less load can mean less strength in bending, so the minimum load is checked too.
        var underGravity = Each(
            WithSlenderness(wall, strip.Load).At("under the greatest load"),
            WithSlenderness(wall, strip.MinimumLoad).At("under the least load"));

        // A stated moment with no stated load may come from wind or earth, and would then act with 0.9D.
        var mayActAlone = strip.StatedMoment.IsGiven && wall.FactoredForces.Axial.IsMissing;
        if (underGravity.Holds && mayActAlone && !WithSlenderness(wall, strip.ResistingLoad).Holds)
        {
            return Undecided(
                "The wall cannot take its stated moment with 0.9 of its dead load. State the minimum factored load that acts with it.",
                Working.Needs(wall.FactoredForces.Axial)).Under("22.4");
        }

        return underGravity.UnlessOnlyRestraint(wall);
    }

    /// <summary>φPn,max by §22.4.2, with φ = 0.65. Bars past 1% of the section would need ties, and are not counted.</summary>
    private static Quantity AxialStrength(Wall wall)
    {
        var gross = (OneFoot * wall.Thickness).As("Ag");
        var steel = Min(wall.SteelInAFoot(wall.Vertical), 0.01 * gross).As("Ast");
        var po = ((0.85 * wall.Concrete.Strength * (gross - steel)) + (wall.Steel.CappedYield() * steel)).As("Po");
        return (Phi.Compression(hasSpiral: false) * 0.80 * po).As("φPn,max", "22.4.2");
    }

    private static Outcome WithSlenderness(LoadedWall wall, Quantity load)
    {
        var strip = new WallStrip(wall);
        var firstOrder = Compare(wall.Member, strip.Moment, load);
        var stated = wall.Member.EffectiveLengthFactor;
        var k = Slenderness.Factor(stated);

        // Unbraced, or with a δ over the 1.4 of §6.2.5.3: it can fail on its first-order moment, but cannot pass.
        if (k > 1 || strip.Magnifier(load, k).IsKnownAbove(MomentMagnifier.Greatest))
        {
            const string Reason = "The wall is unbraced or very slender. It needs a second-order analysis, which is not covered.";
            return firstOrder.IsBroken ? firstOrder : Undecided(Reason, wall.Member.PathTo("thickness"));
        }

        // Braced. Where k is not stated it is 1, and a failure that 0.8 would cure is undecided.
        var magnified = Compare(wall.Member, strip.Magnified(load, k), load);
        if (magnified.IsBroken && stated.IsMissing && Compare(wall.Member, strip.Magnified(load, k: 0.8), load).Holds)
        {
            return AwaitsEndRestraint(wall).Under("22.4");
        }

        return magnified;
    }

    /// <summary>Mu ≤ φMn at the point of the interaction diagram where φPn is the load, by the strain compatibility of §22.2.</summary>
    private static Outcome Compare(Wall wall, Quantity moment, Quantity load)
    {
        Quantity PhiAt(Quantity strain) => Phi.ForStrain(strain, wall.Steel);
        var basis = new InteractionBasis("22.2", wall.Concrete.Strength, () => wall.AtFailure(wall.Concrete.Strength), PhiAt);
        var point = InteractionPoint.OfWall(wall, load, basis);
        var strength = (PhiAt(point.Strain) * point.Moment).As("φMn", "22.4");
        return Require("factored moment on one foot", moment).AtMost(strength)
            .Under("22.4").Remedy("Add vertical bars near the tension face, or thicken the wall.");
    }
}

internal sealed class WallShear() : Inspection<LoadedWall>(
    "aci-318-19/11.5.5/cross-shear", Stage.Design,
    "The wall bends out of its plane. Is the shear at its supports within φVc by §22.5?")
{
    protected override bool AppliesTo(LoadedWall wall) =>
        !wall.Member.IsPlain && (WallRule.IsBasement(wall.Member) || new WallStrip(wall).IsOutsideMiddleThird);
}
