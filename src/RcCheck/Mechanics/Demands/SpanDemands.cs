using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The beams, girders and slab strips of the frame, under one code's loads.</summary>
/// <param name="frame">The frame.</param>
/// <param name="liveLoads">The code's live loads.</param>
/// <param name="needsAnalysis">Whether the code has neither coefficients nor statics for a span.</param>
internal sealed class SpanDemands(AnalyzedFrame frame, LiveLoads liveLoads, Predicate<LoadedSpan>? needsAnalysis)
{
    public IEnumerable<ISubject> Spans()
    {
        var spans = frame.Frame.Runs.SelectMany(run => new SpanRun(run.Sites, run.Places, liveLoads).Spans)
            .Where(span => span.Places.Count > 0).ToList();
        foreach (var beam in spans.Where(span => span.Member is Beam))
        {
            beam.InFrame = ForcesIn(beam, GroupsOf(beam));
        }

        return spans.SelectMany(span => span.Member is Beam ? OfBeam(span) : [span]).Concat<ISubject>(PlacedSpans.Of(spans));
    }

    private static IEnumerable<ForcesOfOneKind> Compared(AnalyzedSpan forces) =>
        [new(forces.Stations.Select(station => station.Moment)), new(forces.Stations.Select(station => station.Shear))];

    /// <summary>Tributary loads miss what continuity brings to a span that carries other members, and what an overhang does.</summary>
    private static bool HasSecondCheck(LoadedSpan span, PlaceGroup<AnalyzedSpan> group) =>
        span.Member is Girder || span.Site.Element == Element.Girder || span.IsCantilever || span.HasYieldingSupports
        || Continuity.Of(span).HasOverhang || span.HasPrescribedLoads
        || group.Carriers.OfType<FramedSpan>().Any(each => each.Carries.Count > 0 || each.Pieces.Count > 1 || IsBesidePlate(each));

    private static bool IsBesidePlate(FramedSpan span) => span.FlangeSides.Exists(side => side.Slab is FlatSlab);

    private IReadOnlyList<PlaceGroup<AnalyzedSpan>> GroupsOf(LoadedSpan beam) =>
        frame.Groups(beam.Places, carrier => carrier is FramedSpan span ? frame.Analysis.Of(span) : null, Compared);

    private FrameForces ForcesIn(LoadedSpan beam, IReadOnlyList<PlaceGroup<AnalyzedSpan>> groups) =>
        new(beam, groups, frame.Analysis.Sources, liveLoads);

    private IEnumerable<LoadedSpan> OfBeam(LoadedSpan beam) =>
        GroupsOf(beam).GroupBy(group => YieldingSupports.Under(beam, group)).SelectMany(alike => Checks(beam, [.. alike], alike.Key));

    /// <summary>The span under the analysis; or else under the code's own method, with any second checks.</summary>
    private IEnumerable<LoadedSpan> Checks(LoadedSpan beam, List<PlaceGroup<AnalyzedSpan>> groups, bool hasYieldingSupports)
    {
        var isWhole = groups.Sum(group => group.Places.Count) == beam.Places.Count;
        var first = new LoadedSpan(beam, isWhole ? beam.Places : [.. groups.SelectMany(group => group.Places)])
        {
            HasYieldingSupports = hasYieldingSupports,
            InFrame = isWhole ? beam.InFrame : ForcesIn(beam, groups),
        };
        LoadedSpan Analyzed(PlaceGroup<AnalyzedSpan> group, LoadedSpan? firstCheck) => new(first, group.Places)
        {
            InFrame = ForcesIn(beam, [group]),
            IsAnalyzed = true,
            FirstCheck = firstCheck,
        };

        if (!first.HasPrescribedLoads && NeedsAnalysis(first))
        {
            return groups.Select(group => Analyzed(group, firstCheck: null));
        }

        return groups.Where(group => HasSecondCheck(first, group)).Select(group => Analyzed(group, first)).Prepend(first);
    }

    // Where a fact is lacking to choose the method, each rule finds the same and asks for it.
    private bool NeedsAnalysis(LoadedSpan span)
    {
        try
        {
            return needsAnalysis?.Invoke(span) ?? false;
        }
        catch (Exception error) when (error is MissingFactException or NotFiniteNumberException)
        {
            return false;
        }
    }
}
