namespace RcCheck.Rules.Aci318;

internal sealed class MinimumWallThickness() : LoadedWallRule(
    "aci-318-19/11.3.1.1/least-thickness",
    "A wall is 4 in thick and 1/25 of its height (1/30 if it bears no load); a basement wall is 7½ in.")
{
    protected override Outcome Check(LoadedWall wall)
    {
        var isBasement = WallRule.IsBasement(wall.Member);
        var forItsUse = Inches(isBasement ? 7.5 : 4);
        var forItsHeight = wall.UnsupportedLength / (IsBearing(wall) ? 25 : 30);
        var minimum = Max(forItsUse, forItsHeight).As("minimum thickness", Measure.Length);

        // The limits on bearing and basement walls bind only under the simplified method.
        var isExempt = (IsBearing(wall) || isBasement) && new WallStrip(wall).IsOutsideMiddleThird;
        var thickness = wall.Member.Thickness;
        return isExempt ? Prefer("thickness", thickness).AtLeast(minimum) : Require("thickness", thickness).AtLeast(minimum);
    }
}
