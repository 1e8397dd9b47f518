using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The rigidities of one section.</summary>
/// <param name="Axial">EA.</param>
/// <param name="AlongX">EI for bending in the direction of a column's width.</param>
/// <param name="AlongY">EI for bending in the direction of its depth.</param>
/// <param name="Torsion">GJ.</param>
internal readonly record struct ColumnRigidity(double Axial, double AlongX, double AlongY, double Torsion);

/// <summary>
/// The stiffness of sections, in inches and pounds. A size or a strength that the file lacks is given a nominal value, and the frame
/// withholds the forces that depend on it.
/// </summary>
internal sealed class Rigidities(SectionStiffness stiffness)
{
    /// <summary>E over G, for a Poisson's ratio of 0.2.</summary>
    public const double ModulusOverShear = 2.4;

    /// <summary>A beam cracks in torsion long before it sheds much moment that way.</summary>
    private const double BeamTorsionShare = 0.05;

    /// <summary>700 f'm for common brickwork of about 1,400 psi. It only shares load between walls that meet.</summary>
    private const double MasonryModulus = 1e6;

    private const double NominalStrength = 3000;
    private const double NominalWidth = 12;
    private const double NominalDepth = 24;
    private const double NominalHeight = 144;

    private readonly Dictionary<Member, double> moduli = [];
    private readonly Dictionary<UprightMember, ColumnRigidity> columns = [];

    /// <summary>The share of Ig in a column or a wall (ACI 318-19 Table 6.6.3.1.1(a)).</summary>
    public double UprightShare => stiffness == SectionStiffness.Cracked ? 0.70 : 1;

    public double PlateShare => stiffness == SectionStiffness.Cracked ? 0.25 : 1;

    private double BeamShare => stiffness == SectionStiffness.Cracked ? 0.35 : 1;

    public static double Height(Level level) => Size(level.Height, NominalHeight);

    public static double Thickness(FramedWall wall) => Size(wall.Thickness, NominalWidth);

    public static double Size(Quantity size, double nominal) => size.IsFinite && size.IsPositive ? size.Raw : nominal;

    public double Modulus(Member member) => moduli.TryGetValue(member, out var known)
        ? known
        : moduli[member] = member is ConcreteMember { Concrete.Strength: var strength }
            ? 57000 * Math.Sqrt(Size(strength, NominalStrength))
            : MasonryModulus;

    /// <summary>EI of the web with its flanges (ACI 318-19 Table 6.3.2.1), and GJ of the web.</summary>
    public (double Bending, double Torsion) Of(FramedSpan span, Beam beam)
    {
        var width = Size(beam.Width, NominalWidth);
        var depth = Size(beam.Depth, NominalDepth);

        // The area, and its first and second moments about the top.
        var (area, first, second) = (0.0, 0.0, 0.0);
        foreach (var (breadth, thickness) in Overhangs(span, beam, width).Append((width, depth)))
        {
            var deep = Math.Min(thickness, depth);
            area += breadth * deep;
            first += breadth * deep * deep / 2;
            second += breadth * deep * deep * deep / 3;
        }

        var modulus = Modulus(beam);
        return (BeamShare * modulus * (second - (first * first / area)),
            BeamTorsionShare * modulus / ModulusOverShear * TorsionConstant(width, depth));
    }

    public ColumnRigidity Of(UprightMember column)
    {
        if (columns.TryGetValue(column, out var known))
        {
            return known;
        }

        var outline = column.Outline;
        var width = Size(outline.Width, NominalWidth);
        var depth = Size(outline.Depth, NominalWidth);
        var modulus = Modulus(column);
        var bending = UprightShare * modulus;
        if (outline.Shape.Or(ColumnShape.Square) is ColumnShape.Round or ColumnShape.Octagonal && outline.Area.IsPositive)
        {
            var inertia = outline.Inertia.Raw;
            return columns[column] =
                new(modulus * outline.Area.Raw, bending * inertia, bending * inertia, bending / ModulusOverShear * 2 * inertia);
        }

        var area = width * depth;
        return columns[column] = new(modulus * area, bending * area * width * width / 12, bending * area * depth * depth / 12,
            bending / ModulusOverShear * TorsionConstant(width, depth));
    }

    /// <summary>J of a rectangle, by Saint-Venant's approximation.</summary>
    public static double TorsionConstant(double one, double other)
    {
        var (thin, wide) = (Math.Min(one, other), Math.Max(one, other));
        var ratio = thin / wide;
        return wide * thin * thin * thin * ((1.0 / 3) - (0.21 * ratio * (1 - (Math.Pow(ratio, 4) / 12))));
    }

    private static IEnumerable<(double Breadth, double Thickness)> Overhangs(FramedSpan span, Beam beam, double web)
    {
        if (span.FlangeSides.Count == 0)
        {
            return [(Math.Clamp(Size(beam.Flange.Width, web) - web, 0, 3 * web), Size(beam.Flange.Thickness, 0))];
        }

        var (thicknesses, ofSpan) = span.FlangeSides.Count > 1 ? (8, 8) : (6, 12);
        return span.FlangeSides.Select(side =>
        {
            var thickness = Size(side.Thickness, 0);
            var gap = side.ClearGap.IsFinite ? Math.Max(side.ClearGap.Raw, 0) : double.MaxValue;
            return (Math.Min(Math.Min(thicknesses * thickness, span.Line.Length / ofSpan), gap / 2), thickness);
        });
    }
}
