using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RcCheck.Mechanics;

/// <summary>Arithmetic on a figure's values in all the load cases at once.</summary>
internal static class Rows
{
    /// <summary>Adds a multiple of one row to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(Span<double> sum, ReadOnlySpan<double> row, double times)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(row);
        var wideSum = MemoryMarshal.Cast<double, Vector<double>>(sum);
        for (var i = 0; i < wide.Length; i++)
        {
            wideSum[i] += wide[i] * times;
        }

        for (var i = wide.Length * Vector<double>.Count; i < row.Length; i++)
        {
            sum[i] += row[i] * times;
        }
    }

    /// <summary>The sum of the positive figures in a row, and that of the negative ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Positive, double Negative) SumsBySign(ReadOnlySpan<double> row)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(row);
        var (above, below) = (Vector<double>.Zero, Vector<double>.Zero);
        foreach (var figures in wide)
        {
            above += Vector.MaxNative(figures, Vector<double>.Zero);
            below += Vector.MinNative(figures, Vector<double>.Zero);
        }

        var (positive, negative) = (Vector.Sum(above), Vector.Sum(below));
        foreach (var figure in row[(wide.Length * Vector<double>.Count)..])
        {
            positive += double.MaxNative(figure, 0);
            negative += double.MinNative(figure, 0);
        }

        return (positive, negative);
    }
}
