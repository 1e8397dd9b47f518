namespace RcCheck.Rules.Aci318;

/// <summary><see cref="JointSection"/> has the formula for vu, and <see cref="PunchingSection"/> that for vc.</summary>
internal sealed class PunchingUnderAnalysis() : Rule<FactoredSlabJoint>(
    "aci-318-19/22.6/analyzed-punching",
    "Around each column, drop, end of a wall and point load, the shear stress from a plate analysis, with its moments, is at most φvc.")
{
    private const string What = "punching shear stress by analysis";

    private const string Change =
        "Thicken the slab, add or enlarge a drop panel or a capital, enlarge the column, or move any opening away from it.";

    private const string Spread = "Thicken the slab, spread the force over more of it, or move any opening away.";

    protected override bool AppliesTo(FactoredSlabJoint joint) => joint.IsDecided || joint.Panel.HasDepthAndLoads;

    protected override Outcome Check(FactoredSlabJoint joint) => joint.IsCheckedAsStated ? NotApplicable : Each(
        WorstOf(joint.AroundSupport.Select(section => Check(joint, section))).At(joint.Source.Name),
        joint.Source.HasDrop ? WorstOf(joint.AroundDrop.Select(section => Check(joint, section))).At("drop") : NotApplicable);

    private static Outcome Check(FactoredSlabJoint joint, JointSection section)
    {
        // In a regular slab the direct design method stands, but not as a pass that the analysis contradicts.
        if (!joint.IsDecided)
        {
            var second = Unconfirmed(What, section.Stress()).AtMost(section.Strength)
                .Remedy($"{Change} Or state the design's unbalanced moments under factored_forces.");
            return second.IsBroken ? second : NotApplicable;
        }

        // The code draws no section around the end of a wall, and a line load has no stated width.
        var isDrawn = joint.Source.Kind is not (JointKind.WallEnd or JointKind.LineLoad);
        var stress = isDrawn ? Require(What, section.Stress()) : Unconfirmed(What, section.Stress());
        var change = joint.Source is { Column: not null, IsUnderSlab: true } ? Change : Spread;
        return WorstOf(stress.AtMost(section.Strength), joint.TakesStatedForces ? AsStated(joint.Stated, section) : NotApplicable)
            .Remedy($"{change} Shear reinforcement is not counted.").AsFarAsKnown(joint.Source);
    }

    private static Outcome AsStated(TransferForces stated, JointSection section)
    {
        var plain = section.Plain;
        var shear = Max(stated.Shear.Or(section.Shear), section.Shear);
        var stress = plain.Stress(shear, stated.Moment.Or(PoundInches(0)), stated.CrossMoment.Or(PoundInches(0)));

        // An opening raises the stress as it shortens the section.
        return Require("punching shear stress under the stated forces", stress * Max(plain.Perimeter / section.Perimeter.Length, 1))
            .AtMost(section.Strength);
    }
}

internal sealed class MomentTransferUnderAnalysis() : Rule<FactoredSlabJoint>(
    "aci-318-19/8.4.2.2/analyzed-transfer",
    "In an irregular flat slab, the bars within 1.5 thicknesses of a column's faces carry γf of the moment from a plate analysis.")
{
    protected override bool AppliesTo(FactoredSlabJoint joint) => joint.IsDecided && joint.Source.Column is not null;

    protected override Outcome Check(FactoredSlabJoint joint) => Each(
        from span in joint.Panel.Spans
        where !joint.Source.Plate.IsPlain || joint.StatedMoment(span.Axis).IsMissing
        select Check(joint, span.Axis).At(joint.Source.IsUnderSlab ? $"bars {span.Name}" : $"column above, bars {span.Name}"));

    private static Outcome Check(FactoredSlabJoint joint, Axis axis)
    {
        var section = joint.AtSupport;
        var analyzed = section.Perimeter.Moment(axis, PlateAnalysis.WithPatterns);
        var unbalanced = joint.TakesStatedForces ? Max(analyzed, joint.StatedMoment(axis).Or(analyzed)) : analyzed;
        var moment = section.ByFlexure(axis) * unbalanced.As("Msc");
        var flexure = joint.FlexureInBand(axis);
        return Require("moment transferred by flexure", moment).AtMost(flexure.Strength)
            .Remedy(() =>
                joint.Source.IsUnderSlab ? MomentTransfer.MoreTopSteel(flexure, moment, joint.Band(axis)) : flexure.Remedy(moment))
            .AsFarAsKnown(joint.Source);
    }
}

internal sealed class SteelOverColumnUnderAnalysis() : Rule<FactoredSlabJoint>(
    "aci-318-19/8.6.1.2/analyzed-column-steel",
    "Where the direct shear from a plate analysis exceeds φ·2λs·λ√f'c, the steel at a column is at least 5·vuv·bslab·bo/(φ·αs·fy).")
{
    protected override bool AppliesTo(FactoredSlabJoint joint) =>
        joint.IsDecided && joint.Source is { Column: not null, Plate.IsPlain: false };

    protected override Outcome Check(FactoredSlabJoint joint)
    {
        var section = joint.AtSupport;
        var bo = section.Perimeter.Length;
        var shear = joint.TakesStatedForces ? Max(section.Shear, joint.Stated.Shear.Or(section.Shear)) : section.Shear;
        var vuv = (shear / (bo * section.Depth)).As("vuv", Measure.Stress);
        if (vuv <= Phi.Shear * 2 * section.Plain.Root)
        {
            return NotApplicable;
        }

        return Each(
            from span in joint.Panel.Spans
            let band = joint.Band(span.Axis)
            let minimum = SteelOverColumn.Minimum(joint.Member, vuv, band, bo, section.Plain.PlaceFactor)
            select Require("steel at the column", joint.FlexureInBand(span.Axis).Steel).AtLeast(minimum)
                .At(joint.Source.IsUnderSlab ? $"bars {span.Name}" : $"column above, bars {span.Name}")
                .Remedy(() => $"Concentrate {minimum.RoundedUp()} of tension steel within {band} at the column.")
                .AsFarAsKnown(joint.Source));
    }
}
