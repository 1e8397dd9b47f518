using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A running total of loads in plain figures, for sums whose formula would be too long to show.</summary>
internal sealed class LoadSum
{
    private readonly OrderedDictionary<LiveSource, double> live = [];
    private readonly List<Quantity> missing = [];

    public double Dead { get; private set; }

    /// <summary>The live load as the floors state it, with no reduction.</summary>
    public double StatedLive => live.Sum(share => share.Value * (share.Key.Occupancy?.Live.Raw ?? 1));

    public IReadOnlyList<Quantity> Missing => missing;

    public IEnumerable<Floor> Floors => live.Keys.Select(source => source.Occupancy?.Floor).OfType<Floor>();

    /// <summary>The greatest of each part among several sums.</summary>
    public static LoadSum Greatest(IReadOnlyList<LoadSum> sums)
    {
        var greatest = new LoadSum { Dead = sums.Max(sum => sum.Dead) };
        foreach (var (source, extent) in sums.SelectMany(sum => sum.live))
        {
            greatest.live[source] = Math.Max(extent, greatest.live.GetValueOrDefault(source));
        }

        greatest.missing.AddRange(sums.SelectMany(sum => sum.missing).Distinct());
        return greatest;
    }

    public LoadSum Add(Load load, double times = 1)
    {
        Dead += times * Known(load.Dead);
        foreach (var share in load.Shares)
        {
            var source = new LiveSource(share.Occupancy, share.IsExcess);
            live[source] = live.GetValueOrDefault(source) + (times * Known(share.Extent));
        }

        return this;
    }

    public LoadSum Add(LoadSum other, double times = 1)
    {
        Dead += times * other.Dead;
        foreach (var (source, extent) in other.live)
        {
            live[source] = live.GetValueOrDefault(source) + (times * extent);
        }

        missing.AddRange([.. other.missing.Except(missing)]);
        return this;
    }

    /// <summary>The sum as a force, or as a load per unit of length.</summary>
    /// <param name="name">What it is called in the working.</param>
    /// <param name="isPerLength">Whether its figures are per inch of length.</param>
    public Load ToLoad(string name, bool isPerLength = false)
    {
        var ofLoad = isPerLength ? Measure.LineLoad : Measure.Force;
        var ofFloor = isPerLength ? Measure.Distance : Measure.FloorArea;
        return new(
            missing.Count > 0 ? Solve(name, ofLoad, () => Dead, [.. missing]) : new Constant(Dead, ofLoad, $"dead load of {name}"),
            [.. live.Select(share => new LiveShare(share.Key.Occupancy, share.Key.Occupancy is null
                ? new Constant(share.Value, ofLoad, $"live load of {name}")
                : new Constant(share.Value, ofFloor, $"floor on {name}"))
            {
                IsExcess = share.Key.IsExcess,
            })]);
    }

    private double Known(Quantity figure)
    {
        if (figure.IsMissing && !missing.Contains(figure))
        {
            missing.Add(figure);
        }

        return figure.IsMissing ? 0 : figure.Raw;
    }
}
