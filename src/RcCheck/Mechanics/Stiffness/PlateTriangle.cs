using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The discrete Kirchhoff triangle of Batoz, Bathe and Ho (1980): a thin plate in bending. Its freedoms are the rise, the slope along x
/// and the slope along y of each corner in turn.
/// </summary>
internal readonly record struct PlateTriangle(PlanPoint A, PlanPoint B, PlanPoint C)
{
    public const double PoissonsRatio = 0.2;

    public double Area => Math.Abs((B - A).Cross(C - A)) / 2;

    public PlanPoint Center => (A + B + C) * (1.0 / 3);

    public PlanPoint this[int corner] => (corner % 3) switch { 0 => A, 1 => B, _ => C };

    /// <summary>D, the stiffness of a plate per unit of width.</summary>
    public static double Rigidity(double modulus, double thickness) =>
        modulus * Math.Pow(thickness, 3) / (12 * (1 - (PoissonsRatio * PoissonsRatio)));

    public double[,] Stiffness(double rigidity)
    {
        var stiffness = new double[9, 9];
        var weight = rigidity * Area / 3;

        // Curvature varies in a straight line, so the middles of the three sides integrate its square exactly.
        for (var side = 0; side < 3; side++)
        {
            var (alongX, alongY, twist) = Curvatures((this[side] + this[side + 1]) * 0.5);
            for (var i = 0; i < 9; i++)
            {
                var momentX = weight * (alongX[i] + (PoissonsRatio * alongY[i]));
                var momentY = weight * (alongY[i] + (PoissonsRatio * alongX[i]));
                var twisting = weight * (1 - PoissonsRatio) / 2 * twist[i];
                for (var j = 0; j < 9; j++)
                {
                    stiffness[i, j] += (momentX * alongX[j]) + (momentY * alongY[j]) + (twisting * twist[j]);
                }
            }
        }

        return stiffness;
    }

    /// <summary>The mean twisting moment per inch on sections that face a direction, for a unit movement of each freedom.</summary>
    public double[] Twisting(double rigidity, PlanPoint normal)
    {
        var (alongX, alongY, twist) = Curvatures(Center);
        var cosine = (normal.X * normal.X) - (normal.Y * normal.Y);
        var sine = 2 * normal.X * normal.Y;
        var moments = new double[9];
        for (var i = 0; i < 9; i++)
        {
            moments[i] = rigidity * (1 - PoissonsRatio) / 2 * ((cosine * twist[i]) + (sine * (alongY[i] - alongX[i])));
        }

        return moments;
    }

    /// <summary>The share of a load at a point that each corner takes.</summary>
    public double ShareAt(int corner, PlanPoint point) => 1 + Gradient(corner).Dot(point - this[corner]);

    private PlanPoint Gradient(int corner) => (this[corner + 2] - this[corner + 1]).Left * (1 / (B - A).Cross(C - A));

    private (double[] AlongX, double[] AlongY, double[] Twist) Curvatures(PlanPoint point)
    {
        var (alongX, alongY, twist) = (new double[9], new double[9], new double[9]);
        void Add(int freedom, PlanPoint slope, PlanPoint gradient)
        {
            alongX[freedom] += slope.X * gradient.X;
            alongY[freedom] += slope.Y * gradient.Y;
            twist[freedom] += (slope.X * gradient.Y) + (slope.Y * gradient.X);
        }

        for (var start = 0; start < 3; start++)
        {
            // The slope varies in a straight line between the corners.
            Add((3 * start) + 1, new(1, 0), Gradient(start));
            Add((3 * start) + 2, new(0, 1), Gradient(start));

            // Along each side a parabola is added to it, so that the side bends as a beam does.
            var end = (start + 1) % 3;
            var side = new PlanLine(this[start], this[end]);
            var along = side.Direction;
            var parabola = ((Gradient(start) * ShareAt(end, point)) + (Gradient(end) * ShareAt(start, point))) * 4;
            Add(3 * start, along * (-1.5 / side.Length), parabola);
            Add(3 * end, along * (1.5 / side.Length), parabola);
            foreach (var corner in (ReadOnlySpan<int>)[start, end])
            {
                Add((3 * corner) + 1, along * (-0.75 * along.X), parabola);
                Add((3 * corner) + 2, along * (-0.75 * along.Y), parabola);
            }
        }

        return (alongX, alongY, twist);
    }
}
