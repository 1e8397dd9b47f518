using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Makes the places that findings are reported at.</summary>
internal sealed class PlanPlaces(PointNames names)
{
    private readonly Dictionary<(Level, string), int> panelsNamed = [];

    public PointNames Names => names;

    public static Place Of(Level level, PlanLine line, string name) =>
        new(level.Floor.Name, name) { Footprint = new(line.Start.X, line.Start.Y, line.End.X, line.End.Y) };

    public Place Of(Level level, PlanPoint point, string? name = null) =>
        Of(level, new PlanLine(point, point), name ?? names.NameOf(point));

    public Place Of(Level level, PlanLine line) => Of(level, line, names.NameOf(line.Start, line.End));

    /// <summary>A panel. Without a name, it goes by its corners that lie lowest and highest on the plan, as a bay does.</summary>
    public Place Of(Level level, Polygon shape, string? name = null)
    {
        var box = shape.EnvelopeInternal;
        var corners = shape.ExteriorRing.Corners().OrderBy(corner => (Math.Round(corner.X + corner.Y, 3), corner.X)).ToList();
        return new(level.Floor.Name, name ?? names.NameOf(corners[0], corners[^1]))
        {
            Footprint = new(box.MinX, box.MinY, box.MaxX, box.MaxY) { Rings = [.. shape.Rings().Select(Shapes.Corners)] },
        };
    }

    /// <summary>The place of a span of slab. It is numbered where an earlier one of the floor has the same name.</summary>
    public Place OfSlabSpan(Level level, Polygon shape, string? name = null)
    {
        var place = Of(level, shape, name);
        var count = panelsNamed[(level, place.Grid!)] = panelsNamed.GetValueOrDefault((level, place.Grid!)) + 1;
        return count == 1 ? place : place with { Grid = $"{place.Grid} part {count}" };
    }
}
