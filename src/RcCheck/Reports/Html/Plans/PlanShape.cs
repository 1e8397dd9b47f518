using NetTopologySuite.Geometries;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>What a plan draws at one place, in inches: an area, a band along a line, or a section about a point.</summary>
/// <param name="Form">What it is.</param>
/// <param name="Line">Its center line, which has no length for a section; or the diagonal of the box around an area.</param>
/// <param name="Width">The width of a band, or the size of a section along x. Zero where the file gives none.</param>
/// <param name="Depth">The size of a section along y, or the depth of a beam.</param>
internal sealed record PlanShape(PieceForm Form, PlanLine Line, double Width = 0, double Depth = 0)
{
    public ColumnShape Section { get; init; } = ColumnShape.Rectangular;

    /// <summary>The outline of an area, and then each opening in it.</summary>
    public IReadOnlyList<IReadOnlyList<PlanPoint>> Rings { get; init; } = [];

    public bool IsArea => Rings.Count > 0;

    public bool IsPoint => !IsArea && Line.Start == Line.End;

    /// <summary>Its classes in the style sheet.</summary>
    public string Style => (IsArea, IsPoint) switch
    {
        (true, _) => $"panel {Words.For(Form)}",
        (_, true) => $"point {Words.For(Form)}",
        _ => $"line {Words.For(Form)}",
    };

    /// <summary>The corners of its outline, or of the rectangle around a section.</summary>
    public IReadOnlyList<PlanPoint> Corners
    {
        get
        {
            if (IsArea)
            {
                return Rings[0];
            }

            if (IsPoint)
            {
                var half = new PlanPoint(Width / 2, Depth / 2);
                return new PlanBox(Line.Start - half, Line.Start + half).Corners;
            }

            // A strip has pointed ends, so that it is not taken for a beam.
            var side = Line.Direction.Left * (Width / 2);
            var (near, far) = (Line.At(Line.Length / 4), Line.At(3 * Line.Length / 4));
            return Form == PieceForm.Detail
                ? [Line.Start, near - side, far - side, Line.End, far + side, near + side]
                : [Line.Start - side, Line.End - side, Line.End + side, Line.Start + side];
        }
    }

    public static PlanShape Of(PieceForm form, Footprint at) => new(form, new(new(at.X1, at.Y1), new(at.X2, at.Y2))) { Rings = at.Rings };

    public static PlanShape Of(Polygon slab)
    {
        var box = slab.EnvelopeInternal;
        return new(PieceForm.Slab, new(new(box.MinX, box.MinY), new(box.MaxX, box.MaxY)))
        {
            // Openings then wind against the outline, and so are left unfilled however many panels share a path.
            Rings = [.. ((Polygon)slab.Normalized()).Rings().Select(ring => ring.Corners())],
        };
    }

    public static PlanShape Of(FramedColumn column) =>
        new(PieceForm.Column, new(column.At, column.At), 2 * column.HalfSize.X, 2 * column.HalfSize.Y)
        {
            Section = column.Member.Outline.Shape.Or(ColumnShape.Rectangular),
        };

    public static PlanShape Of(FramedSpan span, SpanPiece piece) => new(
        span.LiesOn is null ? PieceForm.Beam : PieceForm.BeamOnWall,
        new(span.Line.At(piece.From), span.Line.At(piece.To)),
        Sketch.Drawn(piece.Beam.Width, 0),
        Sketch.Drawn(piece.Beam.Depth, 0));

    public static PlanShape Of(FramedWall wall) => Along(wall, wall.IsMasonry ? PieceForm.Masonry : PieceForm.Wall, wall.Thickness);

    /// <summary>A wall or its footing, run on to fill the corner where it ends at the end of another.</summary>
    public static PlanShape Along(FramedWall wall, PieceForm form, Quantity width)
    {
        var (line, half) = (wall.Line, Sketch.Drawn(width, 0) / 2);
        double Past(PlanPoint end) => wall.Level.Walls
            .Exists(other => !other.Line.IsInLineWith(line) && (other.Line.Start.IsAt(end) || other.Line.End.IsAt(end))) ? half : 0;
        return new(form, new(line.At(-Past(line.Start)), line.At(line.Length + Past(line.End))), 2 * half);
    }

    public Polygon ToPolygon() => Shapes.Factory.CreatePolygon(Shapes.Ring(Rings[0]), [.. Rings.Skip(1).Select(Shapes.Ring)]);

    public bool IsLike(PlanShape other) =>
        (Form, Line, Width, Depth, Section) == (other.Form, other.Line, other.Width, other.Depth, other.Section)
        && Rings.SelectMany(ring => ring).SequenceEqual(other.Rings.SelectMany(ring => ring));
}

/// <summary>What a shape stands for, in the order of drawing.</summary>
internal enum PieceForm
{
    Base,
    Slab,

    /// <summary>A line or a point that has findings of its own: a strip of a flat plate, or the plate around a column.</summary>
    Detail,
    Beam,
    Masonry,
    Wall,
    BeamOnWall,
    Column,
    Gap,
}
