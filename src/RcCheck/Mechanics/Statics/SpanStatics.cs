using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The forces in a span under its uniform and point loads, as quantities for the working.</summary>
/// <remarks>For a span that is checked under the frame analysis, every force but the fixed-end moment is that analysis's.</remarks>
/// <param name="span">The span.</param>
/// <param name="length">The length that the code takes for it.</param>
/// <param name="deadFactor">The factor on dead load.</param>
/// <param name="liveFactor">The factor on live load.</param>
internal sealed class SpanStatics(LoadedSpan span, Quantity length, double deadFactor = 1, double liveFactor = 1)
{
    /// <summary>The run that an elastic analysis takes, where it is not <see cref="Continuity.Of"/>.</summary>
    public Continuity? Run { get; init; }

    public Quantity Uniform => field ??= Factored(span.Dead, span.Live).As(deadFactor == 1 ? "w" : "wu");

    public Quantity SimpleMoment => Analyzed?.Simple ?? (span.PointLoads.Count == 0
        ? Uniform * Square(length) / 8
        : Solve("maximum simple-span moment", Measure.Moment, () => Loading.GreatestMoment, Inputs));

    public Quantity SimpleShear => Analyzed?.SimpleShear ?? (span.PointLoads.Count == 0
        ? Uniform * length / 2
        : Solve("greater simple-span reaction", Measure.Force, () => Math.Max(Loading.StartReaction, Loading.EndReaction), Inputs));

    /// <summary>The greater of the moments that would hold the ends against turning.</summary>
    public Quantity FixedEndMoment => span.PointLoads.Count == 0
        ? Uniform * Square(length) / 12
        : Solve("greater fixed-end moment", Measure.Moment,
            () => Math.Max(Loading.FixedEndMoments.Start, Loading.FixedEndMoments.End), Inputs);

    /// <summary>The moment at the root of a cantilever, whose length is measured back from its tip.</summary>
    public Quantity CantileverMoment => Analyzed?.Negative
        ?? Sum(span.PointLoads.Select(point => Force(point) * Max(point.At - (span.Span - length), Inches(0)))
            .Prepend(Uniform * Square(length) / 2));

    public Quantity CantileverShear => Analyzed?.Shear ?? Sum(span.PointLoads.Select(Force).Prepend(Uniform * length));

    /// <summary>The positive moment that the frame analysis finds in a cantilever, as under a column; null where it is slight.</summary>
    public Quantity? SaggingInCantilever =>
        span.IsCantilever && Analyzed is { } forces && forces.Positive.IsKnownAbove(SpanDiagram.Slight * forces.Negative)
            ? forces.Positive
            : null;

    /// <summary>The envelopes of a cantilever, or of any other span with no credit for continuity.</summary>
    public SpanCurves Curves => span.Analyzed?.Curves(length, deadFactor, liveFactor, isSimple: !span.IsCantilever)
        ?? SpanCurves.ByStatics(span, length, deadFactor, liveFactor);

    private ElasticForces? Analyzed => field ??= span.Analyzed?.Within(length, deadFactor, liveFactor, Inputs);

    private SpanLoading Loading => SpanLoading.Of(span, length.Value, deadFactor, liveFactor);

    private Quantity[] Inputs => field ??= [length, Uniform, .. span.PointLoads.SelectMany(point => new[] { Force(point), point.At })];

    /// <summary>The elastic envelope: the frame analysis's, or else that of the span's run, as the code models each of its spans.</summary>
    /// <param name="model">Models a span. It must be the same method for every span of the run.</param>
    public ElasticForces Elastic(Func<LoadedSpan, ElasticSpan> model)
    {
        if (Analyzed is { } analyzed)
        {
            return analyzed;
        }

        var run = Run ?? Continuity.Of(span);
        var (envelopes, lacking) = AnalysisOf(run, model);
        var method = span.Run.IsListed ? $"elastic envelope of span {run.Places[0] + 1} of {run.Spans.Count}" : "elastic envelope";
        return new(span, (measure, pick) =>
            Solve(method, measure, () => run.Places.Max(place => pick(envelopes[place])), [.. Inputs, .. lacking]));
    }

