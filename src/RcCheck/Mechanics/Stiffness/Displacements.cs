namespace RcCheck.Mechanics;

/// <summary>The solution of every load case.</summary>
internal sealed class Displacements(double[] solved, int cases, IReadOnlySet<int> loose)
{
    public int Cases => cases;

    /// <summary>Whether some load moves a mechanism.</summary>
    public bool HasMechanism => loose.Count > 0;

    /// <summary>Whether a freedom moves with a mechanism.</summary>
    public bool IsLoose(Freedom freedom)
    {
        foreach (var (unknown, _) in freedom.Terms)
        {
            if (loose.Contains(unknown))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The movement of a freedom in each load case.</summary>
    public double[] Of(Freedom freedom, double times = 1)
    {
        var byCase = new double[cases];
        AddTo(byCase, freedom, times);
        return byCase;
    }

    /// <summary>The force with which an element resists along one of its freedoms, in each load case.</summary>
    public double[] Force(double[,] stiffness, IReadOnlyList<Freedom> freedoms, int row)
    {
        var byCase = new double[cases];
        for (var j = 0; j < freedoms.Count; j++)
        {
            AddTo(byCase, freedoms[j], stiffness[row, j]);
        }

        return byCase;
    }

    public void AddTo(Span<double> byCase, Freedom freedom, double times)
    {
        foreach (var (unknown, factor) in freedom.Terms)
        {
            Rows.AddTo(byCase, solved.AsSpan(unknown * cases, cases), times * factor);
        }
    }
}
