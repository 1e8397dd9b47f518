using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;

namespace RcCheck.Mechanics;

/// <summary>The equations of a linear structure, in inches and pounds. They are factored once for all load cases.</summary>
internal sealed class StiffnessSystem
{
    /// <summary>For each unknown, its terms with itself and with earlier unknowns, in their order.</summary>
    private readonly List<List<(int Row, double Value)>> columns = [];
    private readonly List<NodalLoad> loads = [];

    public int Unknowns => columns.Count;

    public Freedom NewFreedom()
    {
        columns.Add([(Unknowns, 0)]);
        return new([(Unknowns - 1, 1)]);
    }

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
            loads.Add(new(loadCase, unknown, factor * force));
        }
    }

    /// <exception cref="ArithmeticException">The equations have no solution that can be trusted.</exception>
    public Displacements Solve(int cases, CancellationToken cancellation = default)
    {
        var solved = GC.AllocateUninitializedArray<double>(Unknowns * cases);
        var guards = new Guards([.. columns.Select(column => column[^1].Value)]);
        if (Unknowns == 0)
        {
            return new(solved, cases, guards.Loose);
        }

        var factor = Factor(Matrix(guards), cancellation);
        var byCase = loads.ToLookup(load => load.Case);
        var forces = new double[Unknowns];
        var moved = new double[Unknowns];
        for (var loadCase = 0; loadCase < cases; loadCase++)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(forces);
            foreach (var load in byCase[loadCase])
            {
                forces[load.Unknown] += load.Value;
            }

            factor.Solve(forces, moved);
            guards.Examine(moved, work: byCase[loadCase].Sum(load => load.Value * moved[load.Unknown]));
            for (var i = 0; i < Unknowns; i++)
            {
                solved[(i * cases) + loadCase] = moved[i];
            }
        }

        return guards.AreFinite ? new(solved, cases, guards.Loose) : throw new ArithmeticException("A movement is not a finite number.");
    }

    private static SparseCholesky Factor(SparseMatrix upper, CancellationToken cancellation)
    {
        try
        {
            return SparseCholesky.Create(upper, ColumnOrdering.MinimumDegreeAtPlusA, new Watcher(cancellation));
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse has no type of its own for a matrix that is not positive definite.
            throw new ArithmeticException(error.Message, error);
        }
    }

    /// <summary>The upper triangle, which is all that the factoring reads.</summary>
    private SparseMatrix Matrix(Guards guards)
    {
        var matrix = new SparseMatrix(Unknowns, Unknowns, columns.Sum(column => column.Count));
        var count = 0;
        for (var i = 0; i < Unknowns; i++)
        {
            foreach (var (row, value) in columns[i])
            {
                matrix.RowIndices[count] = row;
                matrix.Values[count++] = row == i ? value + guards[i] : value;
            }

            matrix.ColumnPointers[i + 1] = count;
        }

        return matrix;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Couple(Freedom one, Freedom other, double stiffness)
    {
        if (stiffness == 0)
        {
            return;
        }

        foreach (var (unknown, ofColumn) in other.Terms)
        {
            var column = columns[unknown];
            var place = 0;
            foreach (var (row, ofRow) in one.Terms)
            {
                if (row > unknown)
                {
                    break;
                }

                place = PlaceOf(row, CollectionsMarshal.AsSpan(column), place);
                if (column[place].Row != row)
                {
                    column.Insert(place, (row, 0));
                }

                CollectionsMarshal.AsSpan(column)[place].Value += ofRow * ofColumn * stiffness;
            }
        }
    }

    /// <summary>The first term at or past a row. There always is one, since a column ends with its diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlaceOf(int row, ReadOnlySpan<(int Row, double Value)> column, int low)
    {
        var high = column.Length - 1;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (column[middle].Row < row)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    private readonly record struct NodalLoad(int Case, int Unknown, double Value);

    /// <summary>Stops the factoring when it next reports its progress.</summary>
    private sealed class Watcher(CancellationToken cancellation) : IProgress<double>
    {
        public void Report(double value) => cancellation.ThrowIfCancellationRequested();
    }
}
