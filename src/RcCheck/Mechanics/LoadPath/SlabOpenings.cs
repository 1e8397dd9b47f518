using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The openings that no beam or wall frames. The slab beside one carries more, and that is not checked.</summary>
internal static class SlabOpenings
{
    /// <summary>A one-way slab spans past an opening that is at most this many inches wide, by way of the strips beside it.</summary>
    private const double WidestTrimmed = 36;

    /// <summary>Bars are only moved aside for an opening that is no wider than this many thicknesses.</summary>
    private const double Sleeve = 2;

    /// <summary>A two-way panel is checked as if whole where no opening is longer than this share of its short span.</summary>
    private const double ShareOfSpan = 0.25;

    /// <summary>The openings in a one-way slab that its span goes past. Each that is more than a sleeve is reported.</summary>
    public static List<Polygon> Narrow(FloorPath floor, SlabArea area, PlanPoint across)
    {
        var narrow = In(area.Shape).FindAll(opening => Extent(opening, across) <= WidestTrimmed && floor.LinesAlong(opening).Count == 0);
        foreach (var opening in narrow.Where(opening => Extent(opening, across) > (Sleeve * area.Fill.Thickness.Raw) + 1e-6))
        {
            Report(floor, area, opening);
        }

        return narrow;
    }

    public static void ReportLarge(FloorPath floor, SlabSpan panel)
    {
        var direction = panel.Strip.Direction;
        bool IsLarge(Polygon opening) =>
            Math.Max(Extent(opening, direction), Extent(opening, direction.Left)) > (ShareOfSpan * panel.Strip.Length) + 1e-6;
        foreach (var opening in In(panel.Shape).Where(IsLarge).Where(each => each.Edges().Any(edge => floor.LineAt(edge.Middle) is null)))
        {
            Report(floor, panel.Areas[0], opening);
        }
    }

    private static List<Polygon> In(Polygon shape) => [.. shape.InteriorRings.Select(ring => Shapes.Polygon(ring.Corners()))];

    private static double Extent(Polygon opening, PlanPoint direction) =>
        opening.ExteriorRing.Corners().Max(direction.Dot) - opening.ExteriorRing.Corners().Min(direction.Dot);

    private static void Report(FloorPath floor, SlabArea area, Polygon opening) => floor.AddGap(
        "The slab beside this opening carries more than the rest, and is not checked", area.Key, floor.Places.Of(floor.Level, opening),
        "Frame the opening with beams, or provide for it in the calculations.");
}
