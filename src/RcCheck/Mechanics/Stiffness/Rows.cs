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
}
