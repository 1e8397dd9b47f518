using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace RcCheck.Mechanics;

/// <summary>
/// Solves with CSparse's Cholesky factor for many load cases in one pass over it. CSparse itself takes one case at a time, which is
/// ten times slower for the hundreds of cases of a tall building, and it does not publish the factor.
/// </summary>
internal sealed class Substitution
{
    /// <summary>The number of cases that are solved together.</summary>
    public const int Width = 16;

    private readonly CompressedColumnStorage<double> lower;

    /// <param name="matrix">The matrix.</param>
    /// <param name="order">The unknowns in the order of their elimination.</param>
    /// <param name="cancellation">Stops the factoring.</param>
    /// <exception cref="ArithmeticException">The matrix is not positive definite.</exception>
    public Substitution(CompressedColumnStorage<double> matrix, int[] order, CancellationToken cancellation)
    {
        try
        {
            lower = LowerOf(SparseCholesky.Create(matrix, order, new Interruption(cancellation)));
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse has no exception of its own for this.
            throw new ArithmeticException(error.Message, error);
        }
    }

    /// <summary>Turns forces into movements. There are <see cref="Width"/> for each unknown, in the order of elimination.</summary>
    public void Solve(double[] figures)
    {
        var rows = MemoryMarshal.Cast<double, Row>(figures.AsSpan());
        Forward(rows);
        Back(rows);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "L")]
    private static extern ref CompressedColumnStorage<double> LowerOf(SparseCholesky factors);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(Span<Row> rows)
    {
        var (starts, indices, values) = (lower.ColumnPointers, lower.RowIndices, lower.Values);
        for (var j = 0; j < rows.Length; j++)
        {
            var (a, b, c, d) = (rows[j].A, rows[j].B, rows[j].C, rows[j].D);
            if ((a | b | c | d) == Vector256<double>.Zero)
            {
                continue;
            }

            var pivot = 1 / values[starts[j]];
            (a, b, c, d) = (a * pivot, b * pivot, c * pivot, d * pivot);
            rows[j] = new() { A = a, B = b, C = c, D = d };
            for (int p = starts[j] + 1, end = starts[j + 1]; p < end; p++)
            {
                ref var row = ref rows[indices[p]];
                var factor = Vector256.Create(values[p]);
                row.A -= a * factor;
                row.B -= b * factor;
                row.C -= c * factor;
                row.D -= d * factor;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Back(Span<Row> rows)
    {
        var (starts, indices, values) = (lower.ColumnPointers, lower.RowIndices, lower.Values);
        for (var j = rows.Length - 1; j >= 0; j--)
        {
            var (a, b, c, d) = (rows[j].A, rows[j].B, rows[j].C, rows[j].D);
            for (int p = starts[j] + 1, end = starts[j + 1]; p < end; p++)
            {
                ref var row = ref rows[indices[p]];
                var factor = Vector256.Create(values[p]);
                a -= row.A * factor;
                b -= row.B * factor;
                c -= row.C * factor;
                d -= row.D * factor;
            }

            var pivot = 1 / values[starts[j]];
            rows[j] = new() { A = a * pivot, B = b * pivot, C = c * pivot, D = d * pivot };
        }
    }

    private struct Row
    {
        public Vector256<double> A, B, C, D;
    }

    private sealed class Interruption(CancellationToken cancellation) : IProgress<double>
    {
        public void Report(double value) => cancellation.ThrowIfCancellationRequested();
    }
}
