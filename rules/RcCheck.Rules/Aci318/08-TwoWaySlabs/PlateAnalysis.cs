namespace RcCheck.Rules.Aci318;

/// <summary>When the analysis of a flat plate decides its strength (§8.2.1), and the loadings that it is read under.</summary>
internal static class PlateAnalysis
{
    private static readonly SlabLoading[] AllPanelsLoaded =
    [
        new("1.4D", Combinations.DeadAlone, 0),
        new("1.2D + 1.6L", Combinations.Dead, Combinations.Live),
    ];

    /// <summary>§6.4.3.3: three quarters of the factored live load on the panels that add to a force, if that gives more.</summary>
    public static IReadOnlyList<SlabLoading> WithPatterns { get; } =
    [
        .. AllPanelsLoaded,
        new("1.2D, and 0.75 of 1.6L on the worst panels", Combinations.Dead, 0.75 * Combinations.Live, IsPatterned: true),
    ];

    /// <summary>It decides any plate but one of plain panels that are all within the limits of the direct design method.</summary>
    public static bool Decides(LoadedPlate plate) => plate.HasStrips && !(plate.IsPlain && plate.Every(MayBeRegular));

    /// <summary>§6.4.3.2: a uniform live load of up to three quarters of the dead load may be put on all panels at once.</summary>
    public static IReadOnlyList<SlabLoading> ForStripsOf(LoadedPlate plate) =>
        plate.Every(IsLightlyLoaded) && !plate.HasConcentratedLiveLoad ? AllPanelsLoaded : WithPatterns;

    /// <summary>Whether the design's own moments stand for an analysis of plain panels. Any that satisfy equilibrium will do.</summary>
    public static bool IsStated(LoadedPlate plate) => plate.IsPlain && plate.Every(StatesItsMoments);

    private static bool MayBeRegular(LoadedPanel panel) =>
        panel.Live.MayBeAtMost(2 * panel.Dead) && new FactoredPanel(panel).IsEvenlyLaidOut;

    private static bool IsLightlyLoaded(LoadedPanel panel) => panel.Live.IsKnownAtMost(0.75 * panel.Dead);

    private static bool StatesItsMoments(LoadedPanel loaded)
    {
        var panel = new FactoredPanel(loaded);
        return panel.Spans.All(span => new StatedStripMoments(panel, span).AreComplete);
    }
}
