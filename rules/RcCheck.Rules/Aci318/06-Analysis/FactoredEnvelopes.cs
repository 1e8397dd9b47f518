namespace RcCheck.Rules.Aci318;

/// <summary>A span as a report draws it: the factored forces of Chapter 6, against φMn of §22.3 and φVn of §22.5.</summary>
internal static class FactoredEnvelopes
{
    public static CheckedSpan Of(FactoredSpan span)
    {
        var (method, curves) = Curves(span);
        CheckedForce? Flexure(string name) => span.Sections.FirstOrDefault(section => section.Name == name) is { } section
            ? CheckedForce.Of(() => section.Moment, () => section.Flexure.Strength)
            : null;
        return new(method, curves)
        {
            IsFactored = true,
            Positive = Flexure("midspan"),
            Negative = Flexure("support"),
            NegativeAtMidspan = span.Derived.NegativeAtMidspan is { IsPositive: true } moment
                ? CheckedForce.Of(() => moment, () => SpanSection.TopAtMidspan(span.Member, moment).Flexure.Strength)
                : null,
            Shear = CheckedStretch.Along(span.Along.Stretches, stretch => ShearEquations.DesignStrength(span.Along.In(stretch))),
        };
    }

    private static (string Method, SpanCurves Curves) Curves(FactoredSpan span)
    {
        var source = span.Source;
        var loads = new FactoredLoads(source, SpanActions.Length(source));
        var run = Continuity.AtWorst(source);
        SpanCurves Worst(Func<SpanStatics, SpanCurves> curves) =>
            SpanCurves.Worst(curves(loads.Under(FactoredLoads.DeadAlone, run)), curves(loads.Under(FactoredLoads.WithLive, run)));
        if (source.IsAnalyzed || SpanActions.NeedsAnalysis(source))
        {
            var method = source.IsAnalyzed ? CheckedSpan.FrameAnalysis : "an elastic analysis of the run (§6.6)";
            return (method, Worst(statics => statics.ElasticCurves(ElasticEnvelope.Model)));
        }

        var byStatics = Worst(statics => statics.Curves);
        if (span.IsCantilever || span.Derived.Negative is null)
        {
            return (CheckedSpan.Statics, byStatics);
        }

        var simple = (loads.Greatest(each => each.SimpleMoment), loads.Greatest(each => each.SimpleShear));
        return (
            "the coefficients of §6.5, with those of the worse end at both",
            byStatics.MovedTo(simple, span.Derived.Positive, span.Derived.Negative, span.Derived.Shear));
    }
}
