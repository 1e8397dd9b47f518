namespace RcCheck.Rules.JointCommittee1921;

internal sealed class UnusualPanels() : Rule<PanelAnalysis>(
    "jc-1921/161/layout", "A flat slab has three or more rows of similar panels each way, or else its slab and columns are analyzed.")
{
    private const int MinimumRows = 3;

    /// <summary>The text says only "approximately uniform". Later codes drew the line at 20%.</summary>
    private const double MaximumLengthRatio = 1.2;

    public static bool IsTooNarrow(LoadedPanel panel) => Rows(panel).IsKnownBelow(MinimumRows);

    public static bool IsUneven(LoadedPanel panel) => IsUneven(panel.Site.X) || IsUneven(panel.Site.Y);

    protected override Outcome Check(PanelAnalysis panel)
    {
        if (panel.IsLeftToAnalysis)
        {
            return Met("Table III does not apply, so the slab and its columns are checked under the moments of an elastic analysis.");
        }

        if (panel.Source.Site.IsIrregular)
        {
            return RequiresAnalysis(panel.Slab, "The slab is not in panels on four columns");
        }

        if (IsTooNarrow(panel.Source))
        {
            return RequiresAnalysis(panel.Slab, "The slab is less than three panels wide");
        }

        if (IsUneven(panel.Source))
        {
            return RequiresAnalysis(panel.Slab, "The panels of a row differ in length by more than 20%");
        }

        var rows = Rows(panel.Source);
        if (rows.IsMissing)
        {
            return Inspect("Is this panel one of at least three rows each way, all of about the same size?");
        }

        return Require("rows of similar panels", rows).AtLeast(MinimumRows);
    }

    private static Outcome RequiresAnalysis(FlatSlab slab, string reason) => slab.Forces.IsGiven
        ? Inspect($"{reason}. Does the analysis behind the stated moments cover the columns and the thickness of the slab too?")
        : Undecided($"{reason}, so Table III does not apply and the moments must come from an analysis.", slab.Forces.Path);

    /// <summary>The number of rows in the narrower direction: by the plans or, for a panel that stands alone, as stated.</summary>
    private static Quantity Rows(LoadedPanel panel)
    {
        if (panel.Site.X.Row is { } alongX && panel.Site.Y.Row is { } alongY)
        {
            return new Constant(Math.Min(alongX.Count, alongY.Count), Measure.Count);
        }

        return panel.Member.Rows;
    }

    private static bool IsUneven(PanelDirection direction) =>
        direction.Row is { } row && row.Greatest() > MaximumLengthRatio * row.Least();
}
