using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Some places of one site where the analysis gives nearly the same forces. They are checked together, under the worst.</summary>
/// <param name="Places">The places. The list stays the same object for as long as the frame lasts.</param>
/// <param name="Carriers">The member at each place, where the analysis has it.</param>
/// <param name="Forces">The forces in each of those. There are none where the analysis has no result.</param>
/// <param name="Lacking">The facts that the file lacks, and without which the forces cannot be trusted.</param>
internal sealed record PlaceGroup<TForces>(
    IReadOnlyList<Place> Places, IReadOnlyList<Carrier> Carriers, IReadOnlyList<TForces> Forces, IReadOnlyList<Quantity> Lacking)
{
    /// <summary>Whether the analysis gives forces that can be trusted.</summary>
    public bool IsKnown => Forces.Count > 0 && Lacking.Count == 0;

    public double Greatest(Func<TForces, Effect> force, LoadWeights weights) => Forces.Max(forces => force(forces).Greatest(weights));

    public double Least(Func<TForces, Effect> force, LoadWeights weights) => Forces.Min(forces => force(forces).Least(weights));

    /// <summary>The greatest size, whichever the sign.</summary>
    public double Size(Func<TForces, Effect> force, LoadWeights weights) => Forces.Max(forces => force(forces).Size(weights));
}
