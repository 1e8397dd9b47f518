using RcCheck.Model;
using static RcCheck.Reports.Sketch;

namespace RcCheck.Reports;

/// <summary>A footing or a pile cap cut along its length, or a wall footing cut across the wall.</summary>
internal static class FootingSketch
{
    public static IEnumerable<Sketch> Of(WallFooting footing, PlacedMember? site)
    {
        if (!CanDraw(footing.Width, footing.Depth))
        {
            yield break;
        }

        var (sketch, level) = Profile("Across the wall", footing, footing.Width, site?.Wall?.Thickness ?? footing.Wall);
        var last = Crossing(sketch, footing, footing.LongitudinalBars, footing.Width.Raw, level);
        sketch.Note(last, "along the wall", footing.LongitudinalBars);
        yield return sketch;
    }

    public static IEnumerable<Sketch> Of(ColumnFoundation footing, PlacedMember? site)
    {
        if (!CanDraw(footing.LongSide, footing.Depth))
        {
            yield break;
        }

        var column = (site?.Column?.Outline ?? footing.Column.Outline).Depth;
        var title = footing.IsRectangular ? $"Along the length; the width is {footing.Width}" : "Square in plan";
        var (sketch, level) = Profile(title, footing, footing.LongSide, column);
        var length = footing.LongSide.Raw;
        var crossing = footing.ShortBars.IsListed ? footing.ShortBars : footing.Bars;
        var last = Crossing(sketch, footing, crossing, length, level, footing.Band.Width.Raw);
        sketch.Note(last, "the short way", footing.ShortBars);
        if (footing.Band.IsGiven)
        {
            sketch.Note(last, "in a central band", footing.Band.Width);
            sketch.Note(last, "outside it, not drawn", footing.Band.OuterBars);
        }

        sketch.Note((length / 2, level - footing.Depth.Raw), "dowels, not drawn", footing.Dowels);
        if (footing is PileCap { Piles.Count.IsGiven: true } cap)
        {
            sketch.Note((0.8 * length, level + Cover(footing)), "piles, not drawn", cap.Piles.Count);
        }

        yield return sketch;
    }

    private static double Cover(Foundation footing) => Drawn(footing.Cover, footing.Depth.Raw / 8);

    /// <summary>Draws the bars that the cut crosses, within the cover or a central band, and gives the place of the last.</summary>
    private static (double X, double Y) Crossing(
        Sketch sketch, Foundation footing, Bars bars, double length, double level, double band = double.NaN)
    {
        var (diameter, inside) = (Drawn(footing.Bars.Diameter, 0), length - (2 * Cover(footing)));
        var width = band < inside ? band : inside;
        var edge = ((length - width) / 2) + diameter;
        return sketch.Row(Each(bars, width), edge, length - edge, level - Math.Max(diameter, length / 100));
    }

    /// <summary>Draws the base, the foot of what it carries, and the bars in the plane of the cut, whose level it gives.</summary>
    private static (Sketch Sketch, double Level) Profile(string title, Foundation footing, Quantity length, Quantity carried)
    {
        var (middle, stub, half) = (length.Raw / 2, CanDraw(carried) ? length.Raw / 8 : 0, Drawn(carried, 0) / 2);
        var (centre, bottom) = (middle + Drawn(footing.Eccentricity, 0), stub + footing.Depth.Raw);
        var level = stub + footing.Steps.Sum(step => step.Height.Raw);
        List<(double X, double Y)> side = footing.Slope.IsGiven
            ? [(middle, bottom), (middle, bottom - footing.Slope.Edge.Raw), (footing.Slope.Top.Raw / 2, level)]
            : [(middle, bottom), (middle, level)];
        foreach (var step in footing.Steps)
        {
            side.AddRange([(step.Size.Raw / 2, level), (step.Size.Raw / 2, level -= step.Height.Raw)]);
        }

        var sketch = new Sketch(title, length.Raw, bottom);
        sketch.Concrete([.. side.Select(at => (middle + at.X, at.Y)), .. Enumerable.Reverse(side).Select(at => (middle - at.X, at.Y))]);
        sketch.DimensionBelow(0, length.Raw, $"{length}");
        sketch.DimensionBeside(stub, bottom, $"{footing.Depth}");
        if (footing.Slope.IsGiven)
        {
            sketch.Note((length.Raw, bottom - footing.Slope.Edge.Raw), "depth at the edge", footing.Slope.Edge);
        }

        if (stub > 0)
        {
            sketch.Block("concrete", centre - half, 0, 2 * half, stub);
            sketch.Break((centre - half, 0), (centre + half, 0));
            sketch.DimensionAbove(centre - half, centre + half, $"{carried}");
        }

        return (sketch, DrawBars(sketch, footing, length.Raw, bottom));
    }

    private static double DrawBars(Sketch sketch, Foundation footing, double length, double bottom)
    {
        var cover = Cover(footing);
        var level = bottom - cover - (Drawn(footing.Bars.Diameter, 0) / 2);
        var tip = footing.IsHooked ? level - (footing.Depth.Raw / 4) : level;
        if (footing.Bars.IsPresent)
        {
            sketch.Rod((cover, tip), (cover, level), (length - cover, level), (length - cover, tip));
        }

        var name = footing is WallFooting ? "bars" : footing is ColumnFoundation { ShortBars.IsListed: true } ? "the long way" : "each way";
        sketch.Note((length - cover, level), footing.Bars.IsNone ? "bars" : name, footing.Bars);
        if (!footing.Bars.IsNone)
        {
            sketch.Note((length - cover, bottom), "cover", footing.Cover);
        }

        return level;
    }
}
