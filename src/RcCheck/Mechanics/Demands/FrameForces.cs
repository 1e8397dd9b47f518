using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>What the frame analysis gives one span of a beam under one code's loads, at the worst of some places.</summary>
internal sealed class FrameForces(
    LoadedSpan span, IReadOnlyList<PlaceGroup<AnalyzedSpan>> groups, IReadOnlyList<LiveSource> sources, LiveLoads liveLoads)
{
    private const string Method = "frame analysis, with live load on the worst panels";

    private ConcurrentDictionary<(double Dead, double Live), SpanDiagram[]>? diagrams;
    private ConcurrentDictionary<(double Dead, double Live, double Length), SpanEnvelope[]>? envelopes;

    /// <summary>The facts that the file lacks, and that these forces need.</summary>
    public IReadOnlyList<Quantity> Lacking => field ??=
    [
        .. groups.SelectMany(group => group.Lacking),
        .. liveLoads.Lacking(sources, groups.SelectMany(group => group.Forces).SelectMany(Moments)),
    ];

    /// <summary>The forces within the length that a code takes for the span.</summary>
    /// <param name="length">That length.</param>
    /// <param name="deadFactor">The factor on dead load.</param>
    /// <param name="liveFactor">The factor on live load.</param>
    /// <param name="inputs">The span's own loads, for the working.</param>
    public ElasticForces Within(Quantity length, double deadFactor, double liveFactor, Quantity[] inputs)
    {
        SpanEnvelope[] Envelopes() => LazyInitializer.EnsureInitialized(ref envelopes).GetOrAdd((deadFactor, liveFactor, length.Value), _ =>
        {
            var start = span.StartOf(length.Value);
            return Array.ConvertAll(Under(deadFactor, liveFactor), each => each.Between(start, start + length.Value));
        });

        return new(span, (measure, pick) => Solve(Method, measure, () => Envelopes().Max(pick), [.. inputs, .. Lacking]));
    }

    /// <summary>The greatest shear that is farther than a distance from the face of each support.</summary>
    public Quantity ShearBeyond(Quantity fromFace, double deadFactor, double liveFactor) => Solve(
        Method, Measure.Force, () => ShearBeyond(fromFace.Value, deadFactor, liveFactor), [fromFace.As("x"), span.ClearSpan, .. Lacking]);

    /// <summary>The same in inches and pounds, for a span that lacks no fact. It may be taken as a simple span.</summary>
    public double ShearBeyond(double fromFace, double deadFactor, double liveFactor, bool isSimple = false)
    {
        var face = span.Site.Start.Width.Value / 2;
        var clear = span.ClearSpan.Value;
        var from = Math.Max(face + Math.Min(fromFace, span.IsCantilever ? clear : clear / 2), 0);
        var to = span.IsCantilever ? span.Span.Value : Math.Min(face + clear - fromFace, span.Span.Value);
        return Under(deadFactor, liveFactor).Max(diagram => diagram.ShearBetween(from, to, isSimple));
    }

    /// <summary>The envelopes within the length that a code takes for the span.</summary>
    public SpanCurves Curves(Quantity length, double deadFactor, double liveFactor, bool isSimple)
    {
        if (Lacking.Count > 0)
        {
            throw new MissingFactException(Working.Needs([.. Lacking]));
        }

        var start = span.StartOf(length.Value);
        return SpanCurves.Worst([.. Under(deadFactor, liveFactor).Select(each => each.Curves(start, start + length.Value, isSimple))]);
    }

    private static IEnumerable<Effect> Moments(AnalyzedSpan forces) => forces.Stations.Select(station => station.Moment);

    private SpanDiagram[] Under(double deadFactor, double liveFactor)
    {
        if (groups.Any(group => group.Forces.Count == 0))
        {
            throw new MissingFactException(
                ["floors"], "The frame analysis has no forces for this span. See the findings on the load path.");
        }

        return LazyInitializer.EnsureInitialized(ref diagrams).GetOrAdd((deadFactor, liveFactor), _ =>
        {
            var weights = liveLoads.Weights(sources, deadFactor, liveFactor * StatedLiveRatio(), span.Carried, span.Element, span.Span);
            return
            [
                .. groups.SelectMany(group => group.Forces.Zip(
                    group.Carriers, (forces, carrier) => new SpanDiagram(forces, weights, carrier is FramedSpan { AtStart: null }))),
            ];
        });
    }

    /// <summary>
    /// The analysis has what a stated live load adds to the plans' full load. A reduction must not take the span below it.
    /// </summary>
    private double StatedLiveRatio()
    {
        if (liveLoads.Rules.ReplacesStatedLive || span.StatedLoads.Live.IsMissing || span.DerivedLoads is not var (_, derived))
        {
            return 1;
        }

        var excess = groups[0].Carriers[0].Loads.Where(load => load.Kind == LoadKind.Excess)
            .Sum(load => load.Total * load.Unit.Shares.Sum(share => share.Extent.Raw));
        var applied = derived.Raw + (excess / span.Span.Raw);
        return applied > 0 ? Math.Max(span.StatedLoads.Live.Raw / applied, 1) : 1;
    }
}
