using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults of a list of points that should go once around a slab or an opening.</summary>
internal sealed class OutlineChecks(Grid grid, PlanFaults faults)
{
    /// <summary>The fault of a slab, beam or wall whose points lie absurdly far off or far apart, if they do.</summary>
    public static string? SizeFault(IReadOnlyList<PlanPoint> points)
    {
        if (points.Any(NamedPointChecks.IsTooFar))
        {
            return $"it is past the limit of {InputLimits.FeetFromOrigin:N0} ft from the origin; check the grid's figures and their units";
        }

        var box = PlanBox.Around(points);
        var across = Math.Max(box.Length(Axis.X), box.Length(Axis.Y));
        return across > InputLimits.FeetAcross * 12.0
            ? $"it extends {PlanFaults.Distance(across)}, past the limit of {InputLimits.FeetAcross:N0} ft; check where its points lie"
            : null;
    }

    public string? FaultOf(IReadOnlyList<string> names)
    {
        var corners = grid.LocateRing(names);
        if (corners.Count < 3)
        {
            return names.Distinct().Count() >= 3
                ? "some of its corners are at the same place, which leaves fewer than three; check where they lie"
                : "an outline needs three corners or more; list every corner, in order around it";
        }

        List<PlanPoint> points = [.. corners.Select(corner => corner.At)];
        return SizeFault(points) ?? FlatFault(points) ?? CrossingFault(corners);
    }

    private static string? FlatFault(List<PlanPoint> points)
    {
        var line = new PlanLine(points[0], points.MaxBy(points[0].DistanceTo));
        return points.TrueForAll(point => Math.Abs(line.Beside(point)) <= PlanPoint.Tolerance)
            ? "its corners lie in one straight line, and enclose no area; check where they lie"
            : null;
    }

    private static bool Cross(PlanLine a, PlanLine b) => Straddles(a, b) && Straddles(b, a);

    private static bool Straddles(PlanLine line, PlanLine other) => line.Beside(other.Start) * line.Beside(other.End) < -1e-9;

    private static bool IsOn(PlanLine line, PlanPoint point) => line.DistanceTo(point) <= PlanPoint.Tolerance;

    // Each corner starts one side, so it is enough to try the starts. That of the next side is the corner that the two share.
    private static bool Touches(Side side, Side other, int count) =>
        (side.Index + 1) % count != other.Index && IsOn(side.Line, other.Line.Start);

    private string? CrossingFault(IReadOnlyList<(string Name, PlanPoint At)> corners)
    {
        List<Side> sides =
        [
            .. corners.Zip(corners.Skip(1).Append(corners[0]))
                .Select((ends, i) => new Side(i, $"{ends.First.Name}-{ends.Second.Name}", new(ends.First.At, ends.Second.At))),
        ];
        bool Touch(Side a, Side b) => Touches(a, b, sides.Count) || Touches(b, a, sides.Count);
        return faults
            .Clashes(sides, side => PlanBox.Between(side.Line.Start, side.Line.End), (a, b) => Touch(a, b) || Cross(a.Line, b.Line))
            .Select(pair => Touch(pair.Later, pair.Earlier)
                ? $"the outline touches itself, where side {pair.Later.Name} meets side {pair.Earlier.Name}; "
                    + "go around it once, and give any hole under openings"
                : $"the outline crosses itself, where side {pair.Later.Name} meets side {pair.Earlier.Name}; "
                    + "list the corners in order around it")
            .FirstOrDefault();
    }

    private sealed record Side(int Index, string Name, PlanLine Line);
}
