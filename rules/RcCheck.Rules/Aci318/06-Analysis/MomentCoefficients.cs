namespace RcCheck.Rules.Aci318;

/// <summary>The simplified method of §6.5 for continuous beams and one-way slabs.</summary>
internal static class MomentCoefficients
{
    /// <summary>The conditions of §6.5.1.</summary>
    public static bool ApplyTo(LoadedSpan span, Continuity run)
    {
        if (run.Spans.Count < 2 || !span.SuitsCoefficients(run))
        {
            return false;
        }

        return run.Spans.All(IsUniformlyLoaded)
            && run.AdjacentSpans().All(pair => AreWithin20Percent(pair.Left, pair.Right))
            && run.AdjacentSpans().All(pair => AreLoadedAlike(pair.Left, pair.Right));
    }

    public static SpanActions Actions(LoadedSpan span, Continuity run)
    {
        var wu = LoadOn(span).As("wu", "5.3.1");
        var ln = span.ClearSpan;
        var positive = wu * Square(ln) / PositiveDivisor(span, run);
        var negative = LoadAtSupport(wu, run) * Square(MeanClearSpan(ln, run)) / NegativeDivisor(span, run);

        // Table 6.5.4: 15% more at the exterior face of the first interior support.
        var shear = run.IsEndSpan ? 1.15 * wu * ln / 2 : wu * ln / 2;
        return new(positive.As("M+", "6.5"), negative.As("M−", "6.5"), shear.As("shear at the face", "6.5"), wu, ToFace: Inches(0));
    }

    /// <summary>Table 6.5.2, at a built-in exterior support: wu·ln²/24 at a beam, and wu·ln²/16 at a column or a wall.</summary>
    public static Quantity AtExteriorSupport(LoadedSpan span, Continuity run, FactoredLoads loads)
    {
        var isOnBeams = run.BuiltInEnds.All(end =>
            end.Kind == SupportKind.Beam || (span.Member is Slab && end.Kind == SupportKind.Unstated));

        // Eight times the simple-span moment is wu·ln², and serves for point loads too.
        var wuLnSquared = 8 * loads.Greatest(each => each.SimpleMoment);
        return (wuLnSquared / (isOnBeams ? 24 : 16)).As("moment at the exterior support", "6.5");
    }

    /// <summary>Table 6.5.2, positive moment.</summary>
    private static int PositiveDivisor(LoadedSpan span, Continuity run) => run.IsEndSpan switch
    {
        // End span, its discontinuous end integral with the support.
        true when span.Support.Value == Support.Monolithic && run.BuiltInEnds.Any() => 14,

        // End span, its discontinuous end unrestrained, as it is on masonry.
        true => 11,

        // Interior span.
        false => 16,
    };

    /// <summary>
    /// Table 6.5.2, negative moment. One call-out of top bars serves both supports, and an interior one governs unless the
    /// neighbor is much shorter, which §6.5.1 rules out.
    /// </summary>
    private static int NegativeDivisor(LoadedSpan span, Continuity run)
    {
        var isShortSlab = span.Member is Slab && run.Spans.All(each => each.ClearSpan <= Feet(10));
        return run.IsEndSpan switch
        {
            _ when isShortSlab => 12, // All supports of a slab whose spans are at most 10 ft.
            true when run.Spans.Count == 2 => 9, // Exterior face of the first interior support, two spans.
            true => 10, // The same, more than two spans.
            false => 11, // Faces of other supports.
        };
    }

    /// <summary>For negative moment, ln is the mean of the adjacent clear spans.</summary>
    private static Quantity MeanClearSpan(Quantity ln, Continuity run)
    {
        var longerNeighbor = Max([.. run.Neighbors().Select(each => each.ClearSpan)]);
        return longerNeighbor.IsKnownToBe(ln) ? ln : ((ln + longerNeighbor) / 2).As("mean clear span", "6.5");
    }

    // The two spans that meet at a support share one moment there.
    private static Quantity LoadAtSupport(Quantity wu, Continuity run)
    {
        var heavier = run.Neighbors().Select(LoadOn).Greatest();
        return heavier.IsKnownAbove(1.01 * wu) ? ((wu + heavier) / 2).As("wu at the support", note: "mean of the two spans") : wu;
    }

    /// <summary>No point loads, and a live load of at most three times the dead.</summary>
    private static bool IsUniformlyLoaded(LoadedSpan span) => span.PointLoads.Count == 0 && span.Live.MayBeAtMost(3 * span.Dead);

    // A member that gives only a count of equal spans is its own neighbor.
    private static bool AreWithin20Percent(LoadedSpan one, LoadedSpan other) =>
        one == other || Max(one.ClearSpan, other.ClearSpan) <= 1.2 * Min(one.ClearSpan, other.ClearSpan);

    // A load that steps by more than the spans may is not uniform along the run.
    private static bool AreLoadedAlike(LoadedSpan one, LoadedSpan other) =>
        LoadOn(one).MayBeAtMost(1.2 * LoadOn(other)) && LoadOn(other).MayBeAtMost(1.2 * LoadOn(one));

    private static Quantity LoadOn(LoadedSpan span) => Combinations.Greatest(span.Dead, span.Live);
}
