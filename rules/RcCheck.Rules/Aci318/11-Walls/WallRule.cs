namespace RcCheck.Rules.Aci318;

/// <summary>A rule for the details of a reinforced wall.</summary>
internal abstract class WallRule(string id, string summary) : Rule<Wall>(id, summary)
{
    /// <summary>A wall of no stated role is a basement wall if earth lies against it.</summary>
    public static bool IsBasement(Wall wall) =>
        wall.Role.IsGiven ? wall.Role.Value == WallRole.Basement : wall.Exposure.Value is Exposure.Earth or Exposure.CastAgainstEarth;

    protected override bool AppliesTo(Wall wall) => !wall.IsPlain;
}

/// <summary>A rule for a reinforced wall under its load.</summary>
internal abstract class LoadedWallRule(string id, string summary) : Rule<LoadedWall>(id, summary)
{
    /// <summary>A wall is nonbearing only if the file says so, and neither the file nor the plans give it a load.</summary>
    protected static bool IsBearing(LoadedWall wall) => !wall.Member.Role.IsStatedAs(WallRole.NonBearing) || IsLoaded(wall);

    protected static Outcome AwaitsEndRestraint(LoadedWall wall) =>
        Undecided("The wall is adequate only if an end is restrained against rotation.", Working.Needs(wall.Member.EffectiveLengthFactor));

    protected override bool AppliesTo(LoadedWall wall) => !wall.Member.IsPlain;

    private static bool IsLoaded(LoadedWall wall) =>
        wall.StatedLoads.IsGiven || wall.Forces.Axial.IsGiven || wall.FactoredForces.Axial.IsGiven || wall.IsLoadedByPlans;
}
