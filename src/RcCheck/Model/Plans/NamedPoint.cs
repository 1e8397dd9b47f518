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

    public bool HasPosition => At.IsGiven || X.IsGiven || Y.IsGiven;

    /// <summary>The named point that it is measured from, where that is not a crossing or the origin.</summary>
    public NamedPoint? MeasuredFrom => At.IsGiven ? Building.Grid.PointNamed(At.Value) : null;
}
