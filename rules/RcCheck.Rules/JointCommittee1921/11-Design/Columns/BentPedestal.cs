namespace RcCheck.Rules.JointCommittee1921;

/// <summary>§188 gives a plain pedestal a stress only for a central load. These are the bounds that the text sets on any other.</summary>
internal static class BentPedestal
{
    public static bool IsBent(LoadedColumn pedestal) => pedestal.Forces.IsBending || pedestal.BentWithFullLoad.Any(each => each.IsBent);

    public static Outcome AsPlain(LoadedColumn pedestal)
    {
        var member = pedestal.Member;
        var forces = pedestal.Forces;
        var edge = new[] { pedestal.ServiceLoad, pedestal.LoadWithStatedMoment }
            .Select(load => new ColumnActions(load, forces.AlongWidth, forces.AlongDepth))
            .Concat(pedestal.BentWithFullLoad).Concat(pedestal.BentWithLeastLoad)
            .Select(each => ColumnStresses.OnPlainConcrete(member.Outline, each.Axial, each.AlongWidth, each.AlongDepth)).Greatest();
        var stress = Require("stress at the edge", edge);

        // Within the stress for a central load, it passes.
        var asCentral = stress.AtMost(PedestalStress.OnGrossArea(member.Concrete));
        if (!asCentral.IsBroken)
        {
            return asCentral;
        }

        // Past the stress that even a tied column is allowed in bending, plain concrete fails.
        var asTiedColumn = stress.AtMost((0.30 * member.Concrete.Strength).As("allowed fc", "169(b)"));
        if (asTiedColumn.IsBroken && member.Bars.IsNone)
        {
            return asTiedColumn.Remedy("Enlarge the pedestal, or give it the bars and ties of a column.");
        }

        return Undecided(
            "Only a section with bars and ties may take over 0.25 f'c in bending. Enlarge it, or list both.", member.PathTo("ties"));
    }
}
