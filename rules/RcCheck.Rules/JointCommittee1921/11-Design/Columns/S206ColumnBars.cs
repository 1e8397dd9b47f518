namespace RcCheck.Rules.JointCommittee1921;

internal sealed class ColumnBarCompression() : Rule<ColumnAnalysis>(
    "jc-1921/206/column-bars", "The bars of a column are stressed in compression to no more than §205 allows in tension.")
{
    // The bars take n times the concrete's stress, so they can govern only where that may pass the 16,000 psi that any steel is allowed.
    protected override bool AppliesTo(ColumnAnalysis column)
    {
        if (column.Member is not Column || column.Member.Bars.IsNone)
        {
            return false;
        }

        var n = Allowed.ModularRatio(column.Member.Concrete);
        var allowedOnConcrete = IsBent(column) ? BentColumn.AllowedIfShort(column) : column.Short.Stress;
        return (n * allowedOnConcrete).IsKnownAbove(Psi(16_000));
    }

    protected override Outcome Check(ColumnAnalysis column) => column.Member.InAnyPattern(pattern =>
    {
        var allowed = Allowed.Tension(column.Member.Steel);
        var stress = IsBent(column) ? WithBending(column, pattern) : UnderAxialLoad(column);
        return Require("compression in the bars", stress).AtMost(allowed).Under("206(a)")
            .Remedy(() => $"Enlarge the column or add bars: these hold its load to {(column.Load * allowed / stress).RoundedDown()}.");
    });

    private static bool IsBent(ColumnAnalysis column) => column.HasStatedMoment || column.Source.IsBentByFrame;

    private static Quantity WithBending(ColumnAnalysis column, BarPattern pattern) =>
        BentColumn.UnderStatedMoments(column, pattern).Concat(column.UnderFrameMoments(pattern))
            .Select(stresses => stresses.BarCompression).Greatest();

    // The bars take n·fc under the safe load, and less in proportion under a lighter one.
    private static Quantity UnderAxialLoad(ColumnAnalysis column) =>
        (Allowed.ModularRatio(column.Member.Concrete) * column.Short.Stress * column.Load / column.Short.SafeLoad).As("f's");
}
