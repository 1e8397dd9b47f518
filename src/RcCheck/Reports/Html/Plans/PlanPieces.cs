using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Precision;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>A member, or a gap in the load path, at one place.</summary>
internal sealed record PlanPiece(Place Place, PlanShape Shape, PlaceStanding Standing)
{
    public string Name => Standing.Entry is Member ? Standing.Entry.Name : "gap";
}

/// <summary>Gathers what a plan shows: every member that the layout places, and every other place that has a finding.</summary>
internal sealed class PlanPieces(PlanFindings findings)
{
    /// <summary>A triangular panel may have two corners a hair apart. Unless they are made one, an overlay turns it inside out.</summary>
    private static readonly PrecisionModel Hundredths = new(100);

    public PlanPiece[] Of(Level level)
    {
        List<PlanPiece> pieces =
        [
            .. level.Spans.SelectMany(span => span.Pieces.Select(piece => Piece(piece.Beam, span.Place, PlanShape.Of(span, piece)))),
            .. level.Walls.Select(wall => Piece(wall.Member, wall.Place, PlanShape.Of(wall))),
            .. level.Columns.Select(column => Piece(column.Member, column.Place, PlanShape.Of(column))),
        ];
        AddOtherPlaces(pieces, level.Floor);
        var areas = level.Slabs.ToLookup(Entry? (area) => area.Fill.Slab);
        pieces = [.. pieces.SelectMany(each => each.Shape.Form == PieceForm.Slab ? Trimmed(each, areas[each.Standing.Entry]) : [each])];

        // A slab is drawn by its spans, panels and strips. One that has none is drawn whole, so that it shows as not checked.
        var parts = pieces.Where(piece => piece.Standing.Entry is Slab or FlatSlab).ToLookup(piece => piece.Standing.Entry);
        pieces.AddRange(level.Slabs
            .Where(area => area.Fill.Slab is { } slab && !parts[slab].Any(part => Overlaps(part.Shape, area)))
            .Select(area => Piece(area.Fill.Slab!, area.Place, PlanShape.Of(area.Shape))));
        return InOrder(pieces);
    }

    public PlanPiece[] OfFoundations(Frame frame)
    {
        List<PlanPiece> pieces =
        [
            .. from site in frame.Walls
               where site.Wall.Foundation is not null
               from place in site.FootingPlaces
               select Piece(site.Wall.Foundation!, place, PlanShape.Along(site.Wall, PieceForm.Base, site.Wall.Foundation!.Width)),
            .. from site in frame.Footings
               from place in site.Places
               select Piece(site.Member, place, PlanShape.Of(PieceForm.Base, place.Footprint!) with
               {
                   Width = Sketch.Drawn(site.Member.ShortSide, 0),
                   Depth = Sketch.Drawn(site.Member.LongSide, 0),
               }),
        ];
        AddOtherPlaces(pieces, null);
        return InOrder(pieces);
    }

    private static bool Overlaps(PlanShape part, SlabArea area)
    {
        var box = part.Line.Around(0);
        box.ExpandBy(part.IsArea ? -Math.Min(PlanPoint.Tolerance, box.MinExtent / 4) : PlanPoint.Tolerance);
        return area.Shape.EnvelopeInternal.Intersects(box);
    }

    /// <summary>A panel may be named by an outline that runs over openings and edges. Only its slab is drawn.</summary>
    private static IEnumerable<PlanPiece> Trimmed(PlanPiece panel, IEnumerable<SlabArea> areas)
    {
        var outline = panel.Shape.ToPolygon();
        var under = areas.Where(area => Overlaps(panel.Shape, area)).ToList();
        if (under is [{ Shape.IsRectangle: true } only] && only.Shape.EnvelopeInternal.Covers(outline.EnvelopeInternal))
        {
            return [panel with { Shape = PlanShape.Of(outline) }];
        }

        var rounded = GeometryFixer.Fix(GeometryPrecisionReducer.ReducePointwise(outline, Hundredths));
        return under.SelectMany(area => OverlayNG.Overlay(area.Shape, rounded, OverlayNG.INTERSECTION, Hundredths).Polygons())
            .Where(part => part.Area <= outline.Area + outline.Length).DefaultIfEmpty(outline)
            .Select(part => panel with { Shape = PlanShape.Of(part) });
    }

    // A beam is drawn before the deeper one that it rests on.
    private static PlanPiece[] InOrder(IEnumerable<PlanPiece> pieces) =>
    [
        .. pieces.OrderBy(piece => (piece.Shape.Form, piece.Shape.IsPoint, piece.Shape.Depth))
            .ThenBy(piece => (piece.Shape.Line.Middle.X, piece.Shape.Line.Middle.Y))
            .ThenBy(piece => piece.Place.Grid, StringComparer.Ordinal),
    ];

    private void AddOtherPlaces(List<PlanPiece> pieces, Floor? floor)
    {
        var drawn = pieces.Select(piece => (piece.Standing.Entry, piece.Place.Grid)).ToHashSet();
        var members = pieces.ToLookup(piece => (piece.Shape.Line.Start.Key, piece.Shape.Line.End.Key), piece => piece.Shape);
        foreach (var (entry, place) in findings.PlacesOn(floor).Where(each => !drawn.Contains((each.Entry, each.Place.Grid))))
        {
            var form = entry switch
            {
                not Member => PieceForm.Gap,
                _ when place.Footprint!.Rings.Count > 0 => PieceForm.Slab,
                _ => PieceForm.Detail,
            };
            var shape = PlanShape.Of(form, place.Footprint!);

            // What is judged at a column, and a gap at any member, is drawn around it.
            var isAround = shape.IsPoint || (form == PieceForm.Gap && !shape.IsArea);
            var member = isAround ? members[(shape.Line.Start.Key, shape.Line.End.Key)].FirstOrDefault() : null;
            pieces.Add(Piece(entry, place, member is null ? shape : member with { Form = form }));
        }
    }

    private PlanPiece Piece(Entry entry, Place place, PlanShape shape) => new(place, shape, findings.At(entry, place));
}
