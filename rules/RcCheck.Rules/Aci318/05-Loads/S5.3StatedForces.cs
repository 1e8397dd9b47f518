namespace RcCheck.Rules.Aci318;

internal sealed class StatedFactoredForces() : Rule<Loaded>(
    "aci-318-19/5.3.1/stated-forces", "The factored forces stated for a member are no less than those that follow from the frame.")
{
    protected override bool AppliesTo(Loaded member) => member.IsFramed;

    protected override Outcome Check(Loaded member) => member switch
    {
        LoadedSpan span => Compare(span.Member.FactoredForces, new FactoredSpan(span)),
        AxiallyLoaded { FirstCheck: null } column =>
            Shortfall.Of("factored axial load", column.FactoredForces.Axial, Combinations.Axial(column)),
        LoadedByTheFoot wall =>
            Shortfall.Of("factored axial load on a foot", wall.FactoredForces.Axial, Combinations.Greatest(wall.Loading), OneFoot),
        LoadedTransfer transfer => StatedOnTransfer.Check(transfer, column => column.FactoredAxial(), Combinations.Axial),
        _ => NotApplicable,
    };

    private static Outcome Compare(SpanForces stated, FactoredSpan span)
    {
        // The code has no coefficients for a two-way slab on beams.
        if (!stated.IsGiven || span.IsTwoWay)
        {
            return NotApplicable;
        }

        return Each(
            Shortfall.Of("factored moment", stated.Moment, span.IsCantilever ? null : span.Derived.Positive),
            Shortfall.Of("factored negative moment", stated.NegativeMoment, span.Derived.Negative),
            Shortfall.Of("factored shear", stated.Shear, span.DerivedShear));
    }
}
