using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The moments that a column puts into its foundation in the frame analysis, each with the load that brings it.</summary>
internal sealed class BaseMoments(ColumnFoundation member, ColumnUnderAnalysis analysis)
{
    /// <summary>A moment that adds less than this share to the pressure at an edge is taken as none.</summary>
    private const double Slight = 0.01;

    private readonly (bool AlongX, bool AlongY) holds = Holds(member);

    /// <summary>The pattern of live load that most presses a corner of the base.</summary>
    public ColumnActions Pressing(LoadFactors factors) => Worst(factors, 1, "press");

    /// <summary>The pattern that most lifts a corner.</summary>
    public ColumnActions Lifting(LoadFactors factors) => Worst(factors, -1, "lift");

    // A cap on one pile, or on one line of them, turns about that line as a pin does.
    private static (bool, bool) Holds(ColumnFoundation member) => FactsRead.Unnoted(() =>
        member is PileCap cap && new PileLayout(cap) is var piles ? (!piles.IsOneLineAlong, !piles.IsOneLineAcross) : (true, true));

    private ColumnActions Worst(LoadFactors factors, int down, string verb)
    {
        var weights = analysis.Weights(factors);
        var kernX = member.ShortSide.Or(Feet(6)).Raw / 6;
        var kernY = member.LongSide.Or(Feet(6)).Raw / 6;
        var worst = analysis.Forces.SelectMany(forces => forces.OnBase)
            .Select(each => (
                Load: each.Axial.Full(weights),
                X: holds.AlongX ? Math.Abs(each.AlongX.Full(weights)) : 0,
                Y: holds.AlongY ? Math.Abs(each.AlongY.Full(weights)) : 0))
            .MaxBy(each => (down * each.Load) + (each.X / kernX) + (each.Y / kernY));
        var note = $"{factors}, patterned to {verb} a corner";
        Quantity Moment(double moment, double kern, string axis) => analysis.Figure(
            moment / kern > Slight * Math.Abs(worst.Load) ? moment : 0, Measure.Moment, $"M along {axis}",
            $"{note}; the column is fixed at its foot unless building.base is pinned");
        return new(
            analysis.Figure(worst.Load, Measure.Force, "load with the moments", note),
            Moment(worst.X, kernX, "x"),
            Moment(worst.Y, kernY, "y"));
    }
}
