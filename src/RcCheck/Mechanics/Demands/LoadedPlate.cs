using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One way of loading a flat plate.</summary>
/// <param name="Name">What the working calls it.</param>
/// <param name="Dead">The factor on dead load.</param>
/// <param name="Live">The factor on live load.</param>
/// <param name="IsPatterned">Whether the live load lies only on the panels that add to a force, and not on all of them.</param>
internal sealed record SlabLoading(string Name, double Dead, double Live, bool IsPatterned = false);

/// <summary>A flat plate under one code's loads: what its panels, its strips and its joints have in common.</summary>
internal sealed class LoadedPlate
{
    private readonly ConcurrentDictionary<Func<LoadedPanel, bool>, bool> tested = [];
    private readonly ConcurrentDictionary<(LoadedPanel, SlabLoading), LoadWeights> weights = [];
    private readonly Dictionary<PlatePanel, LoadedPanel> panels = new(ReferenceEqualityComparer.Instance);
    private readonly FlatPlate plate;
    private readonly AnalyzedFrame frame;
    private readonly LiveLoads liveLoads;

    public LoadedPlate(FlatPlate plate, AnalyzedFrame frame, LiveLoads liveLoads, IReadOnlyDictionary<Place, LoadedPanel> plain)
    {
        this.plate = plate;
        this.frame = frame;
        this.liveLoads = liveLoads;
        foreach (var panel in Site.Panels)
        {
            panels[panel] = panel.Irregular is { } site ? new(site, panel.Places, liveLoads) : plain[panel.Place];
        }

        foreach (var panel in panels.Values.Distinct())
        {
            panel.Plates.Add(this);
        }

        Forces = frame.Analysis.Of(plate);
        HasStrips = Forces is not null && !(IsPlain && Every(IsOrdinary));
    }

    public PlateSite Site => plate.Plan.Site;

    /// <summary>Whether it is nothing but panels on four columns, under uniform loads.</summary>
    public bool IsPlain => plate.Plan.IsPlain;

    /// <summary>Its forces, or null where the analysis could not be made.</summary>
    public AnalyzedPlate? Forces { get; }

    /// <summary>Whether its strips are among the subjects. They are left out where every code's direct method covers it.</summary>
    public bool HasStrips { get; }

    /// <summary>Whether it carries live load that is not spread over its panels: on a line or a point, or by a column or a wall.</summary>
    public bool HasConcentratedLiveLoad =>
        plate.Carries.Count > 0 || plate.DirectLoads.Exists(direct => direct.Load.Shares.Any(share => share.Extent.IsPositive));

    public bool SetsStatedForcesAside => liveLoads.Rules.ReplacesStatedForces;

    /// <summary>Whether all its panels pass a test. The answer is kept, so the test must be a static method.</summary>
    public bool Every(Func<LoadedPanel, bool> test) => tested.GetOrAdd(test, _ => panels.Values.Distinct().All(test));

    public IEnumerable<ISubject> Subjects()
    {
        var irregular = panels.Values.Where(panel => panel.Site.IsIrregular);
        if (Forces is not { } forces)
        {
            return IsPlain
                ? []
                : [.. irregular, new LoadPathGap(plate.Level.Floor, "The flat slab could not be analyzed", "slabs", [plate.Place])];
        }

        return irregular
            .Concat<ISubject>((HasStrips ? forces.Strips : []).Select(strip => new LoadedStrip(this, strip, panels[strip.Panel])))
            .Concat(Site.Joints.Select(each =>
                new LoadedSlabJoint(this, forces, each.Joint, each.Places, panels[Site.PanelNearest(each.Joint.At, each.Joint.Area)])));
    }

    /// <summary>The weights of the loads, with the reduction that a panel earns. A slab that states its own live load has none.</summary>
    public LoadWeights Weights(LoadedPanel panel, SlabLoading loading) => weights.GetOrAdd((panel, loading), _ =>
    {
        var (x, y) = (panel.Site.X.Length, panel.Site.Y.Length);
        var isReduced = panel.Site.Overhang is null && (panel.Member.Loads.Live.IsMissing || liveLoads.Rules.ReplacesStatedLive);
        var sources = frame.Analysis.Sources;
        return isReduced
            ? liveLoads.Weights(sources, loading.Dead, loading.Live, panel.Site.Load * (x * y), Element.TwoWaySlab, Max(x, y))
            : liveLoads.Weights(sources, loading.Dead, _ => loading.Live, _ => null);
    });

    /// <summary>The facts that some forces rest on: the loads of the panel, and any that the file lacks.</summary>
    public Quantity[] Basis(LoadedPanel panel, IEnumerable<Effect> effects) =>
        [panel.Dead, panel.Live, .. frame.Frame.LackingFor(plate), .. liveLoads.Lacking(frame.Analysis.Sources, effects)];

    /// <summary>Whether a panel is within the limits of every direct method: three even rows each way, and a modest live load.</summary>
    private static bool IsOrdinary(LoadedPanel panel)
    {
        var (x, y) = (panel.Site.X, panel.Site.Y);
        static bool IsEven(PanelDirection way) => way.Row is { Count: >= 3 } row && row.Greatest() <= 1.2 * row.Least();
        return IsEven(x) && IsEven(y) && Max(x.Length, y.Length) <= 2 * Min(x.Length, y.Length) && panel.Live.MayBeAtMost(2 * panel.Dead);
    }
}
