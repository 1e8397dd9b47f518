using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Sorts places into groups whose analyzed forces agree within 1%, so that each group is checked once.</summary>
internal static class LikeForces
{
    private const double Within = 0.01;

    /// <summary>Weights for telling forces apart before any code has set the loads: 100 psf of every occupancy.</summary>
    public static LoadWeights UsualWeights(IReadOnlyList<LiveSource> sources) =>
        new(1, [.. sources.Select(source => source.Occupancy is null ? 1 : Psf(100).Raw)]);

    /// <summary>The groups, as indexes into the list. They are the same whatever its order.</summary>
    /// <param name="places">The forces at each place, by kind.</param>
    /// <param name="weights">The weights under which they are compared.</param>
    public static List<List<int>> Sort(IReadOnlyList<IEnumerable<ForcesOfOneKind>> places, LoadWeights weights)
    {
        var profiles = places.Select(kinds => Profile.Of(kinds, weights)).ToList();
        var groups = new List<List<int>>();
        foreach (var index in Enumerable.Range(0, profiles.Count).OrderByDescending(index => profiles[index]))
        {
            if (groups.FindLast(group => profiles[group[0]].AgreesWith(profiles[index])) is { } like)
            {
                like.Add(index);
            }
            else
            {
                groups.Add([index]);
            }
        }

        groups.ForEach(group => group.Sort());
        return [.. groups.OrderBy(group => group[0])];
    }

    /// <summary>The dead, greatest and least value of each force, with how far another place's may be from it.</summary>
    private sealed record Profile(double[] Values, double[] Leeway) : IComparable<Profile>
    {
        public static Profile Of(IEnumerable<ForcesOfOneKind> kinds, LoadWeights weights)
        {
            List<double> values = [];
            List<double> leeway = [];
            foreach (var (effects, leastScale) in kinds)
            {
                double[] ofKind = [.. effects.SelectMany(effect => new[] { effect.Dead, effect.Greatest(weights), effect.Least(weights) })];
                values.AddRange(ofKind);
                leeway.AddRange(Enumerable.Repeat(Within * ofKind.Select(Math.Abs).Append(leastScale).Max(), ofKind.Length));
            }

            return new([.. values], [.. leeway]);
        }

        public bool AgreesWith(Profile other)
        {
            var agrees = Values.Length == other.Values.Length;
            for (var i = 0; agrees && i < Values.Length; i++)
            {
                agrees = Math.Abs(Values[i] - other.Values[i]) <= Leeway[i];
            }

            return agrees;
        }

        public int CompareTo(Profile? other) => Values.AsSpan().SequenceCompareTo(other!.Values);
    }
}

/// <summary>Forces that are measured against the greatest of them, such as the moments along a span.</summary>
/// <param name="Effects">The forces.</param>
/// <param name="LeastScale">What they are measured against where they are all smaller, so that trifles do not keep places apart.</param>
internal readonly record struct ForcesOfOneKind(IEnumerable<Effect> Effects, double LeastScale = 0);
