namespace RcCheck.Mechanics;

/// <summary>A linear, first-order analysis of the whole structure under dead load and patterned live load.</summary>
internal sealed class StructuralAnalysis
{
    public IReadOnlyList<LiveSource> Sources { get; } = [];

    public IReadOnlyList<AnalysisFault> Faults { get; } = [];

    public LoadBalance? Balance { get; }

    public static StructuralAnalysis Of(Layout layout, SectionStiffness stiffness, CancellationToken cancellation) => new();

    /// <summary>The forces in a span, or null where the analysis leaves it out or could not be made.</summary>
    public AnalyzedSpan? Of(FramedSpan span) => null;

    public AnalyzedColumn? Of(FramedColumn column) => null;

    public AnalyzedWall? Of(FramedWall wall) => null;
}
