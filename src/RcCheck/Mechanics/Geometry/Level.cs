using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One floor of the structure, with the story beneath it. Bays and members that are written out look alike here.</summary>
/// <param name="floor">The floor as the file gives it.</param>
/// <param name="index">Its place among the levels, from 0 for the lowest.</param>
/// <param name="height">The height of the story, floor to floor.</param>
internal sealed class Level(Floor floor, int index, Quantity height)
{
    public Floor Floor => floor;

    public int Index => index;

    public Quantity Height => height;

    public Level? Above { get; set; }

    public Level? Below { get; set; }

    public List<SlabArea> Slabs { get; } = [];

    /// <summary>The beams as the file places them.</summary>
    public List<BeamPiece> BeamPieces { get; } = [];

    public List<BeamLine> BeamLines { get; } = [];

    /// <summary>The walls beneath the floor.</summary>
    public List<FramedWall> Walls { get; } = [];

    /// <summary>The columns beneath the floor.</summary>
    public List<FramedColumn> Columns { get; } = [];

    /// <summary>The flat slabs, in groups that touch one another.</summary>
    public List<FlatPlate> Plates { get; } = [];

    /// <summary>The spans of the slabs on beams and walls.</summary>
    public List<SlabSpan> SlabSpans { get; } = [];

    public IEnumerable<FramedSpan> Spans => BeamLines.SelectMany(line => line.Spans);

    public IEnumerable<Carrier> Carriers => [.. Spans, .. Walls, .. Columns, .. Plates];
}
