namespace RcCheck.Rules.Aci318;

internal sealed class StripsUnderAnalysis() : Rule<LoadedStrip>(
    "aci-318-19/22.3/analyzed-strips",
    "Where the direct design method does not cover a flat slab, each strip carries the moments of a plate analysis.")
{
    protected override bool AppliesTo(LoadedStrip strip) => PlateAnalysis.Decides(strip.Plate) && !PlateAnalysis.IsStated(strip.Plate);

    protected override Outcome Check(LoadedStrip strip)
    {
        var panel = new FactoredPanel(strip.Panel);
        var moments = strip.Moments(PlateAnalysis.ForStripsOf(strip.Plate)).ToList();
        var strength =
            from moment in moments
            group FlexureOf(panel, moment).Carries(moment.Moment.As("Mu", "5.3.1")) by moment.Name into sections
            select WorstOf(sections).At(sections.Key);
        return Each(Each(strength), moments.Exists(moment => NeedsLongerBars(panel, moment)) ? AskAboutTopBars() : NotApplicable);
    }

    /// <summary>The bars of a strip are evenly spread over it, and those that an edge or an opening cuts off do not count.</summary>
    private static Flexure FlexureOf(FactoredPanel panel, StripBending moment)
    {
        var slab = panel.Member;
        var span = panel.SpanAlong(moment.Section.Axis);
        var (strip, fullWidth) = moment switch
        {
            { IsAlongEdge: true } when slab.Edge.Strip.IsGiven => (slab.Edge.Strip, moment.FullWidth / 2),
            { IsInColumnStrip: true } => (span.ColumnBars, moment.FullWidth),
            _ => (span.MiddleBars, moment.FullWidth),
        };
        var bars = moment.IsNegative ? strip.Negative : strip.Positive;
        var steel = bars.AreaIn(fullWidth) * Min(moment.Width / fullWidth, 1);
        if (!moment.IsNegative)
        {
            return new(new(slab, moment.Width, panel.DepthTo(bars)), steel.As("As"));
        }

        if (moment.Section.IsAtEdge && slab.Edge.Top.IsListed)
        {
            steel = Min(steel, slab.Edge.Top.AreaIn(moment.Width));
        }

        if (moment.Section.Beside is not null && slab.OverColumn.IsPresent)
        {
            steel += slab.OverColumn.AreaIn(Min(span.Band(span.Other.Support), moment.Width));
        }

        var section =
            moment.InDrop.IsPositive ? span.OverColumn(bars, moment.Width, moment.InDrop) : new(slab, moment.Width, panel.DepthTo(bars));
        return new(section, steel.As("As"));
    }

    /// <summary>
    /// Top bars of the lengths of Fig. 8.7.4.1.3 stop short of midspan. A tenth of their strength there is taken as nothing.
    /// </summary>
    private static bool NeedsLongerBars(FactoredPanel panel, StripBending moment) =>
        moment is { IsNegative: true, Section.IsPastUsualBars: true } && moment.Moment.IsKnownAbove(FlexureOf(panel, moment).Strength / 10);

    private static Outcome AskAboutTopBars() =>
        Inspect("The top of this strip is in tension far from its columns. Do its top bars, and those beside it, run through?")
            .At("top bars");
}

internal sealed class BeamShearUnderAnalysis() : Rule<LoadedStrip>(
    "aci-318-19/22.5/analyzed-slab-shear",
    "At d from each column, beam and wall under an irregular flat slab, the shear of a plate analysis is at most φVc.")
{
    protected override bool AppliesTo(LoadedStrip strip) => PlateAnalysis.Decides(strip.Plate) && !PlateAnalysis.IsStated(strip.Plate);

    protected override Outcome Check(LoadedStrip strip) => Each(
        from shear in strip.Shears(PlateAnalysis.ForStripsOf(strip.Plate))
        group Check(new(strip.Panel), shear) by shear.Name into sections
        select WorstOf(sections).At(sections.Key));

    private static Outcome Check(FactoredPanel panel, StripShear shear)
    {
        // At a column the steel is the mean of the top bars across the panel. At a wall either face may be in tension.
        var span = panel.SpanAlong(shear.Section.Axis);
        var perWidth = shear.IsAtColumn
            ? span.TotalOfTop(strip => strip.Flexure.Steel) / span.Other.Length
            : Min(span.MiddleTop.Flexure.Steel, span.MiddleBottom.Flexure.Steel) / span.MiddleTop.Width;
        var section = new OneWayShear(panel.Member, shear.Width, panel.AverageTopDepth, (perWidth * shear.Width).As("As"));
        return Require("factored shear", shear.Shear.As("Vu", "5.3.1")).AtMost(section.Strength)
            .Remedy("Thicken the slab, or add tension steel, which raises Vc.");
    }
}
