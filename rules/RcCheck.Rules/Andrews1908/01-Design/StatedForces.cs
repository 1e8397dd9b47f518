namespace RcCheck.Rules.Andrews1908;

internal sealed class StatedForces() : Rule<SpanDesign>(
    "andrews-1908/I.moments/stated-forces", "The moment and shear stated for a member are no less than those that the frame brings to it.")
{
    protected override bool AppliesTo(SpanDesign span) => span.Source.IsFramed && span.Member.Forces.IsGiven;

    protected override Outcome Check(SpanDesign span)
    {
        var stated = span.Member.Forces;

        // A slab's minimum moment depends on how rule 16 lets it be treated, so it is held to the moment that it was checked under.
        var moment = span.Member is Slab ? span.Sections[0].Moment : span.DerivedMoment;
        var statedMoment = span.IsCantilever ? span.Source.StatedAtRoot(stated) : stated.Moment;
        return Each(Shortfall.Of("moment", statedMoment, moment), Shortfall.Of("shear", stated.Shear, span.DerivedShear));
    }
}
