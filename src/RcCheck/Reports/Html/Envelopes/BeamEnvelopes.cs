using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Draws the moment and the shear along a failing beam, under each code that it fails, at the places where it is worst.</summary>
internal sealed class BeamEnvelopes(CheckResult result, CancellationToken cancellation)
{
    private const int MostPlaces = 2;

    private readonly Dictionary<Code, ILookup<Entry, LoadedSpan>> framed = [];

    private PointNames Names => field ??= new(result.Building.Grid);

    private ILookup<Entry, Judgement> Strengths => field ??= result.Judgements
        .Where(judgement => judgement is { Entry: Beam, Figures: { IsStrength: true, IsPreference: false } })
        .ToLookup(judgement => judgement.Entry);

    /// <summary>The figures of one beam. It has none where it has no loads, or the file does not settle its forces.</summary>
    public IEnumerable<Markup> Of(Beam beam, IEnumerable<Judgement> failures) =>
        from code in failures.Select(failure => failure.Code).Distinct()
        let strengths = Strengths[beam].Where(judgement => judgement.Code == code).ToList()

        // An amendment may change a limit, and the code's own strength is then not the one that the beam was held to.
        where strengths.TrueForAll(judgement => judgement.Amendment is null)
        from judgement in Worst(strengths)
        let figure = Figure(beam, judgement)
        where figure is not null
        select figure;

    /// <summary>Where each check of strength fails by most; or, for a beam that fails only on details, where it is most used.</summary>
    private static IEnumerable<Judgement> Worst(List<Judgement> strengths)
    {
        var ordered = strengths.OrderByDescending(judgement => judgement.Gravity).ToList();
        return ordered.Where(judgement => judgement.Status == Status.Fail).DistinctBy(judgement => (judgement.Rule, judgement.PartChecked))
            .DistinctBy(judgement => (judgement.Places[0], judgement.IsSecondFinding)).Take(MostPlaces)
            .DefaultIfEmpty(ordered.FirstOrDefault()).OfType<Judgement>();
    }

    private Markup? Figure(Beam beam, Judgement judgement)
    {
        cancellation.ThrowIfCancellationRequested();
        var (code, place) = (judgement.Code, judgement.Places[0]);
        var spans = result.Frame.Places(beam) ? InFrame(code)[beam] : SpanRun.Alone(beam).Spans;
        var span = spans.FirstOrDefault(each => each.IsSecondCheck == judgement.IsSecondFinding && each.Places.Contains(place));
        if (span is not { HasLoads: true })
        {
            return null;
        }

        try
        {
            var where = place.ToString() is "" ? "" : $" at {place}";
            var title = beam.Name + where + (result.Runs.Count > 1 ? $", under {code.Register.Name}" : "");
            return code.Envelopes(span) is { } drawn ? new EnvelopeFigure(span, drawn, EndsOf(place)).Draw(title, code.Id) : null;
        }
        catch (Exception error) when (error is MissingFactException or NotFiniteNumberException)
        {
            return null;
        }
    }

    /// <summary>The names of the points at the ends of a span, in the direction of its loads. A cantilever runs from its root.</summary>
    private (string Start, string End)? EndsOf(Place place)
    {
        if (place.Footprint is null || result.Frame.CarrierAt(place) is not FramedSpan span)
        {
            return null;
        }

        var (start, end) = (Names.NameOf(span.Line.Start), Names.NameOf(span.Line.End));
        return span.AtStart is null ? (end, start) : (start, end);
    }

    private ILookup<Entry, LoadedSpan> InFrame(Code code) => framed.TryGetValue(code, out var spans) ? spans : framed[code] =
        new SpanDemands(new(result.Frame, code.Stiffness, cancellation), new(code.LiveLoads), code.NeedsAnalysis).Spans()
            .OfType<LoadedSpan>().ToLookup(span => span.Entry);
}
