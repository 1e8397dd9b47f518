using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A part of a floor that has one slab and one occupancy: a bay, or a slab that is written out.</summary>
/// <param name="shape">Its outline, with its openings.</param>
/// <param name="fill">Its slab and its loads.</param>
/// <param name="place">Where it is.</param>
internal sealed class SlabArea(Polygon shape, SlabFill fill, Place place)
{
    public Polygon Shape => shape;

    public SlabFill Fill => fill;

    public Place Place => place;

    /// <summary>The axis that a one-way slab spans along: as stated, or the only way that its supports allow.</summary>
    public Axis? Spans { get; set; }

    /// <summary>Its rectangle, where it is a bay or a panel between four columns.</summary>
    public PlanBox? Box { get; init; }

    /// <summary>The number of equal spans into which a bay's beams divide it.</summary>
    public int Spaces { get; init; } = 1;

    /// <summary>The key of the floor's list that places it.</summary>
    public required string Key { get; init; }

    /// <summary>Whether it is a flat slab on four corner columns with only its uniform load, as the direct methods assume.</summary>
    public bool IsPlainPanel { get; set; }

    public bool Holds(PlanPoint point) => SimplePointInAreaLocator.Locate(point.ToCoordinate(), shape) != Location.Exterior;
}

/// <summary>A slab with its loads. Areas that are built and loaded alike share one.</summary>
/// <param name="Slab">A slab or a flat slab; null for a bay that names none.</param>
/// <param name="Occupancy">The use and loads of the floor there.</param>
/// <param name="Thickness">The thickness of the slab.</param>
/// <param name="OwnWeight">The weight of the slab per unit of area, with any drops spread over it.</param>
/// <param name="Pressure">The slab's weight and the floor's loads, per unit of area.</param>
/// <param name="Carried">The same, with what the slab's own <c>loads</c> add. This is what its supports receive.</param>
internal sealed record SlabFill(
    ConcreteMember? Slab, Occupancy Occupancy, Quantity Thickness, Quantity OwnWeight, Load Pressure, Load Carried);
