namespace RcCheck.Rules.JointCommittee1921;

internal sealed class StripSteelStress() : Rule<PanelAnalysis>(
    "jc-1921/158/steel-stress", "At each design section of a flat slab, the steel stress RM0/(As·jd) is within §205.")
{
    /// <summary>Formula 40: fs = M/(As·jd).</summary>
    /// <param name="moment">The moment on the section.</param>
    /// <param name="steel">Its effective area of steel.</param>
    /// <param name="sectionWith">The cracked section with any area of steel.</param>
    /// <param name="allowed">The stress that §205 allows.</param>
    public static Outcome Compare(Quantity moment, Quantity steel, Func<Quantity, CrackedSection> sectionWith, Quantity allowed)
    {
        var section = sectionWith(steel) with { Clause = "158" };
        return Require("steel stress", section.SteelStress(moment)).AtMost(allowed).Remedy(MoreSteel);

        string MoreSteel()
        {
            bool IsEnough(Quantity trial) => sectionWith(trial).SteelStress(moment) <= allowed;
            var ample = 2 * moment / (allowed * section.Depth);
            return Search.Least(steel, ample, IsEnough) is { } required
                ? $"Add steel at a depth of {section.Depth}: needs {required.RoundedUp()}, has {steel}."
                : "Thicken the slab.";
        }
    }

    protected override bool AppliesTo(PanelAnalysis panel) => !panel.IsLeftToAnalysis;

    // The moment is RM0, from StripMoment.
    protected override Outcome Check(PanelAnalysis panel)
    {
        var allowed = Allowed.Tension(panel.Slab.Steel);
        return Each(panel.Sections.Select(section => Compare(section.Moment, section.Steel, section.With, allowed).At(section.Name)));
    }
}
