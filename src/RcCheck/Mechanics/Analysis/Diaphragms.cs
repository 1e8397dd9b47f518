using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A part of a floor that moves in plan as one rigid body.</summary>
/// <param name="Origin">The point whose movement is measured.</param>
/// <param name="AlongX">Its movement along x.</param>
/// <param name="AlongY">Its movement along y.</param>
/// <param name="Twist">The turn of the floor, counterclockwise.</param>
internal sealed record Diaphragm(PlanPoint Origin, Freedom AlongX, Freedom AlongY, Freedom Twist)
{
    public static Diaphragm Ground { get; } = new(default, Freedom.Held, Freedom.Held, Freedom.Held);

    public IEnumerable<Freedom> Freedoms => [AlongX, AlongY, Twist];

    public Freedom Shift(PlanPoint at, PlanPoint direction) =>
        (AlongX * direction.X).Plus(AlongY, direction.Y).Plus(Twist, (at - Origin).Cross(direction));
}

/// <summary>The rigid parts of one floor. Whatever touches is in one part, so a column that nothing touches is a part by itself.</summary>
internal sealed class Diaphragms
{
    private readonly Dictionary<object, object> joinedTo = [];
    private readonly Dictionary<object, Diaphragm> parts = [];
    private readonly StiffnessSystem system;

    public Diaphragms(Level level, StiffnessSystem system)
    {
        this.system = system;
        foreach (var span in level.Spans.Where(span => span.IsStanding))
        {
            Join(span, [span.AtStart?.On, span.AtEnd?.On, span.LiesOn]);
        }

        level.Columns.ForEach(column => Join(column, column.Slabs));
        level.Plates.ForEach(plate => Join(plate, [.. plate.Areas, .. plate.Supports]));
        foreach (var wall in level.Above?.Walls.Where(wall => wall.IsStanding) ?? [])
        {
            Join(wall, wall.Seats.Select(seat => seat.On));
        }

        JoinThoseThatTouch(
        [
            .. level.Slabs.Select(slab => new Piece(slab, slab.Shape.EnvelopeInternal, () => slab.Shape)),
            .. level.Walls.Select(wall => new Piece(wall, wall.Line.Around(0), () => wall.Line.ToShape())),
            .. level.Spans.Select(span => new Piece(span, span.Line.Around(0), () => span.Line.ToShape())),
            .. level.Columns.Select(column => new Piece(column, column.At.Around(0), () => column.At.ToShape())),
        ]);
        foreach (var wall in level.Walls)
        {
            Join(wall, level.Columns.Where(column => column.Covers(wall.Line.Nearest(column.At))));
        }
    }

    public IEnumerable<Diaphragm> All => parts.Values;

    /// <summary>The part that a member of the floor, or the head of a column or a wall, belongs to.</summary>
    /// <param name="member">The member.</param>
    /// <param name="near">A point of it.</param>
    public Diaphragm Of(Carrier member, PlanPoint near) => parts.TryGetValue(Root(member), out var part)
        ? part
        : parts[Root(member)] = new(near, system.NewFreedom(), system.NewFreedom(), system.NewFreedom());

    private void JoinThoseThatTouch(List<Piece> pieces)
    {
        if (pieces.DistinctBy(piece => Root(piece.Item)).Count() <= 1)
        {
            return;
        }

        var index = new STRtree<Piece>();
        pieces.ForEach(piece => index.Insert(piece.Box, piece));
        foreach (var piece in pieces)
        {
            var around = piece.Box.Copy();
            around.ExpandBy(PlanPoint.Tolerance);
            Join(piece.Item, index.Query(around)
                .Where(other => Root(other.Item) != Root(piece.Item) && piece.Shape().IsWithinDistance(other.Shape(), PlanPoint.Tolerance))
                .Select(other => other.Item));
        }
    }

    private void Join(object one, IEnumerable<object?> others)
    {
        foreach (var other in others)
        {
            if (other is not null && Root(one) != Root(other))
            {
                joinedTo[Root(one)] = Root(other);
            }
        }
    }

    private object Root(object item)
    {
        while (joinedTo.TryGetValue(item, out var next))
        {
            item = joinedTo[item] = joinedTo.GetValueOrDefault(next, next);
        }

        return item;
    }

    private sealed record Piece(object Item, Envelope Box, Func<Geometry> Shape);
}
