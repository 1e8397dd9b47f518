namespace RcCheck.Rules.JointCommittee1921;

/// <summary>The forces that a span is checked under: the larger of those derived from its loads and those that it states.</summary>
internal sealed class SpanDemand(LoadedSpan span)
{
    public Quantity Length => field ??= SpanLength.Of(span);

    public SpanStatics Statics => field ??= new(span, Length);

    public DerivedSpanForces? Derived => field ??= DerivedSpanForces.Of(span, Length, Statics);

    /// <summary>Whether there are loads, and the file says enough of the run to choose a method for them.</summary>
    public bool IsDerivable => span.HasLoads && span.Site.CrossSpan is null && span.HasKnownPlaceInRun();

    public bool IsCantilever => span.IsCantilever;

    /// <summary>Whether the way that the span is supported gives it a negative moment at a support.</summary>
    public bool IsRestrained => span.Member.BuiltIntoMasonry.IsStatedAs(true) || span.Support.Or(Support.Simple) switch
    {
        Support.Simple => false,
        Support.Continuous => !span.Run.IsListed || span.IsBackSpan || Continuity.Of(span).Spans.Count > 1,
        _ => true,
    };

    /// <summary>Whether there is a negative moment at a support to check.</summary>
    public bool HasNegativeMoment => IsRestrained || Stated.NegativeMoment.IsPositive || TopBarsImplyRestraint;

    public Quantity Moment => field ??= Governing(forces => forces.Positive, Stated.Moment).As("M");

    public Quantity NegativeMoment => field ??= Governing(forces => forces.Negative, StatedAtSupport).As("M");

    /// <summary>The negative moment at midspan, where an analysis finds one.</summary>
    public Quantity? MidspanNegativeMoment => span.HasLoads ? Derived?.NegativeAtMidspan : null;

    public Quantity Shear => field ??= EndShear().As("V");

    /// <summary>The shear where the bottom bars are in tension; null for a restrained span that gives only its maximum shear.</summary>
    public Quantity? ShearUnderPositiveMoment
    {
        get
        {
            if (!HasNegativeMoment)
            {
                return Shear;
            }

            var hasOnlyStatedForces = !span.HasLoads && Stated.IsGiven;
            if (hasOnlyStatedForces || Derived is not { } derived)
            {
                return null;
            }

            // A larger stated shear raises it in proportion.
            var shear = derived.ShearUnderPositiveMoment;
            return (Stated.Shear.IsGiven ? shear * Shear / derived.Shear : shear).As("V under positive moment");
        }
    }

    private SpanForces Stated => field ??= span.Member.Forces;

    private Quantity StatedAtSupport => IsCantilever ? span.StatedAtRoot(Stated) : Stated.NegativeMoment;

    private bool TopBarsImplyRestraint => !span.Support.IsGiven && span.Member.Top.IsPresent && Stated.NegativeMoment.IsMissing;

    private Quantity EndShear()
    {
        // The text has no method for a slab on four sides, but its edges together must carry its load.
        if (YieldLines.Of(span) is { } panel && Stated.Shear.IsGiven)
        {
            return Max(Stated.Shear, panel.MeanShear(span.Dead + span.Live));
        }

        return Governing(forces => forces.Shear, Stated.Shear);
    }

    private Quantity Governing(Func<DerivedSpanForces, Quantity?> pick, Quantity stated) =>
        span.Governing(() => Derived is { } derived ? pick(derived) : null, Stated, stated);
}
