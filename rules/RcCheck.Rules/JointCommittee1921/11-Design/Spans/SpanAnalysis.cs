namespace RcCheck.Rules.JointCommittee1921;

/// <summary>
/// A span of a beam or a slab by the 1921 text: its forces, its critical sections and its shear. It keeps the results that rules share.
/// The figures and formulas are in the files of their sections.
/// </summary>
internal sealed class SpanAnalysis(LoadedSpan span) : Analysis<LoadedSpan>(span)
{
    private bool? hasSpecialAnchorage;

    public SpanningMember Member => Source.Member;

    public Concrete Concrete => Member.Concrete;

    public Quantity Strength => Concrete.Strength;

    public SpanDemand Demand => field ??= new(Source);

    public bool HasNegativeMoment => Demand.HasNegativeMoment;

    /// <summary>Whether the span is known to be continuous with other spans, or with its supports.</summary>
    public bool IsContinuous =>
        Source.Support.IsStatedAs(Support.Monolithic) || (Source.Support.IsStatedAs(Support.Continuous) && HasNegativeMoment);

    public CriticalSection? Midspan =>
        field ??= Demand.IsCantilever ? null : CriticalSection.AtMidspan(Source, Demand.Length, Demand.Moment);

    /// <summary>The more heavily loaded of the two supports, for a span that is known to have negative moment.</summary>
    public CriticalSection SupportSection => field ??= CriticalSection.AtSupport(Member, Demand.NegativeMoment);

    /// <summary>The same for any span: null where neither support has negative moment.</summary>
    public CriticalSection? AtSupport => field ??= HasNegativeMoment ? SupportSection : null;

    public CriticalSection? MidspanNegativeMoment =>
        field ??= Demand.MidspanNegativeMoment is { } moment ? CriticalSection.NegativeMomentAtMidspan(Member, moment) : null;

    public CriticalSection? LongWay =>
        field ??= Member is Slab slab && slab.CrossMoment.IsPositive ? CriticalSection.LongWay(slab, slab.CrossMoment) : null;

    public IReadOnlyList<CriticalSection> Sections =>
        field ??= [.. new[] { Midspan, AtSupport, MidspanNegativeMoment, SaggingInCantilever, LongWay }.OfType<CriticalSection>()];

    /// <summary>The section that gives d and jd for shear: the support if it has top bars or holds a cantilever, else midspan.</summary>
    public CriticalSection ShearSection => HasTopBarsInTension ? SupportSection : Midspan ?? SupportSection;

    /// <summary>b, by §133 and §134.</summary>
    public Quantity ShearWidth => field ??= WidthInShear.Of(Source);

    /// <summary>b·jd, the area that the shearing stress acts on.</summary>
    public Quantity ShearArea => field ??= ShearWidth * ShearSection.Cracked.LeverArm;

    /// <summary>v of §120, under the maximum shear in the span.</summary>
    public Quantity ShearStress => field ??= ShearingStress.Formula29(Demand.Shear, ShearWidth, ShearSection.Cracked.LeverArm);

    /// <summary>Whether the bars are anchored as §130 specifies.</summary>
    public bool HasSpecialAnchorage => hasSpecialAnchorage ??= SpecialAnchorage.IsProvided(this);

    /// <summary>The shearing stress that §122 or §123 allows on the concrete alone.</summary>
    public Quantity AllowedWithoutWebSteel => field ??= NeedForWebSteel.AllowedWithout(this);

    public bool IsShearKnown => ShearStress.IsGiven && AllowedWithoutWebSteel.IsGiven;

    /// <summary>The stirrups and bent bars; null for a slab, or a beam that has neither.</summary>
    public WebSteel? Web => field ??= WebSteel.Of(this);

    /// <summary>Whether there is web steel, and §124 requires it or may do so.</summary>
    public bool ReliesOnWebSteel => Web is not null && NeedForWebSteel.MayArise(this);

    private CriticalSection? SaggingInCantilever => Source.IsAnalyzed && Demand.Statics.SaggingInCantilever is { } moment
        ? CriticalSection.AtMidspan(Source, Demand.Length, moment.As("M"))
        : null;

    private bool HasTopBarsInTension => AtSupport is { } support && !support.Bars.IsNone;
}
