using System.Runtime.InteropServices;
using CSparse;
using CSparse.Double;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace RcCheck.Mechanics;

/// <summary>The equations of a linear structure, in inches and pounds. They are factored once for all load cases.</summary>
internal sealed class StiffnessSystem
{
    /// <summary>Every unknown is held by a spring of this share of its own stiffness, so that a mechanism still has a solution.</summary>
    private const double GuardShare = 1e-12;

    /// <summary>The spring on an unknown that has next to no stiffness of its own.</summary>
    private const double LeastGuard = 1e-7;

    /// <summary>For each unknown, its terms with itself and with earlier unknowns, in their order.</summary>
    private readonly List<List<(int Row, double Value)>> columns = [];
    private readonly List<(int Case, int Unknown, double Value)> loads = [];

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
            loads.Add((loadCase, unknown, factor * force));
        }
    }

    /// <exception cref="ArithmeticException">The equations have no solution that can be trusted.</exception>
    public Displacements Solve(int cases, CancellationToken cancellation = default)
    {
        var rows = new double[Unknowns][];
        for (var i = 0; i < Unknowns; i++)
        {
            rows[i] = new double[cases];
        }

        loads.ForEach(load => rows[load.Unknown][load.Case] += load.Value);
        var guards = columns.Select(column => Math.Max(LeastGuard, GuardShare * column[^1].Value)).ToArray();
        if (Unknowns > 0)
        {
            var factors = Factor(guards);
            var (forces, result) = (new double[Unknowns], new double[Unknowns]);
            for (var c = 0; c < cases; c++)
            {
                cancellation.ThrowIfCancellationRequested();
                for (var i = 0; i < Unknowns; i++)
                {
                    forces[i] = rows[i][c];
                }

                factors.Solve(forces, result);
                for (var i = 0; i < Unknowns; i++)
                {
                    rows[i][c] = result[i];
                }
            }
        }

        return new(rows, cases, Loose(rows, guards, cases));
    }

    private SparseCholesky Factor(double[] guards)
    {
        var matrix = new CoordinateStorage<double>(Unknowns, Unknowns, 2 * columns.Sum(column => column.Count));
        for (var i = 0; i < Unknowns; i++)
        {
            foreach (var (row, value) in columns[i])
            {
                matrix.At(row, i, value);
                matrix.At(i, row, row == i ? guards[i] : value);
            }
        }

        try
        {
            return SparseCholesky.Create(SparseMatrix.OfIndexed(matrix), ColumnOrdering.MinimumDegreeAtPlusA);
        }
        catch (Exception error)
        {
            throw new ArithmeticException(error.Message);
        }
    }

    /// <summary>The unknowns whose guards carry real load: more than a pound, in a case where guards do a fair share of the work.</summary>
    private HashSet<int> Loose(double[][] moved, double[] guards, int cases)
    {
        var (work, guarded, greatest) = (new double[cases], new double[cases], new double[cases]);
        loads.ForEach(load => work[load.Case] += load.Value * moved[load.Unknown][load.Case]);
        for (var i = 0; i < Unknowns; i++)
        {
            var row = moved[i];
            for (var c = 0; c < cases; c++)
            {
                var force = guards[i] * row[c];
                guarded[c] += force * row[c];
                greatest[c] = Math.Max(greatest[c], Math.Abs(force));
            }
        }

        if (!guarded.All(double.IsFinite))
        {
            throw new ArithmeticException("A movement is not a finite number.");
        }

        return
        [
            .. Enumerable.Range(0, cases).Where(c => guarded[c] > 0.01 * work[c] && greatest[c] > 1)
                .SelectMany(c => Enumerable.Range(0, Unknowns).Where(i => IsLoose(i, c))),
        ];

        // A part that stands stores about GuardShare of its own work in its guards, and a mechanism all of it.
        bool IsLoose(int i, int c) => guards[i] * moved[i][c] * moved[i][c] is var stored
            && (stored > 1e-6 * guarded[c] || (stored > 1e3 && Math.Abs(moved[i][c]) > 1e3));
    }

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
}
