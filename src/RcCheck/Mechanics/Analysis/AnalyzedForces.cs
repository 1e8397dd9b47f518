using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The forces along one span, in the direction of <see cref="FramedSpan.Line"/>.</summary>
/// <param name="Stations">
/// In order: both ends, the faces of both supports, midspan, at least every twentieth of the span, and each side of a concentrated load.
/// </param>
internal sealed record AnalyzedSpan(IReadOnlyList<SpanStation> Stations);

/// <summary>The forces at one section of a span.</summary>
/// <param name="At">The distance from the start of the span, in inches.</param>
/// <param name="Moment">Positive with tension in the bottom.</param>
/// <param name="Shear">The rate at which the moment grows along the span.</param>
/// <param name="SimpleMoment">The moment less the straight line between the end moments: that of a simple span so loaded.</param>
internal sealed record SpanStation(double At, Effect Moment, Effect Shear, Effect SimpleMoment);

/// <summary>The forces in one story of a column. Those at the foot of one on the ground are also its foundation's.</summary>
/// <param name="Axial">The load at its foot, positive in compression.</param>
/// <param name="AlongX">Its bending in the direction of x, which is that of its width.</param>
/// <param name="AlongY">Its bending in the direction of y, which is that of its depth.</param>
internal sealed record AnalyzedColumn(Effect Axial, AnalyzedBending AlongX, AnalyzedBending AlongY)
{
    /// <summary>The patterns that most stretch each face, at each end.</summary>
    public IReadOnlyList<ConcurrentForces> Stretching { get; init; } = [];

    /// <summary>For a column on a foundation, the patterns that most press each corner of the base, and those that most lift it.</summary>
    public IReadOnlyList<ConcurrentForces> OnBase { get; init; } = [];
}

/// <summary>The forces that one pattern of live load puts on a column's section together. Each is read as a full load.</summary>
internal sealed record ConcurrentForces(Effect Axial, Effect AlongX, Effect AlongY);

/// <summary>The bending of a column or a wall in one vertical plane. Moments have the same sign where it is in single curvature.</summary>
/// <param name="Head">The moment at the center line of the floor above.</param>
/// <param name="Foot">The moment at the center line of the floor below, or at the foundation.</param>
/// <param name="Shear">The shear.</param>
/// <param name="UnderFloor">The moment at the underside of the beams or slab at its head.</param>
/// <param name="OverFloor">The moment at the top of the floor at its foot, or at the foundation.</param>
internal sealed record AnalyzedBending(Effect Head, Effect Foot, Effect Shear, Effect UnderFloor, Effect OverFloor);

/// <summary>The forces in one story of a wall, as totals over its length.</summary>
/// <param name="Axial">The load at its foot, positive in compression.</param>
/// <param name="InPlane">Its bending in its own plane.</param>
/// <param name="AcrossPerInch">The greatest moment across it that a beam or flat plate puts into its top, per inch of its length.</param>
internal sealed record AnalyzedWall(Effect Axial, AnalyzedBending InPlane, IReadOnlyList<Effect> AcrossPerInch);

/// <summary>The whole load on the analyzed structure, and the sum of its vertical reactions.</summary>
internal sealed record LoadBalance(Effect Applied, Effect Reactions);

/// <summary>The stiffness that an analysis gives to sections.</summary>
internal enum SectionStiffness
{
    /// <summary>Whole concrete sections, as for working stresses.</summary>
    Gross,

    /// <summary>0.35 Ig for beams, 0.25 Ig for flat slabs, and 0.70 Ig for columns and walls, as for strength design.</summary>
    Cracked,
}

/// <summary>A fault that shows only in the analysis: a part that is unstable, loads that do not balance, or a model too large.</summary>
internal sealed record AnalysisFault(Entry Entry, string Description, string Hint, string Need, Place Place)
{
    public string Message => $"{Description}. {Hint}";
}
