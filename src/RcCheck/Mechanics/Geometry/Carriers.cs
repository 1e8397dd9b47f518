using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Something that load can rest on, at one place: a span of a beam, a wall, a column, or a flat plate.</summary>
internal abstract class Carrier(Level level, Place place)
{
    public Level Level => level;

    public Place Place => place;

    public abstract Member Member { get; }

    /// <summary>
    /// The loads that are put on it directly: its own weight, slabs, and line, point and stated loads. The beams, columns and walls
    /// that rest on it are not among them.
    /// </summary>
    public List<CarriedLoad> Loads { get; } = [];

    /// <summary>Whether it stands up and has a way to the ground. The analysis leaves out one that does not.</summary>
    public bool IsStanding { get; set; } = true;

    /// <summary>Whether it is a column or a wall with nothing beneath it. The analysis holds its foot, as on the ground.</summary>
    public bool IsUnsupported { get; set; }
}

/// <summary>Where one member rests on another.</summary>
/// <param name="On">What it rests on.</param>
/// <param name="At">The point, on the center line of any beam or wall concerned. It may be a little off a column's center.</param>
internal sealed record Bearing(Carrier On, PlanPoint At);

/// <summary>Beams that follow one another in one straight line.</summary>
internal sealed class BeamLine
{
    /// <summary>Its spans in order, all running the same way. Each ends where the next starts.</summary>
    public List<FramedSpan> Spans { get; } = [];

    public IEnumerable<Bearing> Bearings => Spans.SelectMany(span => new[] { span.AtStart, span.AtEnd }).OfType<Bearing>().Distinct();

    /// <summary>Whether it has too few supports to stand, even if they all did. Its spans then have no length to check.</summary>
    public bool LacksSupport => !Spans[0].IsStanding && Bearings.Count() < 2;
}

/// <summary>A beam from one support to the next, or to a free end.</summary>
internal sealed class FramedSpan(Level level, Place place, BeamLine run, PlanLine line, IReadOnlyList<SpanPiece> pieces)
    : Carrier(level, place)
{
    public BeamLine Run => run;

    /// <summary>The beam of the file that its middle is part of.</summary>
    public required BeamPiece Source { get; init; }

    public PlanLine Line => line;

    /// <summary>The marks along it. There are several only where two beams join end to end with nothing under the joint.</summary>
    public IReadOnlyList<SpanPiece> Pieces => pieces;

    /// <summary>The mark of its longest piece.</summary>
    public override Beam Member { get; } = pieces.MaxBy(piece => piece.To - piece.From)!.Beam;

    /// <summary>What its start rests on, or null at a free end.</summary>
    public Bearing? AtStart { get; set; }

    public Bearing? AtEnd { get; set; }

    public bool IsCantilever => (AtStart is null || AtEnd is null) && !run.LacksSupport;

    /// <summary>The wall that bears it for its whole length. It then spans nothing, and the slabs beside it load the wall.</summary>
    public FramedWall? LiesOn { get; init; }

    /// <summary>The slab on each side that has one.</summary>
    public List<FlangeSide> FlangeSides { get; } = [];

    /// <summary>The members that rest on it, with the point on its center line, which may be an end.</summary>
    public List<(Carrier Member, PlanPoint At)> Carries { get; } = [];
}

/// <summary>The length of a span that is of one mark, in inches from the span's start.</summary>
internal sealed record SpanPiece(Beam Beam, double From, double To);

/// <summary>One story of one column.</summary>
internal sealed class FramedColumn(Level level, Place place, UprightMember member, PlanPoint at) : Carrier(level, place)
{
    public override UprightMember Member => member;

    public PlanPoint At => at;

    /// <summary>The column, wall, beam or flat plate of the level below that it stands on. Null on the ground, or on nothing.</summary>
    public Bearing? Foot { get; set; }

    public bool IsOnGround { get; set; }

    /// <summary>The column that stands on it.</summary>
    public FramedColumn? Above { get; set; }

