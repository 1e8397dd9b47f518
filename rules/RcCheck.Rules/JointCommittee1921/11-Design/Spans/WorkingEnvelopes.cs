namespace RcCheck.Rules.JointCommittee1921;

/// <summary>A span as a report draws it: the forces of §109 to §111, against those that bring a stress to its allowed value.</summary>
internal static class WorkingEnvelopes
{
    public static CheckedSpan? Of(SpanAnalysis span)
    {
        if (span.Demand.Derived is not { } derived)
        {
            return null;
        }

        var (method, curves) = Curves(span.Source, span.Demand.Statics, derived);
        CheckedForce? Flexure(string name) => span.Sections.FirstOrDefault(section => section.Name == name) is { } section
            ? CheckedForce.Of(() => section.Moment, () => AllowedMoment(span, section))
            : null;
        IReadOnlyList<WebStretch> stretches = span is { ReliesOnWebSteel: true, Web: { } web }
            ? web.Layout.Stretches
            : [new(Name: null, span.Demand.Shear, Stirrups: null, HasBentBars: false)];
        return new(method, curves)
        {
            Positive = Flexure("midspan"),
            Negative = Flexure("support"),
            NegativeAtMidspan = Flexure("midspan, top"),
            Shear = CheckedStretch.Along(stretches, stretch => AllowedShear(span, stretch)),
        };
    }

    private static (string Method, SpanCurves Curves) Curves(LoadedSpan span, SpanStatics statics, DerivedSpanForces derived)
    {
        if (span.IsAnalyzed || DerivedSpanForces.NeedsAnalysis(span))
        {
            var method = span.IsAnalyzed ? CheckedSpan.FrameAnalysis : "an elastic analysis of the run (§111)";
            return (method, statics.ElasticCurves(ElasticMoments.Model));
        }

        if (derived is not { Positive: { } positive, Negative: { } negative })
        {
            return (CheckedSpan.Statics, statics.Curves);
        }

        return (
            "the coefficients of §109 or §110, with those of the worse end at both",
            statics.Curves.MovedTo((statics.SimpleMoment, statics.SimpleShear), positive, negative, derived.Shear));
    }

    /// <summary>Stresses are in proportion to the moment, so any moment serves to find the one at which the first is reached.</summary>
    private static Quantity AllowedMoment(SpanAnalysis span, CriticalSection section)
    {
        if (section.Bars.IsNone)
        {
            return PoundInches(0);
        }

        var moment = PoundInches(1_000_000);
        var inSteel = Allowed.Tension(span.Member.Steel); // §205 and §206
        var inConcrete = section == span.AtSupport && span.IsContinuous
            ? Allowed.ExtremeFiberAtSupport(section.Concrete) // §198(b)
            : Allowed.ExtremeFiber(section.Concrete); // §198(a)
        var inTopBars = section.Compression is { } bars ? section.Cracked.CompressionSteelStress(moment, bars.Inset) : Psi(0);
        var steel = Max(section.Cracked.SteelStress(moment), inTopBars);
        return moment / Max(steel / inSteel, section.Cracked.ConcreteStress(moment) / inConcrete);
    }

    private static Quantity AllowedShear(SpanAnalysis span, WebStretch stretch)
    {
        var withoutWebSteel = span.AllowedWithoutWebSteel * span.ShearArea; // §122 or §123
        if (span is not { ReliesOnWebSteel: true, Web: { } web })
        {
            return withoutWebSteel;
        }

        if (stretch.IsBare && !stretch.IsAtSupport)
        {
            return web.IsOnePlaneOnly ? OnePlaneStress.AllowedBeyondTheBars(span) * span.ShearArea : withoutWebSteel;
        }

        var section = web.In(stretch);
        var onConcrete = section.Shear - WebSteelStress.ShearOnWebSteel(section);
        var onSteel = Allowed.Tension(span.Member.Steel) * CombinedWebSteel.Resistance(section); // §125 to §127
        var greatestStress = span.HasSpecialAnchorage
            ? MaximumShearWithAnchoredBars.AllowedStress(span.Concrete) // §129
            : MaximumShearWithStraightBars.AllowedStress(span.Concrete); // §128
        return Max(Min(onConcrete + onSteel, greatestStress * span.ShearArea), withoutWebSteel);
    }
}
