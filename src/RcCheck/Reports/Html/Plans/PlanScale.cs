using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Turns inches on the plan into pixels on the sheet, with y running up the page. All plans of a building share one.</summary>
internal sealed class PlanScale
{
    public const double Margin = 76;

    private const double UsualWidth = 840;
    private const double UsualHeight = 620;
    private const double GreatestSide = 2400;
    private const double MostPixelsPerInch = 1.6;

    // The room that labels need: along a beam, and across a strip of slab with a beam on each side.
    private const double BayRoom = 120;
    private const double StripRoom = 36;

    /// <summary>In inches. No sheet is enlarged for the sake of a narrower beam.</summary>
    private const double NarrowBeam = 12;

    // What has no size in the file, or would be too small to see or to point at.
    private const double ThinnestBand = 4;
    private const double SmallestSection = 7;

    // Marks that have no size of their own.
    private const double AroundSpot = 14;
    private const double StripWidth = 12;

    private readonly PlanBox extent;
    private readonly double pixelsPerInch;

    public PlanScale(Grid grid, IReadOnlyList<Plan> plans)
    {
        var built = PlanBox.Around(plans.SelectMany(plan => plan.Shapes).SelectMany(shape => shape.Corners));
        extent = PlanBox.Around(
        [
            built.Low, built.High,
            .. grid.XLines.Select(line => built.Low with { X = line.Value.Raw }),
            .. grid.YLines.Select(line => built.Low with { Y = line.Value.Raw }),
        ]);
        var (across, down) = (Math.Max(extent.Length(Axis.X), 12), Math.Max(extent.Length(Axis.Y), 12));
        var fitting = Math.Min(UsualWidth / across, UsualHeight / down);
        var wanted = Math.Max(fitting, Math.Max(ForPanels(plans), ForBeams(plans)));
        pixelsPerInch = Math.Min(wanted, Math.Min(MostPixelsPerInch, GreatestSide / Math.Max(across, down)));
        Width = Math.Ceiling(Length(across)) + (2 * Margin);
        Height = Math.Ceiling(Length(down)) + (2 * Margin);
    }

    public double Width { get; }

    public double Height { get; }

    public double X(double inches) => Math.Round(Margin + Length(inches - extent.Low.X));

    public double Y(double inches) => Math.Round(Margin + Length(extent.High.Y - inches));

    public double Length(double inches) => inches * pixelsPerInch;

    public PlanPoint OnSheet(PlanPoint point) => new(X(point.X), Y(point.Y));

    /// <summary>The same shape in pixels.</summary>
    public PlanShape OnSheet(PlanShape shape)
    {
        var around = shape is { Form: PieceForm.Gap } or { Form: PieceForm.Detail, IsPoint: true } ? AroundSpot : 0;
        var least = (shape.IsPoint, shape.Form) switch
        {
            (true, _) => SmallestSection,
            (_, PieceForm.Detail) => StripWidth,
            _ => ThinnestBand,
        };
        return shape with
        {
            Line = new(OnSheet(shape.Line.Start), OnSheet(shape.Line.End)),
            Width = Math.Max(Length(shape.Width), least) + around,
            Depth = Math.Max(Length(shape.Depth), least) + around,
            Rings = [.. shape.Rings.Select(ring => ring.Select(OnSheet).ToList())],
        };
    }

    /// <summary>The scale at which three panels in four can be labeled. A few slivers do not enlarge the sheet.</summary>
    private static double ForPanels(IEnumerable<Plan> plans)
    {
        var needs = plans.SelectMany(plan => plan.Pieces).Where(piece => piece.Shape.IsArea)
            .Select(piece => PlanBox.Around(piece.Shape.Corners)).Select(box => (X: box.Length(Axis.X), Y: box.Length(Axis.Y)))
            .Select(panel => Math.Max(BayRoom / Math.Max(panel.X, panel.Y), StripRoom / Math.Min(panel.X, panel.Y))).Order().ToList();
        return needs.Count == 0 ? 0 : needs[(needs.Count - 1) * 3 / 4];
    }

    /// <summary>The scale at which a beam of the usual width holds its own label. Narrow ones are labeled alongside.</summary>
    private static double ForBeams(IEnumerable<Plan> plans)
    {
        var widths = plans.SelectMany(plan => plan.Pieces).Where(piece => piece.Shape.Form == PieceForm.Beam)
            .Select(piece => piece.Shape.Width).Order().ToList();
        return widths.Count == 0 ? 0 : (LabelRoom.LineHeight + 0.1) / Math.Max(widths[widths.Count / 4], NarrowBeam);
    }
}
