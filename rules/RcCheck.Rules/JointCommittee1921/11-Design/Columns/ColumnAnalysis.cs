namespace RcCheck.Rules.JointCommittee1921;

/// <summary>A column's length and core, and what its slenderness takes from its strength.</summary>
internal sealed class ColumnAnalysis(LoadedColumn column) : Analysis<LoadedColumn>(column)
{
    public UprightMember Member => Source.Member;

    public bool IsSpiral => Member is Column && Member.Spiral.IsPresent;

    public bool IsTied => Member is Column && !Member.Spiral.IsPresent;

    public bool HasStatedMoment => Member.Forces.IsBending;

    /// <summary>Whether §169 gives its stresses in bending: it is a column, or a pedestal with the bars and ties of one.</summary>
    public bool BendsAsColumn => Member is Column || (Member is Pedestal && Member.Bars.IsPresent && Member.Lateral.IsPresent);

    public Quantity Load => field ??= Source.ServiceLoad;

    /// <summary>§164: the unsupported length, less two-thirds of the depth of any haunch.</summary>
    public Quantity Length => field ??= Member.HaunchDepth.IsKnownBelow(Source.UnsupportedLength)
        ? (Source.UnsupportedLength - (Fraction(2, 3) * Member.HaunchDepth)).As("h", Measure.Distance, "164", "less for the haunches")
        : Source.UnsupportedLength.As("h", Measure.Distance, "164");

    public Outline Core => field ??= CoreOf(Member);

    /// <summary>h/R. A steel column has no core but its steel.</summary>
    public Quantity Slenderness => field ??=
        (Length / (Member is SteelColumn steel ? steel.Section.RadiusOfGyration : Core.Radius.As("R", "172"))).As("h/R", "163");

    public bool IsKnownLong => Slenderness.IsKnownAbove(LongColumnLoad.ShortLimit);

    public bool IsKnownShort => Slenderness.IsKnownAtMost(LongColumnLoad.ShortLimit);

    /// <summary>The safe load of a tied or spiral column of this section, if it were short.</summary>
    public ShortColumn Short =>
        field ??= IsSpiral ? SpiralColumnLoad.Formula43(Member, Member.Bars.Area) : TiedColumnLoad.Formula45(Member, Member.Bars.Area);

    private CombinedStress[] InUsualPattern => field ??= InPattern(Member.UsualPattern);

    /// <summary>The section within the cover, which is a circle where a spiral bounds it.</summary>
    public static Outline CoreOf(UprightMember member)
    {
        if (member is not CompositeColumn && !member.Spiral.IsPresent)
        {
            return member.Outline.Inside(member.Cover);
        }

        var diameter = (member.Outline.Least - (2 * member.Cover)).As("core diameter");
        return new(new(ColumnShape.Round), diameter, diameter);
    }

    /// <summary>The stresses under each case of the frame's moments.</summary>
    public IReadOnlyList<CombinedStress> UnderFrameMoments(BarPattern pattern) =>
        pattern == Member.UsualPattern ? InUsualPattern : InPattern(pattern);

    /// <summary>What §172 leaves of a load or a stress that it would be allowed if it were short.</summary>
    public Quantity Reduced(Quantity allowed) => Member is Pedestal ? allowed : LongColumnLoad.Formula48(allowed, Slenderness);

    private CombinedStress[] InPattern(BarPattern pattern) =>
        [.. Source.BentWithFullLoad.Concat(Source.BentWithLeastLoad).Select(actions => BentColumn.Stresses(this, pattern, actions))];
}
