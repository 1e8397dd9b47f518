namespace RcCheck.Mechanics;

/// <summary>
/// A movement or a rotation, as a sum of multiples of the unknowns. Rigid floors, offsets and supports need no other treatment: a point
/// that follows others has no unknown of its own, and one that is held has no terms.
/// </summary>
internal sealed class Freedom((int Unknown, double Factor)[] terms)
{
    public static Freedom Held { get; } = new([]);

    public ReadOnlySpan<(int Unknown, double Factor)> Terms => terms;

    public static Freedom operator +(Freedom a, Freedom b) => new([.. a.Terms, .. b.Terms]);

    public static Freedom operator -(Freedom a, Freedom b) => a + (b * -1);

    public static Freedom operator *(Freedom freedom, double factor) =>
        factor == 0 ? Held : new(Array.ConvertAll(freedom.Terms.ToArray(), term => (term.Unknown, term.Factor * factor)));
}
