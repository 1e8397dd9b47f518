namespace RcCheck.Rules.Aci318;

// §22.4 in three parts: the strength of the section; the check of axial load; the check of axial load with bending.
// Pu is the largest factored load of Table 5.3.1, or the stated one where that is larger.

/// <summary>The design strength of a column's section.</summary>
/// <param name="Member">The column.</param>
/// <param name="Outline">The concrete that is counted: all of it, or the reduced area of §10.3.1.2.</param>
/// <param name="ConcreteStrength">f'c: the column's own, or the reduced one of §15.5.</param>
/// <param name="Pattern">How the bars are arranged in the faces.</param>
internal sealed record ColumnSection(UprightMember Member, Outline Outline, Quantity ConcreteStrength, BarPattern Pattern)
{
    /// <summary>φPn,max with the bars that the column has.</summary>
    public Quantity AxialStrength => AxialStrengthWith(Member.Bars.Area.As("Ast"));

    private bool HasSpiral => Member.Spiral.IsPresent;

    /// <summary>§22.4.2: φPn,max with an area of bars, Ast.</summary>
    public Quantity AxialStrengthWith(Quantity steel)
    {
        var gross = Outline.Area.As("Ag");

        // Po = 0.85 f'c (Ag − Ast) + fy Ast. By §22.4.2.1, no more than 80,000 psi of fy counts.
        var fy = Member.Steel.Yield.IsKnownAbove(Psi(80_000)) ? Min(Member.Steel.Yield, Psi(80_000)) : Member.Steel.Yield;
        var po = ((0.85 * ConcreteStrength * (gross - steel)) + (fy * steel)).As("Po");

        // Pn,max is 0.85 Po with a spiral, and 0.80 Po with ties.
        var pnMax = HasSpiral ? 0.85 * po : 0.80 * po;

        // By Table 21.2.2, φ is 0.75 with a spiral and 0.65 with ties. So φPn,max is 0.6375 Po or 0.52 Po.
        return (Phi.Compression(HasSpiral) * pnMax).As("φPn,max", "22.4.2");
    }

    /// <summary>φMn at the point of the interaction diagram where φPn = Pu, in the direction of the resultant moment.</summary>
    public Quantity MomentStrength(ColumnActions actions)
    {
        // By Table 21.2.2, φ rises from 0.75 or 0.65 to 0.90 as the strain in the farthest bar goes from εty to εty + 0.003.
        var (yieldStrain, hasSpiral) = (Phi.YieldStrain(Member.Steel), HasSpiral);
        Quantity PhiAt(Quantity strain) => Phi.ForStrain(strain, yieldStrain, hasSpiral);

        // Strain compatibility on the assumptions of §22.2, as for a beam: plane sections, a strain of 0.003 at the extreme fiber,
        // 0.85 f'c over a depth of β1·c, no tension in the concrete, and Es·ε up to fy in each bar.
        var basis = new InteractionBasis("22.2", ConcreteStrength, Materials: () => Member.AtFailure(ConcreteStrength), Factor: PhiAt);
        var point = InteractionPoint.OfColumn(Member, Outline, Pattern, actions, basis);
        return (PhiAt(point.Strain) * point.Moment).As("φMn", "22.4");
    }
}

/// <summary>Axial load: Pu ≤ φPn,max.</summary>
internal sealed class MaximumAxialLoad() : Rule<FactoredColumn>(
    "aci-318-19/22.4.2/axial-strength", "The factored load on a column is at most φ·0.80·Po with ties, or φ·0.85·Po with a spiral.")
{
    protected override bool AppliesTo(FactoredColumn column) => column.IsReinforcedConcrete;

    protected override Outcome Check(FactoredColumn column) =>
        Require("factored load", column.Axial).AtMost(column.Section.AxialStrength).Remedy(() => Remedy(column));

    // Looks for the area of bars that would carry the load, up to the 8% that §10.6.1.1 allows.
    private static string Remedy(FactoredColumn column)
    {
        var maximum = 0.08 * column.Member.Outline.Area;
        var required = Search.Least(SquareInches(0), maximum, steel => column.Section.AxialStrengthWith(steel) >= column.Axial);
        return required is null
            ? $"Even 8% of steel is not enough. Enlarge the column{UnlessCast(column.Member, ", or use stronger concrete")}."
            : $"Provide {required.RoundedUp()} of longitudinal steel, or enlarge the column; there is {column.Member.Bars.Area}.";
    }
}

