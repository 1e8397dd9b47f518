using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>One load case of the summary.</summary>
/// <param name="Name">What the summary calls it.</param>
/// <param name="InAnalysis">Its share of a force that the analysis gives.</param>
/// <param name="InTakedown">Its share of a load that is summed by hand.</param>
/// <param name="Unstated">Its loads that the file does not state, by the floor that they stand on.</param>
internal sealed record SummaryCase(
    string Name, Func<Effect, double> InAnalysis, Func<LoadSum, double> InTakedown, Func<Floor, IEnumerable<Quantity>> Unstated)
{
    public static SummaryCase Dead() => new("dead", effect => effect.Dead, sum => sum.Dead, _ => []);

    /// <summary>The live load that the file states, roofs included, with no code's minimum, allowance or reduction.</summary>
    public static SummaryCase Live(Layout layout, StructuralAnalysis analysis)
    {
        var weights = new LoadWeights(0, [.. analysis.Sources.Select(source => source.Occupancy?.Live.Or(Psf(0)).Raw ?? 1)]);
        var unstated = layout.Levels.SelectMany(level => level.Slabs).Select(slab => (slab.Fill.Occupancy.Floor, slab.Fill.Occupancy.Live))
            .Where(each => each.Live.IsMissing).Distinct().ToLookup(each => each.Floor, each => each.Live);
        return new("live", effect => effect.Full(weights), sum => sum.StatedLive, floor => unstated[floor]);
    }
}
