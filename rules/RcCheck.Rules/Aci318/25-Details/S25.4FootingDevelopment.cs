namespace RcCheck.Rules.Aci318;

/// <summary>Holds the length of a footing's bars, beyond a critical section, to their development length.</summary>
/// <param name="footing">The footing or the pile cap.</param>
/// <param name="bars">The bars to be developed.</param>
/// <param name="what">What the finding calls the length.</param>
/// <param name="length">From the critical section to their ends.</param>
/// <param name="sections">The sections whose moment they take. Only bars that are short of the full length need them.</param>
/// <param name="lengthen">The start of a remedy, for a length that is lacking.</param>
internal sealed class FootingAnchorage(
    FactoredFooting footing, Bars bars, string what, Quantity length, Func<IEnumerable<FootingSection>> sections,
    Func<Quantity, string> lengthen)
{
    private Foundation Member => footing.Member;

    /// <summary>The check at the face of the column or wall (§13.2.8.3).</summary>
    public static Outcome PastFace(FactoredFooting footing, BarRun run)
    {
        var member = footing.Member;
        string Lengthen(Quantity lacking)
        {
            if (run.StopsShort)
            {
                return $"Make the shortest bars {(member.BarLength + (2 * lacking)).RoundedUp()} long, in a base that holds them";
            }

            // A wider base has more moment, so it is sized for the full length.
            var lackingInFull = new BondLengths(member, run.Bars).Anchored() - run.PastFace;
            return $"Widen the base to {(run.Side + (2 * lackingInFull)).RoundedUp()}";
        }

        return new FootingAnchorage(
            footing, run.Bars, "length of bar past the face", run.PastFace, () => run.FacesAmong(footing.Overhangs), Lengthen).Compare();
    }

    public Outcome Compare()
    {
        // ld of §25.4.2, or ldh of §25.4.3 for hooked bars.
        var inFull = Against(new BondLengths(Member, bars).Anchored());
        if (!inFull.IsBroken)
        {
            return inFull;
        }

        var isOnOnePile = Member is PileCap cap && cap.Piles.Count.IsKnownToBe(1);
        if (isOnOnePile && !sections().Any(section => section.NeedsBars))
        {
            return Met("The one pile stands under the column, so the bars take no moment.");
        }

        // The reduction for excess steel is taken only for straight bars on soil.
        if (Member.IsHooked || Member is PileCap)
        {
            return inFull;
        }

        var reduced = Against(ReducedLength(section => Max(SteelForMoment(section), FootingMinimumSteel.At(section))));
        if (reduced.Holds || reduced.IsBroken)
        {
            return reduced;
        }

        // Without the loads, the bars still fail where they would be too short with only the minimum steel required.
        var atBest = Against(ReducedLength(FootingMinimumSteel.At));
        return atBest.IsBroken ? inFull : reduced;
    }

    private Outcome Against(Quantity required)
    {
        var otherBars = Member.IsHooked ? "smaller" : "smaller or hooked";
        return Require(what, length).AtLeast(required).Under(Member.IsHooked ? "25.4.3.1" : "25.4.2.1")
            .Remedy(() => $"{lengthen(required - length)}, or use {otherBars} bars.");
    }

    // §25.4.10.1: ld times As required over As provided, and at least 12 in.
    private Quantity ReducedLength(Func<FootingSection, Quantity> requiredSteel)
    {
        var ratios = sections().Select(section => requiredSteel(section) / section.Overhang.Bars.Area);
        var ratio = Min(ratios.Greatest(), 1).As("As required/As provided", "25.4.10");
        return Max(new BondLengths(Member, bars).Tension() * ratio, Inches(12)).As("reduced ld", "25.4.10");
    }

    private Quantity SteelForMoment(FootingSection section)
    {
        var required = footing.SteelForMoment(section);
        if (section.Overhang.IsLengthwise)
        {
            return required;
        }

        // The central band of a rectangular footing takes more than its share (§13.3.3.3), so its bars are the most stressed.
        var sides = footing.Source.Base;
        var layer = section.Overhang.Bars;
        return required * Max(RectangularFootingBand.ShareInBand(sides) * layer.Area / layer.AreaWithin(sides.Breadth), 1);
    }
}

internal sealed class FootingBarDevelopment() : Rule<LoadedFooting>(
    "aci-318-19/25.4.2.1/footing-bars",
    "The shortest bars of a footing or pile cap are developed between the face of the column and their ends.")
{
    protected override bool AppliesTo(LoadedFooting loaded) => !loaded.Member.Bars.IsNone;

    protected override Outcome Check(LoadedFooting loaded)
    {
        var plan = new FootingPlan(loaded);
        var footing = new FactoredFooting(plan);
        var isAlikeBothWays = !loaded.Member.IsRectangular && !loaded.Member.ShortBars.IsPresent;
        if (isAlikeBothWays)
        {
            return FootingAnchorage.PastFace(footing, BarRun.EitherWay(plan, footing.Faces));
        }

        return Each(
            FootingAnchorage.PastFace(footing, BarRun.Lengthwise(plan, footing.Faces)).At("long way"),
            FootingAnchorage.PastFace(footing, BarRun.Crosswise(plan, footing.Faces)).At("short way"));
    }
}

internal sealed class WallFootingBarDevelopment() : Rule<LoadedWallFooting>(
    "aci-318-19/25.4.2.1/wall-footing-bars",
    "The shortest bars of a wall footing are developed between the face of the wall and their ends.")
{
    protected override bool AppliesTo(LoadedWallFooting wall) => !wall.Member.Bars.IsNone;

    protected override Outcome Check(LoadedWallFooting wall)
    {
        var plan = new FootingPlan(wall);
        var footing = new FactoredFooting(plan);
        return FootingAnchorage.PastFace(footing, BarRun.Lengthwise(plan, footing.Faces));
    }
}

internal sealed class StepBarDevelopment() : FootingRule(
    "aci-318-19/25.4.2.1/footing-steps", "The bars of a stepped footing are developed between each step and their ends.")
{
    protected override bool AppliesTo(FactoredFooting footing) => footing.IsReinforced && footing.Member.Steps.Count > 0;

    protected override Outcome Check(FactoredFooting footing) => footing.Overhangs.EachWay(overhang => WorstOf(
        from step in overhang.AtSteps
        where step.NeedsBars
        select PastStep(footing, step)));

    private static Outcome PastStep(FactoredFooting footing, FootingSection step)
    {
        var bars = step.Overhang.Bars.Main;
        var length = (step.Beyond - footing.Member.Cover).As("bar past the step", Measure.Length);
        var lacking = new BondLengths(footing.Member, bars).Anchored() - length;
        return new FootingAnchorage(
            footing, bars, "length of bar past the step", length, () => [step],
            _ => $"Widen the base by {lacking.RoundedUp()} on each side").Compare();
    }
}
