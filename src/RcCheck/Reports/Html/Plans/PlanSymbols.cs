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

    private readonly List<(PlanShape Shape, Axis? Spans)> slabs =
        [.. plan.Backdrop.Slabs.Select(slab => (scale.OnSheet(slab.Shape), slab.Spans))];

    public IReadOnlyList<(PlanShape Shape, string Mark)> Above { get; } =
        [.. plan.Backdrop.Above.Select(member => (scale.OnSheet(member.Shape), member.Mark))];

    /// <summary>The symbols that have been drawn.</summary>
    public HashSet<Symbol> Drawn { get; } = [];

    /// <summary>What lies under the members: the slabs, and a cross through each opening.</summary>
    public Markup Under()
    {
        Drawn.UnionWith(pieces.Where(piece => piece is { Shape.Form: PieceForm.Detail, Standing.Entry: FlatSlab })
            .Select(piece => piece.Shape.IsPoint ? Symbol.Punching : Symbol.Strip));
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
        if (slabs.Find(slab => slab.Spans is not null && PlanLabels.Holds(slab.Shape, middle)).Spans is not { } axis)
        {
            return new();
        }

        var (along, length) = (PlanPoint.Along(axis), Math.Min(0.5 * box.Length(axis), LongestArrow));
        double[] offsets = [14, -14, 40, -40, 52, -52];
        return (from center in new[] { middle, panel.Shape.Line.Middle }.Distinct()
                from offset in offsets
                let at = center + (along.Left * offset)
                where length >= ShortestArrow && PlanLabels.Holds(panel.Shape, at, along * (length / 2)) && room.TryTake(at, along, length)
                select Symbol.Arrow(at, along, length)).FirstOrDefault() ?? new();
    }
}
