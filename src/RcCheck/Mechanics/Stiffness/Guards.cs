using System.Runtime.CompilerServices;

namespace RcCheck.Mechanics;

/// <summary>
/// A very weak spring on every unknown, so that a mechanism still has a solution. A hinged beam that is free to twist, with nothing to
/// twist it, then does no harm; but a guard that carries real load marks a part that does not stand.
/// </summary>
/// <param name="diagonal">The stiffness of each unknown with the others held.</param>
internal sealed class Guards(double[] diagonal)
{
    /// <summary>A guard's share of its unknown's stiffness: well above rounding, and far too little to change a force.</summary>
    private const double Share = 1e-12;

    /// <summary>The guard on an unknown that has next to no stiffness of its own.</summary>
    private const double Least = 1e-7;

    /// <summary>The share of a case's work that its guards do when it moves a mechanism. Otherwise they do next to none.</summary>
    private const double ShareOfWork = 0.01;

    /// <summary>The pounds, or pound-inches, that rounding alone never puts on a guard.</summary>
    private const double RealLoad = 1;

    /// <summary>The inches, or radians, that no sound part moves and a loaded mechanism far exceeds.</summary>
    private const double Runaway = 100;

    private readonly HashSet<int> loose = [];

    /// <summary>The unknowns that move with a mechanism in any case examined.</summary>
    public IReadOnlySet<int> Loose => loose;

    public bool AreFinite { get; private set; } = true;

    public double this[int unknown] => Math.Max(Least, Share * diagonal[unknown]);

    /// <summary>Looks for mechanisms in some load cases. Several threads may do so at once.</summary>
    /// <param name="moved">The movements: a row of these cases for each unknown.</param>
    /// <param name="unknowns">The unknown of each row.</param>
    /// <param name="work">The loads times their movements, in each of these cases.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Examine(double[] moved, int[] unknowns, double[] work)
    {
        var guarded = new double[work.Length];
        for (var i = 0; i < unknowns.Length; i++)
        {
            var guard = this[unknowns[i]];
            var row = moved.AsSpan(i * work.Length, work.Length);
            for (var c = 0; c < row.Length; c++)
            {
                guarded[c] += guard * row[c] * row[c];
            }
        }

        for (var c = 0; c < work.Length; c++)
        {
            if (!double.IsFinite(guarded[c]))
            {
                AreFinite = false;
            }
            else if (guarded[c] > ShareOfWork * work[c])
            {
                Mark([.. unknowns.Select((unknown, i) => (unknown, Math.Abs(moved[(i * work.Length) + c])))]);
            }
        }
    }

    private void Mark(List<(int Unknown, double Movement)> moved)
    {
        if (!moved.Exists(each => this[each.Unknown] * each.Movement > RealLoad))
        {
            return;
        }

        // Rounding spreads a trace of the greatest movement over the whole structure.
        var greatest = moved.Max(each => each.Movement);
        var least = Math.Max(Math.Min(Runaway, greatest / 1e3), greatest / 1e9);
        lock (loose)
        {
            loose.UnionWith(moved.Where(each => each.Movement > least).Select(each => each.Unknown));
        }
    }
}
