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

    /// <summary>Looks for a mechanism in one load case.</summary>
    /// <param name="moved">The movement of each unknown.</param>
    /// <param name="work">The loads times their movements.</param>
    public void Examine(double[] moved, double work)
    {
        var guarded = 0.0;
        for (var i = 0; i < moved.Length; i++)
        {
            guarded += this[i] * moved[i] * moved[i];
        }

        AreFinite &= double.IsFinite(guarded);
        if (AreFinite && guarded > ShareOfWork * work)
        {
            Mark([.. moved.Select(Math.Abs).Index()]);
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
        loose.UnionWith(moved.Where(each => each.Movement > least).Select(each => each.Unknown));
    }
}
