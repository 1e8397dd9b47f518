namespace RcCheck.Rules.Aci318;

/// <summary>A rule on each strip of a flat slab, each way.</summary>
internal abstract class StripRule(string id, string summary) : Rule<FactoredPanel>(id, summary)
{
    protected abstract Outcome Check(FlatSlab slab, SlabStrip strip);

    protected sealed override Outcome Check(FactoredPanel panel) => Each(
        from span in panel.Spans
        from strip in span.Strips
        select Check(panel.Member, strip).At($"{strip.Name}, {span.Name}"));
}

internal sealed class StripTensionControl() : StripRule(
    "aci-318-19/8.3.3.1/tension-controlled", "A flat slab is tension-controlled: its steel strains at least 0.003 beyond yield.")
{
    protected override Outcome Check(FlatSlab slab, SlabStrip strip) => TensionControl.Compare(strip.Flexure, slab.Steel);
}

internal sealed class MinimumStripSteel() : StripRule(
    "aci-318-19/8.6.1.1/least-strip-steel", "The tension steel of each strip of a flat slab is at least 0.0018 of its gross area.")
{
    protected override Outcome Check(FlatSlab slab, SlabStrip strip) =>
        MinimumSlabSteel.Compare(strip.Flexure.Steel, strip.Width, strip.AverageThickness);
}

internal sealed class StripBarSpacing() : StripRule(
    "aci-318-19/8.7.2.2/strip-spacing", "The maximum bar spacing in a flat slab is the lesser of two thicknesses and 18 in.")
{
    protected override Outcome Check(FlatSlab slab, SlabStrip strip) =>
        SlabBarSpacing.Compare(strip.Bars, strip.Spacing, 2, slab.Thickness);
}

internal sealed class SteelOverColumn() : Rule<FactoredPanel>(
    "aci-318-19/8.6.1.2/steel-over-column",
    "Where direct shear exceeds φ·2λs·λ√f'c, the top steel at a column is at least 5·vuv·bslab·bo/(φ·αs·fy).")
{
    public static Quantity Minimum(FlatSlab slab, Quantity vuv, Quantity band, Quantity bo, Quantity alphaS) =>
        (5 * vuv * band * bo / (Phi.Shear * alphaS * slab.Steel.FlexuralYield())).As("As,min");

    protected override bool AppliesTo(FactoredPanel panel) => panel.HasSimpleStatics;

    protected override Outcome Check(FactoredPanel panel) => Each(panel.Connections.Select(column => Check(panel, column)));

    private static Outcome Check(FactoredPanel panel, SlabConnection column)
    {
        var section = column.AtColumn;
        var vuv = section.DirectStress(column.Shear(section));
        if (vuv <= Phi.Shear * 2 * section.Root)
        {
            return NotApplicable;
        }

        return Each(panel.Spans.Select(span => Check(panel.Member, column, span, vuv).At($"{column.Name}, bars {span.Name}")));
    }

    private static Outcome Check(FlatSlab slab, SlabConnection column, PanelSpan span, Quantity vuv)
    {
        const string What = "top steel at the column";
        var section = column.AtColumn;
        var band = column.BandOf(span);
        var minimum = Minimum(slab, vuv, band, section.Perimeter, section.PlaceFactor);
        var provided = column.TopSteel(span);

        // An edge beam takes some of the shear that is here left to the slab.
        var steel = column.HasEdgeBeam ? Unconfirmed(What, provided) : Require(What, provided);
        return steel.AtLeast(minimum).Remedy(() =>
            $"Concentrate {minimum.RoundedUp()} of top steel within {band} at the column. Added bars go under over_column.");
    }
}

internal sealed class MinimumSteelOnBeams() : Rule<FactoredSpan>(
    "aci-318-19/8.6.1.1/least-steel", "The tension steel of a slab on four sides is at least 0.0018 of its gross area, each way.")
{
    protected override bool AppliesTo(FactoredSpan span) => span.IsTwoWay;

    protected override Outcome Check(FactoredSpan span)
    {
        var slab = (Slab)span.Member;
        var sections = span.Sections.Append(SpanSection.LongWay(slab)).DistinctBy(section => section.Name);
        return Each(sections.Select(section =>
            MinimumSlabSteel.Compare(section.Flexure.Steel, OneFoot, slab.OverallDepth).At(section.Name)));
    }
}

internal sealed class BarSpacingOnBeams() : Rule<FactoredSpan>(
    "aci-318-19/8.7.2.2/bar-spacing", "The maximum bar spacing in a slab on four sides is the lesser of two thicknesses and 18 in.")
{
    protected override bool AppliesTo(FactoredSpan span) => span.IsTwoWay;

    protected override Outcome Check(FactoredSpan span)
    {
        var slab = (Slab)span.Member;
        Outcome Compare(Bars bars) => SlabBarSpacing.Compare(bars, bars.Spacing, 2, slab.Thickness);
        return Each(
            Compare(slab.Bottom).At("bottom bars"),
            Compare(slab.Top).At("top bars"),
            Compare(slab.Transverse).At("transverse bars"));
    }
}

internal sealed class IntegritySteel() : Inspection<FlatSlab>(
    "aci-318-19/8.7.4.2/integrity-steel", Stage.Design,
    "Are the bottom bars of the column strips continuous or fully spliced, with at least two each way through the cage of every column?");

internal sealed class FlatSlabBarLengths() : Inspection<FlatSlab>(
    "aci-318-19/8.7.4.1/bar-lengths", Stage.Design,
    "Do the bars of each strip extend as far as Fig. 8.7.4.1.3 requires, with the top bars hooked or anchored at each edge of the slab?");
