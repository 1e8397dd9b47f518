using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A wall footing under the load of its wall. Its own weight is not part of that load.</summary>
internal sealed class LoadedWallFooting(WallFooting member, WallTakedown? takedown = null)
    : LoadedByTheFoot(takedown?.Site.FootingPlaces ?? Place.Nowhere, takedown)
{
    public WallFooting Member => member;

    public override Entry Entry => member;

    public override LineLoads StatedLoads => member.Loads;

    public override WallForces Forces => member.Forces;

    public override WallForces FactoredForces => member.FactoredForces;

    public override Quantity StatedDead => StatedLoads.Dead;

    /// <summary>The thickness of the frame's wall, or the stated one where that is the only one.</summary>
    public Quantity WallThickness =>
        Takedown?.Site.Wall.Thickness is { } placed && (placed.IsGiven || member.Wall.IsMissing) ? placed : member.Wall;

    public bool IsUnderMasonry => Takedown?.Site.Wall.IsMasonry ?? member.WallMaterial.Value == WallMaterial.Masonry;

    /// <summary>Every wall footing under the same code.</summary>
    public IReadOnlyList<LoadedWallFooting> WallFootings { get; init; } = [];

    /// <summary>Every footing and pile cap of a column, under the same code.</summary>
    public IReadOnlyList<LoadedFooting> ColumnFootings { get; init; } = [];
}
