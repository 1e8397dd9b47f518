namespace RcCheck.Rules.JointCommittee1921;

/// <summary>The forces that follow from the loads on a span.</summary>
/// <param name="Positive">The maximum positive moment; null for a cantilever.</param>
/// <param name="Negative">The larger negative moment at a support; null where both ends are free to turn.</param>
/// <param name="Shear">The larger end shear.</param>
/// <param name="ShearUnderPositiveMoment">The shear at a free end, or at a point of inflection.</param>
internal sealed record DerivedSpanForces(Quantity? Positive, Quantity? Negative, Quantity Shear, Quantity ShearUnderPositiveMoment)
{
    /// <summary>The negative moment at midspan, where an analysis finds one.</summary>
    public Quantity? NegativeAtMidspan { get; init; }

    /// <summary>The shear at each end, where an analysis finds them apart.</summary>
    public EndShears? EndShears { get; init; }

    /// <summary>The forces by whichever of §109 to §111 fits the span; null for a slab on four sides, which the text leaves out.</summary>
    public static DerivedSpanForces? Of(LoadedSpan span, Quantity length, SpanStatics statics)
    {
        if (span.Site.CrossSpan is not null)
        {
            return null;
        }

        // Without the kind of support there is no length, so these only name the facts that are missing.
        if (!span.Support.IsGiven)
        {
            return new(statics.SimpleMoment, statics.SimpleMoment, statics.SimpleShear, statics.SimpleShear);
        }

        if (span.Support.Value == Support.Cantilever)
        {
            return new(Positive: null, statics.CantileverMoment.As("cantilever moment"), statics.CantileverShear, Pounds(0));
        }

        // §109(a): one span, freely supported.
        var run = Continuity.Of(span);
        if (IsFreelySupported(span, run))
        {
            return FreelySupportedMoments.OneSpan(span, statics);
        }

        // §111: unequal spans, and all else that the coefficients are not for.
        if (span.IsSecondCheck || !EqualSpans.Describes(span, run))
        {
            return ElasticMoments.Of(span, run, statics);
        }

        // §110, or §109(b) and (c): equal spans under uniform load.
        var spans = new EqualSpans(run, statics.Uniform, length);
        var isMonolithic = span.Support.Value == Support.Monolithic;
        var byCoefficients = isMonolithic ? MonolithicMoments.Of(spans) : FreelySupportedMoments.Continuous(spans);
        if (IsUniformlyLoaded(run))
        {
            return byCoefficients;
        }

        // §111 again for point loads. The coefficients can require more than an analysis, and a point load must not relieve a span.
        return ElasticMoments.Of(span, run, statics, minimum: byCoefficients);
    }

    /// <summary>Whether §111 gives its forces.</summary>
    public static bool NeedsAnalysis(LoadedSpan span)
    {
        var run = Continuity.Of(span);
        return !span.IsCantilever && !IsFreelySupported(span, run) && !(EqualSpans.Describes(span, run) && IsUniformlyLoaded(run));
    }

    private static bool IsFreelySupported(LoadedSpan span, Continuity run) =>
        run.Spans.Count == 1 && !run.HasOverhang && span.Support.Value != Support.Monolithic;

    private static bool IsUniformlyLoaded(Continuity run) => run.Spans.All(each => each.PointLoads.Count == 0);
}
