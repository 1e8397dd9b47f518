namespace RcCheck.Rules.EveryCode;

/// <summary>What the plans give one span, for the rules that hold a member's own facts to them.</summary>
internal static class OnPlans
{
    public static IEnumerable<Quantity> SupportWidths(SpanSite span) =>
        span.IsCantilever ? [span.Start.Width] : [span.Start.Width, span.End.Width];

    public static IEnumerable<Quantity> FlangeThicknesses(SpanSite span) => span.FlangeSides.Select(side => side.Thickness);

    /// <summary>Center to center, to the next beam on each side.</summary>
    public static IEnumerable<Quantity> BeamSpacings(Beam beam, SpanSite span) =>
        span.FlangeSides.Select(side => side.ClearGap + beam.Width);

    public static Quantity SidesWithSlab(SpanSite span) => Number(span.FlangeSides.Count);

    /// <summary>The longer span of a slab on four sides; empty for any other.</summary>
    public static IEnumerable<Quantity> CrossSpan(SpanSite span) => span.CrossSpan is { } cross ? [cross] : [];
}
