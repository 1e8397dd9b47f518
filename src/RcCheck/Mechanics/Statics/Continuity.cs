using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The spans that bend together with a given one.</summary>
/// <param name="Spans">The spans, in order. A member that gives only a count of equal spans is repeated.</param>
/// <param name="Places">Where the given span lies among them, from 0: several places, where the file says only end or interior.</param>
internal sealed record Continuity(IReadOnlyList<LoadedSpan> Spans, IReadOnlyList<int> Places)
{
    // The pull of one span on another falls to about a quarter at each support, so more equal spans change nothing that shows.
    private const int MostRepeats = 12;

    public bool IsEndSpan => Places[0] == 0 || Places[0] == Spans.Count - 1;

    /// <summary>The cantilever of the frame that runs on from the first span.</summary>
    public LoadedSpan? OverhangAtStart => OverhangOf(Spans[0], -1);

    public LoadedSpan? OverhangAtEnd => OverhangOf(Spans[^1], 1);

    public bool HasOverhang => OverhangAtStart is not null || OverhangAtEnd is not null;

    /// <summary>The cantilevers that the given span holds up itself.</summary>
    public IEnumerable<LoadedSpan> OwnOverhangs => OuterEnds.Select(end => end.Overhang).OfType<LoadedSpan>();

    /// <summary>The ends of the given span at which the run stops, with no overhang.</summary>
    public IEnumerable<SpanEnd> DiscontinuousEnds => OuterEnds.Where(end => end.Overhang is null).Select(end => end.Support);

    /// <summary>Those of them that its support can restrain, as masonry cannot.</summary>
    public IEnumerable<SpanEnd> BuiltInEnds => DiscontinuousEnds.Where(end => end.Kind != SupportKind.Masonry);

    /// <summary>Whether the run has an end that rests on masonry.</summary>
    public bool EndsOnMasonry => Spans[0].Site.Start.Kind == SupportKind.Masonry || Spans[^1].Site.End.Kind == SupportKind.Masonry;

    private IEnumerable<(SpanEnd Support, LoadedSpan? Overhang)> OuterEnds
    {
        get
        {
            if (Places.Contains(0))
            {
                yield return (Spans[0].Site.Start, OverhangAtStart);
            }

            if (Places.Contains(Spans.Count - 1))
            {
                yield return (Spans[^1].Site.End, OverhangAtEnd);
            }
        }
    }

    /// <summary>Reading it makes the finding missing where the file gives no count of spans, or no position among them.</summary>
    public static Continuity Of(LoadedSpan span) =>
        StandsApart(span) ? new([span], [0]) : span.Run.IsListed ? Listed(span) : Repeated(span);

    /// <summary>The same, but an interior span among equal ones may be any of them, the second included.</summary>
    public static Continuity AtWorst(LoadedSpan span) => Of(span) is var run && (span.Run.IsListed || run.IsEndSpan)
        ? run
        : run with { Places = [.. Enumerable.Range(1, run.Spans.Count - 2)] };

    private static bool StandsApart(LoadedSpan span) =>
        span.IsCantilever || span.Support.IsStatedAs(Support.Simple) || span.Member.Support.IsStatedAs(Support.Simple);

    private static LoadedSpan? OverhangOf(LoadedSpan span, int step) =>
        !span.IsCantilever && span.Next(step) is { Site.IsCantilever: true } next ? next : null;

    private static Continuity Listed(LoadedSpan span)
    {
        var all = span.Run.Spans;
        var before = all.Take(span.Index).Reverse().TakeWhile(each => !StandsApart(each)).Count();
        return new([.. all.Skip(span.Index - before).TakeWhile(each => !StandsApart(each))], [before]);
    }

    // With five spans or more, an interior span is taken to be one that is clear of the first interior supports.
    private static Continuity Repeated(LoadedSpan span)
    {
        var count = (int)Math.Min(span.Spans.Value, MostRepeats);
        var first = count > 4 ? 2 : 1;
        int[] places = span.IsEndSpan ? [0, count - 1] : [.. Enumerable.Range(first, count - (2 * first))];
        return new([.. Enumerable.Repeat(span, count)], places);
    }
}
