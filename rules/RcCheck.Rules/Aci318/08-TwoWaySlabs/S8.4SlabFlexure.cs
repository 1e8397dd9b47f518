namespace RcCheck.Rules.Aci318;

internal sealed class TotalStaticMoment() : Rule<FactoredPanel>(
    "aci-318-19/22.3/static-moment",
    "In each direction, a panel's strength at midspan plus the average of those at its ends is at least qu·l2·ln²/8.")
{
    /// <summary>Mo, which any analysis must provide for in order to satisfy equilibrium.</summary>
    public static Quantity Of(FactoredPanel panel, PanelSpan span) =>
        (panel.Load * span.Other.Length * Square(span.Clear) / 8).As("Mo", "8.2.1");

    protected override bool AppliesTo(FactoredPanel panel) => panel.HasSimpleStatics;

    protected override Outcome Check(FactoredPanel panel) => Each(panel.Spans.Select(span => Check(panel, span).At(span.Name)));

    private static Outcome Check(FactoredPanel panel, PanelSpan span)
    {
        var moment = Of(panel, span);
        var strength = Strength(span);
        if (moment.IsKnownAbove(strength) && (span.EndsOnBeam || span.Other.EndsOnBeam))
        {
            return panel.IsLeftToAnalysis && !panel.Source.Plates.Exists(PlateAnalysis.IsStated) ? NotApplicable : Undecided(
                $"The slab alone carries {strength} of its {moment}. Add bars, or show by analysis that the edge beam takes the rest.",
                panel.Member.Edge.Path);
        }

        return Require("total static moment", moment).AtMost(strength)
            .Remedy(() => $"Thicken the slab, or add bars for an additional {(moment - strength).RoundedUp()}.");
    }

    private static Quantity Strength(PanelSpan span)
    {
        var negative = span.TotalOfTop(strip => strip.Flexure.Strength).As("φMn−");

        // At an edge of the slab, only the bars next to the column resist negative moment.
        var atOneEnd = span.EndsAtEdge ? span.EdgeStrength : negative;
        var atOtherEnd = span.HasInnerEnd ? negative : atOneEnd;
        var positive = span.TotalOfBottom(strip => strip.Flexure.Strength).As("φMn+");
        return positive + ((atOtherEnd + atOneEnd) / 2);
    }
}

internal sealed class StripsUnderStatedMoments() : Rule<FactoredPanel>(
    "aci-318-19/22.3/strip-moments", "Each strip of a flat slab, and its edge, carries the moment that the design assigns to it.")
{
    protected override Outcome Check(FactoredPanel panel) =>
        Each(panel.Spans.Select(span => Each(Strips(panel, span), AtEdge(panel, span).At($"edge, {span.Name}"))));

    private static Outcome Strips(FactoredPanel panel, PanelSpan span) => Each(
        from stated in new StatedStripMoments(panel, span).OnEachStrip()
        select stated.Strip.Flexure.Carries(stated.Moment).At($"{stated.Strip.Name}, {span.Name}"));

    private static Outcome AtEdge(FactoredPanel panel, PanelSpan span)
    {
        var edge = panel.Member.Edge;
        var width = span.Other.Length;
        if (!edge.Moment.IsPositive || !span.EndsAtEdge)
        {
            return NotApplicable;
        }

        var section = new BentSection(panel.Member, width, panel.DepthTo(edge.Top));
        var flexure = new Flexure(section, edge.Top.AreaIn(width).As("As"));
        return flexure.Carries((panel.LoadFactor * panel.Source.EdgeMoment).As("Mu", "5.3.1"));
    }
}

/// <summary>The 2019 edition leaves these shares to earlier ones, and they are unconfirmed. Another analysis may differ.</summary>
internal sealed class StripShares() : Rule<FactoredPanel>(
    "aci-318-19/8.4.1/strip-shares",
    "Without an analysis, each strip carries the share of the static moment that the 2014 edition's direct design method gives it.")
{
    protected override bool AppliesTo(FactoredPanel panel) => !panel.IsLeftToAnalysis;

    protected override Outcome Check(FactoredPanel panel) => Each(
        from span in panel.Spans
        where !new StatedStripMoments(panel, span).AreComplete
        select Check(panel, span));

    private static Outcome Check(FactoredPanel panel, PanelSpan span)
    {
        var (negative, positive) = SharesOfStaticMoment(span);
        var staticMoment = TotalStaticMoment.Of(panel, span);

        Outcome Carries(SlabStrip strip, double share) =>
            Unconfirmed("moment on the strip", share * staticMoment).AtMost(strip.Flexure.Strength).At($"{strip.Name}, {span.Name}")
                .Remedy("Add bars to this strip, or state the analysis's moments on all four under factored_forces.");

        return Each(
            Carries(span.ColumnTop, 0.75 * negative),
            Carries(span.ColumnBottom, 0.60 * positive),
            Carries(span.MiddleTop, 0.25 * negative),
            Carries(span.MiddleBottom, 0.40 * positive),
            span.HasEdgeStrip ? Carries(span.EdgeTop, 0.75 * negative / 2) : NotApplicable,
            span.HasEdgeStrip ? Carries(span.EdgeBottom, 0.60 * positive / 2) : NotApplicable);
    }

    private static (double Negative, double Positive) SharesOfStaticMoment(PanelSpan span)
    {
        // An interior span.
        if (!span.EndsAtEdge)
        {
            return (Negative: 0.65, Positive: 0.35);
        }

        // An end span, with the negative moment at its interior support.
        if (span.HasInnerEnd)
        {
            return (Negative: 0.70, Positive: 0.52);
        }

        // A single span, with an edge of the slab at each end.
        return (Negative: 0.26, Positive: 0.74);
    }
}
