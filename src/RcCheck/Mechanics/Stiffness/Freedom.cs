namespace RcCheck.Mechanics;

/// <summary>
/// A movement or a rotation, as a sum of multiples of the unknowns. Rigid floors, offsets and supports need no other treatment: a point
/// that follows others has no unknown of its own, and one that is held has no terms.
/// </summary>
/// <param name="terms">Its terms, in the order of their unknowns, with none twice.</param>
internal sealed class Freedom((int Unknown, double Factor)[] terms)
{
    public static Freedom Held { get; } = new([]);

    public ReadOnlySpan<(int Unknown, double Factor)> Terms => terms;

    public static Freedom operator +(Freedom a, Freedom b) => a.Plus(b, 1);

    public static Freedom operator -(Freedom a, Freedom b) => a.Plus(b, -1);

    public static Freedom operator *(Freedom freedom, double factor) => Held.Plus(freedom, factor);

    /// <summary>The sum of this and a multiple of another.</summary>
    public Freedom Plus(Freedom other, double times)
    {
        var added = other.Terms;
        if (times == 0 || added.IsEmpty)
        {
            return this;
        }

        if (times == 1 && terms.Length == 0)
        {
            return other;
        }

        var sum = new (int Unknown, double Factor)[terms.Length + added.Length];
        var (i, j, count) = (0, 0, 0);
        while (i < terms.Length || j < added.Length)
        {
            var unknown = Math.Min(i < terms.Length ? terms[i].Unknown : int.MaxValue, j < added.Length ? added[j].Unknown : int.MaxValue);
            var own = i < terms.Length && terms[i].Unknown == unknown ? terms[i++].Factor : 0;
            var more = j < added.Length && added[j].Unknown == unknown ? added[j++].Factor * times : 0;

            // What rounding leaves of terms that cancel would pass for a stiffness.
            if (!(Math.Abs(own + more) <= 1e-12 * Math.Abs(own)))
            {
                sum[count++] = (unknown, own + more);
            }
        }

        return new(count == sum.Length ? sum : sum[..count]);
    }
}
