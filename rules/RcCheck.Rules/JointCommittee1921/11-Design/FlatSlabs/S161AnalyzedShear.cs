namespace RcCheck.Rules.JointCommittee1921;

internal sealed class ShearUnderAnalysis() : Rule<LoadedSlabJoint>(
    "jc-1921/136/analyzed-shear",
    "In an unusual flat slab, the shear of a plate analysis around each column, drop, end of a wall and point load is within formula 33.")
{
    protected override bool AppliesTo(LoadedSlabJoint joint) => !joint.Plate.IsPlain || new PanelAnalysis(joint.Panel).IsLeftToAnalysis;

    protected override Outcome Check(LoadedSlabJoint joint)
    {
        var slab = joint.Member;
        if (joint is { IsUnderSlab: true, Column: not null })
        {
            return Each(
                from section in SlabShearSection.Of(new(joint.Panel))
                select Check(joint, section).At($"round the {section.Name}").Under(section.Paragraph).AsFarAsKnown(joint));
        }

        // The text has no section for these. They take one with rounded corners, and no credit for bars that cross them.
        var d = Distance(slab.Thickness);
        var around = (2 * (joint.Side(Axis.X) + joint.Side(Axis.Y))) + (2 * Pi * d);
        return Unconfirmed("shearing stress", Stress(joint, around, d, isAtDrop: false))
            .AtMost(FlatSlabShear.AllowedStress(slab.Concrete, 0))
            .At(joint.Name).Remedy("Thicken the slab, or spread the force over more of it.").AsFarAsKnown(joint);
    }

    private static Outcome Check(LoadedSlabJoint joint, SlabShearSection section)
    {
        var d = Distance(section.Thickness);
        var stress = Stress(joint, section.OutlineAt(d).Perimeter, d, isAtDrop: section.Shape == SectionShape.Square);
        var allowed = FlatSlabShear.AllowedStress(joint.Member.Concrete, Max(section.Crossing, SteelOverCapital.Minimum));
        return Require("shearing stress", stress).AtMost(allowed).Remedy($"Enlarge the {section.Name}, or thicken the slab there.");
    }

    private static Quantity Distance(Quantity thickness) => (thickness - Inches(1.5)).As("distance of the section");

    /// <summary>The text's section loses the same share to edges and openings as a square one of equal area does.</summary>
    private static Quantity Stress(LoadedSlabJoint joint, Quantity wholePerimeter, Quantity d, bool isAtDrop)
    {
        var distance = isAtDrop ? d : d * Sqrt(Pi) / 2;
        var sides = isAtDrop ? 4 * joint.Member.Drop.Width : 2 * (joint.Side(Axis.X) + joint.Side(Axis.Y));
        var stresses =
            from square in joint.Around(distance, openingsWithin: d, isAtDrop)
            let share = Min(square.Length / (sides + (8 * distance)), 1).As("share of the section in the slab", Measure.Percent)
            select (square.Shear(AnalyzedStripRule.Patterned).As("V") / (share * wholePerimeter * Fraction(7, 8) * d)).As("v", "136");
        return stresses.Greatest();
    }
}

internal sealed class ShearAtWallsUnderAnalysis() : Rule<LoadedStrip>(
    "jc-1921/136/analyzed-wall-shear", "Beside a wall or a beam under an unusual flat slab, the shearing stress is at most 0.02 f'c.")
{
    protected override bool AppliesTo(LoadedStrip strip) => !strip.Plate.IsPlain;

    // Formula 33, with no bars that pass over a capital.
    protected override Outcome Check(LoadedStrip strip) => Each(
        from shear in strip.Shears(AnalyzedStripRule.Patterned)
        where !shear.IsAtColumn
        let stress = (shear.Shear.As("V") / (shear.Width * Fraction(7, 8) * (strip.Member.Thickness - Inches(1.5)))).As("v", "136")
        group Require("shearing stress", stress).AtMost(FlatSlabShear.AllowedStress(strip.Member.Concrete, 0)) by shear.Name into sections
        select WorstOf(sections).At(sections.Key).Remedy("Thicken the slab."));
}