    /// <summary>The foundation under a column that is on the ground, where the file gives one.</summary>
    public ColumnFoundation? Foundation { get; set; }

    /// <summary>The spans that rest on its head.</summary>
    public List<FramedSpan> Spans { get; } = [];

    /// <summary>The slabs that touch its head.</summary>
    public List<SlabArea> Slabs { get; } = [];

    /// <summary>Half its section along x and along y, in inches; zero where the file gives no size.</summary>
    public PlanPoint HalfSize { get; } = new(member.Outline.Width.Or(Inches(0)).Raw / 2, member.Outline.Depth.Or(Inches(0)).Raw / 2);

    /// <summary>From its center to its face, in a direction.</summary>
    public double ReachAlong(PlanPoint direction) =>
        Math.Min(HalfSize.X / Math.Max(Math.Abs(direction.X), 1e-9), HalfSize.Y / Math.Max(Math.Abs(direction.Y), 1e-9));

    /// <summary>Whether a slab reaches its section.</summary>
    public bool Touches(NetTopologySuite.Geometries.Geometry slab) =>
        slab.IsWithinDistance(at.ToShape(), Math.Min(HalfSize.X, HalfSize.Y) + PlanPoint.Tolerance);

    /// <summary>Whether a point lies within its section.</summary>
    public bool Covers(PlanPoint point) => point.IsAt(at)
        || (Math.Abs(point.X - at.X) <= HalfSize.X + 1e-6 && Math.Abs(point.Y - at.Y) <= HalfSize.Y + 1e-6);
}

/// <summary>One story of one wall, of concrete or of masonry.</summary>
internal sealed class FramedWall(Level level, Place place, Member member, PlanLine line) : Carrier(level, place)
{
    public override Member Member => member;

    public PlanLine Line => line;

    public required PlanWall Source { get; init; }

    /// <summary>Half its thickness, in inches; zero where the file gives none.</summary>
    public double HalfThickness => Thickness.Or(Inches(0)).Raw / 2;

    /// <summary>The slabs that touch its top.</summary>
    public List<SlabArea> Slabs { get; } = [];

    public bool IsMasonry => member is MasonryWall;

    public Quantity Thickness { get; } = member is MasonryWall masonry ? masonry.Thickness : ((Wall)member).Thickness;

    /// <summary>What each length of it stands on, in order. Empty on the ground. A wall may overhang what it stands on.</summary>
    public List<WallSeat> Seats { get; } = [];

    public bool IsOnGround { get; set; }

    /// <summary>The footing under a wall that is on the ground, where the file gives one.</summary>
    public WallFooting? Foundation { get; set; }

    /// <summary>The beams and columns that rest on it, with the point on its center line.</summary>
    public List<(Carrier Member, PlanPoint At)> Carries { get; } = [];
}

/// <summary>A length of a wall, in inches from its start, and the wall, beam or flat plate of the level below that it stands on.</summary>
internal sealed record WallSeat(Carrier On, double From, double To);

/// <summary>Flat slabs that touch one another on one floor, and so bend together. Their own pressures are not among its loads.</summary>
internal sealed class FlatPlate(Level level, Place place, IReadOnlyList<SlabArea> areas) : Carrier(level, place)
{
    public IReadOnlyList<SlabArea> Areas => areas;

    public override FlatSlab Member => (FlatSlab)areas[0].Fill.Slab!;

    /// <summary>The columns, walls and beams that touch it from beneath.</summary>
    public List<Carrier> Supports { get; } = [];

    /// <summary>The line and point loads that stand on it. A point load's line has no length.</summary>
    public List<(PlanLine Line, Load Load)> DirectLoads { get; } = [];

    /// <summary>The columns and walls of the story above that stand on it with nothing beneath them.</summary>
    public List<Carrier> Carries { get; } = [];

    /// <summary>Its plan. It must not be asked for until the load path is complete.</summary>
    public PlatePlan Plan => LazyInitializer.EnsureInitialized(ref field, () => FactsRead.Unnoted(() => new PlatePlan(this)));
}
