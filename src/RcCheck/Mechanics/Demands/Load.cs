using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A load before any code has said what its live part is.</summary>
/// <param name="Dead">The dead load.</param>
/// <param name="Shares">Where the live load comes from.</param>
internal sealed record Load(Quantity Dead, IReadOnlyList<LiveShare> Shares)
{
    public static Load OfDead(Quantity dead) => new(dead, []);

    public static Load Of(Quantity dead, Quantity live) => new(dead, [new(null, live)]);

    /// <summary>The sum, with one share for each occupancy.</summary>
    public static Load operator +(Load a, Load b)
    {
        List<LiveShare> shares = [.. a.Shares];
        for (var i = 0; i < b.Shares.Count; i++)
        {
            var added = b.Shares[i];
            var same = shares.FindIndex(share => ReferenceEquals(share.Occupancy, added.Occupancy) && share.IsExcess == added.IsExcess);
            if (same >= 0)
            {
                shares[same] = added with { Extent = shares[same].Extent + added.Extent };
            }
            else
            {
                shares.Add(added);
            }
        }

        return new(a.Dead + b.Dead, shares);
    }

    public static Load operator *(Load load, Quantity factor) =>
        new(load.Dead * factor, [.. load.Shares.Select(share => share with
        {
            Extent = share.Extent is Constant { Raw: 1, Dimension.IsNone: true } ? factor : share.Extent * factor,
        })]);
}

/// <summary>Some live load: the width or area of an occupancy, or, without an occupancy, a stated load that is taken as it is.</summary>
internal readonly record struct LiveShare(Occupancy? Occupancy, Quantity Extent)
{
    /// <summary>Whether it is what some member's own <c>loads.live</c> adds to the plans. A load rating sets that aside.</summary>
    public bool IsExcess { get; init; }
}
