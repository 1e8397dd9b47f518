namespace RcCheck.Rules.Aci318;

/// <summary>A span of a beam or a slab under its factored loads: its critical sections and its shear.</summary>
internal sealed class FactoredSpan(LoadedSpan span) : Analysis<LoadedSpan>(span)
{
    public SpanningMember Member => Source.Member;

    public bool IsCantilever => Source.IsCantilever;

    /// <summary>Whether it is a slab on four sides that is at most twice as long as it is wide.</summary>
    public bool IsTwoWay => Source.Site.CrossSpan is { } longer && longer.MayBeAtMost(2 * Source.Span);

    /// <summary>Whether a two-way slab states no moments, so that the short span takes all the load. That can prove only a pass.</summary>
    public bool IsTakenOneWay => IsTwoWay && Stated.Moment.IsMissing;

    /// <summary>The forces that follow from the loads.</summary>
    public SpanActions Derived => field ??= SpanActions.Of(Source);

    public IReadOnlyList<SpanSection> Sections => field ??= [.. CriticalSections()];

    public Quantity Shear => field ??= Governing(() => DerivedShear, Stated.Shear).As("Vu", "5.3.1");

    /// <summary>The shear at the support itself.</summary>
    public Quantity EndShear => Governing(() => Derived.Shear, Stated.Shear).As("Vu at the support", "5.3.1");

    /// <summary>The shear at d from the face of the support where §7.4.3.2 or §9.4.3.2 allows that, and else at the support.</summary>
    public Quantity DerivedShear => HangsFromGirder || HasLoadNearSupport
        ? Derived.Shear
        : ShearAtDepth.As("shear at d from the face", "9.4.3");

    public OneWayShear Web => field ??= AreTopBarsInTensionAtSupport()
        ? new(Member, Member.WebWidth, OverSupport.Depth, OverSupport.Flexure.Steel)
        : new(Member, Member.WebWidth, Midspan.Depth, BottomSteelAtSupport());

    /// <summary>The stirrups and the shear all along the span.</summary>
    public SpanWeb Along => field ??= new(this);

    private Quantity ShearAtDepth
    {
        get
        {
            if (Source.Analyzed is { } analyzed)
            {
                return FactoredLoads.Greater(factors => analyzed.ShearBeyond(Web.Depth, factors.Dead, factors.Live));
            }

            // With point loads either combination may govern, so each loses its own uniform load on the way to the section.
            var atDepth = Source.PointLoads.Count > 0 && Derived.ShearUnder is { } atEnd
                ? new FactoredLoads(Source, SpanActions.Length(Source))
                    .Greatest(statics => atEnd(statics) - (statics.Uniform * ToCriticalSection), Continuity.AtWorst(Source))
                : Derived.Shear - (Derived.Uniform * ToCriticalSection);
            return Max(atDepth, Pounds(0));
        }
    }

    private Quantity ToCriticalSection => Derived.ToFace.IsZero ? Web.Depth : Derived.ToFace + Web.Depth;

    private SpanForces Stated => Member.FactoredForces;

    private Quantity StatedAtSupport => IsCantilever ? Source.StatedAtRoot(Stated) : Stated.NegativeMoment;

    private SpanSection Midspan => field ??= SpanSection.AtMidspan(Source, () => Moment(() => Derived.Positive, Stated.Moment));

    private SpanSection OverSupport => field ??= SpanSection.OverSupport(Source, () => Moment(() => Derived.Negative, StatedAtSupport));

    private bool StatesTwoWayMoments => IsTwoWay && !IsTakenOneWay;

    // Top bars imply restraint where the file does not say how the span is supported.
    private bool IsRestrained => Source.Support.IsGiven ? Source.Support.Value != Support.Simple : !Member.Top.IsNone;

    private bool HangsFromGirder =>
        Member is Beam && (Source.Site.Start.Kind == SupportKind.Beam || Source.Site.End.Kind == SupportKind.Beam);

    private bool HasLoadNearSupport => Source.PointLoads.Any(load => Source.DistanceFromFace(load).IsKnownBelow(Web.Depth));

    private IEnumerable<SpanSection> CriticalSections()
    {
        if (!IsCantilever)
        {
            yield return Midspan;
        }

        if (HasNegativeMoment())
        {
            yield return OverSupport;
        }

        if (IsCantilever && Source.IsAnalyzed && Derived.Positive.IsPositive)
        {
            yield return SpanSection.AtMidspan(Source, () => Derived.Positive.As("Mu", "5.3.1"));
        }

        if (Member is Slab slab && (StatesTwoWayMoments || slab.FactoredCrossMoment.IsPositive))
        {
            yield return SpanSection.LongWay(slab);
        }
    }

    private bool HasNegativeMoment()
    {
        if (IsCantilever || Stated.NegativeMoment.IsPositive)
        {
            return true;
        }

        // A stated negative moment of zero is believed only where there are no loads to derive one from.
        return IsRestrained && (Source.HasLoads || Stated.NegativeMoment.IsMissing);
    }

    /// <summary>Which bars count for shear. At an end that is free to turn, the bottom bars are the ones in tension.</summary>
    private bool AreTopBarsInTensionAtSupport()
    {
        if (IsCantilever)
        {
            return true;
        }

        if (!HasNegativeMoment() || Member.Top.IsNone)
        {
            return false;
        }

        // A span with one end of each kind takes the smaller area.
        return !MayHaveFreeEnd() || OverSupport.Flexure.Steel.IsKnownAtMost(Midspan.Flexure.Steel);
    }

    private bool MayHaveFreeEnd()
    {
        if (!Source.Support.IsGiven)
        {
            return true;
        }

        if (Source.Support.Value != Support.Continuous)
        {
            return Source.HasFreeEndOnMasonry();
        }

        return Source.Run.IsListed ? Source.IsEndSpan : !Member.Position.IsStatedAs(SpanPosition.Interior);
    }

    private Quantity BottomSteelAtSupport() => Member is Beam beam && !beam.Bent.Bars.IsNone
        ? Max(Midspan.Flexure.Steel - beam.Bent.TotalArea, SquareInches(0)).As("As", note: "the bottom bars that are not bent up")
        : Midspan.Flexure.Steel;

    private Quantity Moment(Func<Quantity?> derive, Quantity stated) =>
        (StatesTwoWayMoments ? stated : Governing(derive, stated)).As("Mu", "5.3.1");

    private Quantity Governing(Func<Quantity?> derive, Quantity stated) => Source.Factored(derive, Member.Forces, Stated, stated);
}