/// <summary>
/// Axial load with bending: Mu ≤ φMn at Pu. Each step below is made for every case of the step before it:
/// (1) the bar pattern, (2) the source of the moments, (3) short or slender, (4) the comparison.
/// </summary>
internal sealed class AxialLoadWithBending() : Rule<FactoredColumn>(
    "aci-318-19/22.4/interaction", "A column's factored moment, magnified if it is slender, is at most φMn at its factored axial load.")
{
    /// <summary>Step 1: the bar pattern.</summary>
    public static Outcome InEachBarPattern(FactoredColumn column, ColumnSection section)
    {
        // With no stated moment and no frame, only slenderness can bend it. If its length is not given, §6.2.5 reports that.
        if (!column.IsBent && !new SlenderColumn(column, section.Pattern).IsKnownSlender)
        {
            return NotApplicable;
        }

        // The stated pattern is used. With none stated, the bars are spread evenly, and the result is undecided if another pattern
        // that fits would change it. A square column with the same bars in each face may pass on that pattern alone.
        return column.Member.InAnyPattern(pattern => UnderEachMoment(column, section with { Pattern = pattern }));
    }

    /// <summary>Step 2: the source of the moments.</summary>
    public static Outcome UnderEachMoment(FactoredColumn column, ColumnSection section)
    {
        // (a) Stated moments and those of the frame analysis. About each axis, Mu is the larger of the two.
        // Less load can mean less strength in bending, so a stated moment is checked again with its own stated load or with 1.2D alone,
        // and the frame's under the patterns of live load that most stretch the bars.
        var underGravity = AllowingForFlatSlab(column, cases => ShortOrSlender(column, section, cases));

        // (b) A stated moment with no stated load. It may come from wind or earth, so the column passes only if it holds with 0.9D too.
        if (underGravity.Holds && column.MayHaveLateralMoment && !ShortOrSlender(column, section, column.ActionsIfLateral).Holds)
        {
            return Undecided(
                "The column cannot take its stated moment with 0.9 of its dead load. State the minimum factored load that acts with it.",
                Working.Needs(column.Member.FactoredForces.Axial));
        }

        return underGravity;
    }

    /// <summary>
    /// The moment that a flat slab passes to a column turns on how it cracks there, and accepted models differ by as much as two to one.
    /// So a column that holds only under half of the analysis's moments is undecided, until the engineer states both.
    /// </summary>
    public static Outcome AllowingForFlatSlab(FactoredColumn column, Func<IReadOnlyList<ColumnActions>, Outcome> check)
    {
        var underAnalysis = check(column.Actions);
        if (!underAnalysis.IsBroken || column.Source.Bending is not { IsFromFlatSlab: true })
        {
            return underAnalysis;
        }

        var underSoftSlab = check(column.ActionsUnderSoftSlab);
        if (underSoftSlab.IsBroken)
        {
            return underAnalysis;
        }

        var worst = column.Actions.WorstBy(actions => actions.Moment);
        var stated = column.Member.FactoredForces;
        return column.StatesSlabMoments ? underSoftSlab : Undecided(
            $"The column falls short under the moments that the flat slab gives it in the frame analysis, {worst.AlongWidth.RoundedUp()} "
            + $"along x and {worst.AlongDepth.RoundedUp()} along y, but not under half of them. State both, at no less than that half.",
            stated.UnstatedMoments.Length > 0 ? stated.UnstatedMoments : [stated.Path]);
    }

    /// <summary>Step 3: short or slender.</summary>
    public static Outcome ShortOrSlender(FactoredColumn column, ColumnSection section, IReadOnlyList<ColumnActions> cases)
    {
        var firstOrder = CompareMoments(section, cases);
        var slender = new SlenderColumn(column, section.Pattern);

        // (a) It fails before any magnification, so its slenderness does not matter.
        if (firstOrder.IsBroken)
        {
            return firstOrder;
        }

        // (b) Short, by §6.2.5: about both axes, k·lu/r is at most 22 if it sways, or the lesser of 34 + 12·M1/M2 and 40 if braced.
        if (!slender.IsSlender)
        {
            return firstOrder;
        }

        // (c) Slender and free to sway: undecided, since that takes an analysis of the whole story.
        if (slender.Sways)
        {
            return slender.UndecidedInSway();
        }

        // (d) Slender and braced, by §6.6.4: each moment is multiplied by δ = Cm/(1 − Pu/0.75Pc), which is at least 1.
        // The minimum moment, M2,min = Pu·(0.6 in + 0.03h), is magnified and checked too, about each axis in turn.
        // Where k, M1/M2 or the sustained load is not stated it is taken at its worst, and a failure is then undecided.
        var magnified = CompareMoments(section, cases.SelectMany(slender.Magnified));
        return slender.UndecidedIfBrokenOnAssumptions(magnified);
    }

    /// <summary>Step 4: Mu ≤ φMn for each load with its moments. The case with the highest Mu/φMn governs.</summary>
    public static Outcome CompareMoments(ColumnSection section, IEnumerable<ColumnActions> cases) => WorstOf(
        from actions in cases
        where !actions.Moment.IsZero
        select Require("factored moment", actions.Moment.As("Mu")).AtMost(section.MomentStrength(actions))
            .Remedy(() => $"Add longitudinal bars or enlarge the column, so that it carries this moment under a load of {actions.Axial}."));

    // Past φPn,max there is no moment strength to compare with, and the check of axial load reports the failure.
    protected override bool AppliesTo(FactoredColumn column) =>
        column.IsReinforcedConcrete && column.Axial.MayBeAtMost(column.Section.AxialStrength);

    protected override Outcome Check(FactoredColumn column) => InEachBarPattern(column, column.Section);
}
