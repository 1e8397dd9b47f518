namespace RcCheck.Rules.JointCommittee1921;

/// <summary>
/// §161 asks for an analysis of an unusual slab, with the text's values "modified accordingly". Formula 37 takes 0.09 where statics
/// gives 0.125. So a strip passes under the whole elastic moment, fails under 72% of it, and is undecided between.
/// </summary>
internal abstract class AnalyzedStripRule(string id, string summary) : Rule<LoadedStrip>(id, summary)
{
    private const double ShareOfStatics = 0.09 / 0.125;

    public static IReadOnlyList<SlabLoading> Patterned { get; } =
        [new("dead load, and live load on the worst panels", 1, 1, IsPatterned: true)];

    private static IReadOnlyList<SlabLoading> AllPanelsLoaded { get; } = [new("dead and live load", 1, 1)];

    /// <summary>Among plain panels, the coefficients or the stated moments stand wherever there are any.</summary>
    protected sealed override bool AppliesTo(LoadedStrip strip) => !strip.Plate.IsPlain || new PanelAnalysis(strip.Panel).IsLeftToAnalysis;

    /// <summary>Checks a design section under a moment.</summary>
    /// <param name="section">The design section of §146 that has the same bars.</param>
    /// <param name="sectionWith">The cracked section with any area of steel.</param>
    /// <param name="isAtColumn">Whether it is in negative moment beside a column.</param>
    /// <param name="moment">The moment on the width of the design section.</param>
    protected abstract Outcome Compare(DesignSection section, Func<Quantity, CrackedSection> sectionWith, bool isAtColumn, Quantity moment);

    protected sealed override Outcome Check(LoadedStrip strip)
    {
        var panel = new PanelAnalysis(strip.Panel);
        return Each(
            from bending in strip.Moments(Patterned)
            group Check(strip, SectionOf(panel, bending), bending) by bending.Name into sections
            select WorstOf(sections).At(sections.Key));
    }

    private static DesignSection SectionOf(PanelAnalysis panel, StripBending bending)
    {
        var kind = bending switch
        {
            { IsAlongEdge: true } when panel.Slab.Edge.Strip.IsGiven => StripKind.Edge,
            { IsInColumnStrip: true } => StripKind.Column,
            _ => StripKind.Middle,
        };
        return new(new(panel, bending.Section.Axis, null), kind, bending.IsNegative);
    }

    private Outcome Check(LoadedStrip strip, DesignSection section, StripBending bending)
    {
        var slab = strip.Member;
        var isAtColumn = section.IsOverColumn && (slab.Drop.IsGiven ? bending.InDrop.IsPositive : bending.Section.Beside is not null);
        CrackedSection With(Quantity steel) => isAtColumn
            ? section.With(steel)
            : CrackedSection.Rectangular(section.Width, section.SlabDepth, steel, Allowed.ModularRatio(slab.Concrete), "106(a)");
        Outcome Under(Quantity moment) => Compare(section, With, isAtColumn, (moment * section.Width / bending.Width).As("M", "161"));

        var elastic = Under(bending.Moment);
        if (!elastic.IsBroken)
        {
            return elastic;
        }

        var asTheTextWould = Under(ShareOfStatics * strip.Moment(bending, AllPanelsLoaded));
        if (asTheTextWould.IsBroken)
        {
            return asTheTextWould;
        }

        const string Between = "The strip carries the 72% of its elastic moment that formula 37 would take, but not the whole of it";
        return slab.Forces.IsGiven
            ? Inspect($"{Between}. Does the analysis behind the stated moments cover this part of the slab?")
            : Undecided($"{Between}.", slab.Forces.Path);
    }
}

internal sealed class SteelStressUnderAnalysis() : AnalyzedStripRule(
    "jc-1921/158/analyzed-steel-stress", "In an unusual flat slab, the steel stress under the moments of a plate analysis is within §205.")
{
    protected override Outcome Compare(DesignSection section, Func<Quantity, CrackedSection> sectionWith, bool isAtColumn,
        Quantity moment) =>
        StripSteelStress.Compare(moment, section.Steel, sectionWith, Allowed.Tension(section.Way.Panel.Slab.Steel));
}

internal sealed class ConcreteStressUnderAnalysis() : AnalyzedStripRule(
    "jc-1921/159/analyzed-concrete-stress",
    "In an unusual flat slab, the concrete stress under the moments of a plate analysis is at most 0.40 f'c, by formula 41 or 42.")
{
    protected override Outcome Compare(DesignSection section, Func<Quantity, CrackedSection> sectionWith, bool isAtColumn, Quantity moment)
    {
        // A section with no steel has no neutral axis, and fails under §158.
        if (section.HasNoSteel)
        {
            return NotApplicable;
        }

        var stress = isAtColumn
            ? StripConcreteStress.Formula41(section, moment)
            : StripConcreteStress.Formula42(sectionWith(section.Steel), section.Width, moment);
        return Require("concrete stress", stress).AtMost(Allowed.ExtremeFiber(section.Way.Panel.Slab.Concrete))
            .Remedy("Thicken the slab or, at a column, add or enlarge a drop or a capital.");
    }
}
