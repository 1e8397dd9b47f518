namespace RcCheck.Rules.Aci318;

/// <summary>How much of the slab lies around a column.</summary>
internal enum ColumnPlace
{
    Interior,
    Edge,
    Corner,
}

/// <summary>The critical section of §22.6.4, d/2 from a rectangular support that is flush with any edge of the slab.</summary>
/// <param name="member">The slab or the footing.</param>
/// <param name="place">Where the support stands.</param>
/// <param name="along">Its side along the span; at an edge, perpendicular to that edge.</param>
/// <param name="across">Its other side.</param>
/// <param name="depth">The average effective depth.</param>
internal sealed class PunchingSection(ConcreteMember member, ColumnPlace place, Quantity along, Quantity across, Quantity depth)
{
    public Quantity Depth => depth;

    public Quantity Along => field ??= (along + PastSupport(FacesAcross)).As("b1", Measure.Length);

    public Quantity Across => field ??= (across + PastSupport(FacesAlong)).As("b2", Measure.Length);

    public Quantity Perimeter => field ??= ((FacesAlong * Along) + (FacesAcross * Across)).As("bo", "22.6");

    /// <summary>αs, by §22.6.5.3.</summary>
    public Quantity PlaceFactor => place switch
    {
        ColumnPlace.Interior => Number(40).As("αs"),
        ColumnPlace.Edge => Number(30).As("αs"),
        _ => Number(20).As("αs"),
    };

    /// <summary>λs·λ·√f'c, of which the limits are multiples.</summary>
    public Quantity Root => field ??=
        ShearEquations.SizeEffect(member, depth) * member.Concrete.LightweightFactor() * member.Concrete.CappedRoot();

    /// <summary>φvc.</summary>
    public Quantity Strength => field ??= Phi.Shear * ConcreteStrength(Perimeter);

    /// <summary>The number of faces of the section that run along the span.</summary>
    private int FacesAlong => place == ColumnPlace.Corner ? 1 : 2;

    private int FacesAcross => place == ColumnPlace.Interior ? 2 : 1;

    /// <summary>The sides of a column. A round or octagonal one is taken as the square of equal area.</summary>
    public static (Quantity Width, Quantity Depth) Sides(Outline column) =>
        column.Shape.IsStatedAs(ColumnShape.Rectangular) ? (column.Width, column.Depth) : (column.EquivalentSide, column.EquivalentSide);

    public Quantity DirectStress(Quantity shear) => (shear / (Perimeter * depth)).As("vuv", Measure.Stress);

    /// <summary>vu: the maximum stress, with the fraction of each moment that §8.4.4.2 assigns to shear.</summary>
    public Quantity Stress(Quantity shear, Quantity? moment, Quantity? crossMoment = null)
    {
        var direct = DirectStress(shear);
        List<MomentStress> fromMoments = [];
        if (moment is { IsZero: false })
        {
            fromMoments.Add(FromMoment(moment, b1: Along, b2: Across, sides: FacesAlong, ends: FacesAcross));
        }

        if (crossMoment is { IsZero: false })
        {
            fromMoments.Add(FromMoment(crossMoment, b1: Across, b2: Along, sides: FacesAcross, ends: FacesAlong));
        }

        var atInnerFace = Sum(fromMoments.Select(stress => stress.Inner).Prepend(direct));
        if (place == ColumnPlace.Interior || fromMoments.Count == 0)
        {
            return atInnerFace.As("vu", Measure.Stress, "22.6");
        }

        // At the free edge a large moment reverses the stress.
        var reversed = AtFreeEdge(fromMoments) - direct;
        var governing = reversed.IsKnownAbove(atInnerFace) ? reversed : atInnerFace;
        return governing.As("vu", Measure.Stress, "22.6");
    }

    /// <summary>vc: the smallest of (a), (b) and (c) in Table 22.6.5.2.</summary>
    public Quantity ConcreteStrength(Quantity bo)
    {
        var beta = (Max(along, across) / Min(along, across)).As("β");
        return (Min(4, 2 + (4 / beta), 2 + (PlaceFactor * depth / bo)) * Root).As("vc", "22.6");
    }

    /// <summary>The section lies d/2 past the support at each of its faces.</summary>
    private Quantity PastSupport(int faces) => faces == 2 ? depth : depth / 2;

    /// <summary>γv·Msc·c/Jc, with b1 in the direction of the moment.</summary>
    private MomentStress FromMoment(Quantity moment, Quantity b1, Quantity b2, int sides, int ends)
    {
        var fraction = (1 - (1 / (1 + (Fraction(2, 3) * Sqrt(b1 / b2))))).As("γv", "8.4.4.2");

        // From the centroid of the section to its inner face.
        var c = (ends == 2 ? b1 / 2 : sides * Square(b1) / (2 * Perimeter)).As("c");
        var ofOneSide = (depth * Pow(b1, 3) / 12) + (b1 * Pow(depth, 3) / 12) + (b1 * depth * Square((b1 / 2) - c));
        var jc = ((sides * ofOneSide) + (ends * b2 * depth * Square(c))).As("Jc", "8.4.4.2");
        var gradient = fraction * moment / jc;
        return new(Inner: gradient * c, Outer: gradient * (b1 - c));
    }

    private Quantity AtFreeEdge(List<MomentStress> fromMoments)
    {
        // Each free end of a corner's section lies at the outer end for one moment, and on the inner face for the other.
        if (place == ColumnPlace.Corner && fromMoments.Count == 2)
        {
            var one = fromMoments[0];
            var other = fromMoments[1];
            return Max(one.Outer - other.Inner, other.Outer - one.Inner);
        }

        return Sum(fromMoments.Select(stress => stress.Outer));
    }

    /// <summary>The shear stress from one moment at the inner face of the section, and the opposite stress at its outer end.</summary>
    private sealed record MomentStress(Quantity Inner, Quantity Outer);
}
