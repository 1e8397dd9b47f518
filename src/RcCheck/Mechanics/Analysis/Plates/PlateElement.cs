using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// One cell of a plate's mesh, with its loads. A cell of four corners is cut along both diagonals, at half stiffness each, so that a
/// symmetric plan has symmetric forces. Its freedoms are the rise and the two slopes of each corner in turn.
/// </summary>
internal sealed class PlateElement(PlanPoint[] corners, SlabArea area)
{
    private static readonly int[][] Whole = [[0, 1, 2]];
    private static readonly int[][] Quartered = [[0, 1, 2], [0, 2, 3], [0, 1, 3], [1, 2, 3]];

    public PlanPoint[] Corners => corners;

    public SlabArea SlabArea => area;

    public PlanPoint Center { get; } = corners.Aggregate((a, b) => a + b) * (1.0 / corners.Length);

    public double Area => Parts.Sum(part => Triangle(part).Area) * PartShare;

    /// <summary>D. It is zero within a column, where the corners move as one body.</summary>
    public double Rigidity { get; set; }

    public Freedom[] Freedoms { get; set; } = [];

    /// <summary>The pressure on it in each load case that has one.</summary>
    public (int Case, double Size)[] Pressures { get; set; } = [];

    /// <summary>The point loads on it, and the short lengths of line loads.</summary>
    public List<(PlanPoint At, int Case, double Force)> Loads { get; } = [];

    private int[][] Parts => corners.Length == 3 ? Whole : Quartered;

    private double PartShare => corners.Length == 3 ? 1 : 0.5;

    public double[,] Stiffness()
    {
        var whole = new double[3 * corners.Length, 3 * corners.Length];
        foreach (var part in Parts)
        {
            var stiffness = Triangle(part).Stiffness(Rigidity * PartShare);
            for (var i = 0; i < 9; i++)
            {
                for (var j = 0; j < 9; j++)
                {
                    whole[(3 * part[i / 3]) + (i % 3), (3 * part[j / 3]) + (j % 3)] += stiffness[i, j];
                }
            }
        }

        return whole;
    }

    /// <summary>The mean twisting moment per inch on sections that face a direction, for a unit movement of each freedom.</summary>
    public double[] Twisting(PlanPoint normal)
    {
        var (whole, total) = (new double[3 * corners.Length], Area);
        foreach (var part in Parts)
        {
            var moments = Triangle(part).Twisting(Rigidity * PartShare * Triangle(part).Area / total, normal);
            for (var i = 0; i < 9; i++)
            {
                whole[(3 * part[i / 3]) + (i % 3)] += moments[i];
            }
        }

        return whole;
    }

    /// <summary>The forces and moments at the corners that stand for its loads. Loads act downward, against the rise.</summary>
    public IEnumerable<(int Case, int Freedom, double Force)> CornerLoads()
    {
        var ofPressure = OfUnitPressure();
        var pressures = from pressure in Pressures
                        from freedom in Enumerable.Range(0, ofPressure.Length)
                        select (pressure.Case, freedom, -pressure.Size * ofPressure[freedom]);
        return pressures.Concat(Loads.SelectMany(load => OfUnitForce(load.At).Select((share, i) => (load.Case, i, -load.Force * share))));
    }

    /// <summary>How far a point lies outside it, as a share of its size. Zero or less for a point within.</summary>
    public double Outside(PlanPoint point) => Parts.Min(part => Outside(Triangle(part), point));

    private static double Outside(PlateTriangle triangle, PlanPoint point) => -Enumerable.Range(0, 3).Min(i => triangle.ShareAt(i, point));

    private PlateTriangle Triangle(int[] part) => new(corners[part[0]], corners[part[1]], corners[part[2]]);

    /// <summary>A third of each triangle goes to each corner, with the moment that a cubic deflection gives it.</summary>
    private double[] OfUnitPressure()
    {
        var shares = new double[3 * corners.Length];
        foreach (var part in Parts)
        {
            var triangle = Triangle(part);
            for (var i = 0; i < 3; i++)
            {
                Add(shares, part[i], triangle.Area * PartShare / 3, (triangle.Center - triangle[i]) * 0.375);
            }
        }

        return shares;
    }

    private double[] OfUnitForce(PlanPoint point)
    {
        var shares = new double[3 * corners.Length];
        foreach (var halves in Parts.Chunk(2))
        {
            var part = halves.MinBy(each => Outside(Triangle(each), point))!;
            for (var i = 0; i < 3; i++)
            {
                Add(shares, part[i], Triangle(part).ShareAt(i, point) * PartShare, (point - corners[part[i]]) * 0.5);
            }
        }

        return shares;
    }

    private static void Add(double[] shares, int corner, double force, PlanPoint arm)
    {
        shares[3 * corner] += force;
        shares[(3 * corner) + 1] += force * arm.X;
        shares[(3 * corner) + 2] += force * arm.Y;
    }
}
