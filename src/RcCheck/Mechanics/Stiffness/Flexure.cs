namespace RcCheck.Mechanics;

/// <summary>One end of a bar, in one plane of bending.</summary>
/// <param name="Shift">Its movement across the bar.</param>
/// <param name="Slope">The rate at which that grows along the bar.</param>
internal readonly record struct BarEnd(Freedom Shift, Freedom Slope);

/// <summary>
/// The bending of a straight bar in one plane. It is exactly two springs: one against the turn of one end from the other, which gives
/// the moment at the middle, and one against the skew that is left, which gives the shear.
/// </summary>
/// <param name="start">Its first end.</param>
/// <param name="end">Its other end.</param>
/// <param name="length">Its length.</param>
/// <param name="rigidity">EI.</param>
/// <param name="shearRigidity">G times the shear area, where it deforms in shear.</param>
internal sealed class Flexure(BarEnd start, BarEnd end, double length, double rigidity, double shearRigidity = double.PositiveInfinity)
{
    /// <summary>A shorter bar is no stiffer than one of this many inches, or it would swamp the others' digits.</summary>
    public const double ShortestLength = 2;

    private readonly Freedom turn = end.Slope - start.Slope;
    private readonly Freedom skew = ((start.Slope + end.Slope) * (length / 2)) + start.Shift - end.Shift;

    public double Length => length;

    private double Flexible => Math.Max(length, ShortestLength);

    private double AgainstTurn => rigidity / Flexible;

    private double AgainstSkew => 1 / ((Flexible * Flexible * Flexible / (12 * rigidity)) + (Flexible / shearRigidity));

    public void AddTo(StiffnessSystem system)
    {
        system.AddSpring(turn, AgainstTurn);
        system.AddSpring(skew, AgainstSkew);
    }

    /// <summary>The moment that the movement of its ends causes, in each case. It is positive where the slope grows.</summary>
    public double[] Moment(Displacements moved, double at)
    {
        var byCase = moved.Of(turn, AgainstTurn);
        moved.AddTo(byCase, skew, AgainstSkew * (at - (length / 2)));
        return byCase;
    }

    /// <summary>The rate at which that moment grows along the bar.</summary>
    public double[] Shear(Displacements moved) => moved.Of(skew, AgainstSkew);
}
