namespace RcCheck.Rules.JointCommittee1921;

internal sealed class ColumnLap() : Rule<UprightMember>(
    "jc-1921/63/column-lap",
    "A lap in a column or a pedestal is long enough to transfer, by bond, n times the stress allowed on its concrete.")
{
    public static bool IsLapped(UprightMember column) => column.Lap.IsGiven && !column.Bars.IsNone;

    /// <summary>The lap is at least fs·D/4u, for a stress fs in the bars.</summary>
    public static Outcome Transfers(UprightMember column, Quantity stress)
    {
        var required = (stress * column.LargestBar / (4 * Allowed.Bond(column.Concrete, column.Steel))).As("required lap", "63");
        return Require("lap", column.Lap).AtLeast(required).Remedy(() => required.IsFinite
            ? $"Increase the lap to at least {required.RoundedUp()}."
            : "Enlarge the section or add bars: it can take no moment as it is.");
    }

    protected override bool AppliesTo(UprightMember column) => IsLapped(column);

    protected override Outcome Check(UprightMember column)
    {
        var onConcrete = column switch
        {
            MetalCoredColumn => (0.25 * column.Concrete.Strength).As("fc", "170"),
            Pedestal => PedestalStress.OnGrossArea(column.Concrete),
            _ => ShortColumn.Of(column, column.Bars.Area).Stress,
        };
        return Transfers(column, (Allowed.ModularRatio(column.Concrete) * onConcrete).As("fs"));
    }
}

internal sealed class BentColumnLap() : Rule<ColumnAnalysis>(
    "jc-1921/63/bent-column-lap", "A lap in a column in bending is long enough to transfer, by bond, the maximum stress in its bars.")
{
    protected override bool AppliesTo(ColumnAnalysis column) =>
        ColumnLap.IsLapped(column.Member) && (column.HasStatedMoment || column.Source.IsBentByFrame);

    protected override Outcome Check(ColumnAnalysis column)
    {
        var member = column.Member;
        if (!column.BendsAsColumn)
        {
            return ForUnknownStress(member);
        }

        return WorstOf(
            column.HasStatedMoment ? UnderStatedMoments(column) : NotApplicable,
            FrameMoments.Worst(column, stresses => ColumnLap.Transfers(member, Max(stresses.BarTension, stresses.BarCompression))));
    }

    private static Outcome UnderStatedMoments(ColumnAnalysis column) => column.Member.InAnyPattern(pattern =>
    {
        var inBars = BentColumn.UnderStatedMoments(column, pattern).Select(stresses => Max(stresses.BarTension, stresses.BarCompression));
        return ColumnLap.Transfers(column.Member, inBars.Greatest());
    });

    // The text gives no share of the moment to bars beside a metal core, or to bars without ties.
    private static Outcome ForUnknownStress(UprightMember column) => FirstThatHolds(
        ColumnLap.Transfers(column, BentColumn.AllowedTension),
        Inspect("The lap is shorter than one in tension. Does it transfer the stress that the calculations give the bars in bending?"));
}
