namespace RcCheck.Rules.JointCommittee1921;

/// <summary>
/// The text has no section on bearing walls, but one meets its definition of a column. Its bars are not tied, and carry nothing.
/// </summary>
internal sealed class BearingWall() : Rule<LoadedWall>(
    "jc-1921/197/wall-load", "A foot of wall is held to the stresses of a column without a spiral: 0.20 f'c, or 0.30 f'c with bending.")
{
    protected override bool AppliesTo(LoadedWall wall) => wall.MayBearServiceLoad;

    protected override Outcome Check(LoadedWall wall)
    {
        var load = wall.ServiceLoad;
        var area = wall.Member.Thickness * OneFoot;
        var allowed = ReducedForHeight(wall, 0.20 * wall.Member.Concrete.Strength).As("allowed fc", "197(a)");
        var direct = Require("direct stress", (load / area).As("fc")).AtMost(allowed).At("axial load").Remedy(() =>
            $"Thicken or brace the wall: a foot is good for {(allowed * area).RoundedDown()}, and carries {load}.");
        return Each(direct, InBending(wall, load).UnlessOnlyRestraint(wall));
    }

    private static Outcome InBending(LoadedWall wall, Quantity load)
    {
        if (wall.Member.LacksEarthMoment)
        {
            return Undecided("Earth bends the wall, and the file gives no moment.", wall.Forces.PathTo("moment")).At("bending");
        }

        var moment = wall.ServiceMoment;
        if (!moment.IsPositive)
        {
            return NotApplicable;
        }

        // Less load opens the crack further, so the minimum load is checked too.
        var n = Allowed.ModularRatio(wall.Member.Concrete);
        var underMaximum = CombinedStress.InWall(wall.Member, n, load, moment, "173");
        var underMinimum = CombinedStress.InWall(wall.Member, n, wall.LoadWithMoment, moment, "173");
        var onConcrete = new[] { underMaximum.OnConcrete, underMinimum.OnConcrete }.Greatest();
        var allowed = ReducedForHeight(wall, 0.30 * wall.Member.Concrete.Strength).As("allowed fc", "169(b)");
        return Each(
            ColumnConcreteInBending.Compare(onConcrete, allowed).At("bending"),
            ColumnBarTension.Compare(underMinimum.BarTension).At("bars"));
    }

    /// <summary>§172: past an h/R of 40, the stress is multiplied by 1.33 − h/120R.</summary>
    private static Quantity ReducedForHeight(LoadedWall wall, Quantity allowedIfShort)
    {
        var radius = (wall.Member.Thickness / Sqrt(12)).As("R");
        return LongColumnLoad.Formula48(allowedIfShort, (wall.UnsupportedLength / radius).As("h/R", "163"));
    }
}
