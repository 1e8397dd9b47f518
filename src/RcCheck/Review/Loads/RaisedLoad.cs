using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>A part of a floor that a code checks under more live load than the file states.</summary>
/// <param name="Occupancy">The part, with its stated load.</param>
/// <param name="Intensity">The stated load, or the code's minimum where that is more.</param>
/// <param name="Allowance">What the code adds for partitions, if anything.</param>
internal sealed record RaisedLoad(Occupancy Occupancy, Quantity Intensity, Quantity? Allowance)
{
    public static IReadOnlyList<RaisedLoad> In(Layout layout, LiveLoadRules rules)
    {
        var loads = new LiveLoads(rules);
        return
        [
            .. layout.Levels.SelectMany(level => level.Slabs).Select(slab => slab.Fill.Occupancy)
                .Distinct<Occupancy>(ReferenceEqualityComparer.Instance)
                .Select(occupancy => new RaisedLoad(occupancy, loads.For(occupancy).Intensity, loads.For(occupancy).Allowance))
                .Where(load => load.Allowance is not null || load.Intensity.IsKnownAbove(load.Occupancy.Live)),
        ];
    }
}
