using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One panel of a flat slab as it is built and loaded, whatever the code.</summary>
/// <param name="Member">The flat slab.</param>
/// <param name="X">The panel along x.</param>
/// <param name="Y">The panel along y.</param>
/// <param name="Load">The load per unit of area, own weight included.</param>
internal sealed record PanelSite(FlatSlab Member, PanelDirection X, PanelDirection Y, Load Load)
{
    /// <summary>The columns that the frame stands at its corners.</summary>
    public IReadOnlyList<UprightMember> Columns { get; init; } = [];

    /// <summary>Each different corner that the frame gives it.</summary>
    public IReadOnlyList<PanelCorner> Corners { get; init; } = [];

    /// <summary>
    /// Whether it only stands for a part of a flat plate that is no plain panel, so that its forces come from the analysis.
    /// </summary>
    public bool IsIrregular { get; init; }

    /// <summary>How far it reaches past its last support, where it is an overhang. Its lengths are then those of the span behind.</summary>
    public Quantity? Overhang { get; init; }

    /// <summary>The slab and its drop, spread over the panel.</summary>
    public static Quantity OwnWeight(FlatSlab slab, Quantity x, Quantity y) => (slab.Concrete.UnitWeight * (slab.Drop.IsGiven
        ? slab.Thickness + ((slab.Drop.Thickness - slab.Thickness) * Square(slab.Drop.Width) / (x * y))
        : slab.Thickness)).As("own weight", Measure.Pressure);

    public static PanelSite Alone(FlatSlab slab) => new(
        slab, new(slab.Panel.X), new(slab.Panel.Y),
        Load.Of(OwnWeight(slab, slab.Panel.X, slab.Panel.Y) + slab.Loads.Dead, slab.Loads.Live));
}

/// <summary>The column at one corner of a panel, and the slab that goes on past it.</summary>
/// <param name="Column">The column.</param>
/// <param name="BeyondX">The length of the next panel along x, or null where the slab stops.</param>
/// <param name="BeyondY">The same along y.</param>
internal sealed record PanelCorner(UprightMember Column, Quantity? BeyondX, Quantity? BeyondY)
{
    public string Signature => $"{Column.Name}/{BeyondX?.Raw}/{BeyondY?.Raw}";

    public Quantity? Beyond(Axis axis) => axis == Axis.X ? BeyondX : BeyondY;
}

/// <summary>A panel in one direction. All but the length is known only in the frame.</summary>
/// <param name="Length">The length between centers of columns.</param>
/// <param name="Row">The lengths of all the panels in line with it, itself included.</param>
/// <param name="FreeEnds">How many of the two edges that a strip in this direction ends on have no flat slab beyond.</param>
/// <param name="Beams">The beams on those two edges.</param>
internal sealed record PanelDirection(
    Quantity Length, IReadOnlyList<Quantity>? Row = null, int? FreeEnds = null, IReadOnlyList<Beam>? Beams = null);

/// <summary>One panel of a flat slab under its service loads.</summary>
internal sealed class LoadedPanel : Loaded
{
    public LoadedPanel(PanelSite site, IReadOnlyList<Place> places, LiveLoads? liveLoads)
        : base(places, isFramed: liveLoads is not null)
    {
        Site = site;
        var (x, y, stated) = (site.X.Length, site.Y.Length, Member.Loads);
        Quantity FromFrame(LiveLoads loads) => loads.On(site.Load * (x * y), Element.TwoWaySlab, Max(x, y))(site.Load);

        var live = liveLoads is null ? stated.Live : FromFrame(liveLoads);
        var own = PanelSite.OwnWeight(Member, x, y);
        DerivedLoads = IsFramed ? ((site.Load.Dead - own).As("dead load from the frame", Measure.Pressure), live) : null;
        Dead = (IsFramed && stated.Dead.IsGiven ? Max(site.Load.Dead, own + stated.Dead) : site.Load.Dead).As("wD", Measure.Pressure);
        Live = (liveLoads is { Rules.ReplacesStatedLive: false } && stated.Live.IsGiven ? Max(live, stated.Live) : live)
            .As("wL", Measure.Pressure);
        SetsStatedForcesAside = liveLoads is { Rules.ReplacesStatedForces: true };
        if (liveLoads?.Rules.OfDesign is { } design)
        {
            DesignLive = Max(FromFrame(new(design)), stated.Live.Or(Psf(0))).As("design live load", Measure.Pressure);
        }
    }

    public PanelSite Site { get; }

    /// <summary>The flat plates that its places lie in.</summary>
    public List<LoadedPlate> Plates { get; } = [];

    public FlatSlab Member => Site.Member;

    public override Entry Entry => Member;

    public override bool HasLoads => IsFramed || Member.Loads.IsGiven;

    /// <summary>The dead load per unit of area, own weight included.</summary>
    public Quantity Dead { get; }

    public Quantity Live { get; }

    /// <summary>In a load rating, the live load that the stated moments were found under. Otherwise null.</summary>
    public Quantity? DesignLive { get; }

    /// <summary>The service moment at the edge. In a load rating it keeps its proportion to the whole load.</summary>
    public Quantity EdgeMoment =>
        DesignLive is { } design && Member.Edge.Moment.IsGiven ? Member.Edge.Moment * (Dead + Live) / (Dead + design) : Member.Edge.Moment;

    /// <summary>What the frame brings besides the slab's own weight.</summary>
    public (Quantity Dead, Quantity Live)? DerivedLoads { get; }

    /// <summary>Whether it is a roof: by the plans or, where it stands alone, by all that it states.</summary>
    public bool IsRoof => IsFramed ? Site.Load.Shares is [{ Occupancy.IsRoof: true }] : Member.IsStatedRoof;

    /// <summary>Whether strips in this direction end at an edge of the slab. A wall panel that stands alone is taken to in both.</summary>
    public bool EndsAtEdge(PanelDirection direction) =>
        direction.FreeEnds is { } ends ? ends > 0 : Member.Position.Value != PanelPosition.Interior;
}
