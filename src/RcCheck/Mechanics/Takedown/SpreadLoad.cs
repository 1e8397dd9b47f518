using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One pressure or line load along a span, as the part that is uniform and the resultants of strips of the rest.</summary>
internal sealed class SpreadLoad
{
    private const double Noise = 1e-6;
    private const int StripsInEachLength = 3;
    private const int MostStrips = 12;

    private readonly IReadOnlyList<CarriedLoad> loads;

    public SpreadLoad(IReadOnlyList<CarriedLoad> loads, double span)
    {
        this.loads = loads;
        double[] cuts = [.. loads.SelectMany(load => new[] { load.From, load.To }).Concat([0, span / 2, span]).Order()];
        var lengths = cuts.Zip(cuts.Skip(1)).Where(pair => pair.Second - pair.First > Noise).ToList();
        var least = lengths.Select(pair => Math.Min(FactorAt(pair.First, pair), FactorAt(pair.Second, pair))).DefaultIfEmpty().Min();
        Uniform = least > Noise ? least : 0;

        // Strips meet at midspan, so the reactions and the moment there are exact.
        var strips = lengths.Count * StripsInEachLength <= MostStrips
            ? lengths.SelectMany(pair => Divided(pair.First, pair.Second, StripsInEachLength))
            : Divided(0, span, MostStrips);
        Strips = [.. strips.Select(Resultant).Where(strip => strip.Total > Noise * span)];
    }

    /// <summary>The factor that holds all along the span.</summary>
    public double Uniform { get; }

    public IReadOnlyList<(double At, double Total)> Strips { get; }

    /// <summary>A pressure, line load or force times a figure that makes a force of it.</summary>
    public static Load AsForce(Load unit, double total)
    {
        var dimension = unit.Dead.Dimension;
        if (dimension == Psf(0).Dimension)
        {
            return unit * new Constant(total, Measure.FloorArea, "tributary area");
        }

        return dimension == Plf(0).Dimension ? unit * new Constant(total, Measure.Distance, "length") : Times(unit, total);
    }

    /// <summary>A pressure or a line load times a figure that makes a line load of it.</summary>
    public static Load AsLineLoad(Load unit, double factor) => unit.Dead.Dimension == Psf(0).Dimension
        ? unit * new Constant(factor, Measure.Distance, "tributary width")
        : Times(unit, factor);

    private static Load Times(Load load, double share) =>
        Math.Abs(share - 1) < 1e-9 ? load : load * new Constant(share, Measure.Number, "share");

    private static IEnumerable<(double From, double To)> Divided(double from, double to, int count) =>
        Enumerable.Range(0, count).Select(i => (from + ((to - from) * i / count), from + ((to - from) * (i + 1) / count)));

    private double FactorAt(double at, (double From, double To) within) => loads
        .Where(load => load.From < (within.From + within.To) / 2 && load.To > (within.From + within.To) / 2).Sum(load => load.FactorAt(at));

    private (double At, double Total) Resultant((double From, double To) strip)
    {
        var total = -Uniform * (strip.To - strip.From);
        var moment = total * (strip.From + strip.To) / 2;
        foreach (var load in loads.Where(load => Math.Min(load.To, strip.To) - Math.Max(load.From, strip.From) > Noise))
        {
            var part = load.Between(Math.Max(load.From, strip.From), Math.Min(load.To, strip.To));
            total += part.Total;
            moment += part.Total * part.Center;
        }

        return (Math.Clamp(moment / total, strip.From, strip.To), total);
    }
}
