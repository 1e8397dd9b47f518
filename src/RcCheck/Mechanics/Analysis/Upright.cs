namespace RcCheck.Mechanics;

/// <summary>What a column and a wall have in common: a story's height of bar that shortens, and bends in vertical planes.</summary>
/// <param name="shortening">The rise of its foot less that of its head.</param>
/// <param name="stiffness">EA/h.</param>
internal sealed class Upright(Freedom shortening, double stiffness)
{
    /// <summary>One end, where a floor holds it. A joint that makes the floor rise along a direction leans the bar back from it.</summary>
    public static BarEnd End(Freedom shift, Freedom floorSlope) => new(shift, floorSlope * -1);

    /// <summary>The bending of a bar that runs from foot to head.</summary>
    /// <param name="bar">The bar.</param>
    /// <param name="faces">The distances from its foot to the top of that floor, and from its head to the underside of that one.</param>
    /// <param name="moved">The solution.</param>
    /// <param name="cases">The load cases.</param>
    public static AnalyzedBending Read(Flexure bar, (double Over, double Under) faces, Displacements moved, LoadCases cases)
    {
        Effect At(double height) => cases.Summed(bar.Moment(moved, height));
        return new(At(bar.Length), At(0), cases.Summed(bar.Shear(moved)),
            At(bar.Length - Math.Min(faces.Under, bar.Length / 2)), At(Math.Min(faces.Over, bar.Length / 2)));
    }

    public void AddTo(StiffnessSystem system) => system.AddSpring(shortening, stiffness);

    /// <summary>Its compression in each case.</summary>
    public double[] Axial(Displacements moved) => moved.Of(shortening, stiffness);
}
