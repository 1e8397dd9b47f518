namespace RcCheck.Rules.JointCommittee1921;

internal sealed class ThicknessAtColumn() : Rule<PanelAnalysis>(
    "jc-1921/148/thickness-at-column",
    "A drop, or a flat slab that has none, is as thick as formula 38 requires, and at least l/32 in a floor or l/40 in a roof.")
{
    protected override Outcome Check(PanelAnalysis panel)
    {
        var slab = panel.Slab;
        var l = panel.LongSide;
        var l1 = panel.ShortSide;
        var c = panel.Capital;
        var b1 = (panel.HasDrop ? Min(slab.Drop.Width, l1) : 0.5 * l1).As("b1", Measure.Distance);
        var r = MomentShares.Of(slab, StripKind.Column, isNegative: true);

        Quantity Formula38(Quantity w) =>
            ((0.0382 * (1 - (1.44 * c / l)) * l * Sqrt(r * (w / Psi(1)) * l1 / b1)) + Inches(1.5)).As("t1 by formula 38", Measure.Length);

        if (panel.HasDrop)
        {
            return MinimumThickness.Compare(panel, "drop", slab.Drop.Thickness, Formula38, extent: Square(slab.Drop.Width) / panel.Area);
        }

        return MinimumThickness.Compare(panel, "slab", slab.Thickness, Formula38, extent: 1);
    }
}

internal sealed class ThicknessBesideDrop() : Rule<PanelAnalysis>(
    "jc-1921/148/thickness-beside-drop",
    "Away from its drops, a flat slab is at least 0.02 l√w' + 1 in thick, and at least l/32 in a floor or l/40 in a roof.")
{
    protected override bool AppliesTo(PanelAnalysis panel) => panel.HasDrop;

    protected override Outcome Check(PanelAnalysis panel)
    {
        Quantity Formula39(Quantity w) => ((0.02 * panel.LongSide * Sqrt(w / Psi(1))) + Inches(1)).As("t2 by formula 39", Measure.Length);
        return MinimumThickness.Compare(panel, "slab", panel.Slab.Thickness, Formula39, extent: 1);
    }
}

internal static class MinimumThickness
{
    /// <summary>Holds a thickness to its formula, and to the minimum for the span.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="what">The part that is measured.</param>
    /// <param name="thickness">Its thickness.</param>
    /// <param name="formula">The thickness that a load per unit of area requires.</param>
    /// <param name="extent">The share of the panel that the part covers.</param>
    public static Outcome Compare(PanelAnalysis panel, string what, Quantity thickness, Func<Quantity, Quantity> formula, Quantity extent)
    {
        var forSpan = panel.Source.IsRoof
            ? (panel.LongSide / 40).As("minimum for a roof", Measure.Length)
            : (panel.LongSide / 32).As("minimum for a floor", Measure.Length);
        Quantity Required(Quantity load) => Max(formula(load), forSpan);

        // §161 lets an analysis modify the thickness of a slab that is not in panels on four columns.
        var check = Require($"thickness of the {what}", thickness).AtLeast(Required(panel.UnitLoad)).Remedy(Thicken);
        return panel.Source.Site.IsIrregular && check.IsBroken
            ? Inspect($"A regular panel of this size would need {Required(panel.UnitLoad).RoundedUp()}. "
                + $"Has an analysis of its stiffness shown that the {what} may be {thickness} thick?")
            : check;

        // The first eighth of an inch that also carries its own added weight.
        string Thicken()
        {
            var trials = Enumerable.Range(1, 800).Select(eighths => Inches(eighths / 8.0));
            foreach (var trial in trials.Where(each => each > thickness))
            {
                var addedWeight = panel.Slab.Concrete.UnitWeight * (trial - thickness) * extent;
                if (trial >= Required(panel.UnitLoad + addedWeight))
                {
                    return $"Make the {what} {trial.RoundedUp()} thick, which allows for the added weight.";
                }
            }

            return "Shorten the panel.";
        }
    }
}
