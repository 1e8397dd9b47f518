using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The upward forces on a rigid base. Those beyond a section are summed over a trapezoid, which is <c>width</c> wide at the
/// section and as wide as the base at its edge.
/// </summary>
internal abstract class Reaction
{
    public abstract Quantity Shear(FootingSection section, Quantity width);

    public abstract Quantity Moment(FootingSection section, Quantity width);

    /// <summary>The force outside a rectangle that lies within the base, with its center forward of the base's.</summary>
    public abstract Quantity Outside(PlanSize rectangle, Quantity forward);

    /// <summary>The distances from the face at which the shear jumps.</summary>
    public virtual IEnumerable<double> PointLoads(Overhang overhang) => [];
}

/// <summary>
/// A pressure that is uniform, or varies in a straight line. The soil takes no tension. The force on an overhang's whole width turns only
/// on the eccentricity in its own direction.
/// </summary>
internal sealed class SoilReaction(FootingPlan footing, Quantity load, Quantity? along, Quantity? across, string clause) : Reaction
{
    private readonly PlanSize plan = footing.Base;

    public Quantity Mean => field ??= (load / plan.Area).As("w", Measure.Pressure, clause);

    public bool IsUniform => along is null && across is null;

    public override Quantity Shear(FootingSection section, Quantity width)
    {
        var c = section.Beyond;
        var edge = section.Overhang.Breadth;
        if (Ends(section) is { } pressure)
        {
            return c * ((pressure.Inner * ((2 * width) + edge)) + (pressure.Outer * (width + (2 * edge)))) / 6;
        }

        return width == edge ? Mean * edge * c : Mean * c * (width + edge) / 2;
    }

    public override Quantity Moment(FootingSection section, Quantity width)
    {
        var c = section.Beyond;
        var edge = section.Overhang.Breadth;
        if (Ends(section) is { } pressure)
        {
            return Square(c) * ((pressure.Inner * (width + edge)) + (pressure.Outer * (width + (3 * edge)))) / 12;
        }

        return width == edge ? Mean * edge * Square(c) / 2 : Mean * Square(c) * (width + (2 * edge)) / 6;
    }

    public override Quantity Outside(PlanSize rectangle, Quantity forward) => load - (At(forward, along, plan) * rectangle.Area);

    /// <summary>The pressure at a distance from the center of the base, in the direction of the first of its sides.</summary>
    private Quantity At(Quantity position, Quantity? eccentricity, PlanSize sides)
    {
        if (eccentricity is not { } e)
        {
            return Mean;
        }

        if (!(6 * Math.Abs(e.Raw) > sides.Length.Raw))
        {
            return Mean * (1 + (12 * e * position / Square(sides.Length)));
        }

        if (2 * Abs(e) >= sides.Length)
        {
            throw new MissingFactException([footing.Member.Path], "The load falls outside the base, which would overturn.");
        }

        var contact = (3 * ((sides.Length / 2) - Abs(e))).As("length in contact");
        var fromToe = e.Raw > 0 ? (sides.Length / 2) - position : (sides.Length / 2) + position;
        return 2 * load / (sides.Breadth * contact) * Max(1 - (fromToe / contact), 0);
    }

    private (Quantity Inner, Quantity Outer)? Ends(FootingSection section)
    {
        var (eccentricity, sides) = section.Overhang.IsLengthwise ? (along, plan) : (across, new(plan.Breadth, plan.Length));
        if (eccentricity is null)
        {
            return null;
        }

        var (edge, inner) = section.Overhang.Heading == Heading.Back
            ? (-1 * sides.Length / 2, section.Beyond - (sides.Length / 2))
            : (sides.Length / 2, (sides.Length / 2) - section.Beyond);
        return (
            At(inner, eccentricity, sides).As("w at the section", Measure.Pressure),
            At(edge, eccentricity, sides).As("w at the edge", Measure.Pressure));
    }
}

/// <summary>
/// A force at the center of each pile. A pile on the side of a trapezoid gives it half its load, and no trapezoid takes less than
/// half of what statics gives the whole section.
/// </summary>
internal sealed class PileReaction(PileLayout layout, Quantity load, Quantity? along, Quantity? across, string clause) : Reaction
{
    private const double Noise = 1e-6;

    public PileLayout Layout => layout;

