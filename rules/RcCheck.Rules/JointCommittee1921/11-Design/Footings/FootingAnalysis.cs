namespace RcCheck.Rules.JointCommittee1921;

/// <summary>A footing or a pile cap under its service load, as the overhangs that §179 to §184 divide it into.</summary>
internal sealed class FootingAnalysis(FootingPlan plan) : Analysis<FootingPlan>(plan)
{
    public Foundation Member => Source.Member;

    /// <summary>The overhangs past the face of the column, which is taken as a square if it is round (§181).</summary>
    public IReadOnlyList<FootingWay> Ways => field ??=
    [
        .. Source.Overhangs(Source.Support("181"), Source.ServiceActions, Member is PileCap ? "176" : "175")
            .Select(overhang => new FootingWay(overhang)),
    ];

    /// <summary>Whether it is checked in bending, shear and bond, and not as a pedestal footing by §191.</summary>
    public bool IsSpread => !Member.Bars.IsNone && !AsPedestalFooting.Holds;

    private Outcome AsPedestalFooting => field ??= PlainFootingProjection.Compare(this);

    /// <summary>One finding for each overhang.</summary>
    public Outcome EachWay(Func<FootingWay, Outcome> check) => Each(Ways.Select(way => check(way).At(way.Overhang.Name)));
}
