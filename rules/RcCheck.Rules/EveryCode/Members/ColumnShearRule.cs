namespace RcCheck.Rules.EveryCode;

/// <summary>The part of a column's section that takes shear along one axis.</summary>
/// <param name="Width">b, across the shear.</param>
/// <param name="Depth">d, along it.</param>
/// <param name="Compression">The least axial stress on the whole section.</param>
internal sealed record ColumnWeb(Quantity Width, Quantity Depth, Quantity Compression);

/// <summary>Reports a column whose shear in the frame analysis is more than it plainly carries. It designs no ties.</summary>
internal abstract class ColumnShearRule(string id) : Rule<LoadedColumn>(
    id, "The shear that the frame puts into a column is no more than its section plainly carries.")
{
    protected virtual IEnumerable<LoadFactors> Loadings => [LoadFactors.Service];

    /// <summary>For working stresses: the shear at which V/(b·jd) and the axial stress give a diagonal tension of the allowed v.</summary>
    protected static Quantity AtDiagonalTension(ColumnWeb web, Quantity allowed) =>
        Sqrt(allowed * (allowed + web.Compression)) * web.Width * Fraction(7, 8) * web.Depth;

    protected sealed override bool AppliesTo(LoadedColumn column) => column is { IsBentByFrame: true, Analysis.HasResult: true };

    protected sealed override Outcome Check(LoadedColumn column) => WorstOf(
        from factors in Loadings
        from axis in new[] { Axis.X, Axis.Y }
        select Along(axis, column, factors));

    protected abstract Quantity Carried(UprightMember column, ColumnWeb web);

    // A round section has a d of 0.8 of its diameter, and so has any whose bars are not placed.
    private static ColumnWeb WebOf(UprightMember column, Axis axis, Quantity load)
    {
        var outline = column.Outline;
        var (width, side) = axis == Axis.X ? (outline.Depth, outline.Width) : (outline.Width, outline.Depth);
        var depth = PlanSize.IsRectangle(outline) ? (side - column.BarInset).Or(0.8 * side) : 0.8 * side;
        return new(width, depth, Max(load, Pounds(0)) / outline.Area);
    }

    private Outcome Along(Axis axis, LoadedColumn column, LoadFactors factors)
    {
        if (column is not { Bending: { } bending, Analysis: { } analysis })
        {
            return NotApplicable;
        }

        // A fact that these lack leaves the column's strength undecided already.
        var shear = bending.Shear(axis, factors);
        var carried = Carried(column.Member, WebOf(column.Member, axis, analysis.LeastLoad(factors)));
        return shear.IsKnownAbove(carried)
            ? Undecided(
                $"The frame analysis gives the column a shear of {shear.RoundedUp()} along {Words.For(axis)} under {factors}, "
                + $"and it plainly carries {carried.RoundedDown()}. Enlarge it, or close up its ties where the code counts them.",
                column.Member.PathTo("ties"))
            : NotApplicable;
    }
}
