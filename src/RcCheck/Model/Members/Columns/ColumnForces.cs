namespace RcCheck.Model;

/// <summary>The forces on a column, or on the foundation under one.</summary>
internal sealed class ColumnForces : Forces
{
    [Field("The axial load, in compression.", Measure.Force, Sign = Sign.Dropped, Symbol = "stated load")]
    public override Quantity Axial => Quantity();

    [Field("The moment that acts with it. A rectangular section bends in the direction of its depth, or of its length.",
        Measure.Moment, Sign = Sign.Dropped, Symbol = "stated moment")]
    public override Quantity Moment => Quantity();

    [Field("The moment about the other axis, which acts together with `moment` and bends the section in the direction of its width.",
        Measure.Moment, Sign = Sign.Dropped, Symbol = "stated cross moment")]
    public Quantity CrossMoment => Quantity();

    public bool StatesMoment => Moment.IsGiven || CrossMoment.IsGiven;

    /// <summary>The paths of the moments that are not stated.</summary>
    public string[] UnstatedMoments =>
        [.. new[] { Moment, CrossMoment }.Where(moment => moment.IsMissing).SelectMany(moment => Working.Needs(moment))];

    public bool IsBending => Moment.IsPositive || CrossMoment.IsPositive;

    /// <summary>The moment that bends the section in the direction of its width, which is zero unless it is stated.</summary>
    public Quantity AlongWidth => CrossMoment.Or(PoundInches(0));

    /// <summary>The moment that bends it in the direction of its depth, which is zero unless it is stated.</summary>
    public Quantity AlongDepth => Moment.Or(PoundInches(0));
}
