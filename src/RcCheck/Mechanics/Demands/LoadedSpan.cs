using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One span of a beam, a girder or a slab under its service loads. A slab is a strip one foot wide.</summary>
internal sealed partial class LoadedSpan : Loaded
{
    public LoadedSpan(SpanSite site, SpanRun run, int index, IReadOnlyList<Place> places, LiveLoads? liveLoads)
        : base(places, isFramed: liveLoads is not null)
    {
        (Site, Run, Index) = (site, run, index);
        var uniform = site.PanelShare is null ? site.Uniform : site.Uniform + site.PanelShare;
        Carried = uniform;
        if (liveLoads is null)
        {
            static Quantity Stated(Load load, Quantity none) => load.Shares is [var only] ? only.Extent : none;
            (Dead, Live) = (uniform.Dead.As("wD"), Stated(uniform, Plf(0)).As("wL"));
            PointLoads = site.Points.Count == 0 ? []
                : [.. site.Points.Select(point => new PointLoad(point.At, point.Load.Dead, Stated(point.Load, Pounds(0))))];
            FloorArea = Member is Beam beam ? beam.FloorArea : SquareFeet(0);
            return;
        }

        var points = site.PanelPoints.Count == 0 ? site.Points : [.. site.Points.Concat(site.PanelPoints).OrderBy(point => point.At.Raw)];
        var whole = points.Aggregate(uniform * site.Span, (sum, point) => sum + point.Load);
        Carried = site.Breadth is null ? whole : whole * (site.Breadth / OneFoot);
        var live = liveLoads.On(Carried, Element, site.Span);
        PointLoads = [.. points.Select(point => new PointLoad(point.At, point.Load.Dead.As("PD"), live(point.Load).As("PL")))];

        // The member's own point loads come on top of its stated uniform load, and must not be set off against it.
        var (dead, reduced) = site.OwnPoints is { } own
            ? (whole.Dead - own.Dead, live(whole) - live(own))
            : (whole.Dead, live(whole));
        DerivedLoads = (
            ((dead / site.Span) - site.OwnWeight).As("dead load from the frame"),
            (reduced / site.Span).As("live load from the frame"));
        Dead = WithExcess(uniform.Dead, StatedLoads.Dead, DerivedLoads.Value.Dead).As("wD");
        Live = (liveLoads.Rules.ReplacesStatedLive ? live(uniform) : WithExcess(live(uniform), StatedLoads.Live, DerivedLoads.Value.Live))
            .As("wL");
        SetsStatedForcesAside = liveLoads.Rules.ReplacesStatedForces;
        FloorArea = Sum(whole.Shares.Where(share => share.Occupancy is not null).Select(share => share.Extent)
            .DefaultIfEmpty(SquareFeet(0))).As("area carried", Measure.FloorArea);
        Occupancies = [.. whole.Shares.Select(share => share.Occupancy).OfType<Occupancy>()];
    }

    /// <summary>The same span of the frame, at some of its places.</summary>
    public LoadedSpan(LoadedSpan span, IReadOnlyList<Place> places)
        : base(places, isFramed: true)
    {
        Site = span.Site;
        Run = span.Run;
        Index = span.Index;
        Carried = span.Carried;
        Dead = span.Dead;
        Live = span.Live;
        PointLoads = span.PointLoads;
        DerivedLoads = span.DerivedLoads;
        FloorArea = span.FloorArea;
        Occupancies = span.Occupancies;
        SetsStatedForcesAside = span.SetsStatedForcesAside;
        HasYieldingSupports = span.HasYieldingSupports;
    }

    public SpanSite Site { get; }

    public SpanningMember Member => Site.Member;

    public override Entry Entry => Member;

    /// <summary>The spans in line with this one, where the frame or <c>span_lengths</c> gives them; else this span alone.</summary>
    public SpanRun Run { get; }

    /// <summary>The place of this span in <see cref="Run"/>, from 0.</summary>
    public int Index { get; }

    public override bool HasLoads => IsFramed || Member.Loads.IsGiven || PointLoads.Count > 0;

