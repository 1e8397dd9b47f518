namespace RcCheck.Rules.Andrews1908;

/// <summary>The shear in a span, and where its stirrups and trussed rods lie. The formulas are in <see cref="ShearFormulas"/>.</summary>
internal sealed class WebShear(SpanDesign span)
{
    /// <summary>The member, for a span that has web steel. Only a beam does.</summary>
    public Beam Beam => (Beam)span.Member;

    /// <summary>V, the maximum in the span.</summary>
    public Quantity Shear => field ??= span.Source.Governing(() => span.DerivedShear, span.Member.Forces, span.Member.Forces.Shear).As("V");

    /// <summary>v, by formula 10.</summary>
    public Quantity Stress => field ??= ShearFormulas.Stress(Shear, LeverArm, span.Member.WebWidth);

    /// <summary>The concrete's value in shear, as a stress.</summary>
    public Quantity Allowed => field ??= WorkingValues.Shear(span.Member.Concrete);

    /// <summary>The shear that the concrete may carry alone.</summary>
    public Quantity OfConcrete => Allowed * (LeverArm * span.Member.WebWidth);

    public bool HasStirrups => span.Member is Beam beam && !beam.Stirrups.IsNone;

    /// <summary>Formula 11 is for a span between two supports.</summary>
    public bool HasTrussedRods => span.Member is Beam beam && !beam.Bent.Bars.IsNone && !span.IsCantilever;

    /// <summary>Whether the shear is known to exceed what the concrete may carry, in a web that has steel for it.</summary>
    public bool ReliesOnSteel => (HasStirrups || HasTrussedRods) && Stress.IsKnownAbove(Allowed);

    public WebLayout Layout => field ??= new(
        span.Member,
        new ShearEnvelope(span.Source, Shear, () => new(span.Source.Span, Shear, new ShearCase()) { IsSimple = !span.IsCantilever }),
        HasTrussedRods ? ReachOfRods() : null,
        "beyond the trussed rods");

    /// <summary>The stretches whose shear exceeds what the concrete may carry.</summary>
    public IEnumerable<WebStretch> Overstressed => Layout.Stretches.Where(stretch => stretch.Shear > OfConcrete);

    /// <summary>Those of them in which the stirrups have shear to carry, since no trussed rods take it all.</summary>
    public IEnumerable<WebStretch> OnStirrups =>
        Overstressed.Where(stretch => stretch.Stirrups is not null && stretch.Shear.MayBeAbove(ShearFormulas.OfTrussedRods(span, stretch)));

    /// <summary>From the center of a support to its face. The book measures from the center.</summary>
    public Quantity ToFace => span.Source.Site.Start.Width.Or(Inches(0)) / 2;

    private Quantity LeverArm => span.Main.LeverArm;

    /// <summary>The steel within any length a carries its shear, so the rods serve for that far past the end of their slope.</summary>
    private BentReach? ReachOfRods()
    {
        var slope = SlopeOfRods();
        var run = BentReach.RunOf(Beam, span.Main.Depth);

        // Planes that leave a length a with no rod in it are no series, and only the first counts.
        var arePlanesTooFarApart = Beam.Bent.Spacing.IsKnownAbove(run + LeverArm);
        var end = arePlanesTooFarApart ? slope.Start + run : slope.End;

        var served = new BentReach(slope.Start, end + LeverArm) { Farthest = slope.Farthest is { } farthest ? farthest + LeverArm : null };
        return served.ServingSupportWithin(StirrupSpacing.Maximum(span));
    }

    /// <summary>Where the rods slope: by their stated angle, or else over the 0.3·l of formula 11.</summary>
    private BentReach SlopeOfRods()
    {
        var length = ShearFormulas.TrussedLength(span);
        var start = BentReach.StartOf(Beam, length).Or(Inches(0));
        return Beam.Bent.Angle.IsGiven ? BentReach.Of(Beam, span.Main.Depth) : new(start, length + Min(start, Inches(0) - ToFace));
    }
}
