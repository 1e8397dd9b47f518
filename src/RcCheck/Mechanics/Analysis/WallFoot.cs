using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// Finds the line that the foot of a wall follows: the one that best fits what it stands on. So the wall presses on its seats with a
/// load that varies in a straight line, and does not stiffen a girder that carries it.
/// </summary>
internal static class WallFoot
{
    private const int PointsOnSeat = 16;

    /// <summary>The middles of equal lengths of a seat. Loads there give a beam the shears and moments of a spread load.</summary>
    public static List<PlanPoint> PointsOnBeam(FramedWall wall, WallSeat seat)
    {
        var length = seat.To - seat.From;
        var count = (int)Math.Clamp(length / 6.1, 2, PointsOnSeat);
        var beam = ((FramedSpan)seat.On).Line;
        return [.. Enumerable.Range(0, count).Select(i => beam.Nearest(wall.Line.At(seat.From + (length * (i + 0.5) / count))))];
    }

    /// <summary>The foot as a rigid body, at the middle of the wall.</summary>
    public static FloorNode Of(FramedWall wall, StructureModel model)
    {
        var line = wall.Line;
        var samples = wall.Seats.SelectMany(seat => Samples(wall, seat, model)).Where(sample => sample.Length > 0).ToList();
        if (samples.Count == 0)
        {
            return new(line.Middle, wall.IsOnGround ? Freedom.Held : model.System.NewFreedom(), model.BaseSlope(), model.BaseSlope());
        }

        var length = samples.Sum(sample => sample.Length);
        var center = samples.Sum(sample => sample.Length * line.Along(sample.Node.At)) / length;
        double Lever(FloorNode node) => line.Along(node.At) - center;
        var inertia = samples.Sum(sample => sample.Length * Lever(sample.Node) * Lever(sample.Node));
        var (rise, along, across) = (Freedom.Held, Freedom.Held, Freedom.Held);
        foreach (var (node, share) in samples)
        {
            rise = rise.Plus(node.Rise, share / length);
            along = inertia > 1e-6
                ? along.Plus(node.Rise, share * Lever(node) / inertia)
                : along.Plus(node.Slope(line.Direction), share / length);
            across = across.Plus(node.Slope(line.Direction.Left), share / length);
        }

        var (x, y) = line.Direction;
        return new FloorNode(line.At(center), rise, (along * x).Plus(across, -y), (along * y).Plus(across, x)).CarriedTo(line.Middle);
    }

    /// <summary>Points of a seat, each with the length that it stands for.</summary>
    private static IEnumerable<(FloorNode Node, double Length)> Samples(FramedWall wall, WallSeat seat, StructureModel model)
    {
        var floor = model.FloorOf(seat.On);
        var part = new PlanLine(wall.Line.At(seat.From), wall.Line.At(seat.To));
        if ((seat.On as FramedWall ?? (seat.On as FramedSpan)?.LiesOn) is { } under)
        {
            // Two of Gauss's points fit a straight line exactly.
            var step = (part.End - part.Start) * (0.5 / Math.Sqrt(3));
            return model.Walls.TryGetValue(under, out var lower)
                ? new[] { part.Middle - step, part.Middle + step }
                    .Select(at => (lower.Top.CarriedTo(under.Line.Nearest(at)), part.Length / 2))
                : [];
        }

        if (seat.On is FramedSpan)
        {
            var points = PointsOnBeam(wall, seat);
            return points.Select(point => (floor.Nodes.At(point), part.Length / points.Count));
        }

        return Tributaries(part, floor.PlatePointsOn(part)).Select(share => (floor.Nodes.At(share.At), share.Length));
    }

    /// <summary>Points along a line, each with the length of the line that is nearer to it than to the others.</summary>
    public static IEnumerable<(PlanPoint At, double Length)> Tributaries(PlanLine line, IEnumerable<PlanPoint> points)
    {
        var row = points.DistinctBy(point => point.Key).OrderBy(line.Along).ToList();
        double Before(int i) => Math.Clamp((line.Along(row[i - 1]) + line.Along(row[i])) / 2, 0, line.Length);
        return row.Select((point, i) => (point, (i + 1 < row.Count ? Before(i + 1) : line.Length) - (i > 0 ? Before(i) : 0)));
    }
}
