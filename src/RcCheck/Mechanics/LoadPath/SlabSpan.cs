using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One span of a slab on beams or walls. It is checked as a strip one foot wide, where it is longest.</summary>
/// <param name="shape">The part of the floor that it covers.</param>
/// <param name="place">Where that is.</param>
/// <param name="strip">The strip, from the center of its first support to that of its second, or to a free edge.</param>
/// <param name="areas">The slab areas that it takes in, the greatest first.</param>
internal sealed class SlabSpan(Polygon shape, Place place, PlanLine strip, IReadOnlyList<SlabArea> areas)
{
    public Polygon Shape => shape;

    public Place Place => place;

    public PlanLine Strip => strip;

    public IReadOnlyList<SlabArea> Areas => areas;

    /// <summary>Its first support, or null at a free edge.</summary>
    public required LineSupport? Start { get; init; }

    public required LineSupport? End { get; init; }

    public bool IsCantilever => Start is null || End is null;

    /// <summary>The width of floor that the strip stands for.</summary>
    public required double Breadth { get; init; }

    /// <summary>Whether it has supports on all sides, so that <see cref="Breadth"/> is its longer span.</summary>
    public bool IsTwoWay { get; init; }

    /// <summary>Sends one of its <see cref="DirectLoads"/> to its supports.</summary>
    public required Action<Load, PlanLine, double> SendOn { get; init; }

    /// <summary>The loads that stand on it, in lengths of a foot or less, each with its length or one.</summary>
    public List<(Load Unit, PlanLine Line, double Factor)> DirectLoads { get; } = [];

    /// <summary>The run in which it is checked. It may lie beside other spans in other runs too.</summary>
    public List<SlabSpan> Run { get; set; } = [];

    /// <summary>A missing pressure, where something stands on it whose load cannot be followed.</summary>
    public Quantity? Unknown { get; set; }
}
