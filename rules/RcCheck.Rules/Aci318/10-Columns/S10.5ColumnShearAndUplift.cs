namespace RcCheck.Rules.Aci318;

internal sealed class ColumnShear() : ColumnShearRule("aci-318-19/10.5.3/column-shear")
{
    protected override IEnumerable<LoadFactors> Loadings => Combinations.Gravity;

    protected override Quantity Carried(UprightMember column, ColumnWeb web)
    {
        // Table 22.5.5.1, with Nu/6Ag up to 0.05 f'c. A quarter of the bars are at the tension face in any usual pattern.
        var section = new OneWayShear(column, web.Width, web.Depth, column.Bars.Area / 4);
        var ofLoad = Min(web.Compression / 6, 0.05 * column.Concrete.Strength) * web.Width * web.Depth;
        var ties = column.Lateral;
        var twoLegs = ties.IsPresent ? 2 * ties.BarArea * column.Steel.StirrupYield() / ties.Spacing : Plf(0);

        // Ties count where they are at most d/2 apart (§10.7.6.5.2), and give the minimum of §10.6.2.
        var minimum = Max(0.75 * SqrtPsi(column.Concrete.Strength), Psi(50)) * web.Width;
        if (!twoLegs.IsKnownAtLeast(minimum) || !ties.Spacing.IsKnownAtMost(Min(web.Depth / 2, Inches(24))))
        {
            return Phi.Shear * (ShearEquations.ConcreteWithoutStirrups(section) + ofLoad);
        }

        return Phi.Shear * (ShearEquations.ConcreteWithStirrups(section) + ofLoad + Min(twoLegs * web.Depth, 4 * section.RootFcBwD));
    }
}

internal sealed class ColumnUplift() : UpliftRule("aci-318-19/5.3.1/uplift")
{
    protected override IEnumerable<LoadFactors> Loadings => Combinations.Lifting;
}
