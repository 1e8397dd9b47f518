using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Finds what the columns and walls of the story above stand on in one floor.</summary>
internal sealed class Footholds(FloorPath floor)
{
    /// <summary>Masonry arches over a gap of this many inches in what it stands on.</summary>
    private const double Arches = 24;

    /// <summary>With nothing under a column or wall, the members within this many inches may be meant to carry it.</summary>
    private const double Nearby = 60;

    public void Find(Level above, Func<FramedColumn, bool> hasOwnFoundation)
    {
        foreach (var column in above.Columns)
        {
            column.Foot = FootOf(column);
            if (column.Foot is null)
            {
                column.IsOnGround = true;
                column.IsUnsupported = !hasOwnFoundation(column);
            }

            if (column.IsUnsupported)
            {
                Refuse(column, "The column has no column beneath it", "columns", column.At.ToShape(), column.At);
            }
        }

        foreach (var wall in above.Walls)
        {
            wall.Seats.AddRange(SeatsOf(wall));
            if (wall.Seats.Count == 0)
            {
                wall.IsOnGround = true;
                wall.IsUnsupported = true;
                Refuse(wall, "The wall has no wall beneath it", "walls", wall.Line.ToShape(), wall.Line.Middle);
            }
            else if (wall.IsMasonry && wall.Line.Length - wall.Seats.Sum(seat => seat.To - seat.From) > Arches)
            {
                floor.AddGap("Part of the masonry wall has nothing beneath it", "walls", wall.Place,
                    "Put a wall or a beam under all of it.", wall.Member);
            }
        }
    }

    private Bearing? FootOf(FramedColumn column)
    {
        if (floor.ColumnAt(column.At) is { } below)
        {
            below.Above ??= column;
            return new(below, column.At);
        }

        if (floor.LineAt(column.At) is { Carrier.IsStanding: true } support)
        {
            var point = support.Line.Nearest(column.At);
            (support.Carrier as FramedSpan)?.Carries.Add((column, point));
            (support.Carrier as FramedWall)?.Carries.Add((column, point));
            return new(support.Carrier, point);
        }

        return StandOnPlate(column, new(column.At, column.At)) is { } plate ? new(plate, column.At) : null;
    }

    private IEnumerable<WallSeat> SeatsOf(FramedWall wall)
    {
        var line = wall.Line;
        var reached = 0.0;
        var under = LineSupport.AllUnder(line, floor.Lines.Near(line.Around(0)).Where(support => support.Carrier.IsStanding))
            .Select(each => new WallSeat(each.Support.Carrier, each.From, each.To));
        foreach (var seat in under.Append(null))
        {
            var next = seat?.From ?? line.Length;
            if (next - reached > 12 && StandOnPlate(wall, new(line.At(reached), line.At(next))) is { } plate)
            {
                yield return new(plate, reached, next);
            }

            if (seat is not null && seat.To > reached + PlanPoint.Tolerance)
            {
                (seat.On as FramedSpan)?.Carries.Add((wall, ((FramedSpan)seat.On).Line.Nearest(line.At((seat.From + seat.To) / 2))));
                yield return seat with { From = Math.Max(seat.From, reached) };
                reached = seat.To;
            }
        }
    }

    private FlatPlate? StandOnPlate(Carrier member, PlanLine line)
    {
        SlabArea?[] slabs = [floor.SlabNear(line.Start), floor.SlabNear(line.Middle), floor.SlabNear(line.End)];
        var plate = floor.Level.Plates.Find(each => each.IsStanding && slabs.All(each.Areas.Contains));
        if (plate is not null)
        {
            plate.Carries.Add(member);
            floor.DisturbPanels(line);
        }

        return plate;
    }

    // The analysis holds its foot, so that what it carries is still checked. Only what it may load is left undecided.
    private void Refuse(Carrier member, string description, string key, Geometry shape, PlanPoint middle)
    {
        var onSlab = floor.Level.SlabSpans.Where(span => span.Shape.Intersects(shape)).ToList();
        var advice = member is FramedWall && onSlab.Count > 0
            ? "If it is a partition, give its weight under line_loads."
            : floor.NearMiss(middle);
        floor.AddGap(description, key, member.Place, $"Nor does it stand on a beam or a flat slab. {advice}".TrimEnd(), member.Member);
        floor.LoadUnknown(shape, onSlab.Select(span => span.Strip.Length).Append(Nearby).Max(), key);
    }
}
