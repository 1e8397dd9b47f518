using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One span as it is built and loaded, whatever the code. The loads of a slab are on a strip one foot wide.</summary>
/// <param name="Member">The beam, girder or slab.</param>
/// <param name="Span">The span between centers.</param>
/// <param name="Start">Its first support.</param>
/// <param name="End">Its second support.</param>
/// <param name="Uniform">The load per unit of length, own weight included.</param>
internal sealed record SpanSite(SpanningMember Member, Quantity Span, SpanEnd Start, SpanEnd End, Load Uniform)
{
    public IReadOnlyList<(Quantity At, Load Load)> Points { get; init; } = [];

    /// <summary>Where those of <see cref="Points"/> lie that stand for the spread load of a slab on four sides.</summary>
    public IReadOnlyList<Quantity> SpreadAt { get; init; } = [];

    /// <summary>The total of those of <see cref="Points"/> that a framed member states for itself.</summary>
    public Load? OwnPoints { get; init; }

    /// <summary>The total of the member's point loads that lie beyond this span. They rest on its second support.</summary>
    public Load? PastEnd { get; init; }

    public IReadOnlyList<FlangeSide> FlangeSides { get; init; } = [];

    /// <summary>The longer span of a slab on four sides.</summary>
    public Quantity? CrossSpan { get; init; }

    /// <summary>The width of floor that a slab's strip stands for, when its live load is reduced.</summary>
    public Quantity? Breadth { get; init; }

    /// <summary>A load per unit of length that the member is designed for, but which reaches the columns another way.</summary>
    public Load? PanelShare { get; init; }

    /// <summary>Whether it is a long side of a slab that lacks the steel to span both ways, which the analysis does not see.</summary>
    public bool TakesWholeShortWay { get; init; }

    /// <summary>Point loads that the member is designed for, but which reach the columns another way.</summary>
    public IReadOnlyList<(Quantity At, Load Load)> PanelPoints { get; init; } = [];

    /// <summary>The part of the uniform dead load that is the member's own weight.</summary>
    public required Quantity OwnWeight { get; init; }

    public required Element Element { get; init; }

    /// <summary>Whether it is a cantilever of the frame. Its root is <see cref="Start"/>, and <see cref="End"/> has no width.</summary>
    public bool IsCantilever { get; init; }

    /// <summary>Whether both its ends are on masonry, which restrains neither.</summary>
    public bool RestsFreely { get; init; }

    public bool IsSpread(Quantity at) => SpreadAt.Contains(at);

    /// <summary>The reactions of the span taken as simply supported.</summary>
    public EndLoads Reactions()
    {
        var half = Uniform * (Span / 2);
        return Points.Aggregate(new EndLoads(half, PastEnd is null ? half : half + PastEnd), (sum, point) =>
            new(sum.Start + (point.Load * ((Span - point.At) / Span)), sum.End + (point.Load * (point.At / Span))));
    }

    /// <summary>A member that the frame does not place, on the given span.</summary>
    public static SpanSite Alone(SpanningMember member, Quantity span)
    {
        var end = new SpanEnd(member.SupportWidth, SupportKind.Unstated);
        if (member is not Beam beam)
        {
            var weight = (member.Concrete.UnitWeight * member.OverallDepth * OneFoot).As("own weight");
            var cross = ((Slab)member).CrossSpan;
            var load = Load.Of(weight + (member.Loads.Dead * OneFoot), member.Loads.Live * OneFoot);
            return new(member, cross.IsGiven ? Min(span, cross) : span, end, end, load)
            {
                OwnWeight = weight,
                CrossSpan = cross.IsGiven ? Max(span, cross) : null,
                Element = cross.IsGiven ? Element.TwoWaySlab : Element.OneWaySlab,
            };
        }

        var flange = beam.Flange;
        var hasSlab = flange.IsGiven && flange.Width.IsMissing;
        var section = hasSlab ? beam.Width * (beam.Depth - flange.Thickness)
            : flange.IsGiven ? (beam.Width * beam.Depth) + ((flange.Width - beam.Width) * flange.Thickness)
            : beam.Width * beam.Depth;
        var own = (beam.Concrete.UnitWeight * section).As("own weight");

        // A beam that states only point loads has no other load.
        var uniform = beam.PointLoads.Count > 0 && !beam.Loads.IsGiven ? Load.OfDead(own) : Load.Of(own + beam.Loads.Dead, beam.Loads.Live);
        return new(beam, span, end, end, uniform)
        {
            OwnWeight = own,
            Element = beam is Girder ? Element.Girder : Element.Beam,
            Points = StatedPoints(beam),
            FlangeSides = hasSlab
                ? [.. Enumerable.Repeat(new FlangeSide(flange.Thickness, flange.Spacing - beam.Width), (int)flange.Sides.Raw)]
                : [],
        };
    }

    public static IReadOnlyList<(Quantity At, Load Load)> StatedPoints(Beam beam) => beam.PointLoads.Count == 0 ? []
        : [.. beam.PointLoads.Select(point => (point.At, point.Dead.IsMissing && point.Live.IsMissing
            ? Load.Of(point.Dead, point.Live)
            : Load.Of(point.Dead.Or(Pounds(0)), point.Live.Or(Pounds(0)))))];
}

/// <summary>What one end of a span rests on.</summary>
/// <param name="Width">The support's width along the span.</param>
/// <param name="Kind">What the support is.</param>
/// <param name="ColumnStiffness">The sum of I/h for the columns above and below, where the support is a column.</param>
internal sealed record SpanEnd(Quantity Width, SupportKind Kind, Quantity? ColumnStiffness = null)
{
    /// <summary>The same sum with h the unsupported length of each column, and not the height of its story.</summary>
    public Quantity? ClearColumnStiffness { get; init; }
}

internal enum SupportKind
{
    Unstated,
    Beam,
    Column,
    Wall,
    Masonry,
}

/// <summary>The slab on one side of a beam.</summary>
/// <param name="Thickness">Its thickness.</param>
/// <param name="ClearGap">The clear distance to the next beam.</param>
internal sealed record FlangeSide(Quantity Thickness, Quantity ClearGap)
{
    /// <summary>The slab, where the frame names it.</summary>
    public ConcreteMember? Slab { get; init; }

    /// <summary>Whether the slab's main steel runs parallel to the beam, as it does beside a girder.</summary>
    public bool SpansAlongBeam { get; init; }
}

/// <summary>The loads that a span puts on its two supports.</summary>
internal sealed record EndLoads(Load Start, Load End);
