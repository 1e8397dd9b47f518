using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>A convention of the plans.</summary>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="Meaning">Its line in the legend.</param>
/// <param name="Sample">The path that the legend shows.</param>
internal sealed record Symbol(string Style, string Meaning, Markup Sample)
{
    public static Symbol SpanArrow { get; } = new("span-arrow", "span of a one-way slab", Arrow(new(26, 9), new(1, 0), 40));

    public static Symbol Opening { get; } = new("opening", "opening", $"M12 1h28v16h-28zM12 1l28 16M12 17l28-16");

    public static Symbol FreeEnd { get; } = new("free-end", "free end of a cantilever", $"M36 5l7 4l-7 4zM8 9H36");

    public static Symbol Concrete { get; } = new("concrete-wall", "concrete wall", $"M1 4h50v10h-50z");

    public static Symbol Masonry { get; } = new("masonry-wall", "masonry wall", $"M1 4h50v10h-50z");

    public static Symbol Transfer { get; } = new("transfer", "stands on this floor, with no column or wall beneath", $"M19 2h14v14h-14z");

    public static Symbol Carried { get; } = new("carried", "column or wall above", $"M19 2h14v14h-14z");

    public static Symbol Strip { get; } = new("strip", "strips of a flat plate along this line", $"M1 9l12-5h26l12 5l-12 5h-26z");

    public static Symbol Punching { get; } = new("punching", "flat plate around a support", $"M18 1h16v16h-16zM23 6h6v6h-6z");

    public static IReadOnlyList<Symbol> All { get; } = [SpanArrow, Opening, FreeEnd, Strip, Punching, Concrete, Masonry, Transfer, Carried];

    /// <summary>A line with half a head at each end, as framing plans show a span.</summary>
    public static Markup Arrow(PlanPoint middle, PlanPoint along, double length)
    {
        var (half, barb) = (along * (length / 2), (along * 5) + (along.Left * 3));
        return Svg.Through([middle - half + barb, middle - half, middle + half, middle + half - barb]);
    }
}
