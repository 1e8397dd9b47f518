namespace RcCheck.Rules.JointCommittee1921;

internal sealed class FrameMoments() : Rule<ColumnAnalysis>(
    "jc-1921/173/frame-moments", "A column takes the moments that its floors put into it, within the stresses of §169.")
{
    /// <summary>The worst of a check under the moments of the frame analysis: with the full load, and with the least.</summary>
    public static Outcome Worst(ColumnAnalysis column, Func<CombinedStress, Outcome> check) =>
        column.Member.InAnyPattern(pattern => WorstOf(column.UnderFrameMoments(pattern).Select(check)));

    // A column that cannot carry its axial load has already failed.
    protected override bool AppliesTo(ColumnAnalysis column) => column.BendsAsColumn && column.Source.IsBentByFrame
        && (column.Member is Pedestal || column.Load.MayBeAtMost(column.Reduced(column.Short.SafeLoad)));

    protected override Outcome Check(ColumnAnalysis column)
    {
        var allowed = BentColumn.AllowedOnConcrete(column);
        return Each(
            Worst(column, stresses => ColumnConcreteInBending.Compare(stresses.OnConcrete, allowed)).At("concrete"),
            Worst(column, stresses => ColumnBarTension.Compare(stresses.BarTension)).At("bars"));
    }
}

internal sealed class ColumnUplift() : UpliftRule("jc-1921/173/uplift");

internal sealed class ColumnShear() : ColumnShearRule("jc-1921/173/column-shear")
{
    protected override Quantity Carried(UprightMember column, ColumnWeb web) =>
        AtDiagonalTension(web, ShearWithStraightBars.AllowedStress(column.Concrete));
}

internal sealed class MetalCoreInBending() : Rule<ColumnAnalysis>(
    "jc-1921/173/metal-core-bending", "The metal of a composite or steel column can take its moment within the stress of §170.")
{
    protected override bool AppliesTo(ColumnAnalysis column) =>
        column.Member is MetalCoredColumn && (column.HasStatedMoment || column.Source.IsBentByFrame);

    protected override Outcome Check(ColumnAnalysis column)
    {
        var forces = column.Member.Forces;
        var cases = column.Source.BentWithFullLoad.DefaultIfEmpty(new(column.Load, forces.AlongWidth, forces.AlongDepth));
        return WorstOf(cases.Select(actions => Under(actions, column)));
    }

    private static Outcome Under(ColumnActions actions, ColumnAnalysis column)
    {
        var core = MetalCore.Of(column);
        var inertia = (core.Section.Area * Square(core.Section.RadiusOfGyration)).As("minimum I of the metal");
        var direct = (core.Stress * actions.Axial / core.SafeLoad).As("direct stress");

        // The file gives the metal's size only along the depth, so along the width it is taken to fill the column.
        var alongDepth = actions.AlongDepth.IsZero ? Psi(0) : actions.AlongDepth * (core.Section.Diameter / 2) / inertia;
        var alongWidth = actions.AlongWidth.IsZero ? Psi(0) : actions.AlongWidth * (column.Member.Outline.Width / 2) / inertia;
        var stress = (direct + alongDepth + alongWidth).As("stress with bending");

        // The concrete takes some of the moment, so an overstress of the metal alone is no proof of failure.
        if (stress.IsGiven && stress > core.Stress && !core.SafeLoad.IsZeroOrLess)
        {
            return Undecided(
                $"If the metal takes the whole moment about its weak axis, it is stressed to {stress} where {core.Stress} is allowed. "
                + "The text gives no stress for sharing the moment with the concrete: use a heavier section, or justify this one.",
                column.Member.PathTo("section"));
        }

        return Require("stress in the metal", stress).AtMost(core.Stress).Remedy("Brace the column, or use a stiffer section.");
    }
}

internal sealed class UnstatedColumnMoments() : Inspection<ColumnAnalysis>(
    "jc-1921/173/moments-determined", Stage.Design,
    "Do the calculations find the moment that unbalanced floors and fixed ends put into this column, and provide for it?")
{
    protected override bool AppliesTo(ColumnAnalysis column) =>
        !column.Member.Forces.StatesMoment && column.Member is Column or MetalCoredColumn && !column.Source.IsFramed;
}
