namespace RcCheck.Rules.Andrews1908;

/// <summary>A span of a beam or a slab by the book: its moments, the sections that resist them, and its shear.</summary>
internal sealed class SpanDesign(LoadedSpan span) : Analysis<LoadedSpan>(span)
{
    public SpanningMember Member => Source.Member;

    /// <summary>l, between centers of supports.</summary>
    public Quantity Length => Source.Span;

    /// <summary>w, the dead and live load per unit of length.</summary>
    public Quantity UniformLoad => Statics.Uniform;

    public bool HasPointLoads => Source.PointLoads.Count > 0;

    /// <summary>The number of spans that act together. A member that is known to be continuous has at least two.</summary>
    public Quantity NumberOfSpans =>
        Source.Support.Select(Measure.Number, _ => Source.Spans.IsMissing && IsKnownContinuous ? 2 : Source.Spans);

    /// <summary>Rule 15 treats every other support alike, so the file need name it only for a member that could be a cantilever.</summary>
    public bool IsCantilever => (Source.Support.IsGiven || CouldBeCantilever) && Source.Support.Value == Support.Cantilever;

    public SpanStatics Statics => field ??= new(Source, Length);

    /// <summary>The section at midspan, or at the root of a cantilever.</summary>
    public ResistingSection Main => field ??= IsCantilever ? OverSupports : CriticalSection.AtMidspan(Source);

    /// <summary>The flange is in tension here, and trussed rods serve where no top bars are listed.</summary>
    public ResistingSection OverSupports => field ??= CriticalSection.Rectangle(
        Member, Member is Beam beam && beam.Top.IsNone && !IsCantilever ? beam.Bent.Bars : Member.Top);

    /// <summary>The sections to check, under the moments of rules 15 and 16. The first is <see cref="Main"/>.</summary>
    public IReadOnlyList<CriticalSection> Sections => field ??= BackSpan.WithOverhang(this, BendingMoments.For(this).Sections);

    public WebShear Web => field ??= new(this);

    /// <summary>The moment that the loads give with no credit for continuity.</summary>
    public Quantity DerivedMoment => IsCantilever ? BendingMoments.OfCantilever(this) : BendingMoments.SupportedAtEnds(this);

    public Quantity DerivedShear => IsCantilever ? Statics.CantileverShear : BackSpan.WithOverhang(this, Statics.SimpleShear);

    private bool CouldBeCantilever => Member.Top.IsPresent && Source.HasLoads && MayStandAlone;

    private bool MayStandAlone => !Source.Run.IsListed && Member.Spans.MayBeAtMost(1) && !Member.Position.IsGiven;

    private bool IsKnownContinuous => Source.Support.IsStatedAs(Support.Continuous) || Member.Position.IsStatedAs(SpanPosition.Interior);

    /// <summary>The most that some more concrete in the section adds to a moment; nothing where the loads are not known.</summary>
    public Quantity MomentOfWeight(Quantity area)
    {
        if (!Source.HasLoads)
        {
            return PoundInches(0);
        }

        var weight = Member.Concrete.UnitWeight * area;
        return (weight * Square(Length) / (IsCantilever ? 2 : 8)).Or(PoundInches(0));
    }
}
