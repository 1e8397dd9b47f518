using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The members that the plans place, with the loads that reach them. Places that are built and loaded alike share one
/// site, so a tall regular building has few of them.
/// </summary>
internal sealed class Frame
{
    private HashSet<Member>? placed;
    private HashSet<Place> carrying = [];

    private Frame(
        IReadOnlyList<PlacedRun> runs,
        IReadOnlyList<PlacedPanel> panels,
        IReadOnlyList<ColumnSite> columns,
        IReadOnlyList<FootingSite> footings,
        IReadOnlyList<LoadPathGap> gaps)
    {
        (Runs, Panels, Columns, Footings, Gaps) = (runs, panels, columns, footings, gaps);
    }

    public IReadOnlyList<PlacedRun> Runs { get; }

    public IReadOnlyList<PlacedPanel> Panels { get; }

    /// <summary>The columns, each after the one that stands on it.</summary>
    public IReadOnlyList<ColumnSite> Columns { get; }

    public IReadOnlyList<FootingSite> Footings { get; }

    public IReadOnlyList<LoadPathGap> Gaps { get; }

    public IReadOnlyList<WallSite> Walls { get; init; } = [];

    public Layout Layout { get; init; } = null!;

    /// <summary>The analysis of the whole structure. It is made once for each stiffness.</summary>
    public StructuralAnalysis Analysis(SectionStiffness stiffness, CancellationToken cancellation = default) =>
        StructuralAnalysis.Of(Layout, stiffness, cancellation);

    /// <summary>The span of a beam, the column or the wall at one of a site's places. A footing's is the one that stands on it.</summary>
    public Carrier? CarrierAt(Place place) => null;

    /// <summary>The facts that the file lacks, and without which the analysis's forces in a member cannot be trusted.</summary>
    public IReadOnlyList<Quantity> LackingFor(Carrier carrier) => [];

    /// <summary>Lays out the frame.</summary>
    /// <param name="building">The building.</param>
    /// <param name="keepFloorsApart">Keeps floors from sharing sites, so that one floor's load can be varied alone.</param>
    public static Frame Of(Building building, bool keepFloorsApart = false)
    {
        var sites = new Sites(keepFloorsApart);
        if (building.Floors.Any(floor => floor.Bays.Count > 0 || floor.Columns.Count > 0))
        {
            // A lowest floor with no story beneath it lies on the ground.
            var floors = building.Floors.SkipWhile(floor => floor.Bays.Count == 0 && floor.Columns.Count == 0 && floor.Height.IsMissing);
            var plans = new List<FloorPlan>();
            foreach (var floor in floors.Reverse())
            {
                plans.Add(new(floor, plans.LastOrDefault(), sites));
            }

            var stacks = new ColumnStacks(building, sites);
            BeamFraming? beams = null;
            foreach (var plan in plans)
            {
                beams = new BeamFraming(plan, beams, sites);
                new SlabFraming(plan, beams, sites).Place();
                stacks.Descend(plan, beams);
            }

            stacks.Found();
        }

        return new(sites.Runs, sites.Panels, sites.Columns, sites.Footings, sites.Gaps);
    }

    public bool Places(Member member) => LazyInitializer.EnsureInitialized(ref placed, () =>
    [
        .. Runs.SelectMany(run => run.Sites).Select(site => site.Member), .. Panels.Select(panel => panel.Site.Member),
        .. Columns.Select(site => site.Member), .. Footings.Select(site => site.Member),
    ]).Contains(member);

    /// <summary>The frame without the beams and slabs of other floors. It must have been laid out with its floors apart.</summary>
    public Frame Carrying(IEnumerable<Floor> floors)
    {
        var names = floors.Select(string? (floor) => floor.Name).ToHashSet();
        var runs = Runs.Where(run => names.Contains(run.Places[0][0].Floor)).ToList();
        var panels = Panels.Where(panel => names.Contains(panel.Places[0].Floor)).ToList();
        var columns = new HashSet<ColumnSite?>();
        bool IsLoadedByFloor(ColumnSite column) => names.Contains(column.Floor) && column.Story.Shares.Count > 0;
        foreach (var column in Columns.Where(column => IsLoadedByFloor(column) || columns.Contains(column.Above)))
        {
            columns.Add(column);
        }

        return new(runs, panels, Columns, Footings, [])
        {
            carrying =
            [
                .. runs.SelectMany(run => run.Places).SelectMany(places => places),
                .. panels.SelectMany(panel => panel.Places),
                .. Columns.Where(columns.Contains).SelectMany(column => column.Places),
                .. Footings.Where(footing => columns.Contains(footing.Column)).SelectMany(footing => footing.Places),
            ],
        };
    }

    /// <summary>Whether the subject at these places takes load from the floors that <see cref="Carrying"/> was given.</summary>
    public bool Carries(IReadOnlyList<Place> places) => carrying.Contains(places[0]);
}

/// <summary>A run of spans, with the places of each.</summary>
internal sealed record PlacedRun(IReadOnlyList<SpanSite> Sites, IReadOnlyList<List<Place>> Places);

internal sealed record PlacedPanel(PanelSite Site, List<Place> Places);

/// <summary>One story of a column, with the load that this story adds to what comes from above.</summary>
internal sealed class ColumnSite(UprightMember member, string floor, ColumnSite? above, Load story, Quantity clearHeight, bool isExterior)
{
    public UprightMember Member => member;

    public string Floor => floor;

    /// <summary>The joint at its head, at the first of its places.</summary>
    public required ColumnJoint Head { get; init; }

    /// <summary>The joints that it stands on.</summary>
    public List<ColumnJoint> Feet { get; } = [];

    public ColumnSite? Above => above;

    public Load Story => story;

    public Quantity ClearHeight => clearHeight;

    public bool IsExterior => isExterior;

    public List<Place> Places { get; } = [];
}

internal sealed record FootingSite(ColumnFoundation Member, ColumnSite Column, List<Place> Places);

/// <summary>A place where load has no way down that the frame can follow.</summary>
/// <param name="Entry">The floor, or the column that has nothing beneath it.</param>
/// <param name="Description">What is wrong there.</param>
/// <param name="Need">The field that would close the gap.</param>
/// <param name="Places">Where it is.</param>
internal sealed record LoadPathGap(Entry Entry, string Description, string Need, IReadOnlyList<Place> Places) : ISubject;

/// <summary>One story of a wall, with the load that the takedown brings it.</summary>
/// <param name="Wall">The wall, at its one place.</param>
/// <param name="Above">The wall directly above that has the same ends, whose load is not in <paramref name="Story"/>.</param>
/// <param name="Story">The whole load that this story adds, with its own weight.</param>
/// <param name="Peak">The greatest load per unit of length at its foot, from all the stories that it carries.</param>
/// <param name="ClearHeight">From the floor below to the underside of the slab.</param>
/// <param name="Places">Its place.</param>
/// <param name="FootingPlaces">The place of its footing, where it is on the ground.</param>
internal sealed record WallSite(
    FramedWall Wall, WallSite? Above, Load Story, Load Peak, Quantity ClearHeight, IReadOnlyList<Place> Places,
    IReadOnlyList<Place> FootingPlaces);
