namespace RcCheck.Rules.Aci318;

internal sealed class MomentTransfer() : Rule<FactoredPanel>(
    "aci-318-19/8.4.2.2/moment-transfer",
    "The top bars within 1.5 slab thicknesses of a column's faces carry the fraction γf of the unbalanced moment.")
{
    public static string MoreTopSteel(Flexure flexure, Quantity moment, Quantity band)
    {
        if (flexure.SteelFor(moment) is not { } area)
        {
            return "More top steel alone cannot carry this moment. Thicken the slab, add a drop panel, or widen the column.";
        }

        return $"Concentrate {area.RoundedUp()} of top steel within {band} at the column; there is {flexure.Steel}. "
            + "Added bars go under over_column.";
    }

    protected override bool AppliesTo(FactoredPanel panel) => panel.HasSimpleStatics;

    protected override Outcome Check(FactoredPanel panel) => Each(
        from column in panel.Connections
        from span in panel.Spans
        select Check(panel, column, span).At($"{column.Name}, bars {span.Name}"));

    private static Outcome Check(FactoredPanel panel, SlabConnection column, PanelSpan span)
    {
        const string What = "moment transferred by flexure";
        var band = column.BandOf(span);
        var (b1, b2) = column.CriticalSides(span);
        var fraction = (1 / (1 + (Fraction(2, 3) * Sqrt(b1 / b2)))).As("γf", "8.4.2.2");
        var stated = column.StatedMoment(span);
        var flexure = span.FlexureIn(band, column.TopSteel(span));
        var hasEdgeBeam = column.HasEdgeBeam;

        Outcome Carries(Subjected moment) => moment.AtMost(flexure.Strength).Remedy(() => MoreTopSteel(flexure, moment.Actual, band));

        // The file states the moment.
        if (stated.IsGiven)
        {
            var asStated = Carries(Require(What, fraction * stated));
            return hasEdgeBeam ? asStated.UndecidedIfBroken(SlabConnection.EdgeBeamNotCovered, column.Stated.Path) : asStated;
        }

        // An edge beam takes an unknown part of the moment, which §8.4.4.2 asks a person about.
        if (hasEdgeBeam)
        {
            return NotApplicable;
        }

        // The one moment stated for an interior column may act along either span.
        var needs = Working.Needs(stated);
        if (column.IsInterior && column.Moment.IsGiven)
        {
            return Carries(Require(What, fraction * column.Moment)).UndecidedIfBroken(
                "These bars cannot carry the stated moment, and the file does not say that it is smaller in their direction.", needs);
        }

        if (panel.IsLeftToAnalysis)
        {
            return NotApplicable;
        }

        var estimate = fraction * UnbalancedMoment.Estimate(panel, column, span, shareAtEdge: 0.26);
        if (panel.IsRegular)
        {
            return Carries(Unconfirmed($"estimated {What}", estimate));
        }

        return Carries(Require(What, estimate)).UndecidedIfBroken(
            "These bars cannot carry the maximum moment that a rigid column could take, and the actual moment is not stated.", needs);
    }
}

/// <summary>Msc, the moment that a slab transfers to a column, where the file states none.</summary>
internal static class UnbalancedMoment
{
    /// <summary>By the direct design method in a regular slab; in any other, the maximum that a rigid column could take.</summary>
    /// <param name="panel">The panel.</param>
    /// <param name="column">The column.</param>
    /// <param name="span">The span that causes the moment.</param>
    /// <param name="shareAtEdge">The share of the static moment that the direct design method gives to an edge column.</param>
    public static Quantity Estimate(FactoredPanel panel, SlabConnection column, PanelSpan span, double shareAtEdge)
    {
        var dead = Combinations.Dead * panel.Source.Dead;
        var deadAndHalfLive = dead + (0.5 * Combinations.Live * panel.Source.Live);
        var ln = span.Clear;
        var shorterLn = Min(column.ShortestNextSpan(span) - span.Support, ln);
        var perWidth = (panel.IsRegular, AtEdge: column.SlabStops(span)) switch
        {
            (IsRegular: true, AtEdge: true) => shareAtEdge * panel.Load * Square(ln) / 8,
            (IsRegular: true, AtEdge: false) => 0.07 * ((deadAndHalfLive * Square(ln)) - (dead * Square(shorterLn))),
            (IsRegular: false, AtEdge: true) => panel.Load * Square(ln) / 12,
            (IsRegular: false, AtEdge: false) => ((panel.Load * Square(ln)) - (dead * Square(shorterLn))) / 12,
        };
        var note = panel.IsRegular ? "by the 2014 edition; unconfirmed" : "the difference of the fixed-end moments";
        return (perWidth * column.TributaryLength(span.Other)).As($"Msc {span.Name}", note: note);
    }
}
