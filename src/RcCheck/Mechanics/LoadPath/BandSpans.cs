using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Makes one span of all the one-way slab between the same two supports, and finds the run in which each is checked.</summary>
internal sealed class BandSpans(FloorPath floor)
{
    /// <summary>A span is checked where it is least continuous, unless that is less than this share of its breadth.</summary>
    private const double LeastShare = 0.25;

    /// <summary>A strip narrower than this many inches is part of the beam or the slab beside it.</summary>
    private const double Sliver = 6;

    public void LayOut(List<SlabBand> bands)
    {
        var parts = bands.SelectMany(band => Enumerable.Range(0, band.Supports.Count + 1), (band, span) => new Part(band, span))
            .Where(part => part.Areas.Count > 0);
        var inBands = bands.ToDictionary(band => band, _ => new List<(int Index, SlabSpan Span)>());
        foreach (var same in parts.GroupBy(part => Key.Of([part.Start, part.End, .. part.Areas])))
        {
            if (SpanOf([.. same]) is { } span)
            {
                floor.Level.SlabSpans.Add(span);
                same.ToList().ForEach(part => inBands[part.Band].Add((part.Span, span)));
            }
        }

        var runs =
            from band in bands
            let spans = inBands[band].OrderBy(each => each.Index).Select(each => each.Span).ToList()
            group (Spans: spans, band.Width) by Key.Of([.. spans]) into same
            select (same.First().Spans, Width: same.Sum(each => each.Width));
        foreach (var choices in from run in runs.ToList() from span in run.Spans group run by span)
        {
            var span = choices.Key;
            span.Run = choices.OrderBy(run => run.Width < LeastShare * span.Breadth)
                .ThenBy(run => run.Spans.Count > 1)
                .ThenBy(run => run.Spans[0] != span && run.Spans[^1] != span)
                .ThenByDescending(run => run.Width)
                .First().Spans;
        }
    }

    private static string? NameInBay(SlabArea area, PlanLine strip)
    {
        if (area is not { Box: { } box, Spans: { } axis, Spaces: > 1 })
        {
            return null;
        }

        var number = (int)((strip.Middle - box.Low).Dot(PlanPoint.Along(axis)) / box.Length(axis) * area.Spaces) + 1;
        return $"{area.Place.Grid} span {Math.Clamp(number, 1, area.Spaces)}";
    }

    /// <summary>Null for a span that is no longer than its supports are wide, and for a sliver.</summary>
    private SlabSpan? SpanOf(List<Part> parts)
    {
        var first = parts[0];
        var strip = parts.SelectMany(part => part.Sides).MaxBy(side => (side.End - side.Start).Dot(PlanPoint.Along(first.Band.Axis)));
        if (strip.Length <= (first.Start?.Reach ?? 0) + (first.End?.Reach ?? 0) || parts.Sum(part => part.Band.Width) < Sliver)
        {
            return null;
        }

        var outlines = parts.ConvertAll(part => part.Band.Outline(part.From, part.To));
        var hull = Shapes.Hull(outlines.SelectMany(each => each.ExteriorRing.Corners())) ?? outlines[0];
        var bands = parts.ConvertAll(part => part.Band);
        return new(hull, floor.Places.OfSlabSpan(floor.Level, hull, NameInBay(first.Areas[0], strip)), strip, first.Areas)
        {
            Start = first.Start,
            End = first.End,
            Breadth = bands.Sum(band => band.Width),
            SendOn = (unit, line, factor) => OneWaySlabs.SendDirect(bands, unit, line, factor),
        };
    }

    /// <summary>One span of one band.</summary>
    private sealed record Part(SlabBand Band, int Span)
    {
        public LineSupport? Start => Span > 0 ? Band.Supports[Span - 1].Support : null;

        public LineSupport? End => Span < Band.Supports.Count ? Band.Supports[Span].Support : null;

        public BandCut From => Start is null ? Band.Pieces[0].From : Band.Supports[Span - 1].Cut;

        public BandCut To => End is null ? Band.Pieces[^1].To : Band.Supports[Span].Cut;

        /// <summary>Its slab areas, the longest first.</summary>
        public List<SlabArea> Areas { get; } =
        [
            .. Band.PiecesIn(Span).Where(piece => piece.To.Middle - piece.From.Middle > PlanPoint.Tolerance)
                .OrderByDescending(piece => Math.Round(piece.To.Middle - piece.From.Middle, 3)).Select(piece => piece.Area).Distinct(),
        ];

        public PlanLine[] Sides => [new(Band.Along(From).Start, Band.Along(To).Start), new(Band.Along(From).End, Band.Along(To).End)];
    }
}
