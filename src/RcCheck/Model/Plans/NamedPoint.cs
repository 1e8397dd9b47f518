namespace RcCheck.Model;

/// <summary>A point of the plans that need not lie on the grid lines.</summary>
internal sealed class NamedPoint : Entry
{
    [Field("The point that it is measured from, where that is not the origin.", IsShorthand = true)]
    public Fact<string> At => Fact<string>();

    [Field("The distance along x.", Measure.Distance, Sign = Sign.Any)]
    public Quantity X => Quantity();

    [Field("The distance along y.", Measure.Distance, Sign = Sign.Any)]
    public Quantity Y => Quantity();

    public PlanPoint Offset => new(X.Or(Inches(0)).Raw, Y.Or(Inches(0)).Raw);
}
