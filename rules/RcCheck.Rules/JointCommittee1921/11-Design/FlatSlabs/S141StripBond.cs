namespace RcCheck.Rules.JointCommittee1921;

/// <summary>The top bars of a middle strip are left out, since the edge of a panel between columns carries no shear.</summary>
internal sealed class StripBond() : Rule<PanelAnalysis>(
    "jc-1921/141/flat-slab-bond",
    "The bond stress on flat-slab bars is within §141, or 1½ times that where they are anchored past the points of inflection.")
{
    protected override Outcome Check(PanelAnalysis panel) => Each(
        from section in panel.Sections
        where !section.HasNoSteel && (section.IsOverColumn || !section.IsNegative)
        select (panel.IsLeftToAnalysis && !section.IsOverColumn ? AtFullStress(section) : Check(section)).At(section.Name));

    private static Outcome AtFullStress(DesignSection section) => Check(section).UndecidedIfBroken(
        "The bond is too high if these bars are fully stressed, and their own moment is not stated.", section.Way.Panel.Slab.Forces.Path);

    private static Outcome Check(DesignSection section)
    {
        var slab = section.Way.Panel.Slab;
        var shear = Shear(section);
        var jd = section.Cracked.LeverArm;
        var stress = (shear / (section.Perimeter * jd)).As("u", "140");
        var straight = Allowed.Bond(slab.Concrete, slab.Steel);
        var anchored = (1.5 * straight).As("allowed u, anchored", "144");

        Outcome Within(Quantity allowed) => Require("bond stress", stress).AtMost(allowed).Remedy(() =>
            "Use more and smaller bars: at this lever arm, needs a perimeter of "
            + $"{(shear / (allowed * jd)).As("Σo", Measure.Length).RoundedUp()}, has {section.Perimeter}.");

        if (stress.MayBeAtMost(straight))
        {
            return Within(straight);
        }

        // The stated lengths of the bars show whether they are anchored.
        var spare = SpareLength(section);
        if (spare.IsGiven)
        {
            return Within(spare >= Inches(0) ? anchored : straight);
        }

        // Without them, only a stress too high for anchored bars can be decided.
        if (stress > anchored)
        {
            return Within(anchored);
        }

        return Inspect($"The bond stress of {stress} is allowed only on anchored bars. Do these extend 20 diameters past the points of "
            + "inflection, far enough to develop a third of their stress?");
    }

    private static Quantity Shear(DesignSection section)
    {
        var panel = section.Way.Panel;
        if (section.IsOverColumn)
        {
            // Each side of a column takes a quarter of its load, and an edge strip half of that.
            var load = panel.UnitLoad * (panel.Area - (Pi * Square(panel.Capital) / 4));
            return (load / (section.Kind == StripKind.Edge ? 8 : 4)).As("V");
        }

        // The length in positive moment acts as a simple span between the points of inflection.
        var simpleSpan = 2 * Inflection.Coefficient(panel) * section.Way.Length;
        var moment = panel.IsLeftToAnalysis
            ? (section.Steel * Allowed.Tension(panel.Slab.Steel) * section.Cracked.LeverArm).As("M", note: "with the bars fully stressed")
            : section.Moment;
        return (4 * moment / simpleSpan).As("V at the point of inflection");
    }

    /// <summary>How far the shortest bars extend past the length that anchors them.</summary>
    private static Quantity SpareLength(DesignSection section)
    {
        var panel = section.Way.Panel;
        List<Quantity> spare = [];
        if (!section.Bars.IsNone)
        {
            spare.Add(section.BarExtent - BarExtension.Required(section) - BeyondTwentyDiameters(panel.Slab, section.Bars));
        }

        if (section.HasDiagonals && !section.Diagonals.IsNone)
        {
            var band = panel.Slab.DiagonalBand;
            var extent = section.IsNegative ? band.TopExtent : band.BottomExtent;
            var required = BarExtension.RequiredOfDiagonal(panel, section.Diagonals, isTop: section.IsNegative);
            spare.Add(extent - required - BeyondTwentyDiameters(panel.Slab, section.Diagonals));
        }

        return Min([.. spare]);
    }

    /// <summary>§130 requires a third of the bar's stress, which 20 diameters do not develop in weak concrete.</summary>
    private static Quantity BeyondTwentyDiameters(FlatSlab slab, Bars bars)
    {
        var diameters = Allowed.Tension(slab.Steel) / 3 / (4 * Allowed.Bond(slab.Concrete, slab.Steel));
        return bars.Diameter * Max(diameters - 20, 0);
    }
}
