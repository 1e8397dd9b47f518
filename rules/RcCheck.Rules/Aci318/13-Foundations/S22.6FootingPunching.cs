namespace RcCheck.Rules.Aci318;

internal sealed class FootingPunching() : FootingRule(
    "aci-318-19/22.6/footing-punching",
    "The concrete of a footing or pile cap carries the two-way shear d/2 from the column, and from each step.")
{
    /// <summary>The critical section d/2 from the column (§22.6.4.1). Under a slope or steps it has its shallowest side's depth.</summary>
    public static PunchingSection AroundColumn(FactoredFooting footing)
    {
        var column = footing.Faces;
        var d = footing.Source.DepthToBars;
        var depth = footing.Member.IsLevel ? d : Min([.. footing.Overhangs.Select(overhang => overhang.SectionAt(d / 2).Depth)]);
        return new(footing.Member, ColumnPlace.Interior, column.Length, column.Breadth, depth);
    }

    public static bool LeavesBase(FactoredFooting footing, PunchingSection section) =>
        footing.Source.IsOverrunBy(new(section.Along, section.Across));

    /// <summary>Vu, the reaction outside the section.</summary>
    public static Quantity Shear(FactoredFooting footing, PunchingSection section) =>
        footing.Overhangs[0].Reaction.Outside(new(section.Along, section.Across), footing.Source.Offset).As("Vu", "13.2.7");

    protected override bool AppliesTo(FactoredFooting footing) => footing.IsReinforced && footing.Member is ColumnFoundation;

    protected override Outcome Check(FactoredFooting footing)
    {
        var atColumn = AtColumn(footing).Remedy(() => $"{footing.Deepen(AtColumn)}.");
        var atSteps =
            from index in Enumerable.Range(0, footing.Member.Steps.Count)
            select AtStep(footing, index).At($"step {index + 1}").Remedy(() => $"{footing.Deepen(deeper => AtStep(deeper, index))}.");
        return Each([atColumn, .. atSteps]);
    }

    private static Outcome AtColumn(FactoredFooting footing) =>
        Compare(footing, AroundColumn(footing), footing.Faces, footing.Source.DepthToBars);

    private static Outcome AtStep(FactoredFooting footing, int index)
    {
        var side = footing.Member.Steps[index].Size;
        var d = footing.Source.DepthBelowStep(index);
        return Compare(footing, new(footing.Member, ColumnPlace.Interior, side, side, d), new(side, side), d);
    }

    private static Outcome Compare(FactoredFooting footing, PunchingSection section, PlanSize support, Quantity d)
    {
        if (!LeavesBase(footing, section))
        {
            // vu takes the share of each moment of §8.4.4.2, and φvc is that of Table 22.6.5.2.
            var stress = section.Stress(Shear(footing, section), footing.Actions.AlongDepth, footing.Actions.AlongWidth);
            return Require("two-way shear stress", stress).AtMost(section.Strength);
        }

        // A section that leaves the base on opposite sides is one-way shear. One that leaves it on one side transfers a moment as well.
        var sides = footing.Source.Base;
        var isOneWay = support.Breadth + d > sides.Breadth || support.Length + d > sides.Length;
        if (isOneWay)
        {
            return NotApplicable;
        }

        return Undecided(
            "The column is within d/2 of an edge, where two-way shear is not calculated.", footing.Member.PathTo("eccentricity"));
    }
}

internal sealed class PilePunching() : FootingRule(
    "aci-318-19/22.6/pile-punching",
    "A pile cap carries the two-way shear d/2 from each pile, on the shortest section that its edges allow.")
{
    protected override bool AppliesTo(FactoredFooting footing) => footing.IsReinforced && footing.Member is PileCap;

    protected override Outcome Check(FactoredFooting footing) => Compare(footing).Remedy(() => $"{footing.Deepen(Compare)}.");

    private static Outcome Compare(FactoredFooting footing)
    {
        // A pile under the column does not punch the cap.
        var piles = LoadedPile.Outside(footing.Faces, footing.Overhangs).ToList();
        if (piles.Count == 0)
        {
            return NotApplicable;
        }

        var stresses =
            from pile in piles
            let section = ShortestSection(footing, pile)
            select (Stress: section.DirectStress(pile.Load), Strength: Strength(section));
        var governing = stresses.WorstBy(pile => pile.Stress / pile.Strength);
        return Require("two-way shear stress at a pile", governing.Stress).AtMost(governing.Strength);
    }

    // Table 22.6.5.2. A pile is as long as it is wide, so the term in β never governs.
    private static Quantity Strength(PunchingSection section)
    {
        var multiple = Min(4, 2 + (section.PlaceFactor * section.Depth / section.Perimeter));
        return Phi.Shear * (multiple * section.Root).As("vc", "22.6");
    }

    // The section may close around the pile, or run out to the nearest edge, or to both edges at a corner.
    private static PunchingSection ShortestSection(FactoredFooting footing, LoadedPile pile)
    {
        var cap = (PileCap)footing.Member;
        var depth = DepthOverPile(footing.Source, cap);
        var side = (cap.Piles.Head * Sqrt(Pi) / 2).As("side of the pile", "13.2.7", "the square of equal area");
        var innerFaceToEnd = pile.ToEnd + (side / 2);
        var innerFaceToSide = pile.ToSide + (side / 2);
        PunchingSection[] sections =
        [
            new(cap, ColumnPlace.Interior, side, side, depth),
            new(cap, ColumnPlace.Edge, Min(innerFaceToEnd, innerFaceToSide), side, depth),
            new(cap, ColumnPlace.Corner, innerFaceToEnd, innerFaceToSide, depth),
        ];
        return sections.WeakestBy(section => section.Perimeter);
    }

    // A head that stands above the bars punches through only the concrete over it.
    private static Quantity DepthOverPile(FootingPlan plan, PileCap cap)
    {
        var aboveBars = cap.Piles.Embedment - (cap.Depth - plan.DepthToBars);
        return aboveBars.IsPositive ? (plan.DepthAtEdge - aboveBars).As("depth over the pile") : plan.DepthAtEdge;
    }
}
