using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Double;
using CSparse.Ordering;
using CSparse.Storage;

namespace RcCheck.Mechanics;

/// <summary>
/// The Cholesky factor of a stiffness matrix, in CSparse's minimum-degree order. It works on dense blocks of columns, because CSparse's
/// own factoring goes a figure at a time and would take most of the run for a tall building. The tests hold the two together.
/// </summary>
internal sealed class Cholesky
{
    /// <summary>A wider block would not stay in the processor's cache.</summary>
    private const int Widest = 48;

    /// <summary>A block of this many rows has enough work to share among the cores.</summary>
    private const int Tall = 400;

    private readonly List<Supernode> blocks = [];

    /// <param name="upper">The upper triangle of the matrix.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArithmeticException">The matrix is not positive definite.</exception>
    public Cholesky(SparseMatrix upper, CancellationToken cancellation)
    {
        Order = AMD.Generate(upper, ColumnOrdering.MinimumDegreeAtPlusA)[..upper.ColumnCount];
        Places = Permutation.Invert(Order);
        var lower = Reordered(upper);
        FindBlocks(lower);
        var blockOf = new Supernode[Order.Length];
        foreach (var block in blocks)
        {
            Array.Fill(blockOf, block, block.First, block.Width);
            Fill(block, lower);
        }

        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            Eliminate(block, blockOf);
        }
    }

    /// <summary>The unknowns, in the order of their elimination.</summary>
    public int[] Order { get; }

    /// <summary>The place of each unknown in that order.</summary>
    public int[] Places { get; }

    public IReadOnlyList<Supernode> Blocks => blocks;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(Supernode block, CompressedColumnStorage<double> lower)
    {
        for (var j = 0; j < block.Width; j++)
        {
            var column = block.Column(j);
            for (var p = lower.ColumnPointers[block.First + j]; p < lower.ColumnPointers[block.First + j + 1]; p++)
            {
                column[block.Rows.AsSpan().BinarySearch(lower.RowIndices[p])] = lower.Values[p];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate(Supernode block, Supernode[] blockOf)
    {
        block.Factor();
        var rows = block.Rows;
        var starts = new List<int>();
        for (var i = block.Width; i < rows.Length; i++)
        {
            if (blockOf[rows[i]] != blockOf[rows[i - 1]])
            {
                starts.Add(i);
            }
        }

        void Update(int start) => block.Update(blockOf[rows[start]], start);
        if (rows.Length >= Tall)
        {
            Parallel.ForEach(starts, Update);
        }
        else
        {
            starts.ForEach(Update);
        }
    }

    /// <summary>The lower triangle, in the order of elimination.</summary>
    private CompressedColumnStorage<double> Reordered(SparseMatrix upper)
    {
        var entries = new CoordinateStorage<double>(Order.Length, Order.Length, upper.NonZerosCount);
        for (var j = 0; j < Order.Length; j++)
        {
            for (var p = upper.ColumnPointers[j]; p < upper.ColumnPointers[j + 1]; p++)
            {
                var row = Places[upper.RowIndices[p]];
                entries.At(Math.Max(row, Places[j]), Math.Min(row, Places[j]), upper.Values[p]);
            }
        }

        return SparseMatrix.OfIndexed(entries);
    }

    /// <summary>A column of the factor has the rows of the matrix's own column, and those of each block whose next row it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindBlocks(CompressedColumnStorage<double> lower)
    {
        var waiting = new List<Supernode>?[Order.Length];
        var lastIn = new int[Order.Length];
        Array.Fill(lastIn, -1);
        List<int> RowsOf(int column)
        {
            List<int> rows = [column, .. lower.RowIndices.AsSpan(lower.ColumnPointers[column]..lower.ColumnPointers[column + 1])];
            waiting[column]?.ForEach(block => rows.AddRange(block.Rows.AsSpan(block.Width)));
            return rows;
        }

        for (var first = 0; first < Order.Length; first += blocks[^1].Width)
        {
            var rows = new List<int>();
            foreach (var row in RowsOf(first))
            {
                if (lastIn[row] != first)
                {
                    lastIn[row] = first;
                    rows.Add(row);
                }
            }

            rows.Sort();
            var width = 1;
            while (width < Math.Min(Widest, rows.Count) && rows[width] == first + width
                && RowsOf(first + width).TrueForAll(row => lastIn[row] == first))
            {
                width++;
            }

            blocks.Add(new([.. rows], width));
            if (width < rows.Count)
            {
                (waiting[rows[width]] ??= []).Add(blocks[^1]);
            }
        }
    }
}
