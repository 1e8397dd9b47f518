using System.Xml.Linq;

namespace RcCheck.Tests.Reports;

/// <summary>Reads plans back, as one would with a rule and the scale bar.</summary>
internal static class Drawn
{
    public static Dictionary<string, XElement> Plans(XElement page) =>
        page.Descendants("svg").Where(svg => svg.Is("plan")).ToDictionary(svg => svg.Get("aria-label"));

    /// <summary>The corners of each closed figure of a path, in pixels.</summary>
    public static List<(double X, double Y)[]> Rings(XElement path) =>
    [
        .. path.Get("d").Split('z', StringSplitOptions.RemoveEmptyEntries).Select(ring => Page.Numbers(ring) switch
        {
            [var x, var y, var width, var height, _] when ring.Contains('h') =>
                [(x, y), (x + width, y), (x + width, y + height), (x, y + height)],
            var numbers => numbers.Chunk(2).Select(pair => (pair[0], pair[1])).ToArray(),
        }),
    ];

    public static List<(double X, double Y)[]> Rings(IEnumerable<XElement> links) =>
        [.. links.SelectMany(link => Rings(link.Element("path")))];

    /// <summary>The center of each figure that some links hold, to the pixel.</summary>
    public static List<(double X, double Y)> Shapes(IEnumerable<XElement> links) => Rings(links).ConvertAll(Center);

    public static (double X, double Y) Center((double X, double Y)[] ring) =>
        (Math.Round(ring.Average(at => at.X)), Math.Round(ring.Average(at => at.Y)));

    /// <summary>Where the lines with these labels cross.</summary>
    public static (double X, double Y) Point(XElement plan, string name)
    {
        var labels = plan.All("grid").Single().Elements("text").ToDictionary(label => label.Value);
        return (labels[name.Split('/')[0]].Number("x"), labels[name.Split('/')[1]].Number("y"));
    }

    /// <summary>The lengths of the first two sides of a figure, in inches by the plan's scale bar.</summary>
    public static (double First, double Second) Sides(XElement plan, (double X, double Y)[] ring)
    {
        var bar = plan.All("scale").Single();
        var inch = Page.Numbers(bar.Element("path").Get("d"))[2] / (12 * Page.Numbers(bar.Texts()[1])[0]);
        double Side(int from) => double.Hypot(ring[from + 1].X - ring[from].X, ring[from + 1].Y - ring[from].Y) / inch;
        return (Side(0), Side(1));
    }

    /// <summary>The links of one mark.</summary>
    public static List<XElement> Marked(XElement plan, string mark) =>
        [.. plan.Elements("a").Where(link => link.Element("title").Value.StartsWith($"{mark} at ", StringComparison.Ordinal))];
}
