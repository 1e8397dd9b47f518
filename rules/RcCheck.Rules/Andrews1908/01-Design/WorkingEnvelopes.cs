namespace RcCheck.Rules.Andrews1908;

/// <summary>A beam as a report draws it: the forces of rule 15, against those that bring it to the working stresses.</summary>
internal static class WorkingEnvelopes
{
    public static CheckedSpan Of(SpanDesign span)
    {
        var curves = span.Source.IsBackSpan
            ? span.Statics.Curves.WithNegativeMomentsOf(span.Statics.ElasticCurves(SpanFacts.OnCenters))
            : span.Statics.Curves;
        var method = span.Source.IsAnalyzed ? CheckedSpan.FrameAnalysis : CheckedSpan.Statics;
        CheckedForce? Flexure(string name) => span.Sections.FirstOrDefault(critical => critical.Name == name) is { } critical
            ? CheckedForce.Of(() => critical.Moment, () => critical.Section.ResistingMoment)
            : null;
        return new(span.IsCantilever ? method : $"{method}, with no credit for continuity (rule 15)", curves)
        {
            Positive = Flexure(CriticalSection.Midspan),
            Negative = Flexure(CriticalSection.OverSupports),
            NegativeAtMidspan = Flexure(CriticalSection.MidspanTop),
            Shear = CheckedStretch.Along(
                span.Web.ReliesOnSteel ? span.Web.Layout.Stretches : [span.Web.Layout.AtSupport], stretch => AllowedShear(span, stretch)),
        };
    }

    /// <summary>Rule 18: the concrete carries the shear alone, or else the steel does.</summary>
    private static Quantity AllowedShear(SpanDesign span, WebStretch stretch)
    {
        if (!span.Web.ReliesOnSteel)
        {
            return span.Web.OfConcrete;
        }

        var stirrups = ShearFormulas.OfStirrups(span, stretch);
        var rods = ShearFormulas.OfTrussedRods(span, stretch);
        var canOmitRods = rods.IsMissing && stretch.Shear.IsKnownAtMost(stirrups);
        return Max(span.Web.OfConcrete, canOmitRods ? stirrups : stirrups + rods);
    }
}
