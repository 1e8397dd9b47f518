using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The factors of one combination of loads.</summary>
internal sealed record LoadFactors(double Dead, double Floors, double Roofs)
{
    public static LoadFactors Service { get; } = new(1, 1, 1);

    // Every figure of the analysis names its combination, and there are only a few.
    private static ConcurrentDictionary<LoadFactors, string> Names { get; } = new() { [Service] = "service loads" };

    public override string ToString() => Names.GetOrAdd(this, static factors => string.Join(" + ",
        new[] { (Factor: factors.Dead, Load: "D"), (Factor: factors.Floors, Load: "L"), (Factor: factors.Roofs, Load: "Lr") }
            .Where(term => term.Factor > 0).Select(term => $"{term.Factor:0.0}{term.Load}")));
}

/// <summary>A service load, in the parts that take different factors.</summary>
internal sealed record AxialParts(Quantity Dead, Quantity FloorLive, Quantity RoofLive)
{
    public Quantity Total => Dead + FloorLive + RoofLive;
}

/// <summary>The forces that the frame analysis gives some like places of one story of a column, under one code's live loads.</summary>
internal sealed class ColumnUnderAnalysis
{
    private readonly PlaceGroup<AnalyzedColumn> group;
    private readonly IReadOnlyList<LiveSource> sources;
    private readonly double[] live;
    private readonly Quantity[] lacking;

    /// <summary>Weighs the analysis's live loads, with the reduction that the column's tributary area and floors earn.</summary>
    public ColumnUnderAnalysis(PlaceGroup<AnalyzedColumn> group, IReadOnlyList<LiveSource> sources, AxialLoad takedown, LiveLoads liveLoads)
    {
        this.group = group;
        this.sources = sources;
        live = takedown.Weights(sources, liveLoads);
        lacking =
        [
            .. group.Lacking,
            .. liveLoads.Lacking(sources, group.Forces.Select(forces => forces.Axial)),
            .. liveLoads.Lacking(sources, group.Forces.SelectMany(EndMoments)),
            .. takedown.Total.IsMissing ? [takedown.Total] : Array.Empty<Quantity>(),
        ];
    }

    public IReadOnlyList<Place> Places => group.Places;

    /// <summary>Whether the analysis has a result. Where it has none, it reports a fault of its own.</summary>
    public bool HasResult => group.Forces.Count > 0;

    /// <summary>The forces at each place. Without a result, the finding that asks for them is missing.</summary>
    public IReadOnlyList<AnalyzedColumn> Forces => HasResult ? group.Forces : throw new MissingFactException(
        lacking.Length > 0 ? Working.Needs(lacking) : ["floors"], "The frame analysis gives no forces for this column.");

    /// <summary>The load at its foot, under the pattern of live load that makes it greatest.</summary>
    public AxialParts GreatestLoad
    {
        get
        {
            var service = Weights(LoadFactors.Service);
            var axial = Forces.MaxBy(forces => forces.Axial.Greatest(service))!.Axial;
            Quantity Part(LoadFactors factors, string symbol, string what) =>
                Figure(axial.Greatest(Weights(factors)), Measure.Force, symbol, what);
            const string Patterned = "in its worst pattern, reduced as in the takedown";
            return new(
                Part(new(1, 0, 0), "D", "dead load"),
                Part(new(0, 1, 0), "L", $"live load of floors {Patterned}"),
                Part(new(0, 0, 1), "Lr", $"live load of roofs {Patterned}"));
        }
    }

    public static IEnumerable<Effect> EndMoments(AnalyzedColumn forces) =>
        [forces.AlongX.UnderFloor, forces.AlongX.OverFloor, forces.AlongY.UnderFloor, forces.AlongY.OverFloor];

    /// <summary>The least load at its foot, which is below zero in tension.</summary>
    public Quantity LeastLoad(LoadFactors factors)
    {
        var weights = Weights(factors);
        return Figure(Forces.Min(forces => forces.Axial.Least(weights)), Measure.Force, "least load", $"{factors}, patterned");
    }

    public LoadWeights Weights(LoadFactors factors)
    {
        var factored = new double[live.Length];
        for (var i = 0; i < live.Length; i++)
        {
            factored[i] = live[i] * (sources[i].Occupancy is { IsRoof: true } ? factors.Roofs : factors.Floors);
        }

        return new(factors.Dead, factored);
    }

    /// <summary>A figure of the analysis as a line of working. It is missing where the analysis lacked a fact that bears on it.</summary>
    public Quantity Figure(double value, Measure measure, string symbol, string note) =>
        Solve("frame analysis", measure, () => value, lacking).As(symbol, note: note);
}
