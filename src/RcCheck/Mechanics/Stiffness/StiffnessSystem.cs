using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace RcCheck.Mechanics;

/// <summary>The equations of a linear structure, in inches and pounds. They are factored once for all load cases.</summary>
internal sealed class StiffnessSystem
{
    private readonly List<(int Row, int Column, double Value)> entries = [];
    private readonly List<(int Case, int Unknown, double Value)> loads = [];

    public int Unknowns { get; private set; }

    public Freedom NewFreedom() => new([(Unknowns++, 1)]);

    /// <summary>Adds an element, by its symmetric matrix over some freedoms.</summary>
    public void Add(double[,] stiffness, IReadOnlyList<Freedom> freedoms)
    {
        for (var i = 0; i < freedoms.Count; i++)
        {
            for (var j = 0; j < freedoms.Count; j++)
            {
                Couple(freedoms[i], freedoms[j], stiffness[i, j]);
            }
        }
    }

    /// <summary>Adds a spring that resists one movement, which may be the difference of two others.</summary>
    public void AddSpring(Freedom stretch, double stiffness) => Couple(stretch, stretch, stiffness);

    /// <summary>Adds a force or a moment that acts in the direction of a freedom.</summary>
    public void AddLoad(int loadCase, Freedom freedom, double force)
    {
        foreach (var (unknown, factor) in freedom.Terms)
        {
            loads.Add((loadCase, unknown, factor * force));
        }
    }

    public Displacements Solve(int cases, CancellationToken cancellation = default)
    {
        var solved = new double[Unknowns * cases];
        if (Unknowns == 0)
        {
            return new(solved, cases);
        }

        var matrix = new CoordinateStorage<double>(Unknowns, Unknowns, entries.Count);
        entries.ForEach(entry => matrix.At(entry.Row, entry.Column, entry.Value));
        var factors = SparseCholesky.Create(SparseMatrix.OfIndexed(matrix), ColumnOrdering.MinimumDegreeAtPlusA);
        var result = new double[Unknowns];
        foreach (var loadCase in loads.GroupBy(load => load.Case))
        {
            cancellation.ThrowIfCancellationRequested();
            var forces = new double[Unknowns];
            foreach (var (_, unknown, value) in loadCase)
            {
                forces[unknown] += value;
            }

            factors.Solve(forces, result);
            for (var i = 0; i < Unknowns; i++)
            {
                solved[(i * cases) + loadCase.Key] = result[i];
            }
        }

        return new(solved, cases);
    }

    private void Couple(Freedom one, Freedom other, double stiffness)
    {
        if (stiffness == 0)
        {
            return;
        }

        foreach (var (row, ofRow) in one.Terms)
        {
            foreach (var (column, ofColumn) in other.Terms)
            {
                entries.Add((row, column, ofRow * ofColumn * stiffness));
            }
        }
    }
}

/// <summary>The solution of every load case.</summary>
internal sealed class Displacements(double[] solved, int cases)
{
    public int Cases => cases;

    /// <summary>The movement of a freedom in each load case.</summary>
    public double[] Of(Freedom freedom)
    {
        var byCase = new double[cases];
        AddTo(byCase, freedom, 1);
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
            var movements = solved.AsSpan(unknown * cases, cases);
            for (var i = 0; i < cases; i++)
            {
                byCase[i] += times * factor * movements[i];
            }
        }
    }
}
