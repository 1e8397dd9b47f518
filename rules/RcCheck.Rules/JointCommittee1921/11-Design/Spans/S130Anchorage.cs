namespace RcCheck.Rules.JointCommittee1921;

/// <summary>
/// §130: special anchorage, for §123, §129 and §144, is any one of extended bars, hooks or plates. The rules below give the figures
/// for each, in the order of the text's sentences.
/// </summary>
internal static class SpecialAnchorage
{
    public static bool IsProvided(SpanAnalysis span)
    {
        if (ByHooks(span.Member))
        {
            return true;
        }

        // Plates and extensions hold the bottom bars, which in a cantilever take no tension.
        return !span.Demand.IsCantilever && (ByPlates(span.Member) || ByExtension(span));
    }

    /// <summary>Bars carried past the point of inflection count once their lengths are shown to be enough.</summary>
    public static bool ByExtension(SpanAnalysis span) =>
        BottomBarExtension.IsStated(span.Member) && BottomBarExtension.Lengths(span).Parts().All(length => length.Decided().Holds);

    /// <summary>Hooks count unless a dimension that the file gives falls short.</summary>
    public static bool ByHooks(SpanningMember member)
    {
        if (!member.IsHooked)
        {
            return false;
        }

        var fallsShort = member.Hook.IsGiven
            && WorstOf(SpanHookAngle.Compare(member), SpanHookDiameter.Compare(member), SpanHookLength.Compare(member)).IsBroken;
        return !fallsShort;
    }

    /// <summary>Plates count once they are shown to bear at 0.5 f'c or less. §199 repeats that limit, and has the rule for it.</summary>
    public static bool ByPlates(SpanningMember member) => member.AnchorPlate.IsGiven && AnchorBearing.Compare(member).Decided().Holds;

    /// <summary>The length of bar that develops a tensile stress by bond: fs·D / (4u), with the u of §141.</summary>
    public static Quantity LengthToDevelop(Quantity stress, Bars bars, SpanningMember member) =>
        (stress * bars.Diameter / (4 * Allowed.Bond(member.Concrete, member.Steel))).As("development length", "130");
}

/// <summary>First and second sentences: anchorage by carrying straight bars past the point of inflection.</summary>
internal sealed class BottomBarExtension() : Rule<SpanAnalysis>(
    "jc-1921/130/bar-extension",
    "Straight bars that serve as special anchorage develop one third of their allowable stress past the point of inflection, "
    + "and extend to within 1 in of the center of the support or 12 in past its face.")
{
    public static bool IsStated(SpanningMember member) => member.Has(nameof(member.BottomExtension));

    public static Outcome Lengths(SpanAnalysis span)
    {
        if (IsSimpleSpan(span))
        {
            return Broken(
                "A simple span has no point of inflection for its bars to run past.",
                "Hook the bars, or remove bottom_extension.").At("inflection");
        }

        var member = span.Member;
        var oneThird = Allowed.Tension(member.Steel) / 3;
        var pastInflection = SpecialAnchorage.LengthToDevelop(oneThird, member.Bottom, member);

        // To within 1 in of the center of the support; in a wide support, 12 in is enough.
        var widerSupport = Max(span.Source.Site.Start.Width, span.Source.Site.End.Width);
        var pastFace = Min((widerSupport / 2) - Inches(1), Inches(12));

        var provided = member.BottomExtension;
        return Each(
            Require("length past the point of inflection", provided.PastInflection).AtLeast(pastInflection).At("inflection"),
            Require("length past the face of the support", provided.PastFace).AtLeast(pastFace).At("support"));
    }

    protected override bool AppliesTo(SpanAnalysis span) => IsStated(span.Member) && !span.Member.IsHooked;

    protected override Outcome Check(SpanAnalysis span) => Lengths(span);

    // A member that is called continuous, but has only one span in its run, is a simple span too.
    private static bool IsSimpleSpan(SpanAnalysis span) =>
        !span.Demand.IsRestrained && span.Source.Support.Value is Support.Simple or Support.Continuous;
}

/// <summary>Third sentence: the dimensions of an adequate hook. §144 takes the same for footings and retaining walls.</summary>
internal static class AdequateHook
{
    public static Quantity MinimumAngle => Degrees(180);

    public static Quantity MinimumDiameter(Quantity bar) => 8 * bar;

    /// <summary>Of the curve and the tail together.</summary>
    public static Quantity MinimumLength(Quantity bar) => 16 * bar;

    /// <summary>The length of the curve, along the centerline of the bar.</summary>
    public static Quantity Curve(MainHook hook, Quantity bar) =>
        (Pi * (hook.Bend + bar) * hook.Angle / 360).As("length of the curve", Measure.Length);
}

/// <summary>Anchorage by hooks. Where the file gives none of their dimensions, this rule asks about all three.</summary>
internal sealed class SpanHookAngle() : Rule<SpanningMember>(
    "jc-1921/130/hook-angle", "A hook on the main bars of a beam or a slab is a full semicircle.")
{
    public override string QuestionIfUnstated =>
        "Is each hook on the main bars a full semicircle, at least 8 bar diameters across and 16 long?";

    public static Outcome Compare(SpanningMember member) =>
        Require("angle of the hook", member.Hook.Angle).AtLeast(AdequateHook.MinimumAngle);

    protected override bool AppliesTo(SpanningMember member) => member.IsHooked;

    protected override Outcome Check(SpanningMember member) => Compare(member);
}

