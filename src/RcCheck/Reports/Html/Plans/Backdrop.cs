using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>What a plan shows that has no findings on that plan.</summary>
/// <param name="Slabs">The outline of each slab, and the axis that a one-way slab spans along.</param>
/// <param name="Above">The columns and walls that stand on the foundations, or on a beam or a flat plate of the floor.</param>
/// <param name="FreeEnds">The cantilevers, each from its support to its free end.</param>
internal sealed record Backdrop(
    IReadOnlyList<(PlanShape Shape, Axis? Spans)> Slabs,
    IReadOnlyList<(PlanShape Shape, string Mark)> Above,
    IReadOnlyList<PlanLine> FreeEnds)
{
    public IEnumerable<PlanShape> Shapes => Slabs.Select(slab => slab.Shape).Concat(Above.Select(member => member.Shape));

    public static Backdrop Of(Level level) => new(
        [.. level.Slabs.Select(area => (PlanShape.Of(area.Shape), area.Spans))],
        Standing(
            level.Above is { } above ? [above] : [],
            column => column.Foot?.On is FramedSpan or FlatPlate,
            wall => wall.Seats.Exists(seat => seat.On is FramedSpan or FlatPlate)),
        [
            .. level.Spans.Where(span => span.LiesOn is null && (span.AtStart is null) != (span.AtEnd is null))
                .Select(span => span.AtEnd is null ? span.Line : new(span.Line.End, span.Line.Start)),
        ]);

    public static Backdrop OfFoundations(Layout layout) =>
        new([], Standing(layout.Levels, column => column.IsOnGround, wall => wall.IsOnGround), []);

    public bool IsLike(Backdrop other) =>
        Slabs.Select(slab => slab.Spans).SequenceEqual(other.Slabs.Select(slab => slab.Spans))
        && Above.Select(member => member.Mark).SequenceEqual(other.Above.Select(member => member.Mark))
        && FreeEnds.SequenceEqual(other.FreeEnds)
        && Shapes.Zip(other.Shapes).All(pair => pair.First.IsLike(pair.Second));

    private static List<(PlanShape, string)> Standing(
        IReadOnlyList<Level> levels, Func<FramedColumn, bool> isColumnShown, Func<FramedWall, bool> isWallShown) =>
    [
        .. levels.SelectMany(level => level.Walls).Where(isWallShown).Select(wall => (PlanShape.Of(wall), wall.Member.Name)),
        .. levels.SelectMany(level => level.Columns).Where(isColumnShown).Select(column => (PlanShape.Of(column), column.Member.Name)),
    ];
}