    /// <summary>The curves whose peaks <see cref="Elastic"/> gives.</summary>
    public SpanCurves ElasticCurves(Func<LoadedSpan, ElasticSpan> model)
    {
        if (span.Analyzed is { } analyzed)
        {
            return analyzed.Curves(length, deadFactor, liveFactor, isSimple: false);
        }

        var run = Run ?? Continuity.Of(span);
        var (envelopes, lacking) = AnalysisOf(run, model);
        return lacking.Length > 0
            ? throw new MissingFactException(Working.Needs(lacking))
            : SpanCurves.Worst([.. run.Places.Select(place => SpanCurves.Along(span, model(span).Length.Value, envelopes[place].Along!))]);
    }

    private static Quantity MomentOf(LoadedSpan? overhang, double deadFactor, double liveFactor) => overhang is null
        ? PoundInches(0)
        : new SpanStatics(overhang, overhang.IsFreeAtRoot ? overhang.Span : overhang.ClearSpan, deadFactor, liveFactor).CantileverMoment;

    private RunAnalysis AnalysisOf(Continuity run, Func<LoadedSpan, ElasticSpan> model) =>
        span.Run.Once((model.Method, deadFactor, liveFactor, run.Spans[0].Index), () => Analyze(run, model));

    private RunAnalysis Analyze(Continuity run, Func<LoadedSpan, ElasticSpan> model)
    {
        var spans = run.Spans;
        Quantity[] overhangs =
        [
            MomentOf(run.OverhangAtStart, deadFactor, 0), MomentOf(run.OverhangAtEnd, deadFactor, 0),
            MomentOf(run.OverhangAtStart, 0, liveFactor), MomentOf(run.OverhangAtEnd, 0, liveFactor),
        ];
        var models = spans.Select(model).ToArray();
        var restraints = models.Select((each, i) => i == 0 ? each.AtStart.Outer : each.AtStart.Inner).Append(models[^1].AtEnd.Outer)
            .ToArray();
        Quantity[] lacking = [.. spans
            .SelectMany(each => each.PointLoads.SelectMany(point => new[] { point.At, point.Dead, point.Live })
                .Concat([each.Dead, each.Live]))
            .Concat(models.SelectMany(each => new[] { each.Length, each.Inertia })).Concat(overhangs).Where(input => input.IsMissing)];
        return lacking.Length > 0 ? new([], lacking) : new(
            ContinuousBeam.Envelopes(
                [.. spans.Select((each, i) => SpanLoading.Of(each, models[i].Length.Value, deadFactor, 0))],
                [.. spans.Select((each, i) => SpanLoading.Of(each, models[i].Length.Value, 0, liveFactor))],
                [.. models.Select(each => each.Inertia.Value)],
                restraints,
                new(overhangs[0].Value, overhangs[1].Value),
                new(overhangs[2].Value, overhangs[3].Value)),
            []);
    }

    private Quantity Force(PointLoad point) => Factored(point.Dead, point.Live).As(deadFactor == 1 ? "P" : "Pu");

    private Quantity Factored(Quantity dead, Quantity live) => (deadFactor, liveFactor) switch
    {
        (1, 1) => dead + live,
        (_, 0) => deadFactor * dead,
        _ => (deadFactor * dead) + (liveFactor * live),
    };

    private sealed record RunAnalysis(SpanEnvelope[] Envelopes, Quantity[] Lacking);
}

/// <summary>One span as a code models it for an elastic analysis.</summary>
/// <param name="Length">Its length.</param>
/// <param name="Inertia">Its moment of inertia.</param>
/// <param name="AtStart">What restrains its first end.</param>
/// <param name="AtEnd">What restrains its second end.</param>
internal sealed record ElasticSpan(Quantity Length, Quantity Inertia, Restraint AtStart = default, Restraint AtEnd = default);

/// <summary>The sum of I/h for the columns at a support, in in³; zero for a knife edge.</summary>
/// <param name="Outer">The figure where the support ends the run.</param>
/// <param name="Inner">The figure where it lies between two spans.</param>
internal readonly record struct Restraint(double Outer, double Inner)
{
    /// <summary>The columns that a member states for itself are at its outer supports only.</summary>
    public static Restraint Of(LoadedSpan span, Quantity columns) => new(columns.Value, span.IsFramed ? columns.Value : 0);
}
