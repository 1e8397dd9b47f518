namespace RcCheck.Rules.JointCommittee1921;

/// <summary>The stresses that §188 allows on a pedestal without reinforcement.</summary>
internal static class PedestalStress
{
    public static Quantity OnGrossArea(Concrete concrete) => (0.25 * concrete.Strength).As("allowed stress", "197");

    /// <summary>Formula 50, ra = 0.25 f'c ∛(A/A').</summary>
    public static Quantity OnLoadedArea(Concrete concrete, Quantity whole, Quantity loaded) =>
        (0.25 * concrete.Strength * Pow(whole.As("A", Measure.Area) / loaded, Fraction(1, 3))).As("ra", "188", "formula 50");

    public static Outcome Compare(Quantity load, Quantity area, Concrete concrete, string otherRemedy = "")
    {
        var stress = (load / area).As("P/A", Measure.Stress);
        var allowed = OnGrossArea(concrete);
        return Require("stress on the gross area", stress).AtMost(allowed)
            .Remedy(() => $"Enlarge the section to {(load / allowed).As("A", Measure.Area).RoundedUp()}{otherRemedy}.");
    }
}

internal sealed class PedestalHeight() : Rule<LoadedColumn>(
    "jc-1921/188/pedestal-height", "A pedestal is at most three times as tall as its minimum width; a taller member is a column.")
{
    public override string QuestionIfUnstated => "Is the pedestal no taller than three times its minimum width?";

    protected override bool AppliesTo(LoadedColumn pedestal) => pedestal.Member is Pedestal;

    protected override Outcome Check(LoadedColumn pedestal)
    {
        var height = pedestal.UnsupportedLength;
        return Require("height", height).AtMost(3 * pedestal.Member.Outline.Least)
            .Remedy(() => $"Widen it to {(height / 3).As("width", Measure.Length).RoundedUp()}, or design it as a column.");
    }
}

internal sealed class PlainPedestal() : Rule<LoadedColumn>(
    "jc-1921/188/plain-pedestal", "A pedestal without steel is stressed to at most 0.25 f'c on its gross area.")
{
    protected override bool AppliesTo(LoadedColumn loaded) =>
        loaded.Member is Pedestal pedestal && !pedestal.Bars.IsPresent && !pedestal.Spiral.IsPresent;

    protected override Outcome Check(LoadedColumn pedestal)
    {
        var direct = PedestalStress.Compare(pedestal.ServiceLoad, pedestal.Member.Outline.Area, pedestal.Member.Concrete);
        return direct.Holds && BentPedestal.IsBent(pedestal) ? BentPedestal.AsPlain(pedestal) : direct;
    }
}

internal sealed class PedestalBearing() : Rule<LoadedColumn>(
    "jc-1921/188/pedestal-bearing",
    "Under a column on metal bases, a pedestal without dowels takes at most 0.25 f'c ∛(A/A') on the loaded area.")
{
    protected override bool AppliesTo(LoadedColumn loaded) =>
        loaded.Member is Pedestal pedestal && pedestal.DistributingBase.IsGiven && !pedestal.Dowels.IsPresent;

    protected override Outcome Check(LoadedColumn loaded)
    {
        var pedestal = (Pedestal)loaded.Member;
        var whole = pedestal.Outline.Area;
        var column = pedestal.Column.Outline;

        // A' is no more than the pedestal, nor than the column.
        var loadedArea = Min(pedestal.DistributingBase, whole, column.Area.Or(whole));
        var sides = new PlanSize(column.Depth.Or(Sqrt(loadedArea)), column.Width.Or(Sqrt(loadedArea)));
        var load = loaded.BentWithFullLoad.Prepend(new(loaded.ServiceLoad, loaded.Forces.AlongWidth, loaded.Forces.AlongDepth))
            .Select(actions => PeakPressure.UnderBase(actions, sides)).Greatest();
        var allowed = PedestalStress.OnLoadedArea(pedestal.Concrete, whole, loadedArea);
        return Require("stress on the loaded area", load / loadedArea).AtMost(allowed)
            .Remedy("Dowel the column's bars into the pedestal, as §189 requires.");
    }
}

internal sealed class PedestalDowels() : Rule<Pedestal>(
    "jc-1921/189/dowels",
    "Dowels into a pedestal follow §187. Through a short one, deformed dowels need extend only 40 diameters below its top.")
{
    protected override bool AppliesTo(Pedestal pedestal) =>
        (pedestal.DistributingBase.IsMissing || pedestal.Dowels.IsPresent) && !pedestal.Column.Bars.IsNone;

    protected override Outcome Check(Pedestal pedestal) => Each(ColumnDowels.Compare(DowelJoint.On(pedestal)), Embedment(pedestal));

    private static Outcome Embedment(Pedestal pedestal)
    {
        var bar = pedestal.Column.Bars.Diameter;
        var runsIntoFooting = pedestal.UnsupportedLength.IsKnownBelow(50 * bar);
        var diameters = runsIntoFooting && pedestal.Steel.Surface.IsStatedAs(BarSurface.Deformed) ? 40 : 50;
        if (pedestal.DowelEmbedment.IsMissing)
        {
            return NotApplicable;
        }

        return Require("embedment of the dowels below the top", pedestal.DowelEmbedment).AtLeast(diameters * bar).At("embedment");
    }
}

internal sealed class ReinforcedPedestal() : Rule<LoadedColumn>(
    "jc-1921/189/reinforced-pedestal", "A pedestal that is stressed above 0.25 f'c on its gross area is designed as a spiral column.")
{
    protected override bool AppliesTo(LoadedColumn loaded) =>
        loaded.Member is Pedestal pedestal && (pedestal.Bars.IsPresent || pedestal.Spiral.IsPresent);

    protected override Outcome Check(LoadedColumn pedestal)
    {
        var member = pedestal.Member;
        var asPedestal = PedestalStress.Compare(
            pedestal.ServiceLoad, member.Outline.Area, member.Concrete, ", or design it as a spiral column");
        if (asPedestal.IsBroken && member.Spiral.IsPresent)
        {
            return Undecided("It is stressed above 0.25 f'c, and so counts as a column. Write 'kind: column'.", member.PathTo("kind"));
        }

        // §169 checks the bending of bars that are tied. Others carry nothing.
        var isTied = member.Bars.IsPresent && member.Lateral.IsPresent;
        return asPedestal.Holds && BentPedestal.IsBent(pedestal) && !isTied ? BentPedestal.AsPlain(pedestal) : asPedestal;
    }
}
