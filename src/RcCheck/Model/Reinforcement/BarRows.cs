namespace RcCheck.Model;

/// <summary>Parallel bars that lie side by side.</summary>
/// <param name="Name">Which bars they are.</param>
/// <param name="Bars">Their call-out.</param>
/// <param name="ClearSpacing">The clear distance between neighbors.</param>
/// <param name="Gaps">The number of spaces across a beam's web.</param>
internal sealed record BarRow(string Name, Bars Bars, Quantity ClearSpacing, Quantity? Gaps = null);

internal static class BarRows
{
    /// <summary>Every row of two or more main bars, for the rules on spacing. Bars called out by count are evenly spread.</summary>
    public static IEnumerable<BarRow> Rows(this ConcreteMember member) => (member switch
    {
        Beam beam =>
        [
            Across(beam, "bottom bars", beam.Bottom), Across(beam, "top bars", beam.Top),
            Across(beam, "compression bars", beam.Compression), Layers(beam),
        ],
        Slab slab => [Spread("bottom bars", slab.Bottom), Spread("top bars", slab.Top), Spread("transverse bars", slab.Transverse)],
        UprightMember column => [IsRow(column.Bars) ? new("longitudinal bars", column.Bars, column.ClearSpacing) : null],
        ColumnFoundation footing => Mat(footing),
        FlatSlab slab => Strips(slab),
        Wall wall => [Spread("vertical bars", wall.Vertical), Spread("horizontal bars", wall.Horizontal)],
        _ => member.MainBars.Select(bars => Spread(bars.Path[(bars.Path.LastIndexOf('.') + 1)..].Replace('_', ' '), bars)),
    }).OfType<BarRow>();

    private static bool IsRow(Bars bars) => !bars.IsNone && bars.Count.Raw != 1;

    private static BarRow? Across(Beam beam, string name, Bars bars) =>
        bars.IsNone || beam.BarsAcross(bars).Raw <= 1 ? null : new(name, bars, beam.ClearSpacingOf(bars), beam.BarsAcross(bars) - 1);

    private static BarRow? Layers(Beam beam) =>
        beam.LayeredBars.MaxBy(bars => bars.Diameter.Raw) is { } largest ? new("between layers", largest, beam.LayerSpacing) : null;

    private static BarRow? Spread(string name, Bars bars, Quantity? width = null, bool isEdgeToEdge = false) =>
        !IsRow(bars) ? null : new(name, bars, (
            width is null || bars.Spacing.IsGiven ? bars.ClosestSpacing - bars.Diameter
            : isEdgeToEdge ? (width - bars.Breadth) / (bars.Count - 1)
            : (width - bars.Breadth) / bars.Count).As("clear spacing", Measure.Length));

    private static IEnumerable<BarRow?> Mat(ColumnFoundation footing)
    {
        var (width, length) = (footing.ShortSide - (2 * footing.Cover), footing.LongSide - (2 * footing.Cover));
        if (footing.Band.IsGiven)
        {
            length = Min(length, footing.Band.Width);
            width = footing.IsRectangular && footing.ShortBars.IsListed ? width : Min(width, footing.Band.Width);
        }

        return [Spread("bars", footing.Bars, width, isEdgeToEdge: true),
            Spread("short bars", footing.ShortBars, length, isEdgeToEdge: true)];
    }

    // A panel of the frame has no size of its own; its strips are taken in the narrowest bay that it fills.
    private static Quantity LeastSide(FlatSlab slab) => !slab.Panel.IsGiven && PlanExtent.NarrowestPanel(slab) is { } side
        ? new Constant(side, Measure.Distance, "narrowest bay")
        : Min(slab.Panel.X, slab.Panel.Y);

    private static IEnumerable<BarRow?> Strips(FlatSlab slab)
    {
        var half = LeastSide(slab) / 2;
        (string Name, Strip Strip)[] strips =
            [("column strip", slab.ColumnStrip), ("middle strip", slab.MiddleStrip), .. slab.FurtherStrips];
        return from each in strips
               let width = each.Strip == slab.Edge.Strip ? half / 2 : half
               from row in new[]
               {
                   Spread($"{each.Name}, negative", each.Strip.Negative, width),
                   Spread($"{each.Name}, positive", each.Strip.Positive, width),
               }
               select row;
    }
}
