namespace RcCheck.Model;

/// <summary>
/// Totals from the engineer's analysis, taken as they are. Any member may state all four, as an analysis exports them. Each kind
/// overrides those that its rules check.
/// </summary>
internal abstract class Forces : Entry
{
    private const string NotChecked = "No rule checks this force here, so any but zero is reported as undecided.";

    [Field(NotChecked, Measure.Moment, Sign = Sign.Dropped)]
    public virtual Quantity Moment => Quantity();

    [Field(NotChecked, Measure.Moment, Sign = Sign.Dropped)]
    public virtual Quantity NegativeMoment => Quantity();

    [Field(NotChecked, Measure.Force, Sign = Sign.Dropped)]
    public virtual Quantity Shear => Quantity();

    [Field(NotChecked, Measure.Force, Sign = Sign.Dropped)]
    public virtual Quantity Axial => Quantity();

    /// <summary>The paths of the forces that an entry states and that no rule checks.</summary>
    public static IEnumerable<string> UncheckedIn(Entry entry)
    {
        for (var i = 0; i < entry.Cells.Length; i++)
        {
            var (field, value, _) = entry.Cells[i];
            var paths = value is Forces inner ? UncheckedIn(inner)
                : value is Quantity { Raw: not 0 } && entry is Forces && IsUnchecked(field) ? [entry.PathTo(field.Key)]
                : [];
            foreach (var path in paths)
            {
                yield return path;
            }
        }
    }

    // An override is a field of its own, so those declared here are just the ones that a kind has left alone.
    private static bool IsUnchecked(Field field) => Shape.Of(typeof(Forces)).Fields.Contains(field);
}

internal class SpanForces : Forces
{
    [Field("The maximum moment within the span.", Measure.Moment, Sign = Sign.Dropped, Symbol = "stated moment")]
    public override Quantity Moment => Quantity();

    [Field("The maximum moment over a support.", Measure.Moment, Sign = Sign.Dropped, Symbol = "stated negative moment")]
    public override Quantity NegativeMoment => Quantity();

    [Field("The maximum shear.", Measure.Force, Sign = Sign.Dropped, Symbol = "stated shear")]
    public override Quantity Shear => Quantity();
}

internal sealed class StripForces : SpanForces
{
    [Field("The maximum moment within the span, per foot of width.", Measure.StripMoment, Sign = Sign.Dropped, Symbol = "stated moment")]
    public override Quantity Moment => Quantity();

    [Field("The maximum moment over a support, per foot of width.", Measure.StripMoment, Sign = Sign.Dropped,
        Symbol = "stated negative moment")]
    public override Quantity NegativeMoment => Quantity();

    [Field("The maximum shear, per foot of width.", Measure.StripForce, Sign = Sign.Dropped, Symbol = "stated shear")]
    public override Quantity Shear => Quantity();
}

internal sealed class WallForces : Forces
{
    [Field("The axial load per unit of length.", Measure.LineLoad, Sign = Sign.Dropped, Symbol = "stated load")]
    public override Quantity Axial => Quantity();

    [Field("The moment across the wall that acts with it, per foot of length.",
        Measure.StripMoment, Sign = Sign.Dropped, Symbol = "stated moment")]
    public override Quantity Moment => Quantity();
}
