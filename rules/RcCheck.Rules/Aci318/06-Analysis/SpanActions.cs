namespace RcCheck.Rules.Aci318;

/// <summary>The factored forces in a span that follow from its loads.</summary>
/// <param name="Positive">The maximum moment within the span.</param>
/// <param name="Negative">The maximum moment over a support, or null for a simple span.</param>
/// <param name="Shear">The maximum shear at an end.</param>
/// <param name="Uniform">The minimum uniform load that may go with that shear.</param>
/// <param name="ToFace">The distance from that end to the face of the support.</param>
internal sealed record SpanActions(Quantity Positive, Quantity? Negative, Quantity Shear, Quantity Uniform, Quantity ToFace)
{
    /// <summary>The negative moment that an elastic analysis finds at midspan.</summary>
    public Quantity? NegativeAtMidspan { get; init; }

    /// <summary>The shear at each end under given factors on dead and live load, where an elastic analysis finds them apart.</summary>
    public Func<double, double, EndShears?>? EndShearsUnder { get; init; }

    /// <summary>The maximum shear at an end under one combination, where that is not from a coefficient.</summary>
    public Func<SpanStatics, Quantity>? ShearUnder { get; init; }

    public static SpanActions Of(LoadedSpan span)
    {
        if (!span.Support.IsGiven)
        {
            return WithoutSupport(span);
        }

        var loads = new FactoredLoads(span, Length(span));
        var run = Continuity.AtWorst(span);
        return span.Support.Value switch
        {
            Support.Simple => Simple(span, loads),
            Support.Cantilever => Cantilever(span, loads),

            // §6.5 where its conditions are met, and otherwise §6.6.
            _ when span.IsSecondCheck || NeedsAnalysis(span) => ElasticEnvelope.Actions(span, run, loads),
            _ when run.Spans.Count > 1 => MomentCoefficients.Actions(span, run),

            // One span that is built into supports of unknown stiffness.
            _ => Simple(span, loads) with { Negative = MomentCoefficients.AtExteriorSupport(span, run, loads) },
        };
    }

    /// <summary>Whether neither statics nor §6.5 gives its forces.</summary>
    public static bool NeedsAnalysis(LoadedSpan span)
    {
        if (span.Support.Value is Support.Simple or Support.Cantilever)
        {
            return false;
        }

        var run = Continuity.AtWorst(span);
        return run.Spans.Count > 1 ? !MomentCoefficients.ApplyTo(span, run) : run.HasOverhang || ElasticEnvelope.HasKnownRestraint(span);
    }

    /// <summary>A member that is built into its supports is taken between their faces, and any other between their centers.</summary>
    public static Quantity Length(LoadedSpan span) => IsOnCenters(span) ? span.Span : span.ClearSpan;

    public static Quantity FaceOf(LoadedSpan span) => IsOnCenters(span) ? NarrowerSupport(span) / 2 : Inches(0);

    private static Quantity NarrowerSupport(LoadedSpan span) =>
        span.IsCantilever ? span.Site.Start.Width : Min(span.Site.Start.Width, span.Site.End.Width);

    private static bool IsOnCenters(LoadedSpan span) =>
        span.IsFreeAtRoot || span.Support.Or(Support.Simple) is Support.Simple or Support.Continuous;

    private static SpanActions Simple(LoadedSpan span, FactoredLoads loads) => new(
        Positive: loads.Greatest(each => each.SimpleMoment),
        Negative: null,
        Shear: loads.Greatest(each => each.SimpleShear),
        loads.Uniform,
        FaceOf(span))
    {
        ShearUnder = each => each.SimpleShear,
    };

    private static SpanActions Cantilever(LoadedSpan span, FactoredLoads loads) => new(
        Positive: loads.Greatest(each => each.SaggingInCantilever ?? PoundInches(0)),
        Negative: loads.Greatest(each => each.CantileverMoment),
        Shear: loads.Greatest(each => each.CantileverShear),
        loads.Uniform,
        FaceOf(span))
    {
        ShearUnder = each => each.CantileverShear,
    };

    // Every force is missing. Those of a simple span name the other missing facts along with the kind of support.
    private static SpanActions WithoutSupport(LoadedSpan span)
    {
        var unknownLength = span.Span + span.Support.Select(Measure.Distance, _ => span.Span);
        var forces = Simple(span, new(span, unknownLength));
        return forces with { Negative = forces.Positive, ShearUnder = null };
    }
}
