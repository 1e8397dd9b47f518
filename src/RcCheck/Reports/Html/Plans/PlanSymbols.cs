using NetTopologySuite.Algorithm;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>The lines of a plan that tell how it is built, and not how it was judged.</summary>
/// <param name="plan">The plan.</param>
/// <param name="pieces">Its pieces, in pixels.</param>
/// <param name="scale">Its scale.</param>
/// <param name="room">The room that is left on it.</param>
internal sealed class PlanSymbols(Plan plan, IReadOnlyList<PlanPiece> pieces, PlanScale scale, LabelRoom room)
{
    private const double LongestArrow = 56;
    private const double ShortestArrow = 14;

    private readonly List<(PlanShape Shape, Axis? Spans)> slabs = [.. plan.Backdrop.Slabs.Select(slab => (scale.OnSheet(slab.Shape), slab.Spans))];

    public IReadOnlyList<(PlanShape Shape, string Mark)> Above { get; } =
        [.. plan.Backdrop.Above.Select(member => (scale.OnSheet(member.Shape), member.Mark))];

    /// <summary>The symbols that have been drawn.</summary>
    public HashSet<Symbol> Drawn { get; } = [];

    /// <summary>What lies under the members: the slabs, and a cross through each opening.</summary>
    public Markup Under()
    {
        var crosses = slabs.SelectMany(slab => slab.Shape.Rings.Skip(1)).Select(ring => ring.Count == 4
            ? Markup.Of($"{Svg.Through([ring[0], ring[2]])}{Svg.Through([ring[1], ring[3]])}")
            : Markup.Of($"{Svg.Through([ring[0], ring[ring.Count / 2]])}"));
        return $"{Svg.Path("floor", Markup.Join(slabs.Select(slab => Svg.Outline(slab.Shape))))}{Path(Symbol.Opening, crosses)}";
    }

    /// <summary>What lies over them. It takes the room that their labels have left.</summary>
    public Markup Over()
    {
        IEnumerable<Markup> Walls(PieceForm form) => pieces.Select(piece => piece.Shape).Concat(Above.Select(member => member.Shape))
            .Where(shape => shape.Form == form).Select(Svg.Outline);
        var isFloor = plan.Floors.Count > 0;
        return Markup.Join(
        [
            Path(isFloor ? Symbol.Transfer : Symbol.Carried, Above.Select(member => Svg.Outline(member.Shape))),
            Path(Symbol.Concrete, Walls(PieceForm.Wall)),
            Path(Symbol.Masonry, Walls(PieceForm.Masonry)),
            Path(Symbol.FreeEnd, plan.Backdrop.FreeEnds.Select(FreeEnd)),
            .. Above.Where(_ => isFloor).Select(member => NameAbove(member.Shape, $"{member.Mark} above")),
            Path(Symbol.SpanArrow, pieces.Where(piece => piece is { Shape.IsArea: true, Standing.Entry: Slab }).Select(SpanArrow)),
        ]);
    }

    private Markup Path(Symbol symbol, IEnumerable<Markup> parts)
    {
        var data = Markup.Join(parts);
        if (!data.IsEmpty)
        {
            Drawn.Add(symbol);
        }

        return Svg.Path($"symbol {symbol.Style}", data);
    }

    private Markup NameAbove(PlanShape shape, string text)
    {
        var half = shape.IsPoint ? new PlanPoint(shape.Width, shape.Depth) * 0.5 : default;
        return room.Near(shape.Line.Middle, half, text, "named") ?? new();
    }

    private Markup FreeEnd(PlanLine cantilever)
    {
        var (tip, outward) = (scale.OnSheet(cantilever.End), new PlanPoint(cantilever.Direction.X, -cantilever.Direction.Y));
        return $"{Svg.Through([tip + (outward.Left * 4), tip + (outward * 7), tip - (outward.Left * 4)])}z";
    }

    private Markup SpanArrow(PlanPiece panel)
    {
        var (middle, box) = (PlanLabels.MiddleOf(panel.Shape), PlanBox.Around(panel.Shape.Corners));
        bool Holds(PlanShape slab) => slab.Line.Around(0).Contains(middle.ToCoordinate())
            && PointLocation.IsInRing(middle.ToCoordinate(), Shapes.Ring(slab.Corners).Coordinates);
        if (slabs.Find(slab => slab.Spans is not null && Holds(slab.Shape)).Spans is not { } axis)
        {
            return new();
        }

        var (along, length) = (PlanPoint.Along(axis), Math.Min(0.5 * box.Length(axis), LongestArrow));
        var reach = box.Length(axis == Axis.X ? Axis.Y : Axis.X) / 2;
        double[] offsets = [14, -14, 40, -40, 52, -52];
        return offsets.Where(offset => length >= ShortestArrow && Math.Abs(offset) < reach).Select(offset => middle + (along.Left * offset))
            .Where(at => room.TryTake(at, along, length)).Select(at => Symbol.Arrow(at, along, length)).FirstOrDefault() ?? new();
    }
}

/// <summary>A convention of the plans.</summary>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="Meaning">Its line in the legend.</param>
/// <param name="Sample">The path that the legend shows.</param>
internal sealed record Symbol(string Style, string Meaning, Markup Sample)
{
    public static Symbol SpanArrow { get; } = new("span-arrow", "span of a one-way slab", Arrow(new(26, 9), new(1, 0), 40));

    public static Symbol Opening { get; } = new("opening", "opening", $"M12 1h28v16h-28zM12 1l28 16M12 17l28-16");

    public static Symbol FreeEnd { get; } = new("free-end", "free end of a cantilever", $"M36 5l7 4l-7 4zM8 9H36");

    public static Symbol Concrete { get; } = new("concrete-wall", "concrete wall", $"M1 4h50v10h-50z");

    public static Symbol Masonry { get; } = new("masonry-wall", "masonry wall", $"M1 4h50v10h-50z");

    public static Symbol Transfer { get; } = new("transfer", "stands on this floor, with no column or wall beneath", $"M19 2h14v14h-14z");

    public static Symbol Carried { get; } = new("carried", "column or wall above", $"M19 2h14v14h-14z");

    public static IReadOnlyList<Symbol> All { get; } = [SpanArrow, Opening, FreeEnd, Concrete, Masonry, Transfer, Carried];

    /// <summary>A line with half a head at each end, as framing plans show a span.</summary>
    public static Markup Arrow(PlanPoint middle, PlanPoint along, double length)
    {
        var (half, barb) = (along * (length / 2), (along * 5) + (along.Left * 3));
        return Svg.Through([middle - half + barb, middle - half, middle + half, middle + half - barb]);
    }
}
