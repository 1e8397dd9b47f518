using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Where live load comes from. Each code gives each source its own weight, so one analysis serves them all.</summary>
/// <param name="Occupancy">An occupancy, under a pressure of 1 psi; or null for stated loads, at their own size.</param>
/// <param name="IsExcess">Whether it is what members' own <c>loads.live</c> add, which a load rating sets aside.</param>
internal readonly record struct LiveSource(Occupancy? Occupancy, bool IsExcess)
{
    public bool Equals(LiveSource other) => ReferenceEquals(Occupancy, other.Occupancy) && IsExcess == other.IsExcess;

    public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Occupancy), IsExcess);
}

/// <summary>The load cases of an analysis: dead load, and the live load of each source on each pattern of panels.</summary>
/// <param name="patternAt">The pattern that the floor at a point belongs to.</param>
internal sealed class LoadCases(Func<Level, PlanPoint, int> patternAt)
{
    public const int Dead = 0;

    private readonly OrderedDictionary<LiveSource, int> sources = [];
    private readonly Dictionary<(int Source, int Pattern), int> live = [];

    /// <summary>The live cases, as runs of those that follow one another and have one source.</summary>
    private readonly List<(int Source, int First, int Count)> runs = [];

    public int Count => live.Count + 1;

    public IReadOnlyList<LiveSource> Sources => sources.Keys;

    /// <summary>The cases that a load belongs to, with its size in each. A part that the file lacks is left out.</summary>
    public IEnumerable<(int Case, double Size)> Of(Load load, Level level, PlanPoint origin)
    {
        if (load.Dead.IsGiven)
        {
            yield return (Dead, load.Dead.Raw);
        }

        for (var i = 0; i < load.Shares.Count; i++)
        {
            if (load.Shares[i] is { Extent.IsGiven: true } share)
            {
                yield return (CaseOf(new(share.Occupancy, share.IsExcess), patternAt(level, origin)), share.Extent.Raw);
            }
        }
    }

    /// <summary>Sums up a force from its value in each case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Effect Summed(ReadOnlySpan<double> byCase)
    {
        var (raising, lowering) = (new double[sources.Count], new double[sources.Count]);
        foreach (var (source, first, count) in CollectionsMarshal.AsSpan(runs))
        {
            var (positive, negative) = Rows.SumsBySign(byCase.Slice(first, count));
            raising[source] += positive;
            lowering[source] += negative;
        }

        return new(byCase[Dead], raising, lowering);
    }

    /// <summary>The weight of each case.</summary>
    public double[] ByCase(LoadWeights weights) =>
        [weights.Dead, .. runs.SelectMany(run => Enumerable.Repeat(weights.Live[run.Source], run.Count))];

    private int CaseOf(LiveSource source, int pattern)
    {
        sources.TryAdd(source, sources.Count, out var index);
        if (live.TryGetValue((index, pattern), out var known))
        {
            return known;
        }

        var added = Count;
        if (runs is [.., var last] && last.Source == index)
        {
            runs[^1] = last with { Count = last.Count + 1 };
        }
        else
        {
            runs.Add((index, added, 1));
        }

        return live[(index, pattern)] = added;
    }
}

/// <summary>The factors on dead load and on each source of live load, in the order of <see cref="LoadCases.Sources"/>.</summary>
internal sealed record LoadWeights(double Dead, IReadOnlyList<double> Live);

/// <summary>One force at one point, before any code has said what the live loads are.</summary>
/// <param name="Dead">The force under dead load.</param>
/// <param name="Raising">For each source, the sum over the patterns that raise it.</param>
/// <param name="Lowering">For each source, the sum over the patterns that lower it.</param>
internal sealed record Effect(double Dead, double[] Raising, double[] Lowering)
{
    /// <summary>The force with all spans loaded.</summary>
    public double Full(LoadWeights weights) => (weights.Dead * Dead) + Live(Raising, weights) + Live(Lowering, weights);

    public double Greatest(LoadWeights weights) => (weights.Dead * Dead) + Live(Raising, weights);

    public double Least(LoadWeights weights) => (weights.Dead * Dead) + Live(Lowering, weights);

    /// <summary>The greatest size, whichever the sign.</summary>
    public double Size(LoadWeights weights) => Math.Max(Greatest(weights), -Least(weights));

    private static double Live(double[] bySource, LoadWeights weights)
    {
        var sum = 0.0;
        for (var i = 0; i < bySource.Length; i++)
        {
            sum += bySource[i] * weights.Live[i];
        }

        return sum;
    }
}