    public Quantity Mean => field ??= (load / layout.Count).As("mean load on a pile", clause, layout.Description);

    /// <summary>Each pile, with its load as a multiple of the mean.</summary>
    public IReadOnlyList<(Pile Pile, double Share)> Piles => field ??= layout.Shares(along?.Value ?? 0, across?.Value ?? 0);

    /// <summary>This reaction, and the same with any cross moment turning the other way.</summary>
    public IEnumerable<PileReaction> EachSense => across is null ? [this] : [this, new(layout, load, along, -1 * across, clause)];

    public override Quantity Shear(FootingSection section, Quantity width) =>
        Total("piles beyond the section", Measure.Number, section, width, past => past >= -Noise ? 1 : 0);

    public override Quantity Moment(FootingSection section, Quantity width) =>
        Total("sum of the piles' arms", Measure.Length, section, width, past => Math.Max(past, 0));

    /// <summary>
    /// The shear across the whole base, where a pile that the section cuts counts by the part of its head that is beyond.
    /// </summary>
    public Quantity ShearByHeads(FootingSection section) => Total(
        "piles beyond the section", Measure.Number, section, section.Overhang.Breadth, past => layout.PartBeyond(past), layout.Head);

    public override Quantity Outside(PlanSize rectangle, Quantity forward)
    {
        double Past(Pile pile) =>
            Math.Max(Math.Abs(pile.Along - forward.Raw) - (rectangle.Length.Raw / 2), Math.Abs(pile.Across) - (rectangle.Breadth.Raw / 2));
        double Sum() => Piles.Sum(each => each.Share * layout.PartBeyond(Past(each.Pile)));
        return Mean * Solve("the layout", Measure.Number, Sum, rectangle.Area, layout.Head, load).As("piles outside the section");
    }

    public override IEnumerable<double> PointLoads(Overhang overhang) =>
        layout.Piles.Select(pile => Locate(pile, overhang.AtFace).Past).Distinct();

    /// <summary>From the face of an overhang to the inner edge of each row of piles, nearest first.</summary>
    public IEnumerable<Quantity> InnerEdgesOfRows(Overhang overhang) =>
        PointLoads(overhang).Order().Select(row => Inches(row).As("face to the row") - (layout.Head / 2));

    /// <summary>How far a pile is beyond a section, and how far to one side of the center line of the base.</summary>
    private static (double Past, double Aside) Locate(Pile pile, FootingSection section)
    {
        var (overhang, plan) = (section.Overhang, section.Overhang.Plan.Base);
        var (toEdge, aside) = overhang.Heading switch
        {
            Heading.Forward => ((plan.Length.Value / 2) - pile.Along, pile.Across),
            Heading.Back => ((plan.Length.Value / 2) + pile.Along, pile.Across),
            Heading.Left => ((plan.Breadth.Value / 2) - pile.Across, pile.Along),
            _ => ((plan.Breadth.Value / 2) + pile.Across, pile.Along),
        };
        return (overhang.Reach.Value - section.Distance.Value - toEdge, aside);
    }

    private Quantity Total(
        string name, Measure measure, FootingSection section, Quantity width, Func<double, double> effect, params Quantity[] inputs)
    {
        var overhang = section.Overhang;
        var center = overhang.IsLengthwise || width == overhang.Breadth ? 0 : overhang.Plan.Offset.Raw;
        double Within(double past, double aside)
        {
            var outward = section.Beyond.Raw > 0 ? Math.Clamp(past / section.Beyond.Raw, 0, 1) : 0;
            var clear = (double.Lerp(width.Raw, overhang.Breadth.Raw, outward) / 2) - Math.Abs(aside - (center * (1 - outward)));
            return clear switch
            {
                > Noise => 1,
                < -Noise => 0,
                _ => 0.5,
            };
        }

        double Sum(Func<double, double, double> counted) => Piles.Sum(each =>
        {
            var (past, aside) = Locate(each.Pile, section);
            return each.Share * effect(past) * counted(past, aside);
        });
        double Governing() => Math.Max(Math.Max(Sum(Within), Sum(static (_, _) => 0.5)), 0);
        return Mean * Solve("the layout", measure, Governing, [section.Beyond, width, overhang.Breadth, load, .. inputs])
            .As(name);
    }
}
