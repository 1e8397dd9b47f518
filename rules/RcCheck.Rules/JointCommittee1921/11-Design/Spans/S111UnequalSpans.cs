namespace RcCheck.Rules.JointCommittee1921;

/// <summary>§111: the actual moments, for the spans and loads that have no coefficients.</summary>
internal static class ElasticMoments
{
    /// <summary>The forces by elastic analysis, each raised to that of <paramref name="minimum"/> where there is one.</summary>
    public static DerivedSpanForces Of(LoadedSpan span, Continuity run, SpanStatics statics, DerivedSpanForces? minimum = null)
    {
        var elastic = statics.Elastic(Model);
        var negative = AtExteriorSupport(span, run, statics) is { } exterior ? Max(elastic.Negative, exterior) : elastic.Negative;
        var atMidspan = elastic.NegativeAtMidspan.As("negative moment at midspan", "111");
        return new(
            NoLessThan(minimum?.Positive, elastic.Positive.As("positive moment", "111")),
            NoLessThan(minimum?.Negative, negative.As("negative moment", "111")),
            NoLessThan(minimum?.Shear, elastic.Shear.As("end shear", "111")),
            NoLessThan(minimum?.ShearUnderPositiveMoment, elastic.ShearUnderPositiveMoment))
        {
            EndShears = elastic.EndShears,
            NegativeAtMidspan = atMidspan.IsKnownAbove(PoundInches(0)) ? atMidspan : null,
        };
    }

    public static ElasticSpan Model(LoadedSpan span)
    {
        var length = SpanLength.Of(span);
        return span.AsElastic(length, TeeFlange.GrossInertia(span, length));
    }

    /// <summary>An exterior end on a beam or a wall may be held more than an analysis finds, so its top bars are given a moment.</summary>
    private static Quantity? AtExteriorSupport(LoadedSpan span, Continuity run, SpanStatics statics)
    {
        if (!run.IsEndSpan || span.IsSecondCheck)
        {
            return null;
        }

        if (span.Support.Value != Support.Monolithic)
        {
            return FreelySupportedMoments.InMasonry(span, statics);
        }

        return span.HasUnknownRestraint(run) ? statics.FixedEndMoment.As("fixed-end moment", "110(c)") : null;
    }

    private static Quantity NoLessThan(Quantity? minimum, Quantity force) =>
        minimum is not null && minimum.IsKnownAbove(force) ? minimum : force;
}

internal sealed class TopSteelAtMidspan() : Rule<SpanAnalysis>(
    "jc-1921/111/midspan-top-steel", "A span that has negative moment at midspan when its neighbors are loaded has top steel there.")
{
    public override string QuestionIfUnstated =>
        "Do the top bars run right across this span, which has negative moment at midspan when only its neighbors are loaded?";

    protected override bool AppliesTo(SpanAnalysis span) => span.Demand.IsDerivable && span.Demand.MidspanNegativeMoment is not null;

    protected override Outcome Check(SpanAnalysis span)
    {
        var hasTopBars = !SpanCut.TopAtMidspan(span.Member).TensionBars.IsNone;
        if (hasTopBars && (span.Member is not Slab slab || slab.TopRunsThrough.Value))
        {
            return Met("Top bars run across the span.");
        }

        var remedy = span.Member is Slab
            ? "Run the top bars right across the span."
            : "Run top bars right across the span, and list them under compression.";
        return Broken($"The middle of the span has a negative moment of {span.Demand.MidspanNegativeMoment}, and no top steel.", remedy);
    }
}

internal sealed class ShortSpanWithoutLoads() : Inspection<SpanAnalysis>(
    "jc-1921/111/short-span",
    Stage.Design,
    "Does the engineer's analysis provide top steel for any negative moment in this short span when only its longer neighbors are loaded?")
{
    protected override bool AppliesTo(SpanAnalysis span)
    {
        var source = span.Source;
        var hasOnlyStatedForces = !source.HasLoads && source.Run.IsListed && span.Member.Forces.IsGiven;
        return hasOnlyStatedForces && Continuity.Of(source).Neighbors().Any(neighbor => neighbor.Span > source.Span);
    }
}

internal sealed class LongWayOfSlab() : Inspection<SpanAnalysis>(
    "jc-1921/111/four-sides",
    Stage.Design,
    "Only the short way of a slab on four sides is checked here. Does the engineer's analysis prove the long way? "
    + "Or give cross_moment.")
{
    protected override bool AppliesTo(SpanAnalysis span) =>
        span.Source.Site.CrossSpan is not null && span.Member is Slab slab && GivesOnlyShortWay(slab);

    private static bool GivesOnlyShortWay(Slab slab) => slab.Forces.IsGiven && slab.CrossMoment.IsMissing;
}
