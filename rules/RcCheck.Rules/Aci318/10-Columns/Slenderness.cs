namespace RcCheck.Rules.Aci318;

/// <summary>
/// The slenderness of a column in one direction, by §6.2.5 and §6.6.4. What the file leaves out is taken at its worst for a
/// braced column: pinned ends, a load that is all sustained and, outside the frame, equal moments in single curvature.
/// </summary>
internal sealed class Slenderness(FactoredColumn column, Axis axis, BarPattern pattern)
{
    public bool Sways => Member.EffectiveLengthFactor.IsKnownAbove(1);

    public Quantity Ratio => field ??= (Length / ColumnSlenderness.RadiusOfGyration(Member.Outline, Side)).As("k·lu/r", "6.2.5");

    /// <summary>The ratio up to which slenderness may be ignored.</summary>
    public Quantity Limit => field ??= ColumnSlenderness.Limit(Sways, EndMomentRatio);

    public bool IsSlender => Ratio > Limit;

    /// <summary>The fields whose absence may have made the result worse than it is.</summary>
    public string[] Assumed => [.. new[] { Member.EffectiveLengthFactor, Member.EndMomentRatio, SustainedShare() }
        .Where(fact => fact.IsMissing).SelectMany(fact => Working.Needs(fact))];

    private UprightMember Member => column.Member;

    private Quantity Side => axis == Axis.X ? Member.Outline.Width : Member.Outline.Depth;

    private Quantity Length => Factor(Member.EffectiveLengthFactor) * column.Source.UnsupportedLength;

    /// <summary>M1/M2, which is −1 for equal moments in single curvature.</summary>
    private Quantity EndMomentRatio =>
        field ??= Member.EndMomentRatio.IsGiven ? Min(Max(Member.EndMomentRatio, -1), 1) : RatioInFrame().Or(-1);

    private Quantity CriticalLoad => field ??= MomentMagnifier.CriticalLoad(Stiffness(), Length);

    /// <summary>k, which is 1 unless it is stated. Ends that are wholly fixed give 0.5, and nothing gives less.</summary>
    public static Quantity Factor(Quantity stated) => (stated.IsKnownBelow(0.5) ? Max(stated, 0.5) : stated.Or(1)).As("k");

    /// <summary>δ, the factor on the first-order moment, which is unbounded for a column that buckles.</summary>
    public Quantity Magnifier(Quantity load, Quantity moment)
    {
        var critical = CriticalLoad;
        var cm = moment < MinimumMoment(load) ? 1 : 0.6 - (0.4 * EndMomentRatio);
        return MomentMagnifier.Of(load, critical, cm);
    }

    public Quantity Magnified(Quantity load, Quantity moment) =>
        !IsSlender || moment.IsZero ? moment : (Magnifier(load, moment) * moment).As("Mc", "6.6.4");

    public Quantity MagnifiedMinimum(Quantity load) => IsSlender ? Magnified(load, MinimumMoment(load)) : PoundInches(0);

    // A stated moment comes from another analysis, whose curvature is not known.
    private Quantity RatioInFrame() =>
        column.Source is { Bending: { } bending, Analysis.HasResult: true } && !Member.FactoredForces.IsBending
            ? Combinations.Gravity.Select(factors => bending.EndMomentRatio(axis, factors)).Least()
            : -1;

    private Quantity MinimumMoment(Quantity load) => MomentMagnifier.MinimumMoment(load, Side);

    /// <summary>EI: the larger of the two stiffnesses of §6.6.4.4.4 that need no axial load.</summary>
    private Quantity Stiffness()
    {
        var outline = Member.Outline;
        var turned = axis == Axis.Y ? outline : new(outline.Shape, outline.Depth, outline.Width);
        var ofConcrete = Member.Concrete.ElasticModulus() * turned.Inertia.As("Ig");
        var ofBars = DesignValues.SteelModulus * (Member.Bars.Area * Square(BarGyration.Of(Member, pattern, axis).As("rs"))).As("Ise");
        var sustained = Min(SustainedShare().Or(1), 1).As("βdns");
        return (Max(0.4 * ofConcrete, (0.2 * ofConcrete) + ofBars) / (1 + sustained)).As("EI", "6.6.4");
    }

    // Dead load is sustained, whatever share the file states.
    private Quantity SustainedShare()
    {
        var stated = Member.SustainedShare;
        if (!column.Source.HasLoads)
        {
            return stated;
        }

        var dead = column.Source.Dead;
        var isDeadLoadAlone = column.Axial.IsKnownToBe(Combinations.DeadAlone * dead);
        var ofDeadLoad = isDeadLoadAlone ? 1 : Combinations.Dead * dead / column.Axial;
        return stated.IsGiven && ofDeadLoad.IsGiven ? Max(stated, ofDeadLoad) : stated.Or(ofDeadLoad);
    }
}
