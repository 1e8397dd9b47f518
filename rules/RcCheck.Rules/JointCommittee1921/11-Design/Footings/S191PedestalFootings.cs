namespace RcCheck.Rules.JointCommittee1921;

internal sealed class PlainFootingProjection() : Rule<FootingAnalysis>(
    "jc-1921/191/plain-projection",
    "A footing may go without bars only as a pedestal footing, which projects less than half its depth "
    + "at the column and at each step.")
{
    /// <summary>The text's own definition of a pedestal footing, held at the face and at every step.</summary>
    public static Outcome Compare(FootingAnalysis footing) => WorstOf(
        from way in footing.Ways
        from section in way.Overhang.Sections
        select Require("projection", section.Beyond).Below(section.Height / 2).Remedy(() => ReinforceOrDeepen(section)));

    protected override bool AppliesTo(FootingAnalysis footing) => footing.Member.Bars.IsNone;

    protected override Outcome Check(FootingAnalysis footing) => Compare(footing);

    private static string ReinforceOrDeepen(FootingSection section) =>
        $"Reinforce the footing, or make it deeper than {(2 * section.Beyond).RoundedUp()}{section.WhereUnlessAtFace()}.";
}

internal sealed class PedestalFootingStress() : Rule<FootingAnalysis>(
    "jc-1921/191/stress", "A pedestal footing is stressed to at most 0.25 f'c on its top and on its base, with any moment or offset.")
{
    protected override bool AppliesTo(FootingAnalysis footing) => !footing.IsSpread;

    protected override Outcome Check(FootingAnalysis footing)
    {
        var plan = footing.Source;
        var member = footing.Member;
        var onBase = Compare(plan.ServiceLoadAtPeak, plan.Base, member.Concrete);
        if (member.IsLevel)
        {
            return onBase;
        }

        // A step or a slope is centered on the column, so only a moment moves the load off the center of its top.
        var loadOnTop = plan.WorstOfLoads(actions => PeakPressure.OnBed(actions, plan.Top));
        return WorstOf(onBase, Compare(loadOnTop, plan.Top, member.BearingConcrete));
    }

    private static Outcome Compare(Quantity loadAtPeak, PlanSize section, Concrete concrete)
    {
        var stress = PedestalStress.Compare(loadAtPeak, section.Area, concrete);
        var overturns = loadAtPeak.IsGiven && !loadAtPeak.IsFinite;
        return overturns ? stress.Remedy("The load falls outside the section. Lengthen it.") : stress;
    }
}

internal sealed class PedestalFootingHeight() : Rule<FootingAnalysis>(
    "jc-1921/191/height", "A pedestal footing is at most four times as tall as its average width.")
{
    protected override bool AppliesTo(FootingAnalysis footing) => !footing.IsSpread;

    protected override Outcome Check(FootingAnalysis footing)
    {
        var member = footing.Member;
        var shortSide = member is WallFooting ? footing.Source.Base.Length : footing.Source.Base.Breadth;
        var width = (member.IsLevel ? shortSide : member.SectionArea(shortSide) / member.Depth).As("average width", Measure.Length);
        return Require("height", member.Depth).AtMost(4 * width)
            .Remedy(() => $"Widen it to an average of {(member.Depth / 4).RoundedUp()}.");
    }
}

internal sealed class PedestalFootingMat() : Rule<FootingAnalysis>(
    "jc-1921/191/mat", "A pedestal footing on piles has a mat of 0.20 in² of bars in each foot, each way.")
{
    protected override bool AppliesTo(FootingAnalysis footing) => footing.Member is PileCap && !footing.IsSpread;

    protected override Outcome Check(FootingAnalysis footing) => footing.EachWay(way =>
    {
        var overhang = way.Overhang;
        var steel = overhang.Bars.SparsestSteel;

        // Over a pile that stands past the ends of stopped bars, the other bars are the whole mat.
        Outcome PastStoppedBars(Quantity share) =>
            overhang.Stopped.AtEnd.NeedsBars ? Compare(overhang, steel * (1 - share)) : NotApplicable;
        return WorstOf(Compare(overhang, steel), StoppedShare.Judge(overhang, PastStoppedBars));
    });

    private static Outcome Compare(Overhang overhang, Quantity steelPerWidth)
    {
        var minimum = SquareInches(0.2);
        var inAll = minimum * overhang.Breadth / OneFoot;
        return Require("steel per foot", steelPerWidth * OneFoot).AtLeast(minimum)
            .Remedy(() => $"Add bars: evenly spread and of full length, needs {inAll.RoundedUp()}, has {overhang.Bars.Area}.");
    }
}

internal sealed class PedestalFootingMatLevel() : Rule<FootingAnalysis>(
    "jc-1921/191/mat-level", "The mat of a pedestal footing lies 3 in above the heads of the piles.")
{
    public override string QuestionIfUnstated => "Does the mat lie 3 in above the heads of the piles?";

    protected override bool AppliesTo(FootingAnalysis footing) => footing.Member is PileCap { Bars.IsNone: false } && !footing.IsSpread;

    protected override Outcome Check(FootingAnalysis footing)
    {
        var cap = (PileCap)footing.Member;
        return Require("height of the mat above the piles", cap.Cover - cap.Piles.Embedment).AtLeast(Inches(3))
            .Remedy(() => $"Raise the mat to a cover of {(cap.Piles.Embedment + Inches(3)).RoundedUp()}.");
    }
}
