using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The maximum shear at each end of a continuous span, over every pattern of load.</summary>
internal sealed record EndShears(Quantity Start, Quantity End)
{
    /// <summary>Null without point loads: the shear then falls alike from both ends, so the greater of them tells all.</summary>
    public static EndShears? Of(LoadedSpan span, Func<Measure, Func<SpanEnvelope, double>, Quantity> elastic) => span.PointLoads.Count == 0
        ? null
        : new(elastic(Measure.Force, forces => forces.Shears.Start), elastic(Measure.Force, forces => forces.Shears.End));
}

/// <summary>One combination of a span's loads.</summary>
/// <param name="DeadFactor">The factor on dead load.</param>
/// <param name="LiveFactor">The factor on live load.</param>
/// <param name="Ends">The end shears of an elastic analysis, where they are not those of statics.</param>
internal sealed record ShearCase(double DeadFactor = 1, double LiveFactor = 1, EndShears? Ends = null);

/// <summary>How a code finds the shear in a span.</summary>
/// <param name="Length">The length that it takes for the span.</param>
/// <param name="AtEnd">The shear that governs at an end of that length, whether from statics, a coefficient or the file.</param>
/// <param name="Cases">Its combinations of load.</param>
internal sealed record ShearBasis(Quantity Length, Quantity AtEnd, params ShearCase[] Cases)
{
    /// <summary>Whether a span under the frame analysis is still taken as supported at its ends.</summary>
    public bool IsSimple { get; init; }
}

/// <summary>
/// The shear at each distance from the face of a support. One call-out of web steel serves both ends, so it is that of the worse end,
/// and it never rises toward the middle. Whatever a coefficient or a stated shear adds to statics at the end is added all along.
/// </summary>
/// <param name="span">The span.</param>
/// <param name="maximum">The shear that the code checks at the support.</param>
/// <param name="findBasis">Runs only for a span that has loads, and only when some other section is asked about.</param>
internal sealed class ShearEnvelope(LoadedSpan span, Quantity maximum, Func<ShearBasis> findBasis)
{
    /// <summary>A load this near a section, in inches, stands on it, and so has left the shear just beyond.</summary>
    private const double Near = 1e-6;

    public Quantity Maximum => maximum;

    /// <summary>From the face to midspan, or to the tip of a cantilever. A support of unstated width is taken as a knife edge.</summary>
    public Quantity Middle => field ??= span.IsCantilever
        ? (span.Span - HalfOf(span.Site.Start)).As("face to tip", Measure.Distance)
        : ((span.Span - HalfOf(span.Site.Start) - HalfOf(span.Site.End)) / 2).As("face to midspan", Measure.Distance);

    private string Method => span.IsAnalyzed ? "shear of the frame analysis at x from the face" : "shear of the loads at x from the face";

    private ShearBasis Basis => field ??= findBasis();

    private Quantity[] Inputs => field ??= span.HasLoads ? InputsOfLoadedSpan() : [new Absent(Measure.Force, span.Member.PathTo("loads"))];

    private Slope[] Slopes => field ??= [.. Basis.Cases.SelectMany(SlopesOf)];

    /// <summary>The shear just beyond a distance from the face. It is missing where the file gives only a stated shear.</summary>
    public Quantity At(Quantity fromFace) =>
        Solve(Method, Measure.Force, () => ShearAt(fromFace.Value), [fromFace.As("x"), .. Inputs]);

    /// <summary>How far from the face the shear stays above a limit; negative where it falls to that over the support.</summary>
    public Quantity LengthAbove(Quantity limit) => Solve(
        "distance from the face at which the shear falls to the limit",
        Measure.Distance,
        () => Search.Crossing(-Math.Max(Slopes.Max(slope => slope.ToFace), 0), Middle.Value, x => limit.Value - ShearAt(x)),
        [limit, .. Inputs]);

    private static Quantity HalfOf(SpanEnd end) => end.Width.Or(Inches(0)) / 2;

    private Quantity[] InputsOfLoadedSpan() =>
    [
        maximum, Basis.AtEnd, Basis.Length, Middle, span.Dead, span.Live,
        .. span.PointLoads.SelectMany(point => new[] { point.At, point.Dead, point.Live }), .. span.Analyzed?.Lacking ?? [],
    ];

    private double ShearAt(double fromFace)
    {
        var excess = Math.Max(Basis.AtEnd.Value - Slopes.Max(slope => slope.AtEnd), 0);
        return Math.Clamp(Slopes.Max(slope => slope.At(fromFace)) + excess, 0, maximum.Value);
    }

    private Slope[] SlopesOf(ShearCase each)
    {
        var length = Basis.Length.Value;
        var start = span.StartOf(length);
        var toFirstFace = HalfOf(span.Site.Start).Value - start;
        if (span.Analyzed is { } analyzed)
        {
            double At(double fromFace) =>
                analyzed.ShearBeyond(Math.Max(fromFace, -toFirstFace), each.DeadFactor, each.LiveFactor, Basis.IsSimple);
            var forces = analyzed.Within(Basis.Length, each.DeadFactor, each.LiveFactor, []);
            return [new((Basis.IsSimple ? forces.SimpleShear : forces.Shear).Value, toFirstFace, At)];
        }

        var loads = SpanLoading.Of(span, length, each.DeadFactor, each.LiveFactor);
        if (span.IsCantilever)
        {
            return [Slope.Of(loads.StartReaction + loads.EndReaction, toFirstFace, loads.Uniform, loads.Points)];
        }

        var toSecondFace = start + length - (span.Span - HalfOf(span.Site.End)).Value;
        return
        [
            Slope.Of(each.Ends?.Start.Value ?? loads.StartReaction, toFirstFace, loads.Uniform, loads.Points),
            Slope.Of(each.Ends?.End.Value ?? loads.EndReaction, toSecondFace, loads.Uniform,
                [.. loads.Points.Select(point => (length - point.At, point.Force))]),
        ];
    }

    /// <summary>The fall of the shear from one end, with every distance measured from that end.</summary>
    private sealed record Slope(double AtEnd, double ToFace, Func<double, double> At)
    {
        public static Slope Of(double atEnd, double toFace, double uniform, (double At, double Force)[] points) =>
            new(atEnd, toFace, fromFace =>
            {
                var x = toFace + fromFace;
                return x < 0 ? atEnd : atEnd - (uniform * x) - points.Where(point => point.At <= x + Near).Sum(point => point.Force);
            });
    }
}
