using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A span of a beam, or a wall, as a line that slabs and loads can rest on.</summary>
/// <param name="Carrier">The span or the wall.</param>
/// <param name="Line">Its center line.</param>
/// <param name="Width">Its width or thickness.</param>
internal sealed record LineSupport(Carrier Carrier, PlanLine Line, Quantity Width)
{
    /// <summary>What comes within this many inches of its center line rests on it.</summary>
    public double Reach { get; } = (Width.Or(Inches(0)).Raw / 2) + PlanPoint.Tolerance;

    public static LineSupport Of(FramedWall wall) => new(wall, wall.Line, wall.Thickness);

    public static LineSupport Of(FramedSpan span) => new(span, span.Line, span.Member.Width);

    /// <summary>Those of some supports that lie along a line, in order, with the length of the line that each is under.</summary>
    public static List<(LineSupport Support, double From, double To)> AllUnder(PlanLine line, IEnumerable<LineSupport> supports) =>
    [
        .. from support in supports
           let length = support.Under(line)
           where length is not null
           orderby length.Value.From
           select (support, length.Value.From, length.Value.To),
    ];

    public void Take(Load unit, PlanPoint at, double factor, PlanPoint origin, LoadKind kind)
    {
        var distance = Math.Clamp(Line.Along(at), 0, Line.Length);
        Carrier.Loads.Add(new(unit, distance, distance, factor, factor, origin, kind));
    }

    /// <summary>Takes a load that is spread between two points. What lies past an end is put on that end, so that none is lost.</summary>
    /// <param name="unit">The pressure or the line load.</param>
    /// <param name="between">The points.</param>
    /// <param name="atStart">The whole factor on it, were it everywhere as it is at the first point.</param>
    /// <param name="atEnd">The same for the second point.</param>
    /// <param name="origin">Where it comes from.</param>
    /// <param name="kind">What it is.</param>
    public void Take(Load unit, PlanLine between, double atStart, double atEnd, PlanPoint origin, LoadKind kind)
    {
        const double Noise = 1e-6;
        var from = Line.Along(between.Start);
        var to = Line.Along(between.End);
        if (Math.Abs(atStart) + Math.Abs(atEnd) < Noise)
        {
            return;
        }

        if (Math.Abs(to - from) < Noise)
        {
            Take(unit, between.Start, (atStart + atEnd) / 2, origin, kind);
            return;
        }

        var whole = from < to
            ? new CarriedLoad(unit, from, to, atStart / (to - from), atEnd / (to - from), origin, kind)
            : new CarriedLoad(unit, to, from, atEnd / (from - to), atStart / (from - to), origin, kind);
        var length = Line.Length;
        if (whole.From < -Noise)
        {
            Take(unit, Line.Start, whole.Between(whole.From, Math.Min(whole.To, 0)).Total, origin, kind);
        }

        if (whole.To > length + Noise)
        {
            Take(unit, Line.End, whole.Between(Math.Max(whole.From, length), whole.To).Total, origin, kind);
        }

        if (Math.Min(whole.To, length) - Math.Max(whole.From, 0) > Noise)
        {
            Carrier.Loads.Add(whole.Between(Math.Max(whole.From, 0), Math.Min(whole.To, length)));
        }
    }

    /// <summary>The length of another line that lies along this one, in inches from that line's start; null where none does.</summary>
    public (double From, double To)? Under(PlanLine other)
    {
        var from = Math.Max(Math.Min(other.Along(Line.Start), other.Along(Line.End)), 0);
        var to = Math.Min(Math.Max(other.Along(Line.Start), other.Along(Line.End)), other.Length);
        return to - from > PlanPoint.Tolerance && Line.IsInLineWith(new(other.At(from), other.At(to)), Reach) ? (from, to) : null;
    }
}
