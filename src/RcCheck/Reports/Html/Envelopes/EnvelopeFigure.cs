using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Sets out the two charts of one span: where each strength holds, and where each force is checked.</summary>
/// <param name="span">The span.</param>
/// <param name="drawn">Its forces and strengths under one code.</param>
/// <param name="ends">The names of its two ends, where it has a place on the plans.</param>
internal sealed class EnvelopeFigure(LoadedSpan span, CheckedSpan drawn, (string Start, string End)? ends)
{
    private const int Divisions = 48;

    /// <summary>How far to each side of a load, in inches, its two shears are taken.</summary>
    private const double Beside = 0.01;

    /// <summary>Where two ends differ only by rounding, the check is shown at the first.</summary>
    private const double Alike = 1 - 1e-6;

    private readonly double from = drawn.Curves.From;
    private readonly double to = drawn.Curves.To;
    private readonly double firstFace = Sketch.Drawn(span.Site.Start.Width, 0) / 2;
    private readonly double secondFace = span.Span.Value - (span.IsCantilever ? 0 : Sketch.Drawn(span.Site.End.Width, 0) / 2);

    public Markup? Draw(string title, string code)
    {
        var sections = Enumerable.Range(0, Divisions + 1).Select(i => double.Lerp(from + Beside, to - Beside, (double)i / Divisions))
            .Concat(drawn.Curves.Breaks.SelectMany(at => new[] { at - Beside, at + Beside }).Where(at => at > from && at < to))
            .Order().Select(at => (At: at, Forces: drawn.Curves.At(at))).ToList();
        Curve Trace(Func<SectionForces, double> size) => new([.. sections.Select(section => (section.At, size(section.Forces)))]);
        var (sagging, hogging) = (Trace(forces => forces.GreatestMoment), Trace(forces => -forces.LeastMoment));
        var (rising, falling) = (Trace(forces => forces.GreatestShear), Trace(forces => -forces.LeastShear));
        if (!new[] { sagging, hogging, rising, falling }.All(curve => curve.IsFinite))
        {
            return null;
        }

        var axis = new SpanAxis(span.Span.Value, firstFace, span.IsCantilever ? null : secondFace, ends);
        var (positive, negative) = (new Envelope(sagging, Positive(sagging)), new Envelope(hogging, Negative(hogging)));
        var (up, down) = Shear(rising, falling);
        var moment = new EnvelopeChart("Moment", Measure.Moment, axis, positive, negative);
        var shear = new EnvelopeChart("Shear", Measure.Force, axis, up, down);
        var excesses = Excess("positive moment", positive) + Excess("negative moment", negative) + Excess("shear", up, down);
        var (forces, strength) = drawn.IsFactored ? ("Factored", "design strength") : ("Service", "force at the allowed stress");
        return $"""
            <div class="envelopes" data-code="{code}"><p><strong>{title}.</strong> {forces} forces by {drawn.Method}.
            The dashed line is the {strength}.{excesses}</p>
            {moment.Draw(title)}{shear.Draw(title)}</div>
            """;
    }

    /// <summary>Where a force exceeds its strength, in a sentence; or nothing.</summary>
    private static string Excess(string name, params Envelope[] envelopes)
    {
        static string Distance(double inches) => Figures.Format(Math.Round(inches), Measure.Distance, default);
        var lengths = new List<(double From, double To)>();
        foreach (var part in envelopes.SelectMany(envelope => envelope.Failing).OrderBy(part => part.From))
        {
            if (lengths is [.., var last] && part.From <= last.To + (2 * Beside))
            {
                lengths[^1] = (last.From, Math.Max(last.To, part.To));
            }
            else
            {
                lengths.Add((part.From, part.To));
            }
        }

        var listed = lengths.ConvertAll(length => $"from {Distance(length.From)} to {Distance(length.To)}");
        return listed.Count == 0 ? "" : $" The {name} exceeds it {PlainText.Series(listed, "and")}.";
    }

    private List<Limit> Positive(Curve sagging) => drawn.Positive is { } check ? [new(from, to, check, sagging.Peak(from, to))] : [];

    /// <summary>The file does not say where top bars stop, so those over a support are taken to serve a third of the span.</summary>
    private List<Limit> Negative(Curve hogging)
    {
        var (near, far) = (double.Lerp(from, to, 1.0 / 3), double.Lerp(from, to, 2.0 / 3));
        var isWorseAtStart = span.IsCantilever || hogging.At(from) >= hogging.At(to) * Alike;
        List<Limit> limits = drawn.Negative switch
        {
            null => [],
            var check when span.IsCantilever => [new(from, to, check, hogging.Peak(from, to))],
            var check => [new(from, near, check, isWorseAtStart ? from : null), new(far, to, check, isWorseAtStart ? null : to)],
        };
        return drawn.NegativeAtMidspan is { } middle && !span.IsCantilever ? [.. limits, new(near, far, middle, (from + to) / 2)] : limits;
    }

    /// <summary>The stretches of the web against the shear of each sign. Each is checked at the end with the greater shear.</summary>
    private (Envelope Rising, Envelope Falling) Shear(Curve rising, Curve falling)
    {
        var middle = span.IsCantilever ? to : (firstFace + secondFace) / 2;
        List<(double First, double Second)> starts =
            [(from, to), .. drawn.Shear.Skip(1).Select(each => (firstFace + each.FromFace, secondFace - each.FromFace)), (middle, middle)];
        var (up, down) = (new List<Limit>(), new List<Limit>());
        foreach (var (i, stretch) in drawn.Shear.Index())
        {
            var (start, end) = (starts[i], starts[i + 1]);
            if (stretch.Check is not { } check || start.First >= end.First)
            {
                continue;
            }

            var (first, second) = (new Limit(start.First, end.First, check, null), new Limit(end.Second, start.Second, check, null));
            var isWorseAtStart = span.IsCantilever || rising.At(start.First) >= falling.At(start.Second) * Alike;
            up.Add(isWorseAtStart ? first with { CheckedAt = rising.FallsTo(check.Force, start.First, end.First) } : first);
            down.Add(first);
            if (!span.IsCantilever)
            {
                up.Add(second);
                down.Add(isWorseAtStart ? second : second with { CheckedAt = falling.FallsTo(check.Force, start.Second, end.Second) });
            }
        }

        return (new(rising, up), new(falling, down));
    }
}
