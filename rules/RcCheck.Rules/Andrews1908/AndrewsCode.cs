namespace RcCheck.Rules.Andrews1908;

internal sealed class AndrewsCode() : Code("andrews-1908")
{
    public override LiveLoadRules LiveLoads { get; } = new BostonLiveLoads();

    public override CheckedSpan? Envelopes(LoadedSpan span) => WorkingEnvelopes.Of(new(span));
}

internal sealed class LoadPath() : LoadPathRule("andrews-1908/V.loading/load-path");

internal sealed class HoldDown() : HoldDownRule("andrews-1908/V.loading/hold-down");

internal sealed class StatedLoads() : StatedLoadsRule("andrews-1908/V.loading/stated-loads");

internal sealed class StatedAxialLoad() : StatedAxialLoadRule("andrews-1908/V.loading/stated-axial-load");

internal sealed class MasonryWalls() : MasonryWallRule("andrews-1908/V.loading/masonry-wall");

internal sealed class WallAsDeepBeam() : WallSeatRule("andrews-1908/V.loading/wall-as-beam");

internal sealed class BearingOnWall() : BearingOnWallRule("andrews-1908/III.12/bearing-on-wall");

internal sealed class StatedButNotChecked() : UncheckedFactRule("andrews-1908/III.2/stated-not-checked");

internal sealed class KindsNotCovered() : NotCoveredRule("andrews-1908/III.2/not-covered")
{
    protected override bool Covers(Member member) => member is not (FlatSlab or CompositeColumn or SteelColumn or RetainingWall);
}
