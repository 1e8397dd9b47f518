namespace RcCheck.Rules.Andrews1908;

/// <summary>One way to figure a span: the sections that it relies on, each under the larger of its moment and the stated one.</summary>
/// <param name="Sections">The sections. The first is at midspan, or at the root of a cantilever.</param>
internal sealed record Treatment(IReadOnlyList<CriticalSection> Sections)
{
    /// <summary>Whether every section is known to carry its moment within the stresses of rule 2.</summary>
    public bool IsStrongEnough => Sections.All(each => each.Moment.IsKnownAtMost(each.Section.ResistingMoment));

    /// <summary>Whether every section is known to meet rule 5.</summary>
    public bool IsGovernedBySteel => Sections.All(each => each.Section.FiberStressAtFullSteel.IsKnownAtMost(WorkingValues.ExtremeFiber));

    public static Treatment AtRootOnly(SpanDesign span, Func<SpanDesign, Quantity> moment)
    {
        var stated = span.Source.StatedAtRoot(span.Member.Forces);
        var root = new CriticalSection(CriticalSection.OverSupports, Larger(span, () => moment(span), stated), span.Main);
        return span.Statics.SaggingInCantilever is { } sagging
            ? new([root, new(CriticalSection.Midspan, sagging.As("M"), CriticalSection.AtMidspan(span.Source))])
            : new([root]);
    }

    /// <summary>No moment is figured over the supports or across the span, but one that the engineer states must be carried.</summary>
    public static Treatment AtMidspanOnly(SpanDesign span, Func<SpanDesign, Quantity> moment)
    {
        var stated = span.Member.Forces;
        List<CriticalSection> sections = [new(CriticalSection.Midspan, Larger(span, () => moment(span), stated.Moment), span.Main)];
        if (stated.NegativeMoment.IsPositive)
        {
            sections.Add(new(CriticalSection.OverSupports, stated.NegativeMoment, span.OverSupports));
        }

        return new([.. sections, .. SecondWay(span, moment: null)]);
    }

    public static Treatment Of(SpanDesign span, Quantity atMidspan, Quantity overSupports, Quantity? acrossSpan = null) => new(
    [
        new(CriticalSection.Midspan, Larger(span, () => atMidspan, span.Member.Forces.Moment), span.Main),
        new(CriticalSection.OverSupports, Larger(span, () => overSupports, span.Member.Forces.NegativeMoment), span.OverSupports),
        .. SecondWay(span, acrossSpan),
    ]);

    private static CriticalSection[] SecondWay(SpanDesign span, Quantity? moment)
    {
        if (span.Member is not Slab slab)
        {
            return [];
        }

        CriticalSection[] Under(Quantity governing) =>
            [new(CriticalSection.CrossSpan, governing, CriticalSection.Rectangle(slab, slab.Transverse))];

        var stated = slab.CrossMoment;
        if (moment is null)
        {
            return stated.IsPositive ? Under(stated) : [];
        }

        return Under(stated.IsGiven ? Max(moment, stated) : moment);
    }

    private static Quantity Larger(SpanDesign span, Func<Quantity> figured, Quantity stated) =>
        span.Source.Governing(figured, span.Member.Forces, stated).As("M");
}
