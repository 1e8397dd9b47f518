namespace RcCheck.Rules.Aci318;

/// <summary>The depth that spares a member a calculation of deflection. A thinner one needs the calculation, and is no violation.</summary>
internal abstract class MinimumDepth(string id, string summary, double simple, double oneEnd, double bothEnds, double cantilever)
    : Rule<FactoredSpan>(id, summary)
{
    public static Outcome Compare(Quantity depth, Quantity minimum)
    {
        var required = minimum.As("minimum depth", Measure.Length);
        return Prefer("depth", depth).AtLeast(required)
            .Remedy(() => $"Deepen it to {required.RoundedUp()}, or show that its deflection is within §24.2.");
    }

    protected sealed override Outcome Check(FactoredSpan span)
    {
        var member = span.Member;
        var tabled = span.Source.Support.Select(Measure.Length, support => FromTable(span.Source, support));

        // The table is for fy = 60,000 psi.
        var minimum = tabled * (0.4 + (member.Steel.Yield / Psi(100_000)));

        // It is also for normalweight concrete.
        var wc = member.Concrete.UnitWeight;
        if (wc <= Pcf(115))
        {
            minimum *= Max(1.65 - (0.005 * wc / Pcf(1)), 1.09);
        }

        return Compare(member.OverallDepth, minimum);
    }

    /// <summary>Table 7.3.1.1 for a slab, and Table 9.3.1.1 for a beam.</summary>
    private Quantity FromTable(LoadedSpan span, Support support)
    {
        if (support == Support.Cantilever)
        {
            return span.ClearSpan / cantilever;
        }

        var run = Continuity.Of(span);

        // An overhang of a third of the span bends the end about as much as another span would.
        var outerEnds = run.Spans.Count == 1 ? 2 : 1;
        var freeEnds = run.IsEndSpan ? outerEnds : 0;
        return (freeEnds - run.OwnOverhangs.Count(overhang => overhang.Span.IsKnownAtLeast(span.Span / 3))) switch
        {
            2 => span.Span / simple,
            1 => span.Span / oneEnd,
            _ => span.Span / bothEnds,
        };
    }
}

internal sealed class MinimumBeamDepth() : MinimumDepth(
    "aci-318-19/9.3.1.1/least-depth",
    "Unless its deflection is calculated, a beam is l/16 deep, l/18.5 or l/21 if one or both ends are continuous, l/8 as a cantilever.",
    simple: 16, oneEnd: 18.5, bothEnds: 21, cantilever: 8)
{
    protected override bool AppliesTo(FactoredSpan span) => span.Member is Beam;
}

internal sealed class DeepBeam() : Rule<LoadedSpan>(
    "aci-318-19/9.9/deep-beam",
    "A beam that spans four depths or less, or has a point load within two depths of a support, needs another method.")
{
    protected override bool AppliesTo(LoadedSpan span) => span.Member is Beam;

    protected override Outcome Check(LoadedSpan span)
    {
        var h = span.Member.OverallDepth;
        var clearSpan = span.ClearSpan;

        // A cantilever is like half of a span.
        var depths = span.Support.IsStatedAs(Support.Cantilever) ? 2 : 4;
        if (clearSpan <= depths * h)
        {
            return Deep(span, $"its clear span of {clearSpan} is at most {depths} times its depth");
        }

        // The spread load of a slab on four sides is no concentrated load, and one over the support goes straight into it.
        var distances = span.PointLoads.Where(load => !span.Site.IsSpread(load.At)).Select(span.DistanceFromFace);
        if (distances.Any(fromFace => fromFace > Inches(0) && fromFace < 2 * h))
        {
            return Deep(span, "a point load lies within two depths of a support");
        }

        return Require("clear span", clearSpan).Above(depths * h);
    }

    private static Outcome Deep(LoadedSpan span, string why) => Undecided(
        $"This is a deep beam, since {why}. Plane sections do not settle its strength, and the strut-and-tie method is not covered.",
        span.Member.PathTo("depth"));
}
