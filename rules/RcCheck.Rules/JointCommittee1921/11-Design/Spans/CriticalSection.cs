namespace RcCheck.Rules.JointCommittee1921;

/// <summary>A section of a span where the moment is at a maximum, by the formulas of §106 and §112.</summary>
internal sealed class CriticalSection
{
    private readonly SpanCut cut;
    private readonly Quantity d, n;

    private CriticalSection(string name, SpanCut cut, Quantity depth, Quantity moment)
    {
        this.cut = cut;
        Name = name;
        Moment = moment;
        Concrete = cut.Concrete;
        Compression = cut.Compression;
        Steel = cut.TensionSteel.As("As", "200", "the concrete takes no tension");

        // The formulas give finite stresses for bars that lie outside the concrete, but none for a depth of zero.
        d = depth.IsNegative ? Inches(0) : depth;
        n = Allowed.ModularRatio(Concrete);
        Cracked = With(Steel);
    }

    /// <summary>Where it is.</summary>
    public string Name { get; }

    public Quantity Moment { get; }

    /// <summary>Its tension bars.</summary>
    public Bars Bars => cut.TensionBars;

    /// <summary>Their area.</summary>
    public Quantity Steel { get; }

    public CompressionSteel? Compression { get; }

    /// <summary>The concrete in compression.</summary>
    public Concrete Concrete { get; }

    public CrackedSection Cracked { get; }

    public Quantity ConcreteStress => field ??= Cracked.ConcreteStress(Moment);

    public static CriticalSection AtMidspan(LoadedSpan span, Quantity length, Quantity moment)
    {
        var flange = span.FlangeThickness is { } thickness ? new EffectiveFlange(TeeFlange.Width(span, length), thickness) : null;
        var cut = SpanCut.AtMidspan(span, flange);
        return new("midspan", cut, cut.Depth, moment);
    }

    public static CriticalSection AtSupport(SpanningMember member, Quantity moment) =>
        UnderNegativeMoment("support", SpanCut.AtSupport(member), moment);

    public static CriticalSection NegativeMomentAtMidspan(SpanningMember member, Quantity moment) =>
        UnderNegativeMoment("midspan, top", SpanCut.TopAtMidspan(member), moment);

    public static CriticalSection LongWay(Slab slab, Quantity moment)
    {
        var cut = SpanCut.LongWay(slab);
        return new("long way", cut, cut.Depth, moment);
    }

    /// <summary>The section analyzed with a given area of tension steel.</summary>
    public CrackedSection With(Quantity steel)
    {
        if (cut.Flange is not { } flange)
        {
            return Rectangle(cut.Web, steel);
        }

        // §112(a): with its neutral axis in the flange, a T-beam is a rectangle as wide as the flange.
        var wide = Rectangle(flange.Width, steel);
        if (wide.NeutralAxis.IsMissing || wide.NeutralAxis.IsKnownAtMost(flange.Thickness))
        {
            return wide with { LeverArm = wide.LeverArm.As("jd", "112(a)", "the neutral axis is in the flange") };
        }

        // §112(b): with it below the flange, the compression in the stem may be neglected or counted.
        var (b, t) = flange;
        if (Compression is { } top)
        {
            return LessStressed(
                CrackedSection.DoublyReinforcedTee(b, web: null, t, d, steel, top, n, "112(b)"),
                CrackedSection.DoublyReinforcedTee(b, cut.Web, t, d, steel, top, n, "112(b)"));
        }

        return LessStressed(
            CrackedSection.FlangeOnly(b, t, d, steel, n, "112(b)"),
            CrackedSection.FlangeAndStem(b, cut.Web, t, d, steel, n, "112(b)"));
    }

    // Where there are no top bars, the remedy supposes some of the size of the bottom ones.
    private static CriticalSection UnderNegativeMoment(string name, SpanCut cut, Quantity moment)
    {
        var member = cut.Member;
        var depth = cut.TensionBars.IsNone && member.Bottom.IsPresent ? member.DepthTo(member.Bottom) : cut.Depth;
        return new(name, cut, depth, moment);
    }

    private CrackedSection Rectangle(Quantity b, Quantity steel) => Compression is { } top
        ? CrackedSection.DoublyReinforced(b, d, steel, top.Area, top.Inset, n, "106(b)")
        : CrackedSection.Rectangular(b, d, steel, n, "106(a)");

    // Stresses are in proportion to the moment, so any moment serves to compare the two.
    private CrackedSection LessStressed(CrackedSection stemNeglected, CrackedSection stemCounted)
    {
        var moment = PoundInches(1_000_000);
        Quantity ShareOfAllowed(CrackedSection section) => Max(
            section.SteelStress(moment) / Allowed.Tension(cut.Member.Steel),
            section.ConcreteStress(moment) / Allowed.ExtremeFiber(Concrete));
        return ShareOfAllowed(stemNeglected).IsKnownAtMost(ShareOfAllowed(stemCounted)) ? stemNeglected : stemCounted;
    }
}
