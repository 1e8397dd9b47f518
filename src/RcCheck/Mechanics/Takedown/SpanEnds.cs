using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Describes what the ends of spans rest on.</summary>
internal sealed class SpanEnds(Alike alike)
{
    private readonly Dictionary<FramedColumn, Quantity> clearHeights = [];

    public static SpanEnd Free { get; } = new(Inches(0), SupportKind.Unstated);

    public SpanEnd Of(LineSupport? support) => support is null ? Free : OnLine(support.Carrier, support.Width);

    public SpanEnd Of(Bearing? bearing, PlanPoint direction) => bearing?.On switch
    {
        FramedColumn column => OnColumn(column, direction),

        // A beam that runs into the end of a wall spans from there.
        FramedWall wall => OnLine(wall, Math.Abs(wall.Line.Direction.Dot(direction)) > 0.99 ? Free.Width : wall.Thickness),
        FramedSpan span => OnLine(span, span.Member.Width),
        _ => Free,
    };

    /// <summary>
    /// From the floor below to the underside of the capital, or of the shallowest beam, or of the slab where beams run one way only.
    /// </summary>
    public Quantity ClearHeight(FramedColumn column) =>
        clearHeights.GetValueOrDefault(column) ?? (clearHeights[column] = FindClearHeight(column));

    private static bool HasBeamsBothWays(FramedColumn column) =>
        column.Spans.Exists(span => Math.Abs(span.Line.Direction.Cross(column.Spans[0].Line.Direction)) > 0.5);

    private static bool IsHeld(FramedColumn column) => column.Slabs.Count > 0 || HasBeamsBothWays(column);

    // A flat plate has no capital, and taking none gives the longer column.
    private static Quantity DepthOf(SlabFill fill, UprightMember column)
    {
        if (fill.Slab is not FlatSlab flat)
        {
            return fill.Thickness;
        }

        var capital = flat.Capital.IsGiven ? Max(flat.Capital - column.Outline.Greatest, Inches(0)) / 2 : Inches(0);
        return (flat.Drop.IsGiven ? flat.Drop.Thickness : flat.Thickness) + capital;
    }

    private static Quantity Inertia(Outline outline, PlanPoint direction)
    {
        Quantity AlongX() => (outline with { Width = outline.Depth, Depth = outline.Width }).Inertia;
        return Math.Round(direction.X * direction.X, 9) switch
        {
            0 => outline.Inertia,
            1 => AlongX(),
            var share => (share * AlongX()) + ((1 - share) * outline.Inertia),
        };
    }

    private static Quantity Width(Outline outline, PlanPoint direction) => Math.Round(direction.X * direction.X, 9) switch
    {
        _ when !outline.Shape.IsStatedAs(ColumnShape.Rectangular) => outline.EquivalentSide,
        0 => outline.Depth,
        1 => outline.Width,
        _ => Min(outline.Width / Math.Abs(direction.X), outline.Depth / Math.Abs(direction.Y)),
    };

    private SpanEnd OnLine(Carrier carrier, Quantity width) => alike.One(Key.Of(carrier.Member, width == Free.Width), () => carrier switch
    {
        FramedWall { IsMasonry: true } => new SpanEnd(width, SupportKind.Masonry),
        FramedWall => new SpanEnd(width, SupportKind.Wall),
        _ => new SpanEnd(width, SupportKind.Beam),
    });

    // A column that passes a floor with nothing beside it is longer than one story, and only the engineer can say what holds it.
    private Quantity FindClearHeight(FramedColumn column)
    {
        if (!IsHeld(column) || (column.Foot?.On is FramedColumn below && !IsHeld(below)))
        {
            return column.Member.UnsupportedLength;
        }

        var height = column.Level.Height;
        List<object> overhead = HasBeamsBothWays(column)
            ? [.. column.Spans.Select(span => span.Member).Distinct().OrderBy(beam => beam.Name, StringComparer.Ordinal)]
            : [.. column.Slabs.Select(slab => slab.Fill).DistinctBy(fill => fill.Slab)
                .OrderBy(fill => fill.Slab?.Name, StringComparer.Ordinal)];
        return alike.One(Key.Of(["lu", height, column.Member, .. overhead.Select(each => (each as SlabFill)?.Slab ?? each)]), () =>
            (height - Min([.. overhead.Select(each => each is Beam beam ? beam.Depth : DepthOf((SlabFill)each, column.Member))]))
            .As("lu", Measure.Distance, note: "clear height from the frame"));
    }

    private Quantity UnsupportedLength(FramedColumn column) =>
        column.Member.UnsupportedLength.IsKnownAbove(ClearHeight(column)) ? column.Member.UnsupportedLength : ClearHeight(column);

    private SpanEnd OnColumn(FramedColumn below, PlanPoint direction)
    {
        FramedColumn[] columns = below.Above is { } above ? [below, above] : [below];
        var key = Key.Of([direction.X * direction.X, .. columns.SelectMany(column =>
            new object[] { column.Member, column.Level.Height, UnsupportedLength(column).Raw })]);
        return alike.One(key, () =>
        {
            Quantity Stiffness(Func<FramedColumn, Quantity> height) =>
                Sum(columns.Select(column => Inertia(column.Member.Outline, direction) / height(column))).As("Σ I/h");
            return new SpanEnd(Width(below.Member.Outline, direction), SupportKind.Column, Stiffness(column => column.Level.Height))
            {
                ClearColumnStiffness = Stiffness(UnsupportedLength),
            };
        });
    }
}
