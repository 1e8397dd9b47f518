using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RcCheck.Mechanics;

/// <summary>Neighboring columns of a Cholesky factor that have the same rows, kept as one dense block.</summary>
/// <param name="rows">Its rows in order. The first <paramref name="width"/> are those of its own columns.</param>
/// <param name="width">The number of its columns.</param>
internal sealed class Supernode(int[] rows, int width)
{
    /// <summary>An update works on this many columns at once, and on two vectors of rows.</summary>
    private const int TileWidth = 4;

    // The padding lets a tile overrun the last column.
    private readonly double[] values = new double[(rows.Length * width) + (2 * Vector<double>.Count) + TileWidth];

    public int[] Rows => rows;

    public int Width => width;

    public int First => rows[0];

    /// <summary>One of its columns, with a figure for each of its rows. Those above the diagonal mean nothing.</summary>
    public Span<double> Column(int column) => values.AsSpan(column * rows.Length, rows.Length);

    /// <summary>Factors it, once all earlier supernodes have updated it.</summary>
    /// <exception cref="ArithmeticException">The matrix is not positive definite.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor()
    {
        for (var j = 0; j < width; j++)
        {
            var column = Column(j)[j..];
            for (var k = 0; k < j; k++)
            {
                var earlier = Column(k)[j..];
                Mechanics.Rows.AddTo(column, earlier, -earlier[0]);
            }

            var scale = column[0] > 0 ? 1 / Math.Sqrt(column[0]) : throw new ArithmeticException("The matrix is not positive definite.");
            foreach (ref var figure in column)
            {
                figure *= scale;
            }
        }
    }

    /// <summary>Takes the product of this factored supernode and its transpose from a later one.</summary>
    /// <param name="later">The later supernode.</param>
    /// <param name="from">The first of this supernode's rows that is a column of the later one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(Supernode later, int from)
    {
        var height = rows.Length;
        var places = height <= 4096 ? stackalloc int[height] : new int[height];
        var to = from;
        for (int i = from, place = 0; i < height; i++)
        {
            while (later.Rows[place] != rows[i])
            {
                place++;
            }

            places[i] = place;
            to = place < later.Width ? i + 1 : to;
        }

        var tileHeight = 2 * Vector<double>.Count;
        Span<double> tile = stackalloc double[tileHeight * TileWidth];
        for (var j = from; j < to; j += TileWidth)
        {
            for (var i = j; i < height; i += tileHeight)
            {
                Multiply(i, j, tile);
                var targets = places.Slice(i, Math.Min(tileHeight, height - i));
                for (var c = 0; c < Math.Min(TileWidth, to - j); c++)
                {
                    var column = later.Column(places[j + c]);
                    var products = tile.Slice(c * tileHeight, targets.Length);
                    for (var r = 0; r < targets.Length; r++)
                    {
                        column[targets[r]] -= products[r];
                    }
                }
            }
        }
    }

    /// <summary>The products of some rows from <paramref name="i"/> with some rows from <paramref name="j"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(int i, int j, Span<double> tile)
    {
        var lanes = Vector<double>.Count;
        Vector<double> a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
        ReadOnlySpan<double> all = values;
        for (int start = 0, height = rows.Length, end = height * width; start < end; start += height)
        {
            var down = all.Slice(start + i, 2 * lanes);
            var across = all.Slice(start + j, TileWidth);
            var upper = new Vector<double>(down);
            var lower = new Vector<double>(down[lanes..]);
            Add(ref a0, ref b0, upper, lower, across[0]);
            Add(ref a1, ref b1, upper, lower, across[1]);
            Add(ref a2, ref b2, upper, lower, across[2]);
            Add(ref a3, ref b3, upper, lower, across[3]);
        }

        var sums = MemoryMarshal.Cast<double, Vector<double>>(tile);
        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7]) = (a0, b0, a1, b1, a2, b2, a3, b3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref Vector<double> a, ref Vector<double> b, Vector<double> upper, Vector<double> lower, double factor)
    {
        var times = new Vector<double>(factor);
        a = Vector.MultiplyAddEstimate(upper, times, a);
        b = Vector.MultiplyAddEstimate(lower, times, b);
    }
}