internal sealed class SpanHookDiameter() : Rule<SpanningMember>(
    "jc-1921/130/hook-diameter", "A hook on the main bars of a beam or a slab is at least 8 bar diameters across.")
{
    public override string QuestionIfUnstated => "Is each hook on the main bars at least 8 bar diameters across?";

    public static Outcome Compare(SpanningMember member) =>
        Require("diameter of the hook", member.Hook.Bend).AtLeast(AdequateHook.MinimumDiameter(member.LargestBar));

    protected override bool AppliesTo(SpanningMember member) => member.IsHooked && member.Hook.IsGiven;

    protected override Outcome Check(SpanningMember member) => Compare(member);
}

internal sealed class SpanHookLength() : Rule<SpanningMember>(
    "jc-1921/130/hook-length", "A hook on the main bars of a beam or a slab is at least 16 bar diameters long.")
{
    public override string QuestionIfUnstated =>
        "Is each hook on the main bars at least 16 bar diameters long, from the start of the bend to the end of the bar?";

    public static Outcome Compare(SpanningMember member)
    {
        var hook = member.Hook;
        var curve = AdequateHook.Curve(hook, member.LargestBar);
        var required = AdequateHook.MinimumLength(member.LargestBar);

        return Require("length of the hook", curve + hook.Tail).AtLeast(required)
            .Remedy(() => $"Lengthen the tail to {(required - curve).RoundedUp()}.");
    }

    protected override bool AppliesTo(SpanningMember member) => member.IsHooked && member.Hook.IsGiven;

    protected override Outcome Check(SpanningMember member) => Compare(member);
}

/// <summary>Fourth sentence: anchorage by any other device. Its bearing, at most 0.5 f'c, is checked under §199.</summary>
internal sealed class AnchorSplitting() : Inspection<SpanningMember>(
    "jc-1921/130/anchor-device",
    Stage.Design,
    "Do the anchor plates hold the bars against slipping, without tending to split the concrete?")
{
    protected override bool AppliesTo(SpanningMember member) => member.AnchorPlate.IsGiven;
}

/// <summary>Fifth sentence: negative reinforcement.</summary>
internal sealed class TopBarAnchorage() : Rule<SpanAnalysis>(
    "jc-1921/130/top-bar-anchorage", "Top bars are anchored, or are long enough to develop their stress by bond.")
{
    public override string QuestionIfUnstated =>
        "Are the top bars anchored at or across the supports, or long enough to develop their stress by bond?";

    protected override bool AppliesTo(SpanAnalysis span) => span.Member.Top.IsPresent && span.HasNegativeMoment;

    protected override Outcome Check(SpanAnalysis span)
    {
        var member = span.Member;
        if (SpecialAnchorage.ByHooks(member))
        {
            // A semicircle of 8 diameters takes 5 to its outside, and must lie over the support.
            var hook = Require("embedment of the hooked top bars", member.TopEmbedment).AtLeast(5 * member.Top.Diameter);
            return hook.IsBroken ? hook : Met("The top bars are hooked.");
        }

        var support = span.SupportSection;
        var stress = support.Cracked.SteelStress(support.Moment); // fs under the negative moment
        var required = SpecialAnchorage.LengthToDevelop(stress, member.Top, member);
        return Require("embedment of the top bars", member.TopEmbedment).AtLeast(required);
    }
}

/// <summary>Last sentence: the freely supported ends of a continuous beam.</summary>
internal sealed class FreeEndAnchorage() : Rule<SpanAnalysis>(
    "jc-1921/130/free-end",
    "At a freely supported end of a continuous member, the bottom bars can develop one third of their allowable stress.")
{
    public override string QuestionIfUnstated =>
        "At each free end of the run, are the bottom bars hooked, or embedded enough to develop one third of their allowable stress?";

    protected override bool AppliesTo(SpanAnalysis span) => IsContinuousOnFreeSupports(span) && MayBeEndSpan(span);

    protected override Outcome Check(SpanAnalysis span)
    {
        var member = span.Member;
        if (SpecialAnchorage.ByHooks(member) || SpecialAnchorage.ByPlates(member))
        {
            return Met("The bottom bars are mechanically anchored.");
        }

        var oneThird = Allowed.Tension(member.Steel) / 3;
        var required = SpecialAnchorage.LengthToDevelop(oneThird, member.Bottom, member);
        return Require("embedment at the free end", member.EndEmbedment).AtLeast(required);
    }

    private static bool IsContinuousOnFreeSupports(SpanAnalysis span) =>
        (span.Source.Support.IsStatedAs(Support.Continuous) || span.Source.HasFreeEndOnMasonry())
        && span.IsContinuous && !span.Member.BuiltIntoMasonry.IsStatedAs(true);

    private static bool MayBeEndSpan(SpanAnalysis span) => span.Source.Run.IsListed
        ? Continuity.Of(span.Source).DiscontinuousEnds.Any()
        : !span.Member.Position.IsStatedAs(SpanPosition.Interior);
}
