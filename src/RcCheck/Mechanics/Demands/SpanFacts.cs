using RcCheck.Model;
using static RcCheck.Model.Quantities;

namespace RcCheck.Mechanics;

/// <summary>What every code asks of a span.</summary>
internal static class SpanFacts
{
    /// <summary>The stated moment of a cantilever. It has only one, under whichever name the file gives it.</summary>
    public static Quantity StatedAtRoot(this LoadedSpan cantilever, SpanForces stated)
    {
        // Where the mark is also that of the back span, its positive moment is that span's.
        if (cantilever.Run.Spans.Any(span => span.Member == cantilever.Member && !span.IsCantilever))
        {
            return stated.NegativeMoment;
        }

        return stated.Moment.IsGiven && stated.NegativeMoment.IsGiven
            ? Max(stated.Moment, stated.NegativeMoment)
            : stated.Moment.Or(stated.NegativeMoment);
    }

    /// <summary>The spans on either side of the given one.</summary>
    public static IEnumerable<LoadedSpan> Neighbors(this Continuity run) =>
        run.Spans.Where((_, place) => Math.Abs(place - run.Places[0]) == 1);

    /// <summary>Each two spans that meet at a support.</summary>
    public static IEnumerable<(LoadedSpan Left, LoadedSpan Right)> AdjacentSpans(this Continuity run) => run.Spans.Zip(run.Spans.Skip(1));

    /// <summary>Whether the file says enough of the run to tell which of its spans this is.</summary>
    public static bool HasKnownPlaceInRun(this LoadedSpan span) =>
        span.Run.IsListed || span.Spans.IsKnownAtMost(2) || (span.Spans.IsGiven && span.Member.Position.IsGiven);

    /// <summary>Whether this end is built into columns whose stiffness is known.</summary>
    public static bool HasKnownColumnsAt(this LoadedSpan span, SpanEnd end) => span.ColumnsAt(end.ColumnStiffness) is not null;

    /// <summary>Whether the run is free of what no table of coefficients allows for: an overhang, and supports that sink.</summary>
    public static bool SuitsCoefficients(this LoadedSpan span, Continuity run) => !run.HasOverhang && !span.HasYieldingSupports;

    /// <summary>Whether the run stops at an end of this span that rests on a masonry wall.</summary>
    public static bool HasFreeEndOnMasonry(this LoadedSpan span) =>
        span.IsFramed && !span.IsCantilever && Continuity.Of(span).DiscontinuousEnds.Any(end => end.Kind == SupportKind.Masonry);

    /// <summary>Whether it is cast with an outer support that is not a column of known stiffness.</summary>
    public static bool HasUnknownRestraint(this LoadedSpan span, Continuity run) =>
        span.Support.IsStatedAs(Support.Monolithic) && run.BuiltInEnds.Any(end => !span.HasKnownColumnsAt(end));

    /// <summary>The span between centers and by its gross web, for a check that no code gives a model for.</summary>
    public static ElasticSpan OnCenters(LoadedSpan span) =>
        span.AsElastic(span.Span, GrossSection.Inertia(span.Member.WebWidth, span.Member.OverallDepth));

    /// <summary>The span for an elastic analysis: restrained by its columns where they are known, and otherwise on knife edges.</summary>
    public static ElasticSpan AsElastic(this LoadedSpan span, Quantity length, Quantity inertia)
    {
        Restraint At(SpanEnd end) => span.ColumnsAt(end.ColumnStiffness) is { } columns ? Restraint.Of(span, columns) : default;
        return new(length, inertia, At(span.Site.Start), At(span.Site.End));
    }
}
