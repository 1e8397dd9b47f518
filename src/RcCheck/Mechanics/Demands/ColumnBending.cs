using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The bending that the frame analysis gives one story of a column, at the faces of the floors.</summary>
/// <param name="site">The column.</param>
/// <param name="analysis">Its forces at some like places, of which the worst is taken.</param>
internal sealed class ColumnBending(ColumnSite site, ColumnUnderAnalysis analysis)
{
    /// <summary>A moment of no more than this many pound-inches is the noise of the arithmetic.</summary>
    private const double Noise = 1;

    private static readonly Axis[] Axes = [Axis.X, Axis.Y];
    private static readonly bool[] HeadAndFoot = [true, false];

    public bool IsFromFlatSlab => Joints.Any(joint => joint.HasFlatSlab);

    /// <summary>Whether statics alone bends it, even where beams are taken as simply supported.</summary>
    public bool HoldsCantilever => site.Head.HoldsCantilever;

    /// <summary>The floors that its load passes through, at its head and its foot.</summary>
    public IEnumerable<ColumnJoint> Joints => site.Feet.Prepend(site.Head);

    /// <summary>
    /// The cases for compression. At each end, the worst pattern along one axis acts with the moment of all spans along the other, and
    /// with the load of all spans.
    /// </summary>
    /// <param name="factors">The combination.</param>
    /// <param name="cited">The load of the takedown, or the stated one, which is used unless the analysis gives more.</param>
    public IEnumerable<ColumnActions> WithFullLoad(LoadFactors factors, Quantity cited)
    {
        var weights = analysis.Weights(factors);
        var full = analysis.Forces.Max(forces => forces.Axial.Full(weights));
        var load = full > cited.Raw ? analysis.Figure(full, Measure.Force, "load with the moments", $"{factors} on all spans") : cited;
        double Moment(Axis axis, bool isAtHead, bool isPatterned) => analysis.Forces.Select(forces => AtEnd(forces, axis, isAtHead))
            .Max(moment => isPatterned ? moment.Size(weights) : Math.Abs(moment.Full(weights)));
        Quantity Named(Axis axis, bool isAtHead, bool isPatterned) => Figure(Moment(axis, isAtHead, isPatterned), axis,
            $"{(isAtHead ? "under the floor at its head" : "at its foot")}, {factors} {(isPatterned ? "patterned" : "on all spans")}");
        return ColumnActions.Governing(
            from isAtHead in HeadAndFoot
            from worst in Axes
            select new ColumnActions(load, Named(Axis.X, isAtHead, worst == Axis.X), Named(Axis.Y, isAtHead, worst == Axis.Y)));
    }

    /// <summary>The cases for tension: along each axis, the pattern that most stretches the bars, with the load that it brings.</summary>
    public IEnumerable<ColumnActions> WithLeastLoad(LoadFactors factors)
    {
        var weights = analysis.Weights(factors);
        var patterns = analysis.Forces.SelectMany(forces => forces.Stretching)
            .Select(each => (
                Load: each.Axial.Full(weights), X: Math.Abs(each.AlongX.Full(weights)), Y: Math.Abs(each.AlongY.Full(weights))))
            .ToList();
        var outline = site.Member.Outline;
        var note = $"{factors}, patterned to stretch the bars";

        // A column in tension is reported by a rule of its own.
        return
            from worst in new[]
            {
                patterns.MaxBy(each => each.X - (each.Load * outline.Width.Raw / 3)),
                patterns.MaxBy(each => each.Y - (each.Load * outline.Depth.Raw / 3)),
            }.Distinct()
            select new ColumnActions(
                analysis.Figure(Math.Max(worst.Load, 0), Measure.Force, "load with the moments", note),
                Figure(worst.X, Axis.X, note),
                Figure(worst.Y, Axis.Y, note));
    }

    public Quantity Shear(Axis axis, LoadFactors factors)
    {
        var weights = analysis.Weights(factors);
        var shear = analysis.Forces.Max(forces => Along(forces, axis).Shear.Size(weights));
        return analysis.Figure(shear, Measure.Force, $"V along {Words.For(axis)}", $"{factors}, patterned");
    }

    /// <summary>M1/M2 under the pattern that comes nearest to single curvature, where it is −1. So it is without a moment.</summary>
    public Quantity EndMomentRatio(Axis axis, LoadFactors factors)
    {
        var weights = analysis.Weights(factors);
        double Ratio(AnalyzedBending bending)
        {
            var (head, foot) = (bending.UnderFloor, bending.OverFloor);
            (double Head, double Foot)[] senses =
                [(head.Greatest(weights), foot.Greatest(weights)), (-head.Least(weights), -foot.Least(weights))];
            return senses.Where(ends => Math.Max(ends.Head, ends.Foot) > Noise)
                .Select(ends => Math.Min(-Math.Min(ends.Head, ends.Foot) / Math.Max(ends.Head, ends.Foot), 1)).DefaultIfEmpty(-1).Min();
        }

        var ratio = analysis.Forces.Min(forces => Ratio(Along(forces, axis)));
        return analysis.Figure(ratio, Measure.Number, $"M1/M2 along {Words.For(axis)}", "the pattern nearest to single curvature");
    }

    private static AnalyzedBending Along(AnalyzedColumn forces, Axis axis) => axis == Axis.X ? forces.AlongX : forces.AlongY;

    private static Effect AtEnd(AnalyzedColumn forces, Axis axis, bool isAtHead) =>
        isAtHead ? Along(forces, axis).UnderFloor : Along(forces, axis).OverFloor;

    private Quantity Figure(double moment, Axis axis, string note) =>
        analysis.Figure(moment > Noise ? moment : 0, Measure.Moment, $"M along {Words.For(axis)}", note);
}
