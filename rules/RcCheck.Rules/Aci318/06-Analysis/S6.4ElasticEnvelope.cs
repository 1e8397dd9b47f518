namespace RcCheck.Rules.Aci318;

/// <summary>A first-order analysis (§6.6) of a run that §6.5 does not cover, with live load on every pattern of spans (§6.4).</summary>
internal static class ElasticEnvelope
{
    public static SpanActions Actions(LoadedSpan span, Continuity run, FactoredLoads loads)
    {
        Quantity Maximum(Func<ElasticForces, Quantity> force) => loads.Greatest(statics => force(statics.Elastic(Model)), run);

        var positive = Maximum(forces => forces.Positive).As("M+", "6.6");
        var negative = Maximum(forces => forces.Negative).As("M−", "6.6");
        var shear = Maximum(forces => forces.Shear).As("shear at the support", "6.6");

        // An exterior end on a beam or a wall may be held more than an analysis finds, so its top bars take the moment of Table 6.5.2.
        if (span.HasUnknownRestraint(run) && !span.IsSecondCheck)
        {
            negative = Max(negative, MomentCoefficients.AtExteriorSupport(span, run, loads));
        }

        return new(positive, negative, shear, loads.Uniform, SpanActions.FaceOf(span))
        {
            ShearUnder = statics => statics.Elastic(Model).Shear.As("shear at the support", "6.6"),
            EndShearsUnder = (dead, live) => loads.Under((dead, live), run).Elastic(Model).EndShears,
            NegativeAtMidspan = Maximum(forces => forces.NegativeAtMidspan).As("negative moment at midspan", "6.6"),
        };
    }

    /// <summary>Whether an end is built into columns whose stiffness is known, or a beam's end into a wall of the frame.</summary>
    public static bool HasKnownRestraint(LoadedSpan span)
    {
        bool IsKnown(SpanEnd end) => span.HasKnownColumnsAt(end) || (span.Member is Beam && end.Kind == SupportKind.Wall);
        return span.Support.Value == Support.Monolithic && (IsKnown(span.Site.Start) || IsKnown(span.Site.End));
    }

    // A cracked T is about 0.7 as stiff as its gross web, and so is a column, so gross sections give their ratio.
    public static ElasticSpan Model(LoadedSpan span) =>
        span.AsElastic(SpanActions.Length(span), GrossSection.Inertia(span.Member.WebWidth, span.Member.OverallDepth));
}

internal sealed class NegativeMomentAtMidspan() : Rule<FactoredSpan>(
    "aci-318-19/6.4/midspan-hogging", "Where live load on its neighbors gives a span a negative moment at midspan, top bars carry it.")
{
    // Where the loads or supports are not known, the check on flexure says so.
    protected override bool AppliesTo(FactoredSpan span)
    {
        var source = span.Source;
        var canBeAnalyzed = source.HasLoads && source.Support.IsGiven && source.ClearSpan.IsGiven;
        return canBeAnalyzed && (source.Spans.IsKnownAbove(1) || source.IsBackSpan) && source.HasKnownPlaceInRun();
    }

    protected override Outcome Check(FactoredSpan span)
    {
        if (span.Derived.NegativeAtMidspan is not { } moment || !moment.IsPositive)
        {
            return NotApplicable;
        }

        Outcome CarriedByTopBars() => SpanSection.TopAtMidspan(span.Member, moment).Flexure.Carries(moment);
        Outcome NoTopBars(string remedy) => Broken($"The middle of the span has a negative moment of {moment}, and no top steel.", remedy);
        return span.Member switch
        {
            Beam beam when beam.Compression.IsPresent => CarriedByTopBars(),
            Beam beam when beam.Compression.IsListed => NoTopBars("Run top bars right across the span, and list them under compression."),
            Slab slab when slab.TopRunsThrough.IsStatedAs(true) && !slab.Top.IsNone => CarriedByTopBars(),
            Slab slab when slab.TopRunsThrough.IsGiven => NoTopBars("Run the top bars right across the span."),
            _ => Inspect("Live load on its neighbors may give this span a negative moment at midspan. Do enough top bars run across it?"),
        };
    }
}
