using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace RcCheck.Mechanics;

/// <summary>Solves for several load cases in one pass over a Cholesky factor, since a tall building has hundreds.</summary>
internal static class Substitution
{
    /// <summary>The number of cases that are solved together.</summary>
    public const int Width = 16;

    /// <summary>Turns forces into movements. There are <see cref="Width"/> for each unknown, in the order of elimination.</summary>
    public static void Solve(Cholesky factor, double[] figures)
    {
        var rows = MemoryMarshal.Cast<double, Row>(figures.AsSpan());
        foreach (var block in factor.Blocks)
        {
            Forward(block, rows);
        }

        foreach (var block in factor.Blocks.Reverse())
        {
            Back(block, rows);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Forward(Supernode block, Span<Row> rows)
    {
        var places = block.Rows;
        for (var j = 0; j < block.Width; j++)
        {
            var column = block.Column(j);
            var solved = rows[places[j]];
            if ((solved.A | solved.B | solved.C | solved.D) == Vector256<double>.Zero)
            {
                continue;
            }

            solved.Scale(1 / column[j]);
            rows[places[j]] = solved;
            for (var i = j + 1; i < places.Length; i++)
            {
                rows[places[i]].Subtract(solved, column[i]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Back(Supernode block, Span<Row> rows)
    {
        var places = block.Rows;
        for (var j = block.Width - 1; j >= 0; j--)
        {
            var column = block.Column(j);
            var solved = rows[places[j]];
            for (var i = j + 1; i < places.Length; i++)
            {
                solved.Subtract(rows[places[i]], column[i]);
            }

            solved.Scale(1 / column[j]);
            rows[places[j]] = solved;
        }
    }

    /// <summary>One unknown's figures in all the cases of a pass.</summary>
    private struct Row
    {
        public Vector256<double> A, B, C, D;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Scale(double factor)
        {
            A *= factor;
            B *= factor;
            C *= factor;
            D *= factor;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Subtract(in Row other, double times)
        {
            var factor = Vector256.Create(-times);
            A = Vector256.MultiplyAddEstimate(other.A, factor, A);
            B = Vector256.MultiplyAddEstimate(other.B, factor, B);
            C = Vector256.MultiplyAddEstimate(other.C, factor, C);
            D = Vector256.MultiplyAddEstimate(other.D, factor, D);
        }
    }
}
