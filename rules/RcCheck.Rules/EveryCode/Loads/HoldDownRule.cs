namespace RcCheck.Rules.EveryCode;

/// <summary>
/// A cantilever or a long span may lift the far end of the span next to it. A support that is cast with the span holds it down, and one
/// that it only bears on cannot. Every code has one.
/// </summary>
internal abstract class HoldDownRule(string id, double deadFactor = 1, double liveFactor = 1)
    : Rule<LoadedSpan>(id, "Under no pattern of live load does a span lift from a support that it only bears on, such as a masonry wall.")
{
    protected sealed override bool AppliesTo(LoadedSpan span) =>
        span.IsFramed && !span.IsCantilever && !span.IsSecondCheck && span.Site.CrossSpan is null
        && Continuity.Of(span) is var run && (run.HasOverhang || run.Spans.Count > 1) && Bearings(span, run).Any();

    protected sealed override Outcome Check(LoadedSpan span) => Each(
        from side in Bearings(span, Continuity.Of(span))
        select Compare(span, side).At(side < 0 ? "first support" : "second support"));

    /// <summary>The ends, −1 for the first and 1 for the second, that only bear. An overhang presses its own support down.</summary>
    private static IEnumerable<int> Bearings(LoadedSpan span, Continuity run)
    {
        var isFreeBesideOverhang = run.HasOverhang && span.Support.Value == Support.Continuous;
        bool OnlyBears(int side) => isFreeBesideOverhang || (side < 0 ? span.Site.Start : span.Site.End).Kind == SupportKind.Masonry;
        return new[] { -1, 1 }.Where(side => OnlyBears(side) && span.Next(side) is not { IsCantilever: true });
    }

    private Outcome Compare(LoadedSpan span, int side)
    {
        var lift = span.Next(side) is { } next ? LiftOf(span, side) + LiftOf(next, -side) : LiftOf(span, side);
        var reaction = (Pounds(0) - lift).As("least reaction");
        return reaction < Pounds(0)
            ? Undecided(
                $"The span lifts from this support with a force of {lift}, and nothing in the file holds it down. "
                + "Lengthen the span, shorten the one that lifts it, or cast it with a concrete support.",
                span.Member.Path)
            : Met($"The span bears on this support with at least {reaction}.");
    }

    private Quantity LiftOf(LoadedSpan span, int side)
    {
        var forces = new SpanStatics(span.UnderAnalysis(), span.Span, deadFactor, liveFactor).Elastic(SpanFacts.OnCenters);
        return side < 0 ? forces.LiftAtStart : forces.LiftAtEnd;
    }
}
