namespace RcCheck.Rules.Aci318;

internal sealed class AciCode() : Code("aci-318-19")
{
    public override bool IsCurrent => true;

    /// <summary>Table 6.6.3.1.1(a).</summary>
    public override SectionStiffness Stiffness => SectionStiffness.Cracked;

    public override LiveLoadRules LiveLoads { get; } = new IbcLiveLoads();

    public override bool NeedsAnalysis(LoadedSpan span) => SpanActions.NeedsAnalysis(span);

    public override CheckedSpan? Envelopes(LoadedSpan span) => FactoredEnvelopes.Of(new(span));
}

internal sealed class LoadPath() : LoadPathRule("aci-318-19/IBC-1604.4/load-path");

/// <summary>The least dead load goes with the live load that lifts the span.</summary>
internal sealed class HoldDown() : HoldDownRule("aci-318-19/IBC-1604.4/hold-down", Combinations.DeadResisting, Combinations.Live);

internal sealed class StatedLoads() : StatedLoadsRule("aci-318-19/IBC-1604.4/stated-loads");

internal sealed class MasonryWalls() : MasonryWallRule("aci-318-19/IBC-1604.4/masonry-wall");

internal sealed class WallAsDeepBeam() : WallSeatRule("aci-318-19/9.9/wall-as-beam");

internal sealed class BearingOnWall() : BearingOnWallRule("aci-318-19/22.8.3.2/bearing-on-wall");

internal sealed class StatedButNotChecked() : UncheckedFactRule("aci-318-19/5.3.1/stated-not-checked");

internal sealed class KindsNotCovered() : NotCoveredRule("aci-318-19/5.3.1/not-covered")
{
    protected override bool Covers(Member member) => member switch
    {
        Foundation footing => !footing.Bars.IsNone,
        Wall or Pedestal => !((ConcreteMember)member).IsPlain,
        _ => member is SpanningMember or FlatSlab or Column or Joint,
    };
}
