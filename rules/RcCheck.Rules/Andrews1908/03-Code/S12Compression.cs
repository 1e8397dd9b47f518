namespace RcCheck.Rules.Andrews1908;

/// <summary>A column, or a foot of wall, in direct compression by rules 12 and 19.</summary>
/// <param name="Member">The column or wall.</param>
/// <param name="Load">The load on it.</param>
/// <param name="Area">Its whole section.</param>
/// <param name="Steel">Its vertical steel.</param>
/// <param name="Slenderness">Its length over its smaller side.</param>
/// <param name="Reduction">What the engineer takes off for a great length.</param>
internal sealed record DirectCompression(
    ConcreteMember Member, Quantity Load, Quantity Area, Quantity Steel, Quantity Slenderness, Quantity Reduction)
{
    /// <summary>Rule 19: the length, in diameters, up to which the full strength is allowed.</summary>
    public const double MaximumSlenderness = 15;

    /// <summary>The area of plain concrete that would carry as much: steel takes ten times the stress of what it displaces.</summary>
    public Quantity EquivalentArea => Area + (9 * Steel);

    private bool IsSlender => Slenderness > MaximumSlenderness;

    public static bool AppliesTo(LoadedColumn column) => column.Member is Column or Pedestal;

    public static DirectCompression Of(LoadedColumn column)
    {
        var member = column.Member;
        var slenderness = member is Pedestal && column.UnsupportedLength.IsMissing
            ? Number(3).As("length in diameters", note: "the maximum for a pedestal")
            : (column.UnsupportedLength / member.Outline.Least).As("length in diameters");
        var steel = member.Bars.Area.As("As", "II.rods");
        return new(member, column.ServiceLoad, member.Outline.Area.As("A"), steel, slenderness, member.SlendernessReduction);
    }

    public static DirectCompression Of(LoadedWall wall)
    {
        var member = wall.Member;
        var steel = member.SteelInAFoot(member.Vertical).As("As");
        var slenderness = (wall.UnsupportedLength / member.Thickness).As("height in thicknesses");
        return new(member, wall.ServiceLoad, (member.Thickness * OneFoot).As("A"), steel, slenderness, member.SlendernessReduction);
    }

    /// <summary>Rule 12: the load is at most the working value of the mix on the equivalent area.</summary>
    public Outcome Strength(bool isBent)
    {
        var full = (WorkingValues.Compression(Member.Concrete) * EquivalentArea).As("working load", "I.columns");
        var allowed = Reduction.IsGiven && IsSlender ? (full * (1 - Reduction)).As("reduced working load", "III.19") : full;

        // Direct compression at the full strength can fail a member that is slender or bent, but cannot pass it.
        var isWithinAllowed = Load.IsKnownAtMost(allowed);
        if (isWithinAllowed && IsSlender && !Reduction.IsPositive)
        {
            return AwaitsReduction();
        }

        if (isWithinAllowed && isBent)
        {
            return Undecided("The book has no method for bending with direct compression. Check this under a code that has one.", "codes");
        }

        return Require("load", Load).AtMost(allowed).Remedy(() => Remedy(allowed));
    }

    public Outcome AwaitsReduction() => Undecided(
        $"It is {Slenderness} diameters long. Past 15 the book forbids the full strength, and leaves the reduction to the engineer.",
        Member.PathTo("slenderness_reduction"));

    private string Remedy(Quantity allowed)
    {
        if (!allowed.IsPositive)
        {
            return "Enlarge the section, so that less of its strength need be given up.";
        }

        var requiredArea = (EquivalentArea * Load / allowed) - (9 * Steel);
        return $"Enlarge the section to {requiredArea.RoundedUp()} with the same rods, "
            + $"and more for the added weight; {UnlessCast(Member, "or enrich the mix, ")}or add rods.";
    }
}

internal sealed class ColumnLoad() : Rule<LoadedColumn>(
    "andrews-1908/III.12/column-load", "A column carries at most its mix's working value on the concrete, and ten times that on the steel.")
{
    protected override bool AppliesTo(LoadedColumn column) => DirectCompression.AppliesTo(column);

    // By rule 15 a span bends no column. A cantilever with no back span does.
    protected override Outcome Check(LoadedColumn column) =>
        DirectCompression.Of(column).Strength(isBent: column.Forces.IsBending || column.Bending is { HoldsCantilever: true });
}

internal sealed class ColumnUplift() : UpliftRule("andrews-1908/III.12/uplift");

internal sealed class ColumnShear() : ColumnShearRule("andrews-1908/III.18/column-shear")
{
    protected override Quantity Carried(UprightMember column, ColumnWeb web) =>
        AtDiagonalTension(web, WorkingValues.Shear(column.Concrete));
}

internal sealed class WallCompression() : Rule<LoadedWall>(
    "andrews-1908/III.12/wall-load", "A foot of bearing wall carries no more than a column of the same section and height would.")
{
    protected override bool AppliesTo(LoadedWall wall) => wall.MayBearServiceLoad;

    protected override Outcome Check(LoadedWall wall) =>
        DirectCompression.Of(wall).Strength(isBent: wall.Forces.Moment.IsPositive || wall.Member.LacksEarthMoment);
}

internal sealed class SlenderColumn() : Rule<LoadedColumn>(
    "andrews-1908/III.19/slender-column", "A column longer than 15 times its smaller side or diameter is not given its full strength.")
{
    protected override bool AppliesTo(LoadedColumn column) => column.Member is Column;

    protected override Outcome Check(LoadedColumn column)
    {
        var section = DirectCompression.Of(column);
        if (section.Slenderness.MayBeAtMost(DirectCompression.MaximumSlenderness))
        {
            return Require("length in diameters", section.Slenderness).AtMost(DirectCompression.MaximumSlenderness);
        }

        if (section.Reduction.IsMissing)
        {
            return section.AwaitsReduction();
        }

        return Require("reduction of strength", section.Reduction).Above(Percent(0))
            .Remedy("State a reduction above zero, or enlarge the section to a fifteenth of its length.");
    }
}
