namespace RcCheck.Rules.JointCommittee1921;

internal sealed class StripConcreteStress() : Rule<PanelAnalysis>(
    "jc-1921/159/concrete-stress", "The concrete of a flat slab is stressed to at most 0.40 f'c, by formula 41 or 42.")
{
    /// <summary>(a): negative moment in the column strips.</summary>
    public static Quantity Formula41(DesignSection section, Quantity moment)
    {
        var kd = section.Cracked.NeutralAxis;
        var jd = section.Cracked.LeverArm;
        var b1 = section.CompressedWidth;
        var c = section.Way.Panel.Capital;
        var l = section.Way.Length;
        return (3.5 * moment / (kd * jd * b1) * (1 - (1.2 * c / l))).As("fc", "159(a)");
    }

    /// <summary>(b): every other section.</summary>
    public static Quantity Formula42(CrackedSection section, Quantity width, Quantity moment)
    {
        var kd = section.NeutralAxis;
        var jd = section.LeverArm;
        var l1 = 2 * width;
        return (6 * moment / (kd * jd * l1)).As("fc", "159(b)");
    }

    protected override bool AppliesTo(PanelAnalysis panel) => !panel.IsLeftToAnalysis;

    // A section with no steel has no neutral axis, and fails under §158. The moment is RM0, from StripMoment.
    protected override Outcome Check(PanelAnalysis panel)
    {
        var allowed = Allowed.ExtremeFiber(panel.Slab.Concrete);
        return Each(panel.Sections.Where(section => !section.HasNoSteel).Select(section => Check(section, allowed).At(section.Name)));
    }

    private static Outcome Check(DesignSection section, Quantity allowed)
    {
        var (stress, paragraph) = section.IsOverColumn
            ? (Formula41(section, section.Moment), "159(a)")
            : (Formula42(section.Cracked, section.Width, section.Moment), "159(b)");
        return Require("concrete stress", stress).AtMost(allowed).Under(paragraph).Remedy(() =>
            $"{Change(section)}: the section is good for {(section.Moment * allowed / stress).RoundedDown()}, "
            + $"and carries {section.Moment}.");
    }

    private static string Change(DesignSection section)
    {
        if (!section.IsOverColumn)
        {
            return "Thicken the slab";
        }

        return section.Way.Panel.HasDrop
            ? "Widen or thicken the drop, or enlarge the capital"
            : "Add a drop, thicken the slab or enlarge the capital";
    }
}
