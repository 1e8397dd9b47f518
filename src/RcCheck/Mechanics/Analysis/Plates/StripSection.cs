using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A section across a strip of a flat plate, with the moment on it.</summary>
/// <param name="Line">The section, from one side of the strip to the other.</param>
/// <param name="Axis">The direction of the bars that cross it.</param>
/// <param name="Area">The slab there.</param>
/// <param name="Strip">The column strip that it crosses, or null for a middle strip.</param>
/// <param name="FullWidth">The width of the whole strip, over which a count of bars is spread, in inches.</param>
/// <param name="Moments">
/// The moment, positive with tension in the bottom. Away from the columns there are two, with the twisting moment added and taken away.
/// </param>
internal sealed record StripSection(PlanLine Line, Axis Axis, SlabArea Area, ColumnStrip? Strip, double FullWidth, Effect[] Moments)
{
    /// <summary>The column that it lies beside, within a sixth of the span of its face.</summary>
    public SlabHead? Beside { get; init; }

    /// <summary>How much of its width lies in a drop panel, in inches.</summary>
    public double InDrop { get; init; }

    /// <summary>Whether its bars end at an edge of the slab close by.</summary>
    public bool IsAtEdge { get; init; }

    /// <summary>Whether it is far from any support, where top bars of the usual lengths have stopped.</summary>
    public bool IsPastUsualBars { get; init; }
}

/// <summary>A section across which a flat plate carries shear as a wide beam does, one depth from the face of a support.</summary>
/// <param name="Line">The section.</param>
/// <param name="Axis">The direction of the bars that cross it.</param>
/// <param name="Area">The slab there.</param>
/// <param name="Strip">The column strip in the middle of it, or null beside a beam or a wall.</param>
/// <param name="Width">Its width without any openings, in inches.</param>
/// <param name="Shear">The shear.</param>
internal sealed record ShearSection(PlanLine Line, Axis Axis, SlabArea Area, ColumnStrip? Strip, double Width, Effect Shear);
