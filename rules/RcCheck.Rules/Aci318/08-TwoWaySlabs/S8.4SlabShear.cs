namespace RcCheck.Rules.Aci318;

/// <summary><see cref="PunchingSection"/> has the critical section, and the formulas for vu and vc.</summary>
internal sealed class FlatSlabPunching() : Rule<FactoredPanel>(
    "aci-318-19/22.6/slab-punching",
    "Around each column and drop panel, the shear stress, including that from unbalanced moment, is at most φvc.")
{
    private const string Change = "Thicken the slab, add or enlarge a drop panel or a capital, or enlarge the column.";

    /// <summary>For shear, the direct design method has an edge column take this share of the static moment.</summary>
    private const double ShareAtEdge = 0.3;

    protected override bool AppliesTo(FactoredPanel panel) => panel.HasSimpleStatics;

    protected override Outcome Check(FactoredPanel panel) => Each(panel.Connections.Select(column => Each(
        Check(panel, column, column.AtColumn).At(column.Name),
        panel.Member.Drop.IsGiven ? Check(panel, column, column.AtDrop).At($"drop of {column.Name}") : NotApplicable)));

    private static Outcome Check(FactoredPanel panel, SlabConnection column, PunchingSection section)
    {
        var stress = section.Stress(column.Shear(section), column.Moment.Or(NoMoment()), column.CrossMoment.Or(NoMoment()));
        var asStated = Require("punching shear stress", stress).AtMost(section.Strength)
            .Remedy($"{Change} Shear reinforcement is not counted.");
        var isAnalyzed = panel.IsLeftToAnalysis && column.UnstatedMoments.Length > 0;
        if (asStated.IsBroken && column.HasEdgeBeam)
        {
            return isAnalyzed ? NotApplicable : Undecided(SlabConnection.EdgeBeamNotCovered, column.Stated.Path);
        }

        // A pass is final only if the file states every unbalanced moment, or if the analysis checks the column too.
        if (!asStated.Holds || column.UnstatedMoments.Length == 0 || isAnalyzed)
        {
            return asStated;
        }

        var estimate = WithEstimatedMoments(panel, column, section);
        if (estimate.IsGiven && panel.IsRegular && !column.HasEdgeBeam)
        {
            return Unconfirmed("punching shear stress with an estimated moment", estimate).AtMost(section.Strength)
                .Remedy($"{Change} Or state the analysis's unbalanced moment as {string.Join(" and ", column.UnstatedMoments)}.");
        }

        // In any other slab the estimate is an upper bound, so it can prove a pass but not a failure.
        if (estimate.IsKnownAtMost(section.Strength))
        {
            return Require("punching shear stress", estimate).AtMost(section.Strength);
        }

        return Undecided(
            $"Direct shear gives {stress} of the {section.Strength} allowed, and unbalanced moment could use up the rest.",
            column.UnstatedMoments);
    }

    private static Quantity WithEstimatedMoments(FactoredPanel panel, SlabConnection column, PunchingSection section)
    {
        var shear = column.Shear(section);
        var moment = column.Moment.Or(UnbalancedMoment.Estimate(panel, column, column.Span, ShareAtEdge));
        var crossMoment = column.CrossMoment.Or(UnbalancedMoment.Estimate(panel, column, column.Span.Other, ShareAtEdge));
        if (column.IsCorner)
        {
            return section.Stress(shear, moment, crossMoment);
        }

        // Away from a corner, the estimates are taken one direction at a time.
        return Max(section.Stress(shear, moment, column.CrossMoment.Or(NoMoment())), section.Stress(shear, NoMoment(), crossMoment));
    }

    private static Quantity NoMoment() => PoundInches(0);
}

internal sealed class FlatSlabBeamShear() : Rule<FactoredPanel>(
    "aci-318-19/22.5/flat-slab-shear", "Across the full width of a panel, at d from the support, the factored shear is at most φVc.")
{
    protected override bool AppliesTo(FactoredPanel panel) => panel.HasSimpleStatics;

    protected override Outcome Check(FactoredPanel panel) => Each(panel.Spans.Select(span => Check(panel, span).At(span.Name)));

    private static Outcome Check(FactoredPanel panel, PanelSpan span)
    {
        var width = span.Other.Length;
        var depth = panel.AverageTopDepth;
        var section = new OneWayShear(panel.Member, width, depth, span.TotalOfTop(strip => strip.Flexure.Steel));

        // An end span takes 15% more at its interior support, as in §6.5.4.
        var endSpanFactor = span.EndsAtEdge ? 1.15 : 1;
        Quantity Shear(Quantity load, Quantity d) => load * width * Max((endSpanFactor * span.Clear / 2) - d, Inches(0));

        Quantity ShearIfDeepenedTo(Quantity d)
        {
            var addedWeight = panel.Member.Concrete.UnitWeight * (d - depth);
            return Shear(Combinations.Greatest(panel.Source.Dead + addedWeight, panel.Source.Live), d);
        }

        return Require("factored shear", Shear(panel.Load, depth).As("Vu")).AtMost(section.Strength)
            .Remedy(() => ShearRemedy.Deepen(section, width, ShearIfDeepenedTo));
    }
}

internal sealed class SlabAtColumns() : Inspection<FlatSlab>(
    "aci-318-19/8.4.4.2/openings-and-transfer", Stage.Design,
    "Is every opening within four thicknesses of a column in the file, and does any edge beam carry its share of unbalanced moment?");
