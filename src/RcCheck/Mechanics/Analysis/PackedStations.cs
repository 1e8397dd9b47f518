using System.Collections;

namespace RcCheck.Mechanics;

/// <summary>The stations of a span in one array. A check keeps those of every span, and as objects they take four times the room.</summary>
internal sealed class PackedStations : IReadOnlyList<SpanStation>
{
    private readonly double[] figures;
    private readonly int sources;

    public PackedStations(IReadOnlyList<SpanStation> stations)
    {
        Count = stations.Count;
        sources = stations[0].Moment.Raising.Length;
        figures = new double[Count * PerStation];
        foreach (var (index, station) in stations.Index())
        {
            var start = index * PerStation;
            figures[start] = station.At;
            Put(station.Moment, start + 1);
            Put(station.Shear, start + 1 + PerEffect);
            Put(station.SimpleMoment, start + 1 + (2 * PerEffect));
        }
    }

    public int Count { get; }

    private int PerEffect => 1 + (2 * sources);

    private int PerStation => 1 + (3 * PerEffect);

    public SpanStation this[int index]
    {
        get
        {
            var start = index * PerStation;
            return new(figures[start], EffectAt(start + 1), EffectAt(start + 1 + PerEffect), EffectAt(start + 1 + (2 * PerEffect)));
        }
    }

    public IEnumerator<SpanStation> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void Put(Effect effect, int start)
    {
        figures[start] = effect.Dead;
        effect.Raising.CopyTo(figures, start + 1);
        effect.Lowering.CopyTo(figures, start + 1 + sources);
    }

    private Effect EffectAt(int start) =>
        new(figures[start], figures.AsSpan(start + 1, sources).ToArray(), figures.AsSpan(start + 1 + sources, sources).ToArray());
}
