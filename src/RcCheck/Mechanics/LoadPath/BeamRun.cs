using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Pieces of beam that lie end to end in one line, with the supports that have been found for them so far.</summary>
internal sealed class BeamRun
{
    private BeamRun(List<BeamPiece> pieces)
    {
        var guide = pieces.MaxBy(piece => Math.Round(piece.Line.Length, 3))!.Line;
        List<PlanPoint> ends = [.. pieces.SelectMany(piece => new[] { piece.Line.Start, piece.Line.End }).OrderBy(guide.Along)];
        Line = new(ends[0], ends[^1]);
        var extents = pieces.ConvertAll(piece => new Length(
            piece,
            Math.Min(Line.Along(piece.Line.Start), Line.Along(piece.Line.End)),
            Math.Max(Line.Along(piece.Line.Start), Line.Along(piece.Line.End))));
        double[] cuts = [.. ends.Select(Line.Along)];
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)).Where(pair => pair.Second - pair.First > 1e-6))
        {
            // Of two pieces of equal rank, the later is built.
            var built = extents.Where(each => each.From < to - 1e-6 && each.To > from + 1e-6).Reverse().MaxBy(each => each.Piece.Rank);
            if (built is not null)
            {
                Lengths.Add(new(built.Piece, from, to));
            }
        }
    }

    public PlanLine Line { get; }

    /// <summary>The piece that is built in each length of it, in order.</summary>
    public List<Length> Lengths { get; } = [];

    public List<Rest> Rests { get; } = [];

    /// <summary>The lengths that lie on top of a wall.</summary>
    public List<(FramedWall Wall, double From, double To)> OnWalls { get; } = [];

    /// <summary>Where it meets other beams with no column or wall under both.</summary>
    public List<Meeting> Meetings { get; } = [];

    public bool IsStanding { get; set; }

    public BeamLine Built { get; } = new();

    public static List<BeamRun> Of(IReadOnlyList<BeamPiece> pieces)
    {
        var index = new PlanIndex<BeamPiece>(pieces.Where(piece => piece.Line.Length > 1e-6), piece =>
            piece.Line.Around(PlanPoint.Tolerance));
        return [.. Groups.Of(index.All, piece => index.Near(piece.Line.Around(0)).Where(other => Joins(piece.Line, other.Line)))
            .Select(joined => new BeamRun(joined)).Where(run => run.Lengths.Count > 0)];
    }

    public BeamPiece PieceAt(double distance) => Lengths.MinBy(each => Math.Max(each.From - distance, distance - each.To))!.Piece;

    public double HalfWidthAt(PlanPoint point) => PieceAt(Line.Along(point)).Beam.Width.Or(Inches(0)).Raw / 2;

    /// <summary>Whether a point of its center line lies on it, or no more than a given reach past an end.</summary>
    public bool Reaches(PlanPoint point, double reach) =>
        Line.Along(point) >= -reach - PlanPoint.Tolerance && Line.Along(point) <= Line.Length + reach + PlanPoint.Tolerance;

    /// <summary>The span that holds a point of its center line.</summary>
    public FramedSpan SpanAt(PlanPoint point) => Built.Spans.MinBy(span => span.Line.DistanceTo(point))!;

    private static bool Joins(PlanLine one, PlanLine other) => (one.IsInLineWith(other) || other.IsInLineWith(one))
        && Math.Max(one.Along(other.Start), one.Along(other.End)) >= -PlanPoint.Tolerance
        && Math.Min(one.Along(other.Start), one.Along(other.End)) <= one.Length + PlanPoint.Tolerance;

    internal sealed record Length(BeamPiece Piece, double From, double To);

    /// <summary>A support: a column or a wall, or else another run. <c>Reach</c> is from its center to its face.</summary>
    internal sealed record Rest(PlanPoint At, double Reach, Carrier? On, BeamRun? OnRun = null);

    /// <summary>Two runs that meet. <c>Lower</c> is the one that carries the other, or null where neither does.</summary>
    internal sealed class Meeting(BeamRun one, BeamRun other, PlanPoint at)
    {
        public PlanPoint At => at;

        public BeamRun? Lower { get; set; }

        public BeamRun OtherThan(BeamRun run) => run == one ? other : one;
    }
}
