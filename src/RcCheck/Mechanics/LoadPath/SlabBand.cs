using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Where a straight edge or support crosses a band: its distance along the span at each side of the band.</summary>
internal readonly record struct BandCut(double AtLow, double AtHigh)
{
    public double Middle => (AtLow + AtHigh) / 2;
}

/// <summary>One length of a band that is all of one slab area.</summary>
internal sealed record BandPiece(SlabArea Area, BandCut From, BandCut To);

/// <summary>An unbroken length of one-way slab between two lines along its span. Nothing starts or ends between those lines.</summary>
internal sealed record SlabBand(
    Axis Axis, double Low, double High, List<BandPiece> Pieces, List<(LineSupport Support, BandCut Cut)> Supports)
{
    public double Width => High - Low;

    public PlanPoint At(double along, double across) => Axis == Axis.X ? new(along, across) : new(across, along);

    public PlanLine Along(BandCut cut) => new(At(cut.AtLow, Low), At(cut.AtHigh, High));

    /// <summary>The trapezoid or the triangle between two cuts.</summary>
    public Polygon Outline(BandCut from, BandCut to)
    {
        PlanPoint[] corners = [Along(from).Start, Along(to).Start, Along(to).End, Along(from).End];
        return Shapes.Hull(corners) ?? Shapes.Polygon(corners);
    }

    /// <summary>The parts of its pieces in one of its spans. Span 0 is the overhang before the first support.</summary>
    public IEnumerable<BandPiece> PiecesIn(int span)
    {
        foreach (var piece in Pieces)
        {
            var from = span > 0 && Supports[span - 1].Cut.Middle > piece.From.Middle ? Supports[span - 1].Cut : piece.From;
            var to = span < Supports.Count && Supports[span].Cut.Middle < piece.To.Middle ? Supports[span].Cut : piece.To;
            if (to.Middle - from.Middle > 1e-6)
            {
                yield return new(piece.Area, from, to);
            }
        }
    }
}
