namespace RcCheck.Rules.JointCommittee1921;

/// <summary>The text sets no live loads and allows no reduction of them, so the stated loads are taken in full.</summary>
internal sealed class JointCommitteeCode() : Code("jc-1921")
{
    public override IReadOnlyList<Doubt> DoubtsOn(Building building) =>
        [.. building.Materials.Concrete.Where(StrengthAt28Days.IsDueLater).Select(StrengthAt28Days.DoubtOn)];

    public override bool NeedsAnalysis(LoadedSpan span) => DerivedSpanForces.NeedsAnalysis(span);

    public override CheckedSpan? Envelopes(LoadedSpan span) => WorkingEnvelopes.Of(new(span));
}

internal sealed class LoadPath() : LoadPathRule("jc-1921/105/load-path");

internal sealed class HoldDown() : HoldDownRule("jc-1921/105/hold-down");

internal sealed class StatedLoads() : StatedLoadsRule("jc-1921/105/stated-loads");

internal sealed class StatedAxialLoad() : StatedAxialLoadRule("jc-1921/105/stated-axial-load");

internal sealed class MasonryWalls() : MasonryWallRule("jc-1921/105/masonry-wall");

internal sealed class WallAsDeepBeam() : WallSeatRule("jc-1921/105/wall-as-beam");

internal sealed class BearingOnWall() : BearingOnWallRule("jc-1921/197/bearing-on-wall");

internal sealed class StatedButNotChecked() : UncheckedFactRule("jc-1921/105/stated-not-checked");

internal sealed class KindsNotCovered() : NotCoveredRule("jc-1921/105/not-covered")
{
    protected override bool Covers(Member member) => member is not TimberBeam;
}
