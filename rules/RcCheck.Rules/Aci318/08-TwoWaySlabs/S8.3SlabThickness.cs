namespace RcCheck.Rules.Aci318;

internal sealed class MinimumFlatSlabThickness() : Rule<FactoredPanel>(
    "aci-318-19/8.3.1.1/least-thickness",
    "Unless its deflection is calculated, a flat slab is at least ln/27 to ln/40 thick, depending on its steel, drop panels and edges.")
{
    /// <summary>Table 8.3.1.1, interpolated on fy. A free edge is an exterior one that has no edge beam.</summary>
    public static Quantity FromTable(Quantity ln, Steel steel, bool hasDrop, bool hasFreeEdge)
    {
        var (grade40, grade60, grade80) = (hasDrop, hasFreeEdge) switch
        {
            (hasDrop: false, hasFreeEdge: true) => (ln / 33, ln / 30, ln / 27),
            (hasDrop: false, hasFreeEdge: false) => (ln / 36, ln / 33, ln / 30),
            (hasDrop: true, hasFreeEdge: true) => (ln / 36, ln / 33, ln / 30),
            (hasDrop: true, hasFreeEdge: false) => (ln / 40, ln / 36, ln / 33),
        };
        var nextGrade = steel.Yield > Psi(60_000) ? grade80 : grade40;
        var towardNext = Min(Abs(steel.Yield - Psi(60_000)) / Psi(20_000), 1);
        var bySpan = towardNext.IsZero ? grade60 : grade60 + ((nextGrade - grade60) * towardNext);
        return Max(bySpan, hasDrop ? Inches(4) : Inches(5));
    }

    protected override Outcome Check(FactoredPanel panel)
    {
        var slab = panel.Member;

        // The table has no overhangs, so one is held to that of Table 7.3.1.1 for a one-way cantilever.
        if (panel.Source.Site.Overhang is { } overhang)
        {
            var clear = (overhang - (Min(panel.Support.X, panel.Support.Y) / 2)).As("l", Measure.Distance);
            return MinimumDepth.Compare(slab.Thickness, clear / 10 * (0.4 + (slab.Steel.Yield / Psi(100_000))));
        }

        var longer = Max(panel.Spans[0].Clear, panel.Spans[1].Clear);
        var shorter = Min(panel.Spans[0].Clear, panel.Spans[1].Clear);
        if (slab.Steel.Yield > Psi(80_000) || longer > 2 * shorter)
        {
            return Inspect("The table stops at Grade 80, and at panels twice as long as wide. Is the deflection within §24.2?");
        }

        // An edge beam counts only if its αf is at least 0.8.
        var hasFreeEdge = panel.Spans.Any(span => span.EndsAtEdge) && slab.EdgeStiffnessRatio.MayBeBelow(0.8);
        return MinimumDepth.Compare(slab.Thickness, FromTable(longer, slab.Steel, DropPanelSize.IsMet(panel), hasFreeEdge));
    }
}

internal sealed class MinimumThicknessOnBeams() : Rule<FactoredSpan>(
    "aci-318-19/8.3.1.2/least-thickness",
    "Unless its deflection is calculated, a slab on four beams has the minimum thickness required for their stiffness.")
{
    protected override bool AppliesTo(FactoredSpan span) => span.IsTwoWay;

    protected override Outcome Check(FactoredSpan span)
    {
        var site = span.Source.Site;
        if (span.Member is not Slab slab || site.CrossSpan is not { } longSpan)
        {
            return NotApplicable;
        }

        var ln = (longSpan - Min(site.Start.Width, site.End.Width)).As("ln");
        if (slab.BeamStiffnessRatio.IsMissing)
        {
            return Inspect(
                "Is the slab as thick as Table 8.3.1.2 requires for its beams, or is its deflection calculated and within §24.2?");
        }

        return MinimumDepth.Compare(slab.Thickness, FromTable(slab, ln, span.Source));
    }

    /// <summary>Table 8.3.1.2.</summary>
    private static Quantity FromTable(Slab slab, Quantity ln, LoadedSpan shortWay)
    {
        var alphaFm = slab.BeamStiffnessRatio;

        // (a): beams this flexible do not count.
        if (alphaFm <= 0.2)
        {
            return MinimumFlatSlabThickness.FromTable(ln, slab.Steel, hasDrop: false, hasFreeEdge: true);
        }

        var numerator = ln * (0.8 + (slab.Steel.Yield / Psi(200_000)));
        var beta = (ln / shortWay.ClearSpan).As("β");

        // (b) and (c). Any edge may be discontinuous, and §8.3.1.2.1 then adds 10% unless its beam has an αf of 0.8.
        if (alphaFm <= 2)
        {
            var thickness = numerator / (36 + (5 * beta * (alphaFm - 0.2)));
            return Max(alphaFm < 0.8 ? 1.1 * thickness : thickness, Inches(5));
        }

        // (d) and (e).
        return Max(numerator / (36 + (9 * beta)), Inches(3.5));
    }
}

internal sealed class DropPanelSize() : Rule<FactoredPanel>(
    "aci-318-19/8.2.4/drop-panel",
    "A drop panel counts toward thickness and flexure if it projects a quarter of the slab thickness and extends a sixth of the span.")
{
    public static bool IsMet(FactoredPanel panel) =>
        panel.Member.Drop.IsGiven && panel.Projection >= MinimumProjection(panel) && panel.Member.Drop.Width >= MinimumWidth(panel);

    protected override bool AppliesTo(FactoredPanel panel) => panel.Member.Drop.IsGiven;

    protected override Outcome Check(FactoredPanel panel) => Each(
        Prefer("projection of the drop", panel.Projection).AtLeast(MinimumProjection(panel)).At("projection"),
        Prefer("width of the drop", panel.Member.Drop.Width).AtLeast(MinimumWidth(panel)).At("width"));

    private static Quantity MinimumProjection(FactoredPanel panel) => panel.Member.Thickness / 4;

    /// <summary>A sixth of the span on each side of the column.</summary>
    private static Quantity MinimumWidth(FactoredPanel panel) => Max(panel.Source.Site.X.Length, panel.Source.Site.Y.Length) / 3;
}
