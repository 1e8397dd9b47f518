using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Divides the beams of one floor into spans at their supports, and joins each span to what it rests on.</summary>
internal sealed class SpanCutter(Level level, PointNames names)
{
    public void Cut(IReadOnlyList<BeamRun> runs)
    {
        var stops = runs.ToDictionary(run => run, Stops);
        foreach (var run in runs)
        {
            run.Built.Spans.AddRange(stops[run].Zip(stops[run].Skip(1), (start, end) => Span(run, start, end)));
            level.BeamLines.Add(run.Built);
        }

        foreach (var run in runs)
        {
            foreach (var (index, span) in run.Built.Spans.Index())
            {
                span.AtStart = Join(span, stops[run][index].Rest);
                span.AtEnd = Join(span, stops[run][index + 1].Rest);
            }
        }

        // Beams that meet bend together even where neither is the other's support.
        foreach (var run in runs.Where(run => run.IsStanding))
        {
            foreach (var meeting in run.Meetings.Where(meeting => meeting.Lower is null && meeting.OtherThan(run).IsStanding))
            {
                run.SpanAt(meeting.At).Carries.Add((meeting.OtherThan(run).SpanAt(meeting.At), meeting.At));
            }
        }
    }

    /// <summary>The supports in order, and each free end. A beam that stops within a support has no cantilever there.</summary>
    private static List<Stop> Stops(BeamRun run)
    {
        var line = run.Line;
        List<Stop> stops = [.. run.Rests.OrderBy(rest => line.Along(rest.At)).Select(rest => new Stop(rest.At, rest))];
        if (stops.Count == 0)
        {
            return [new(line.Start, null), .. run.Lengths.Select(length => new Stop(line.At(length.To), null))];
        }

        // A free end goes on to the center of a beam that it carries.
        List<PlanPoint> points = [line.Start, line.End, .. run.Meetings.Select(meeting => meeting.At)];
        var first = points.MinBy(line.Along);
        var last = points.MaxBy(line.Along);
        bool Overhangs(Stop stop, double length) => length > stop.Rest!.Reach + PlanPoint.Tolerance;
        var hasFreeStart = Overhangs(stops[0], line.Along(stops[0].At) - line.Along(first));
        var hasFreeEnd = Overhangs(stops[^1], line.Along(last) - line.Along(stops[^1].At));
        if (stops.Count == 1 && !hasFreeStart && !hasFreeEnd)
        {
            return [stops[0], new(stops[0].At + (line.Direction * line.Length), null)];
        }

        Stop[] before = hasFreeStart ? [new(first, null)] : [];
        Stop[] after = hasFreeEnd ? [new(last, null)] : [];
        return [.. before, .. stops, .. after];
    }

    private static List<SpanPiece> Pieces(BeamRun run, double from, double to)
    {
        var pieces = new List<SpanPiece>();
        foreach (var length in run.Lengths.Where(length => Math.Min(length.To, to) - Math.Max(length.From, from) > PlanPoint.Tolerance))
        {
            if (pieces.Count == 0 || pieces[^1].Beam != length.Piece.Beam)
            {
                var start = pieces.Count == 0 ? 0 : length.From - from;
                if (pieces.Count > 0)
                {
                    pieces[^1] = pieces[^1] with { To = start };
                }

                pieces.Add(new(length.Piece.Beam, start, to - from));
            }
        }

        return pieces.Count > 0 ? pieces : [new(run.PieceAt(from).Beam, 0, to - from)];
    }

    private static Bearing? Join(FramedSpan span, BeamRun.Rest? rest)
    {
        if (rest is null)
        {
            return null;
        }

        var on = rest.On ?? rest.OnRun!.SpanAt(rest.At);
        (on as FramedColumn)?.Spans.Add(span);
        (on as FramedWall)?.Carries.Add((span, rest.At));
        (on as FramedSpan)?.Carries.Add((span, rest.At));
        return new(on, rest.At);
    }

    private FramedSpan Span(BeamRun run, Stop start, Stop end)
    {
        var line = new PlanLine(start.At, end.At);
        var from = run.Line.Along(start.At);
        var to = run.Line.Along(end.At);
        var piece = run.PieceAt((from + to) / 2);
        var isWholePiece = piece.Line.Start.IsAt(start.At) && piece.Line.End.IsAt(end.At);
        var (first, second) = piece.Line.Direction.Dot(line.Direction) > 0 ? (start, end) : (end, start);
        var name = (isWholePiece ? piece.Name : null) ?? $"{NameOf(first, piece)}-{NameOf(second, piece)}";
        var beneath = run.OnWalls.Find(length =>
            from >= length.From - start.Reach && to <= length.To + end.Reach && length.To > length.From);
        return new(level, PlanPlaces.Of(level, line, name), run.Built, line, Pieces(run, from, to))
        {
            LiesOn = beneath.Wall,
            IsStanding = run.IsStanding,
            Source = piece,
        };
    }

    private string NameOf(Stop stop, BeamPiece piece) =>
        piece.Through.FirstOrDefault(point => point.At.DistanceTo(stop.At) <= stop.Reach).Name
        ?? (stop.Rest?.On as FramedColumn)?.Place.Grid
        ?? names.NameOf(stop.At);

    private sealed record Stop(PlanPoint At, BeamRun.Rest? Rest)
    {
        public double Reach => (Rest?.Reach ?? 0) + PlanPoint.Tolerance;
    }
}
