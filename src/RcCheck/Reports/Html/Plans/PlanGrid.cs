using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>What a reader measures a plan by: the grid lines with their spacing, the named points, and a scale bar.</summary>
internal sealed class PlanGrid(Grid grid, PlanScale scale)
{
    private const double Bubble = 12;
    private const double LongestBar = 200;

    private readonly ILookup<PlanPoint, string> names = grid.Points.Where(point => grid.Locate(point.Name) is not null)
        .ToLookup(point => scale.OnSheet(grid.Locate(point.Name)!.Value), point => point.Name);

    public Markup Lines()
    {
        Markup svg = $"""<g class="grid">""";
        foreach (var (label, x, y) in Bubbles(grid.XLines, scale.X))
        {
            svg.Add($"""<path d="M{x} {y + Bubble}V{scale.Height - 52}"/>{Labeled(x, y, label)}""");
        }

        foreach (var (label, y, x) in Bubbles(grid.YLines, scale.Y))
        {
            svg.Add($"""<path d="M{x + Bubble} {y}H{scale.Width - 52}"/>{Labeled(x, y, label)}""");
        }

        svg.Add($"""</g><g class="bays">""");
        svg.Add(Markup.Join(Bays(grid.XLines).Select(bay => Svg.Text(scale.X(bay.Middle), 15, bay.Length))));
        svg.Add(Markup.Join(Bays(grid.YLines).Select(bay => Svg.UprightText(15, scale.Y(bay.Middle), bay.Length))));
        svg.Add($"</g>\n");
        return svg;
    }

    /// <summary>A bar of a round number of feet, in two halves.</summary>
    public Markup ScaleBar()
    {
        var most = LongestBar / scale.Length(12);
        var power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        var feet = power * (most / power) switch { >= 4 => 4, >= 2 => 2, _ => 1 };
        var (left, y, half) = (PlanScale.Margin, scale.Height - 24, scale.Length(6 * feet));
        return $"""
            <g class="scale"><path d="M{left} {y}h{2 * half}v4h{-2 * half}z"/><path class="solid" d="M{left} {y}h{half}v4h{-half}z"/>
            {Svg.Text(left, y + 13, "0")}{Svg.Text(left + (2 * half), y + 13, $"{Figures.Number(feet)} ft")}</g>

            """;
    }

    /// <summary>The named points at which something on a plan starts, ends, turns or stands, in pixels.</summary>
    public List<PlanPoint> PointsOn(Plan plan)
    {
        // A wall is drawn on past a corner, so its own ends are taken from its place.
        var places = plan.Pieces.Where(piece => !piece.Shape.IsArea).Select(piece => piece.Place.Footprint).OfType<Footprint>();
        var used = plan.Shapes.Concat(places.Select(place => PlanShape.Of(PieceForm.Detail, place)))
            .SelectMany(shape => shape.IsArea ? shape.Rings.SelectMany(ring => ring) : [shape.Line.Start, shape.Line.End])
            .Select(scale.OnSheet).ToHashSet();
        return [.. names.Select(point => point.Key).Where(used.Contains)];
    }

    public Markup Names(List<PlanPoint> points, LabelRoom room)
    {
        var marks = points.Select(at => Markup.Of($"""
            <circle cx="{at.X}" cy="{at.Y}" r="1.8"/>{room.Near(at, default, string.Join(", ", names[at]), "named")}
            """));
        return $"""<g class="points">{Markup.Join(marks)}</g>""";
    }

    private static Markup Labeled(double x, double y, string label) =>
        $"""<circle cx="{x}" cy="{y}" r="{Bubble}"/>{Svg.Text(x, y, label)}""";

    /// <summary>Where the bubble of each line lies. One that would touch its neighbor steps in from the edge of the sheet.</summary>
    private static IEnumerable<(string Label, double At, double Inset)> Bubbles(IReadOnlyList<Labelled> lines, Func<double, double> onSheet)
    {
        var lastOnEdge = double.NaN;
        foreach (var line in lines)
        {
            var at = onSheet(line.Value.Raw);
            var isCrowded = Math.Abs(at - lastOnEdge) <= 2 * Bubble;
            lastOnEdge = isCrowded ? lastOnEdge : at;
            yield return (line.Label, at, isCrowded ? 40 : 15);
        }
    }

    private IEnumerable<(double Middle, string Length)> Bays(IReadOnlyList<Labelled> lines) =>
        lines.Zip(lines.Skip(1), (from, to) => (From: from.Value.Raw, To: to.Value.Raw))
            .Where(bay => scale.Length(bay.To - bay.From) > 64)
            .Select(bay => ((bay.From + bay.To) / 2, Figures.Format(bay.To - bay.From, Measure.Distance, default)));
}
