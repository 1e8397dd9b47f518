namespace RcCheck.Rules.Aci318;

internal sealed class ColumnTensionLap() : Rule<FactoredColumn>(
    "aci-318-19/25.5.2.1/column-lap",
    "Where factored loads put a column's bars in tension, their lap is one in tension: of class B past half their yield strength.")
{
    // Where the moments are unknown, §25.5.5.1 asks whether tension can arise.
    protected override bool AppliesTo(FactoredColumn column) => column.IsReinforcedConcrete && IsLapped(column.Member) && column.IsBent;

    protected override Outcome Check(FactoredColumn column) => column.Member.InAnyPattern(pattern => UnderEachMoment(column, pattern));

    private static bool IsLapped(UprightMember column) => column.Lap.IsGiven && !column.Bars.IsNone;

    private static Outcome UnderEachMoment(FactoredColumn column, BarPattern pattern)
    {
        var firstOrder = AxialLoadWithBending.AllowingForFlatSlab(column, cases => Compare(column.Member, pattern, cases));
        var ifLateral = Compare(column.Member, pattern, column.ActionsIfLateral).UndecidedIfBroken(
            "The lap is too short if the stated moment acts with 0.9 of the dead load. State the minimum factored load that acts with it.",
            column.Member.FactoredForces.PathTo("axial"));

        var slender = new SlenderColumn(column, pattern);
        if (!slender.IsKnownSlender || slender.Sways)
        {
            return WorstOf(firstOrder, ifLateral);
        }

        // A column that buckles has no finite moment, and §6.2.5 reports it.
        var magnified = column.Actions.SelectMany(slender.Magnified).Where(actions => actions.Moment.IsFinite);
        return WorstOf(firstOrder, ifLateral, slender.UndecidedIfBrokenOnAssumptions(Compare(column.Member, pattern, magnified)));
    }

    private static Outcome Compare(UprightMember column, BarPattern pattern, IEnumerable<ColumnActions> cases)
    {
        var tension = MaximumBarTension(column, pattern, cases);
        if (!tension.IsPositive)
        {
            return NotApplicable;
        }

        // §10.7.5.2.2: a Class A lap serves only up to 0.5 fy.
        var lapClass = column.LapClass.Value == LapClass.A && tension <= 0.5 * column.Steel.Yield ? LapClass.A : LapClass.B;
        return TransverseIndex.WithTies(column, pattern, ktr =>
        {
            var bond = new BondLengths(column, column.Bars) { Ktr = ktr, ClearSpacing = column.ClearSpacingIn(pattern) };
            var required = LapLengths.Tension(bond, lapClass).As("lap required", "10.7.5.2.2", $"the bars take {tension} in tension");
            return Require("lap", column.Lap).AtLeast(required);
        });
    }

    private static Quantity MaximumBarTension(UprightMember column, BarPattern pattern, IEnumerable<ColumnActions> cases)
    {
        var n = (DesignValues.SteelModulus / column.Concrete.ElasticModulus()).As("n");
        var tensions =
            from actions in cases
            where !actions.Moment.IsZero
            select ColumnStresses.BarTension(column, pattern, n, actions.Axial, actions.AlongWidth, actions.AlongDepth);
        return tensions.DefaultIfEmpty(Psi(0)).Greatest();
    }
}
