namespace RcCheck.Rules.JointCommittee1921;

/// <summary>§108: the length that moments and shears are calculated on.</summary>
internal static class SpanLength
{
    public static Quantity Of(LoadedSpan span) => span.Support.Select(Measure.Distance, support => Of(span, support)).As("l", "108");

    private static Quantity Of(LoadedSpan span, Support support)
    {
        // Freely supported: between centers, but at most the clear span plus the depth.
        var member = span.Member;
        if (support is Support.Simple or Support.Continuous)
        {
            return Min(span.Span, span.ClearSpan + member.OverallDepth);
        }

        if (span.IsFreeAtRoot)
        {
            return Min(span.Span, span.ClearSpan + (member.OverallDepth / 2));
        }

        // Built monolithically with its supports: the clear span.
        if (!HasBracketThatCounts(member))
        {
            return span.ClearSpan;
        }

        // With brackets: from the section where beam and bracket together are a third deeper than the beam.
        var bracket = member.Bracket;
        var reach = Max(bracket.Length * (1 - (member.OverallDepth / 3 / bracket.Depth)), Inches(0)).As("reach of the bracket", "108");
        return span.ClearSpan - (support == Support.Cantilever ? reach : 2 * reach);
    }

    /// <summary>A bracket counts where it is as wide as the beam, and makes an angle of 45° or more with its axis.</summary>
    private static bool HasBracketThatCounts(SpanningMember member)
    {
        if (!member.Has(nameof(member.Bracket)))
        {
            return false;
        }

        var isWideEnough = member is not Beam || member.Bracket.Width >= member.WebWidth;
        var isSteepEnough = member.Bracket.Depth >= member.Bracket.Length;
        return isWideEnough && isSteepEnough;
    }
}
