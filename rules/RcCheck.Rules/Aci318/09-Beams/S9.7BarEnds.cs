namespace RcCheck.Rules.Aci318;

/// <summary>The ends of bottom bars, which §7.7.3 and §9.7.3 treat alike. Lengths that are not stated are left to the question.</summary>
internal abstract class BottomBarEnds(string id, string member) : Rule<LoadedSpan>(
    id, $"The bottom bars of a {member} run 6 in into each support, and d or 12 diameters past the point of inflection.")
{
    private const string Question =
        "do bars run d or 12 diameters past where they are needed, a third of the bottom bars (a quarter if continuous) 6 in into "
        + "each support, and a third of the top bars past the point of inflection by d, 12 diameters and ln/16?";

    public static string QuestionOn(string members) => $"In {members}, {Question}";

    protected sealed override Outcome Check(LoadedSpan span) => span.Support.IsStatedAs(Support.Cantilever)
        ? SetAside(span.Member.EndEmbedment, span.Member.BottomExtension)
        : Each(
            StraightShare(span).At("straight bars"),
            AtFreeEnd(span).At("free end"),
            PastFace(span.Member).At("support"),
            PastInflection(span).At("inflection"));

    // §9.7.3.8: a third of the bottom steel enters a simple support, and a quarter any other. Bars that are bent up do not.
    private static Outcome StraightShare(LoadedSpan span)
    {
        if (span.Member is not Beam beam || !beam.Bent.TotalArea.IsPositive)
        {
            return NotApplicable;
        }

        var required = span.Support.IsStatedAs(Support.Simple) || span.HasFreeEndOnMasonry() ? beam.Bottom.Area / 3 : beam.Bottom.Area / 4;
        return Require("bottom steel that enters the support", beam.Bottom.Area - beam.Bent.TotalArea).AtLeast(required)
            .Remedy("Bend up fewer of the bottom bars.");
    }

    // The end of the span is the center of a free support, and the face of one that the member is built into.
    private static Outcome AtFreeEnd(LoadedSpan span)
    {
        var pastEnd = span.Member.EndEmbedment;
        if (pastEnd.IsMissing)
        {
            return NotApplicable;
        }

        var toEnd = SpanActions.FaceOf(span);

        // Bars that run 6 in past the end pass whatever the width of the support.
        var length = pastEnd >= Inches(6) ? pastEnd + toEnd.Or(Inches(0)) : pastEnd + toEnd;
        var embedded = IntoSupport(length).Remedy(() => $"Run the bars {(Inches(6) - toEnd).RoundedUp()} past the end of the span.");

        // A two-way slab has the same 6 in under its own chapter.
        return new FactoredSpan(span).IsTwoWay ? embedded.Under("8.7.4.1") : embedded;
    }

    private static Outcome PastFace(SpanningMember member) =>
        member.BottomExtension.PastFace.IsGiven ? IntoSupport(member.BottomExtension.PastFace) : NotApplicable;

    private static Outcome PastInflection(LoadedSpan span)
    {
        var extension = span.Member.BottomExtension;
        var bars = span.Member.Bottom;

        // A simple span has no point of inflection, and bars that reach the support have no end within the span.
        if (extension.PastInflection.IsMissing || span.Support.IsStatedAs(Support.Simple) || extension.PastFace.IsGiven)
        {
            return NotApplicable;
        }

        var minimum = Max(span.Member.DepthTo(bars), 12 * bars.Diameter);
        return Require("length past the point of inflection", extension.PastInflection).AtLeast(minimum);
    }

    private static Outcome IntoSupport(Quantity length) => Require("length of the bottom bars in the support", length).AtLeast(Inches(6));
}

internal sealed class BeamBarEnds() : BottomBarEnds("aci-318-19/9.7.3/bottom-bar-ends", "beam")
{
    protected override bool AppliesTo(LoadedSpan span) => span.Member is Beam;
}

/// <summary>§9.7.3.8.3, and §7.7.3.8.3 for a slab. The reaction is taken to confine the ends of the bars.</summary>
internal sealed class DevelopmentAtSimpleSupport() : Rule<FactoredSpan>(
    "aci-318-19/9.7.3/simple-support",
    "At a simple support, straight bottom bars develop within 1.3 Mn/Vu and their length past its center.")
{
    protected override bool AppliesTo(FactoredSpan span) =>
        span.Source.Support.IsStatedAs(Support.Simple) && !span.IsTwoWay && HasStraightBarsOfKnownLength(span.Member);

    protected override Outcome Check(FactoredSpan span)
    {
        var member = span.Member;
        var midspan = span.Sections[0].Flexure;

        // Mn is that of the bars that reach the support.
        var bentUp = member is Beam beam ? beam.Bent.TotalArea : SquareInches(0);
        var mn = midspan.With(midspan.Steel - bentUp).Nominal;
        var available = ((1.3 * mn / span.EndShear) + member.EndEmbedment).As("1.3 Mn/Vu + la", Measure.Length);
        var required = new BondLengths(member, member.Bottom).Tension();
        return Unconfirmed("development length", required).AtMost(available).Under(member is Slab ? "7.7.3" : "9.7.3")
            .Remedy(() => $"Hook the bars, use smaller ones, or run them {(required - available).RoundedUp()} farther.");
    }

    private static bool HasStraightBarsOfKnownLength(SpanningMember member) =>
        member.EndEmbedment.IsGiven && !member.IsHooked && HasBarsWithoutPlates(member);

    private static bool HasBarsWithoutPlates(SpanningMember member) => !member.Bottom.IsNone && member.AnchorPlate.IsMissing;
}

internal sealed class BarCutoffs() : Inspection<Structure>("aci-318-19/9.7.3/bar-cutoffs", Stage.Design, BottomBarEnds.QuestionOn("beams"))
{
    protected override bool AppliesTo(Structure building) => building.Building.Members.Any(member => member is Beam);
}
