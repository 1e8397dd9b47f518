using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The maximum pressure under a rigid rectangle whose load is off its center, as a multiple of the mean.</summary>
internal static class PeakPressure
{
    /// <summary>A load raised to that which would give the peak over the whole of a bed that takes no tension.</summary>
    /// <param name="actions">The load, with its moments about the center of the bed. Its depth is the length of the bed.</param>
    /// <param name="bed">The sides of the bed.</param>
    public static Quantity OnBed(ColumnActions actions, PlanSize bed)
    {
        if (!actions.IsBent)
        {
            return actions.Axial;
        }

        var (along, across) = Eccentricities(actions);
        var overMean = (actions.AlongDepth.IsZero, actions.AlongWidth.IsZero) switch
        {
            (_, true) => OneWay(along, bed.Length),
            (true, _) => OneWay(across, bed.Breadth),
            _ => BothWays(along, across, bed),
        };
        return actions.Axial * overMean.As("peak over mean");
    }

    /// <summary>The same under the base of a column, whose anchors or dowels take any tension.</summary>
    public static Quantity UnderBase(ColumnActions actions, PlanSize plate)
    {
        if (!actions.IsBent)
        {
            return actions.Axial;
        }

        var (along, across) = Eccentricities(actions);
        var overMean = actions.AlongWidth.IsZero ? HeldDown(along, plate.Length) : HeldDown(along, across, plate);
        return actions.Axial * overMean.As("peak over mean");
    }

    private static (Quantity Along, Quantity Across) Eccentricities(ColumnActions actions) =>
        ((actions.AlongDepth / actions.Axial).As("e"), (actions.AlongWidth / actions.Axial).As("e across"));

    // Past the middle third the pressure is a triangle, and it has no bound once the load reaches the edge.
    private static Quantity OneWay(Quantity eccentricity, Quantity length) => eccentricity.IsKnownAbove(length / 6)
        ? 4 * length / (3 * Max(length - (2 * eccentricity), Inches(0)))
        : HeldDown(eccentricity, length);

    // Once a corner lifts there is no formula, and the plane of pressure is found by trial.
    private static Quantity BothWays(Quantity along, Quantity across, PlanSize bed)
    {
        double OnPartOfBed()
        {
            var (x, y) = (across.Raw / bed.Breadth.Raw, along.Raw / bed.Length.Raw);
            SectionPoint[] corners = [new(-0.5, -0.5), new(0.5, -0.5), new(0.5, 0.5), new(-0.5, 0.5)];
            return Math.Max(x, y) < 0.5 ? new ElasticSection(corners, [], 1).Under(1, x, y).Concrete : double.PositiveInfinity;
        }

        var inFullContact = HeldDown(along, across, bed);
        return inFullContact.IsKnownAbove(2)
            ? Solve("a plane of pressure with no tension", Measure.Number, OnPartOfBed, along, across, bed.Length, bed.Breadth)
            : inFullContact;
    }

    private static Quantity HeldDown(Quantity eccentricity, Quantity length) => 1 + (6 * eccentricity / length);

    private static Quantity HeldDown(Quantity along, Quantity across, PlanSize bed) =>
        HeldDown(along, bed.Length) + (6 * across / bed.Breadth);
}
