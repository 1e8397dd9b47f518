namespace RcCheck.Rules.Andrews1908;

/// <summary>A place in a span where the moment is at a maximum, and the section that resists it there.</summary>
internal sealed record CriticalSection(string Name, Quantity Moment, ResistingSection Section)
{
    public const string Midspan = "midspan", OverSupports = "over supports", CrossSpan = "cross span", MidspanTop = "midspan, top";

    public static ResistingSection AtMidspan(LoadedSpan span) => Resisting(SpanCut.AtMidspan(span, TeeFlange.Of(span)));

    public static ResistingSection Rectangle(SpanningMember member, Bars bars) =>
        Resisting(member is Slab slab && bars == slab.Transverse ? SpanCut.LongWay(slab) : new(member, bars));

    // Rule 7 gives compression steel no credit, so it is left out.
    private static ResistingSection Resisting(SpanCut cut)
    {
        var depth = cut.Member is Beam beam && beam.Section.IsGiven
            ? beam.EffectiveDepth.As("d", "I.sections", $"{beam.Section}")
            : cut.Depth;
        var isFabric = cut.Member is Slab slab && cut.TensionBars != slab.Transverse && slab.Fabric.IsGiven;
        return new(cut.Web, depth, cut.TensionSteel.As("As", isFabric ? "II.mesh" : "II.rods"), cut.Flange);
    }
}
