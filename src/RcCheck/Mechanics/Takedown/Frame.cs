using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The members that the plans place, with the loads that reach them. Places that are built and loaded alike share one
/// site, so a tall regular building has few of them.
/// </summary>
internal sealed record Frame
{
    private readonly ConcurrentDictionary<SectionStiffness, Lazy<StructuralAnalysis>> analyses = [];
    private readonly Dictionary<Place, Carrier> carriers;
    private readonly Dictionary<Carrier, LoadSum> totals;
    private readonly LackingFacts lacking;
    private readonly HashSet<Member> placed;

    private Frame(Layout layout, IReadOnlyList<LoadPathGap> gaps, Takedown takedown)
    {
        Layout = layout;
        Gaps = gaps;
        Runs = takedown.Sites.Runs;
        Panels = takedown.Sites.Panels;
        Plates = [.. layout.Levels.SelectMany(level => level.Plates)];
        Columns = takedown.Sites.Columns;
        Walls = takedown.Sites.Walls;
        Footings = takedown.Sites.Footings;
        carriers = takedown.Sites.Carriers;
        totals = takedown.Totals;
        lacking = new(totals);
        placed = [.. layout.Levels.SelectMany(MembersOf).OfType<Member>()];
    }

    public Layout Layout { get; }

    public IReadOnlyList<PlacedRun> Runs { get; private init; }

    public IReadOnlyList<PlacedPanel> Panels { get; private init; }

    public IReadOnlyList<FlatPlate> Plates { get; private init; }

    /// <summary>The sites of all panels of flat slabs, with those that stand for the irregular parts of plates.</summary>
    public IEnumerable<PanelSite> PanelSites => Panels.Select(panel => panel.Site)
        .Concat(Plates.SelectMany(plate => plate.Plan.Site.Panels).Select(panel => panel.Irregular).OfType<PanelSite>());

    /// <summary>The columns, each after the one that stands on it.</summary>
    public IReadOnlyList<ColumnSite> Columns { get; }

    /// <summary>The walls, each after those that stand on it.</summary>
    public IReadOnlyList<WallSite> Walls { get; }

    public IReadOnlyList<FootingSite> Footings { get; }

    public IReadOnlyList<LoadPathGap> Gaps { get; private init; }

    private Predicate<Place> IsCarrying { get; init; } = _ => true;

    /// <summary>Lays out the frame.</summary>
    /// <param name="building">The building.</param>
    /// <param name="keepFloorsApart">Keeps floors from sharing sites, so that one floor's load can be varied alone.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Frame Of(Building building, bool keepFloorsApart = false, CancellationToken cancellation = default)
    {
        var alike = new Alike(keepFloorsApart);
        var (layout, gaps) = LoadPath.Of(building, alike, cancellation);
        var takedown = new Takedown(alike);
        takedown.Run(layout, cancellation);
        return new(layout, gaps, takedown);
    }

    /// <summary>The analysis of the whole structure. It is made once for each stiffness.</summary>
    public StructuralAnalysis Analysis(SectionStiffness stiffness, CancellationToken cancellation = default) =>
        analyses.GetOrAdd(stiffness, _ => new(() => StructuralAnalysis.Of(Layout, stiffness, cancellation))).Value;

    /// <summary>The span of a beam, the column or the wall at one of a site's places. A footing's is the one that stands on it.</summary>
    public Carrier? CarrierAt(Place place) => carriers.GetValueOrDefault(place);

    /// <summary>The facts that the file lacks, and without which the analysis's forces in a member cannot be trusted.</summary>
    public IReadOnlyList<Quantity> LackingFor(Carrier carrier) => lacking.For(carrier);

    /// <summary>All that the takedown brings to a member.</summary>
    public LoadSum TotalOn(Carrier carrier) => totals.GetValueOrDefault(carrier) ?? new();

    public bool Places(Member member) => placed.Contains(member);

    /// <summary>The frame without the beams and slabs that some floors do not load. Its floors must have been kept apart.</summary>
    public Frame Carrying(IEnumerable<Floor> floors)
    {
        var loaded = floors.ToHashSet();
        var names = loaded.Select(string? (floor) => floor.Name).ToHashSet();
        bool TakesLoad(Carrier carrier) => totals.TryGetValue(carrier, out var total) && total.Floors.Any(loaded.Contains);
        var withPlates = Layout.Levels.Where(level => level.Plates.Exists(TakesLoad)).Select(string? (level) => level.Floor.Name)
            .ToHashSet();

        // A column that stands on a loaded floor is bent by it.
        bool Carries(Place place) => CarrierAt(place) switch
        {
            FramedSpan span => names.Contains(place.Floor) || span.Run.Spans.Exists(TakesLoad),
            FramedColumn column => TakesLoad(column) || (column.Foot is { } foot && loaded.Contains(foot.On.Level.Floor)),
            { } wall => TakesLoad(wall),
            null => names.Contains(place.Floor) || withPlates.Contains(place.Floor),
        };
        bool IsLoadedSpan(Place place) => CarrierAt(place) is null ? names.Contains(place.Floor) : Carries(place);
        return this with
        {
            Runs = [.. Runs.Where(run => run.Places.SelectMany(places => places).Take(1).Any(IsLoadedSpan))],
            Panels = [.. Panels.Where(panel => names.Contains(panel.Places[0].Floor) || withPlates.Contains(panel.Places[0].Floor))],
            Plates = [.. Plates.Where(plate => names.Contains(plate.Place.Floor) || withPlates.Contains(plate.Place.Floor))],
            Gaps = [],
            IsCarrying = Carries,
        };
    }

    /// <summary>The frame with only the runs of spans that are at any of some places.</summary>
    public Frame At(IReadOnlySet<Place> places) =>
        this with { Runs = [.. Runs.Where(run => run.Places.Any(places.Overlaps))], IsCarrying = places.Contains };

    /// <summary>Whether the subject at these places takes load from the floors that <see cref="Carrying"/> was given.</summary>
    public bool Carries(IReadOnlyList<Place> places) => places.Any(place => IsCarrying(place));

    private static IEnumerable<Member?> MembersOf(Level level) =>
    [
        .. level.Slabs.Select(slab => slab.Fill.Slab), .. level.Spans.SelectMany(span => span.Pieces).Select(piece => piece.Beam),
        .. level.Columns.SelectMany(column => new Member?[] { column.Member, column.Foundation }),
        .. level.Walls.SelectMany(wall => new Member?[] { wall.Member, wall.Foundation }),
    ];
}
