using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A frame with its analysis under one stiffness, and the groups into which that sorts the places of its sites.</summary>
internal sealed class AnalyzedFrame(Frame frame, SectionStiffness stiffness, CancellationToken cancellation)
{
    // The groups last as long as the analysis does, so that the trials of a load rating need not sort the places again.
    private static readonly ConditionalWeakTable<StructuralAnalysis, ConcurrentDictionary<(object, Type), object>> Made = [];

    public Frame Frame => frame;

    public StructuralAnalysis Analysis => field ??= frame.Analysis(stiffness, cancellation);

    /// <summary>The faults that show only in the analysis.</summary>
    public IEnumerable<LoadPathGap> Gaps => Analysis.Faults
        .GroupBy(fault => (fault.Entry, fault.Description, fault.Hint, fault.Need), fault => fault.Place)
        .Select(same =>
            new LoadPathGap(same.Key.Entry, same.Key.Description, same.Key.Need, [.. same.Distinct()]) { Hint = same.Key.Hint });

    /// <summary>The places of one site, in groups whose forces agree. They are sorted once, whatever the code's loads.</summary>
    /// <param name="places">The site's own list of places.</param>
    /// <param name="forcesIn">The forces that the analysis gives a member, or null where it has none.</param>
    /// <param name="compared">Those of the forces that must agree.</param>
    public IReadOnlyList<PlaceGroup<TForces>> Groups<TForces>(
        IReadOnlyList<Place> places, Func<Carrier, TForces?> forcesIn, Func<TForces, IEnumerable<ForcesOfOneKind>> compared)
        where TForces : class
    {
        return (IReadOnlyList<PlaceGroup<TForces>>)Made.GetOrCreateValue(Analysis)
            .GetOrAdd((places, typeof(TForces)), _ => Sort(places, forcesIn, compared));
    }

    private List<PlaceGroup<TForces>> Sort<TForces>(
        IReadOnlyList<Place> places, Func<Carrier, TForces?> forcesIn, Func<TForces, IEnumerable<ForcesOfOneKind>> compared)
        where TForces : class
    {
        var weights = LikeForces.UsualWeights(Analysis.Sources);
        var results =
            from place in places
            let carrier = frame.CarrierAt(place)
            let lacking = carrier is null ? [] : frame.LackingFor(carrier)
            select (Place: place, Carrier: carrier, Forces: carrier is null ? null : forcesIn(carrier), Lacking: lacking);
        var groups = new List<PlaceGroup<TForces>>();
        foreach (var same in results.GroupBy(each => (each.Forces is null, string.Join('|', Working.Needs([.. each.Lacking])))))
        {
            var all = same.ToList();
            if (all[0].Forces is null)
            {
                groups.Add(new([.. all.Select(each => each.Place)], [], [], all[0].Lacking));
                continue;
            }

            groups.AddRange(
                from indexes in LikeForces.Sort(all.ConvertAll(each => compared(each.Forces!)), weights)
                let like = indexes.ConvertAll(index => all[index])
                select new PlaceGroup<TForces>(
                    like.ConvertAll(each => each.Place), like.ConvertAll(each => each.Carrier!), like.ConvertAll(each => each.Forces!),
                    all[0].Lacking));
        }

        return groups;
    }
}
