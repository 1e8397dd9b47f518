using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>An axial load with the moments that go with it.</summary>
/// <param name="Axial">The load.</param>
/// <param name="AlongWidth">The moment that bends the section in the direction of its width.</param>
/// <param name="AlongDepth">The moment that bends it in the direction of its depth.</param>
internal sealed record ColumnActions(Quantity Axial, Quantity AlongWidth, Quantity AlongDepth)
{
    /// <summary>The resultant of the two moments.</summary>
    public Quantity Moment => (AlongWidth.IsZero, AlongDepth.IsZero) switch
    {
        (true, _) => AlongDepth,
        (_, true) => AlongWidth,
        _ => Sqrt(Square(AlongWidth) + Square(AlongDepth)),
    };

    /// <summary>Whether a moment acts, for all we know.</summary>
    public bool IsBent => !AlongWidth.IsZero || !AlongDepth.IsZero;

    /// <summary>The cases, less any that another matches in load and equals or exceeds in both moments.</summary>
    public static IReadOnlyList<ColumnActions> Governing(IEnumerable<ColumnActions> cases)
    {
        List<ColumnActions> kept = [];
        foreach (var each in cases.Where(each => !kept.Exists(other => other.Covers(each))))
        {
            kept.RemoveAll(each.Covers);
            kept.Add(each);
        }

        return kept;
    }

    /// <summary>The larger of two moments, without a zero in the working.</summary>
    public static Quantity Larger(Quantity derived, Quantity stated) => (derived.IsZero, stated.IsZero) switch
    {
        (true, _) => stated,
        (_, true) => derived,
        _ => Max(derived, stated),
    };

    /// <summary>The same load, with each of these moments where it is the larger about its own axis.</summary>
    public ColumnActions AtLeast(Quantity alongWidth, Quantity alongDepth) =>
        new(Axial, Larger(AlongWidth, alongWidth), Larger(AlongDepth, alongDepth));

    private bool Covers(ColumnActions other) =>
        Axial.IsKnownToBe(other.Axial) && AlongWidth.IsKnownAtLeast(other.AlongWidth) && AlongDepth.IsKnownAtLeast(other.AlongDepth);
}
