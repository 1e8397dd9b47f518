using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>The elements that all drawings use. Sizes are in pixels, and the style sheet gives the colors.</summary>
internal static class Svg
{
    public static Markup Open(string style, double width, double height, string title) =>
        $"""<svg class="{style}" viewBox="0 0 {width} {height}" style="--width:{width}px" role="group" aria-label="{title}">""";

    public static Markup Close(Markup svg)
    {
        svg.AppendLiteral("</svg>\n");
        return svg;
    }

    public static Markup Text(double x, double y, string text) =>
        text.Length == 0 ? new() : Markup.Of($"""<text x="{x}" y="{y}">{text}</text>""");

    public static Markup Text(double x, double y, string text, string style) =>
        $"""<text x="{x}" y="{y}" class="{style}">{text}</text>""";

    /// <summary>Text that reads up the page.</summary>
    public static Markup UprightText(double x, double y, string text) =>
        $"""<text transform="rotate(-90)" x="{-y}" y="{x}">{text}</text>""";

    /// <summary>Text that reads in any direction.</summary>
    public static Markup Text(PlanPoint at, PlanPoint direction, string text, string? style)
    {
        var angle = Math.Atan2(direction.Y, direction.X) * 180 / Math.PI;
        var turn = angle == 0 ? null : Markup.Of($" transform=\"rotate({angle} {at.X} {at.Y})\"");
        return $"""<text x="{at.X}" y="{at.Y}"{turn}{(style is null ? null : Markup.Of($" class=\"{style}\""))}>{text}</text>""";
    }

    public static Markup Path(string style, Markup data) => data.IsEmpty ? data : Markup.Of($"""<path class="{style}" d="{data}"/>""");

    /// <summary>The path data of a line through some points.</summary>
    public static Markup Through(IEnumerable<PlanPoint> points) =>
        $"M{Markup.Join(points.Select(point => Markup.Of($"{point.X} {point.Y}")), "L")}";

    /// <summary>The path data of a shape of a plan.</summary>
    public static Markup Outline(PlanShape shape) => shape.IsPoint
        ? Outline(shape.Section, shape.Line.Start.X, shape.Line.Start.Y, shape.Width, shape.Depth)
        : Markup.Join(shape.Rings.Skip(1).Prepend(shape.Corners).Select(ring => Markup.Of($"{Through(ring)}z")));

    /// <summary>The path data of a shape about its center.</summary>
    public static Markup Outline(ColumnShape shape, double x, double y, double width, double height)
    {
        var (left, top, radius) = (x - (width / 2), y - (height / 2), width / 2);
        var side = width * (Math.Sqrt(2) - 1);
        var cut = (width - side) / 2;
        return shape switch
        {
            ColumnShape.Round => Markup.Of($"M{left} {y}A{radius} {radius} 0 0 1 {x + radius} {y}A{radius} {radius} 0 0 1 {left} {y}z"),
            ColumnShape.Octagonal =>
                Markup.Of($"M{left + cut} {top}h{side}l{cut} {cut}v{side}l{-cut} {cut}h{-side}l{-cut} {-cut}v{-side}z"),
            _ => Markup.Of($"M{left} {top}h{width}v{height}h{-width}z"),
        };
    }
}
