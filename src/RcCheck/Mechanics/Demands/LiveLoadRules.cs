using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>What a code says of live load. As it stands, this takes the stated load and reduces nothing.</summary>
/// <remarks>These run before any rule, so they give a missing quantity for an absent fact and never read <c>Value</c>.</remarks>
internal class LiveLoadRules
{
    /// <summary>Whether the frame's live load takes the place of a member's own <c>loads.live</c>, as in a load rating.</summary>
    public virtual bool ReplacesStatedLive => false;

    /// <summary>Whether the forces that follow from the frame take the place of stated ones, which hold the design live load.</summary>
    public virtual bool ReplacesStatedForces => false;

    /// <summary>The rules that the design was made under, where these put a trial load in their place.</summary>
    public virtual LiveLoadRules? OfDesign => null;

    /// <summary>The live load that members are checked under, before any reduction.</summary>
    public virtual Quantity Intensity(Occupancy occupancy) => occupancy.Live;

    /// <summary>A further live load that is never reduced, such as an allowance for partitions.</summary>
    public virtual Quantity? Allowance(Occupancy occupancy, Quantity intensity) => null;

    /// <summary>How this live load is reduced, if at all. Areas and floors are counted among the loads that share a reduction.</summary>
    public virtual Reduction? ReductionFor(Occupancy occupancy, Quantity intensity) => null;
}

/// <summary>The share of the live load that may be left out.</summary>
internal delegate Quantity Reduction(Tributary tributary);

/// <summary>What a member carries.</summary>
/// <param name="Element">The part that the member plays.</param>
/// <param name="Area">The area carried, on all floors together.</param>
/// <param name="Floors">The number of floors that the area lies on.</param>
/// <param name="Span">The span, for a member that has one.</param>
internal sealed record Tributary(Element Element, Quantity Area, int Floors, Quantity? Span = null)
{
    /// <summary>What a column carries. Without the number of floors, the finding is missing.</summary>
    public static Tributary OfColumn(Quantity area, Quantity floors) => new(Element.Column, area, (int)floors.Value);
}

internal enum Element
{
    OneWaySlab,
    TwoWaySlab,
    Beam,
    Girder,

    /// <summary>A beam or a girder that has a free end.</summary>
    Cantilever,

    /// <summary>A column, and the foundation under it.</summary>
    Column,

    /// <summary>A bearing wall, and the footing under it.</summary>
    Wall,
}
