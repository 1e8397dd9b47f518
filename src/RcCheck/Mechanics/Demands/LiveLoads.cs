using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Applies one code's <see cref="LiveLoadRules"/>, asking about each occupancy once.</summary>
internal sealed class LiveLoads(LiveLoadRules rules)
{
    /// <summary>In one structure every load bears on every member a little. This share of a force is taken as none.</summary>
    private const double Negligible = 0.002;

    // The moments in columns are worked out while the rules run, on several threads.
    private readonly ConcurrentDictionary<Occupancy, Terms> known = new(ReferenceEqualityComparer.Instance);

    public LiveLoadRules Rules => rules;

    public Terms For(Occupancy occupancy) => known.TryGetValue(occupancy, out var terms) ? terms : known.GetOrAdd(occupancy, Ask);

    /// <summary>Gives the reduced live part of any load on one member of a floor.</summary>
    /// <param name="whole">All that the member carries, by area.</param>
    /// <param name="element">The part that the member plays.</param>
    /// <param name="span">The member's span.</param>
    public Func<Load, Quantity> On(Load whole, Element element, Quantity span)
    {
        var reductions = Reductions(whole, element, span);
        return load => load.Shares.Any(Counts) ? Sum(load.Shares.Where(Counts).Select(share => Live(share, reductions))) : Zero(load.Dead);
    }

    /// <summary>Whether a share weighs anything. A load rating sets aside what members' own live loads add.</summary>
    public bool Counts(LiveShare share) => !(share.IsExcess && rules.ReplacesStatedLive);

    /// <summary>The weights of the analysis's loads for one member of a floor, with the reduction that <see cref="On"/> gives it.</summary>
    public LoadWeights Weights(
        IReadOnlyList<LiveSource> sources, double deadFactor, double liveFactor, Load whole, Element element, Quantity span)
    {
        var reductions = Reductions(whole, element, span);
        return Weights(sources, deadFactor, _ => liveFactor, reductions.GetValueOrDefault);
    }

    /// <summary>The weights of the analysis's loads. A source that has no intensity weighs nothing: see <see cref="Lacking"/>.</summary>
    /// <param name="sources">The sources of live load.</param>
    /// <param name="deadFactor">The factor on dead load.</param>
    /// <param name="liveFactor">The factor on each source.</param>
    /// <param name="reduced">The share that the member may leave out of the loads that have a reduction, or null for none.</param>
    public LoadWeights Weights(
        IReadOnlyList<LiveSource> sources, double deadFactor, Func<LiveSource, double> liveFactor, Func<Reduction, Quantity?> reduced)
    {
        double Size(LiveSource source)
        {
            if (source.IsExcess && rules.ReplacesStatedLive)
            {
                return 0;
            }

            if (source.Occupancy is null)
            {
                return 1;
            }

            var (intensity, allowance, reduction) = For(source.Occupancy);
            var part = reduction is not null && reduced(reduction) is { IsGiven: true } share ? share.Raw : 0;
            return intensity.IsMissing ? 0 : (intensity.Raw * (1 - part)) + (allowance?.Raw ?? 0);
        }

        return new(deadFactor, [.. sources.Select(source => liveFactor(source) * Size(source))]);
    }

    /// <summary>The intensities that the file lacks, of the sources that bear on some forces of one kind.</summary>
    public IReadOnlyList<Quantity> Lacking(IReadOnlyList<LiveSource> sources, IEnumerable<Effect> effects)
    {
        var unknown = sources.Index().Where(each => each.Item.Occupancy is { } occupancy && For(occupancy).Intensity.IsMissing).ToList();
        if (unknown.Count == 0)
        {
            return [];
        }

        var usual = LikeForces.UsualWeights(sources);
        var all = effects.ToList();
        var slight = Negligible * all.Select(effect => effect.Size(usual)).DefaultIfEmpty().Max();
        return
        [
            .. from each in unknown
               where all.Exists(effect => (effect.Raising[each.Index] - effect.Lowering[each.Index]) * usual.Live[each.Index] > slight)
               select For(each.Item.Occupancy!).Intensity,
        ];
    }

    private static Quantity Reduce(Reduction reduction, Quantity area, Element element, Quantity span) =>
        area.IsMissing ? area / SquareInches(1) : reduction(new(element, area.As("area carried", Measure.FloorArea), 1, span));

    private static Constant Zero(Quantity like) => new(0, like.Dimension == Psf(0).Dimension ? Measure.Pressure : like.Measure!.Value);

    private Dictionary<Reduction, Quantity> Reductions(Load whole, Element element, Quantity span) => whole.Shares
        .Where(share => share.Occupancy is not null && For(share.Occupancy).Reduction is not null)
        .GroupBy(share => For(share.Occupancy!).Reduction!)
        .ToDictionary(group => group.Key, group => Reduce(group.Key, Sum(group.Select(share => share.Extent)), element, span));

    private Terms Ask(Occupancy occupancy) => rules.Intensity(occupancy) is var intensity && intensity.IsMissing
        ? new(intensity, null, null)
        : new(intensity, rules.Allowance(occupancy, intensity), rules.ReductionFor(occupancy, intensity));

    private Quantity Live(LiveShare share, Dictionary<Reduction, Quantity> reductions)
    {
        if (share.Occupancy is null)
        {
            return share.Extent;
        }

        var (intensity, allowance, reduction) = For(share.Occupancy);
        var reduced = reduction is not null && reductions[reduction] is { Raw: not 0 } part ? intensity * (1 - part) : intensity;
        var pressure = allowance is null ? reduced : reduced + allowance;
        return share.Extent.Dimension.IsNone ? pressure : pressure * share.Extent;
    }

    internal sealed record Terms(Quantity Intensity, Quantity? Allowance, Reduction? Reduction);
}