    /// <summary>All that a span of the frame carries, which is what its live load is reduced by.</summary>
    public Load Carried { get; }

    /// <summary>The part that it plays, for the reduction of its live load.</summary>
    public Element Element => Site.IsCantilever && Member is Beam ? Element.Cantilever : Site.Element;

    /// <summary>The uniform dead load, own weight included.</summary>
    public Quantity Dead { get; }

    /// <summary>The uniform live load, after the code's reduction.</summary>
    public Quantity Live { get; }

    public IReadOnlyList<PointLoad> PointLoads { get; }

    /// <summary>All that the frame brings besides the member's own weight, spread over the span.</summary>
    public (Quantity Dead, Quantity Live)? DerivedLoads { get; }

    /// <summary>The member's own <c>loads</c>, per unit of length.</summary>
    public (Quantity Dead, Quantity Live) StatedLoads =>
        Member is Slab ? (Member.Loads.Dead * OneFoot, Member.Loads.Live * OneFoot) : (Member.Loads.Dead, Member.Loads.Live);

    public Quantity FloorArea { get; }

    /// <summary>The occupancies that the frame brings live load from.</summary>
    public IReadOnlyList<Occupancy> Occupancies { get; } = [];

    /// <summary>The span between centers of supports. For a slab on four sides it is the shorter one.</summary>
    public Quantity Span => Site.Span;

    public Quantity ClearSpan => field ??= (IsCantilever ? Span - (Site.Start.Width / 2)
        : Site.Start.Width == Site.End.Width ? Span - Site.Start.Width
        : Span - ((Site.Start.Width + Site.End.Width) / 2)) is var clear && clear.Raw <= 0
        ? throw new MissingFactException([Member.Path], "Its supports are so wide that they leave no clear span.")
        : clear.As("clear span");

    /// <summary>The slab on each side that has one.</summary>
    public IReadOnlyList<FlangeSide> FlangeSides => Site.FlangeSides;

    /// <summary>The thickness of the thinner slab, or of an isolated beam's flange; null for a rectangular section.</summary>
    public Quantity? FlangeThickness => FlangeSides switch
    {
        [] => IsolatedFlange?.Thickness,
        [var one, var other] when one.Thickness != other.Thickness => Min(one.Thickness, other.Thickness).As("t"),
        [var one, ..] => one.Thickness,
    };

    /// <summary>The flange of a T-beam that has no slab.</summary>
    public Flange? IsolatedFlange => !IsFramed && Member is Beam { Flange: { Width.IsGiven: true } flange } ? flange : null;

    /// <summary>The concrete in compression at midspan: the weakest of the member's own and that of the slabs in its flange.</summary>
    public Concrete TopConcrete => FlangeSides.Select(side => side.Slab?.Concrete).OfType<Concrete>().Prepend(Member.Concrete)
        .WeakestBy(concrete => concrete.Strength);

    /// <summary>The distance from the face of the nearer support to a point load, which is negative over the support.</summary>
    public Quantity DistanceFromFace(PointLoad load) => IsCantilever
        ? load.At - (Site.Start.Width / 2)
        : Min(load.At - (Site.Start.Width / 2), Span - load.At - (Site.End.Width / 2));

    /// <summary>The distance in inches from the center of the first support to the start of the length that a code takes.</summary>
    public double StartOf(double length)
    {
        var spare = Math.Max(Span.Value - length, 0);
        if (spare == 0 || IsCantilever)
        {
            return spare;
        }

        // The length reaches equally far behind the two faces, but never past the center of a support.
        return Math.Clamp((Site.Start.Width.Value / 2) + ((ClearSpan.Value - length) / 2), 0, spare);
    }

    private static Quantity WithExcess(Quantity uniform, Quantity stated, Quantity derived) =>
        stated.IsGiven && !(stated.Raw <= derived.Raw) ? uniform + (stated - derived).As("excess of the stated load") : uniform;
}

/// <summary>A concentrated service load, at a distance from the center of the first support.</summary>
internal sealed record PointLoad(Quantity At, Quantity Dead, Quantity Live);
