using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CSparse.Double;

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

        var factor = new Cholesky(Matrix(guards), cancellation);
        var batches = loads.ToLookup(load => load.Case / Substitution.Width);
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, ((cases - 1) / Substitution.Width) + 1, options, batch =>
        {
            var figures = ArrayPool<double>.Shared.Rent(Unknowns * Substitution.Width);
            SolveBatch(factor, batches[batch], guards, figures);
            var first = batch * Substitution.Width;
            var count = Math.Min(Substitution.Width, cases - first);
            for (var i = 0; i < Unknowns; i++)
            {
                Array.Copy(figures, factor.Places[i] * Substitution.Width, solved, (i * cases) + first, count);
            }

            ArrayPool<double>.Shared.Return(figures);
        });
        return guards.AreFinite ? new(solved, cases, guards.Loose) : throw new ArithmeticException("A movement is not a finite number.");
    }

    private static void SolveBatch(Cholesky factor, IEnumerable<NodalLoad> loads, Guards guards, double[] figures)
    {
        int PlaceOf(NodalLoad load) => (factor.Places[load.Unknown] * Substitution.Width) + (load.Case % Substitution.Width);
        Array.Clear(figures);
        foreach (var load in loads)
        {
            figures[PlaceOf(load)] += load.Value;
        }

        Substitution.Solve(factor, figures);
        var work = new double[Substitution.Width];
        foreach (var load in loads)
        {
            work[load.Case % Substitution.Width] += load.Value * figures[PlaceOf(load)];
        }

        guards.Examine(figures, factor.Order, work);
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
}
