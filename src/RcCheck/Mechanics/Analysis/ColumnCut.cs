using System.Runtime.CompilerServices;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The forces on one section of a column in each load case, from which the patterns that act together are picked.</summary>
internal sealed class ColumnCut(LoadCases cases, double[] axial, double[] alongX, double[] alongY)
{
    private static readonly int[] Senses = [1, -1];

    private readonly double[] pickedAxial = new double[axial.Length];
    private readonly double[] pickedX = new double[axial.Length];
    private readonly double[] pickedY = new double[axial.Length];

    /// <summary>A load stretches the far bars once it is about a third of the side from the center.</summary>
    public IEnumerable<ConcurrentForces> Stretching(PlanPoint sides) =>
        Senses.SelectMany(sense => new[] { Raising(-sides.X / 3, sense, 0), Raising(-sides.Y / 3, 0, sense) });

    /// <summary>The patterns that raise P ± 6Mx/B ± 6My/L at each corner of a base, and those that lower it.</summary>
    public IEnumerable<ConcurrentForces> OnCorners(PlanPoint sides) =>
        from down in Senses
        from x in Senses
        from y in Senses
        select Raising(down, 6 * x / sides.X, 6 * y / sides.Y);

    /// <summary>Dead load, with the live load of every case that raises a weighted sum of the three forces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ConcurrentForces Raising(double ofAxial, double ofX, double ofY)
    {
        for (var i = 0; i < axial.Length; i++)
        {
            var isLoaded = i == LoadCases.Dead || (ofAxial * axial[i]) + (ofX * alongX[i]) + (ofY * alongY[i]) > 0;
            pickedAxial[i] = isLoaded ? axial[i] : 0;
            pickedX[i] = isLoaded ? alongX[i] : 0;
            pickedY[i] = isLoaded ? alongY[i] : 0;
        }

        return new(cases.Summed(pickedAxial), cases.Summed(pickedX), cases.Summed(pickedY));
    }
}
