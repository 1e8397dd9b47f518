using RcCheck.Model;

namespace RcCheck.Mechanics;

internal static class Demands
{
    /// <summary>Every member under one code's loads: at its places in the frame, or else alone, on what it states.</summary>
    public static IEnumerable<ISubject> Of(
        Building building, Frame frame, LiveLoadRules rules, SectionStiffness stiffness = default,
        Predicate<LoadedSpan>? needsAnalysis = null, CancellationToken cancellation = default)
    {
        List<Member> alone = [.. building.Members.Where(member => !frame.Places(member))];
        List<ISubject> loaded = [.. Of(new(frame, stiffness, cancellation), new(rules), needsAnalysis, alone)];
        var columns = loaded.Where(subject => subject.FirstCheck is null).OfType<LoadedColumn>();
        return loaded
            .Concat(columns.GroupBy(column => column.Member).Select(mark => new ScheduledColumn(mark.Key, [.. mark])))
            .Concat(building.Members.OfType<Joint>().Select(joint => new PlacedJoint(joint, frame)))
            .Concat(ScheduledMasonry.AllIn(building, frame, rules))
            .Concat(PlacedMark.AllIn(frame))
            .Concat(FootingNeighbors.In(frame));
    }

    public static IEnumerable<ISubject> InFrame(
        Frame frame, LiveLoadRules rules, SectionStiffness stiffness, Predicate<LoadedSpan> needsAnalysis,
        CancellationToken cancellation) =>
        Of(new(frame, stiffness, cancellation), new(rules), needsAnalysis, []);

    private static IEnumerable<ISubject> Of(
        AnalyzedFrame frame, LiveLoads liveLoads, Predicate<LoadedSpan>? needsAnalysis, IReadOnlyList<Member> alone)
    {
        var columns = new ColumnDemands(frame, liveLoads);
        List<LoadedColumn> stories = [.. columns.Columns()];
        List<ISubject> footings = [.. columns.Footings(alone.OfType<ColumnFoundation>())];
        List<LoadedFooting> underColumns = [.. footings.OfType<LoadedFooting>().Where(footing => footing.FirstCheck is null)];
        return frame.Frame.Gaps.Concat(frame.Gaps)
            .Concat(new SpanDemands(frame, liveLoads, needsAnalysis).Spans())
            .Concat(PlateDemands.Of(frame, liveLoads))
            .Concat(stories)
            .Concat(LoadedTransfer.Under(stories, frame.Frame))
            .Concat(WallDemands.Of(frame, liveLoads, alone, underColumns))
            .Concat(alone.SelectMany(Alone))
            .Concat(footings);
    }

    private static IEnumerable<ISubject> Alone(Member member) => member switch
    {
        SpanningMember spanning => SpanRun.Alone(spanning).Spans,
        FlatSlab slab => [new LoadedPanel(PanelSite.Alone(slab), Place.Nowhere, null)],
        UprightMember column => [new LoadedColumn(column, Place.Nowhere, null)],
        _ => [],
    };
}
