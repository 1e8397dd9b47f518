namespace RcCheck.Rules.JointCommittee1921;

internal sealed class FlatSlabShear() : Rule<PanelAnalysis>(
    "jc-1921/136/shear", "The shearing stress around a capital and around a drop is at most 0.02 f'c(1 + r), and never over 0.03 f'c.")
{
    /// <summary>Formula 33, with its limit.</summary>
    public static Quantity AllowedStress(Concrete concrete, Quantity r) =>
        Min(0.02 * concrete.Strength * (1 + r), Maximum(concrete)).As("allowed v");

    protected override bool AppliesTo(PanelAnalysis panel) => !panel.Source.Site.IsIrregular;

    protected override Outcome Check(PanelAnalysis panel) => Each(
        from section in SlabShearSection.Of(panel)
        select Check(panel, section).At($"round the {section.Name}").Under(section.Paragraph));

    private static Quantity Maximum(Concrete concrete) => (0.03 * concrete.Strength).As("maximum v", "203(a)");

    private static Outcome Check(PanelAnalysis panel, SlabShearSection section)
    {
        // The section lies the thickness less 1½ in from the edge of the capital or the drop, and d is taken as the same.
        var d = (section.Thickness - Inches(1.5)).As($"distance from the {section.Name}");
        var (perimeter, areaWithin) = section.OutlineAt(d);
        var shear = (panel.UnitLoad * Max(panel.Area - areaWithin, SquareFeet(0))).As("V");
        var stress = (shear / (perimeter * Fraction(7, 8) * d)).As("v", section.Paragraph);

        var strength = panel.Slab.Concrete.Strength;
        var r = Max(section.Crossing, SteelOverCapital.Minimum);
        var allowed = AllowedStress(panel.Slab.Concrete, r);
        return Require("shearing stress", stress).AtMost(allowed).Remedy(Remedy);

        string Remedy()
        {
            var thickened = section.Name == "capital" && panel.HasDrop ? "drop" : "slab";
            var enlarge = $"Enlarge the {section.Name}, or thicken the {thickened}";
            if (stress > Maximum(panel.Slab.Concrete))
            {
                return enlarge + UnlessCast(panel.Slab, $", or use concrete of {(strength * stress / allowed).RoundedUp()}") + ".";
            }

            var required = ((stress / (0.02 * strength)) - 1).As("r", Measure.Percent);
            return $"{enlarge}, or pass {required.RoundedUp()} of the column strip's top steel "
                + $"over the {section.Name} and state it as crossing_{section.Name}.";
        }
    }
}

internal sealed class SteelOverCapital() : Rule<PanelAnalysis>(
    "jc-1921/136/crossing-steel", "At least a quarter of the column strips' top steel passes over the capital, and over the drop.")
{
    public static Quantity Minimum { get; } = Percent(25);

    protected override Outcome Check(PanelAnalysis panel) =>
        Each(SlabShearSection.Of(panel).Select(section => Check(panel, section).At(section.Name)));

    private static Outcome Check(PanelAnalysis panel, SlabShearSection section)
    {
        var r = section.Crossing;
        if (section.StatedCrossing.IsMissing && r.IsKnownBelow(Minimum))
        {
            return Undecided(
                $"Evenly spaced, only {r} of the top steel would pass over the {section.Name}.",
                panel.Slab.PathTo($"crossing_{section.Name}"));
        }

        return Require($"share of the top steel over the {section.Name}", r).AtLeast(Minimum)
            .Remedy($"Concentrate a quarter of the column strip's top bars over the {section.Name}.");
    }
}

internal enum SectionShape
{
    Circle,
    RoundedSquare,
    Square,
}

/// <summary>A vertical section around a capital or a drop.</summary>
/// <param name="Panel">The panel.</param>
/// <param name="Name">What it goes around.</param>
/// <param name="Paragraph">Its paragraph of §136.</param>
/// <param name="Size">The diameter or side of the capital, or the side of the drop.</param>
/// <param name="Thickness">The thickness at the section.</param>
/// <param name="StatedCrossing">The share of the top steel that the file says passes over it.</param>
/// <param name="Shape">Its shape in plan.</param>
internal sealed record SlabShearSection(
    PanelAnalysis Panel, string Name, string Paragraph, Quantity Size, Quantity Thickness, Quantity StatedCrossing, SectionShape Shape)
{
    /// <summary>r. Unless it is stated, it is that of the wider column strip, which has the smaller share over the column.</summary>
    public Quantity Crossing => StatedCrossing.IsGiven
        ? StatedCrossing.As("r", Measure.Percent)
        : Min(Size / (Panel.LongSide / 2), 1).As("r", Measure.Percent, note: "top bars evenly spaced");

    public static IEnumerable<SlabShearSection> Of(PanelAnalysis panel)
    {
        var slab = panel.Slab;
        var shape = slab.SquareCapital.IsStatedAs(true) ? SectionShape.RoundedSquare : SectionShape.Circle;

        // The capital lies within the drop, so no more bars can pass over it.
        var crossing = panel.HasDrop && slab.CrossingDrop.IsKnownBelow(slab.CrossingCapital) ? slab.CrossingDrop : slab.CrossingCapital;
        yield return new(panel, "capital", "136(a)", panel.Capital, panel.ThicknessAtColumn, crossing, shape);
        if (panel.HasDrop)
        {
            yield return new(panel, "drop", "136(b)", slab.Drop.Width, slab.Thickness, slab.CrossingDrop, SectionShape.Square);
        }
    }

    /// <summary>The outline of the section at a distance from the capital or the drop.</summary>
    public (Quantity Perimeter, Quantity Area) OutlineAt(Quantity distance)
    {
        var across = (Size + (2 * distance)).As(Shape == SectionShape.Circle ? "diameter of the section" : "side of the section");
        return Shape switch
        {
            SectionShape.Circle => (Pi * across, Pi * Square(across) / 4),
            SectionShape.RoundedSquare => ((4 * Size) + (2 * Pi * distance), Square(across) - ((4 - Pi) * Square(distance))),
            _ => (4 * across, Square(across)),
        };
    }
}
