namespace RcCheck.Rules.Aci318;

internal sealed class LoadThroughWeakerFloor() : Rule<FactoredColumn>(
    "aci-318-19/15.5/weaker-floor",
    "Where a floor has under 0.7 of a column's f'c, its forces are taken at a reduced f'c, or its concrete runs 2 ft into the floor.")
{
    protected override bool AppliesTo(FactoredColumn column) => column.IsReinforcedConcrete && column.Source.IsFramed;

    protected override Outcome Check(FactoredColumn column)
    {
        var extension = column.Member.ConcreteIntoFloor;
        var joints = column.Source.Bending?.Joints ?? [];

        // First way to comply: the column is strong enough with a reduced f'c, at each floor that has under 0.7 of its own.
        var onReducedStrength = WorstOf(
            from joint in joints
            from floor in joint.Members.Select(member => member.Concrete).Distinct()
            where floor.Strength.IsKnownBelow(0.7 * column.Member.Concrete.Strength)
            select OnReducedStrength(column, floor.Strength.As("f'c of the floor"), joint.IsEnclosed));
        var hasNoWeakerFloor = onReducedStrength.Standing is null;
        if (hasNoWeakerFloor || onReducedStrength.Holds)
        {
            return onReducedStrength;
        }

        // Second way: the column's concrete is placed in the floor, 2 ft past its faces.
        if (extension.IsMissing)
        {
            return onReducedStrength.UndecidedIfBroken(
                "The floor's concrete is too weak to transfer the column's forces. The column's own must be placed 2 ft into the floor.",
                Working.Needs(extension));
        }

        return FirstThatHolds(Require("column concrete past the column's faces", extension).AtLeast(Feet(2)), onReducedStrength)
            .Remedy(() => Remedy(joints.SelectMany(joint => joint.Members)));
    }

    private static Outcome OnReducedStrength(FactoredColumn column, Quantity floor, bool isEnclosed)
    {
        var own = column.Member.Concrete.Strength;
        var strength = isEnclosed
            ? ((0.75 * Min(own, 2.5 * floor)) + (0.35 * floor)).As("f'c in the joint", note: "enclosed on four sides")
            : floor;
        var section = column.Section with { ConcreteStrength = strength };

        var axial = Require("factored load through the floor", column.Axial).AtMost(section.AxialStrength);
        if (!axial.Holds)
        {
            return axial;
        }

        // Slenderness does not magnify the moments at a column's ends.
        var bending = column.Member.InAnyPattern(pattern => AxialLoadWithBending.AllowingForFlatSlab(
            column, cases => AxialLoadWithBending.CompareMoments(section with { Pattern = pattern }, cases)));
        var isUnbent = bending.Standing is null;
        return isUnbent || bending.Holds ? axial : bending;
    }

    private static string Remedy(IEnumerable<ConcreteMember> floor) => ChangeOfConcrete(
        floor.FirstOrDefault(member => member.IsCast) ?? floor.First(),
        "Place the column's concrete in the floor for 2 ft past its faces, or use stronger concrete in the floor.");
}
