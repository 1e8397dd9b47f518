namespace RcCheck.Rules.Andrews1908;

/// <summary>Rule 15 gives no credit for continuity, but the moment of a cantilever is a matter of statics, and must be carried.</summary>
internal static class BackSpan
{
    /// <summary>The sections of a span, with those that a cantilever bends the other way.</summary>
    public static IReadOnlyList<CriticalSection> WithOverhang(SpanDesign span, IReadOnlyList<CriticalSection> sections)
    {
        if (!span.Source.IsBackSpan)
        {
            return sections;
        }

        var overSupports = sections.Where(IsOverSupports).Select(each => each.Moment).Prepend(MomentOfOverhangs(span)).Greatest();
        return
        [
            .. sections.Where(each => !IsOverSupports(each)),
            new(CriticalSection.OverSupports, overSupports.As("M"), span.OverSupports),
            .. AtMidspan(span),
        ];
    }

    /// <summary>The shear of a span, with what a cantilever's moment adds to it.</summary>
    public static Quantity WithOverhang(SpanDesign span, Quantity shear) => span.Source.IsBackSpan
        ? shear + (MomentOfOverhangs(span) / span.Length).As("shear from the cantilever")
        : shear;

    private static bool IsOverSupports(CriticalSection section) => section.Name == CriticalSection.OverSupports;

    private static Quantity MomentOfOverhangs(SpanDesign span) => Continuity.Of(span.Source).OwnOverhangs
        .Select(overhang => BendingMoments.OfCantilever(new(span.Source.IsAnalyzed ? overhang.UnderAnalysis() : overhang))).Greatest();

    /// <summary>With live load on the cantilever alone, the middle of the span may have tension in its top.</summary>
    private static CriticalSection[] AtMidspan(SpanDesign span)
    {
        var moment = span.Statics.Elastic(SpanFacts.OnCenters).NegativeAtMidspan.As("M", "I.moments");
        if (moment.IsZero)
        {
            return [];
        }

        var top = CriticalSection.Rectangle(span.Member, SpanCut.TopAtMidspan(span.Member).TensionBars);
        if (span.Member is Slab slab)
        {
            var steel = top.Steel;
            top = top with { Steel = slab.TopRunsThrough.Select(Measure.Area, runs => runs ? steel : SquareInches(0)) };
        }

        return [new(CriticalSection.MidspanTop, moment, top)];
    }
}
