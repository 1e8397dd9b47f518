using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Gathers the loads on one span of a beam into the uniform load and the point loads that its checks show.</summary>
internal sealed class BeamSite(FramedSpan span, Beam beam, Quantity length)
{
    private readonly List<(Quantity At, Load Load)> points = [];
    private readonly List<(Quantity At, Load Load)> panelPoints = [];
    private readonly List<Quantity> spreadAt = [];
    private Load? uniform;
    private Load? panelShare;

    /// <summary>The site.</summary>
    /// <param name="stem">Its own weight.</param>
    /// <param name="loads">The loads that the plans bring it.</param>
    /// <param name="start">Its first support, which is the root of a cantilever.</param>
    /// <param name="end">Its second.</param>
    public SpanSite Of(Load stem, IReadOnlyList<CarriedLoad> loads, SpanEnd start, SpanEnd end)
    {
        uniform = stem;
        var stated = SpanSite.StatedPoints(beam).ToLookup(point => point.At.IsKnownAbove(length));
        points.AddRange(stated[false]);
        foreach (var load in loads.Where(load => load.IsConcentrated))
        {
            (load.Kind == LoadKind.PanelShare ? panelPoints : points).Add((At(load.From), SpreadLoad.AsForce(load.Unit, load.Total)));
        }

        bool IsFromLeft(CarriedLoad load) => span.Line.Beside(load.Origin) > 1e-6;
        foreach (var same in loads.Where(load => !load.IsConcentrated).GroupBy(load => Key.Of(load.Unit, load.Kind, IsFromLeft(load))))
        {
            Spread([.. same]);
        }

        // Loads at one point are one load, which is spread only if all its parts are.
        var together = points.GroupBy(point => Math.Round(point.At.Raw, 6)).OrderBy(same => same.Key)
            .Select(same => (same.First().At, Total(same)!));
        return new(beam, length, start, end, uniform)
        {
            OwnWeight = stem.Dead,
            Element = beam is Girder || span.Carries.Count > 0 ? Element.Girder : Element.Beam,
            Points = [.. together],
            SpreadAt = spreadAt,
            OwnPoints = Total(stated[false]),
            PastEnd = Total(stated[true]),
            PanelShare = panelShare,
            TakesWholeShortWay = loads.Any(load => load.Kind == LoadKind.ShortWay),
            PanelPoints = panelPoints,
            FlangeSides = span.FlangeSides,
            IsCantilever = span.IsCantilever,
            RestsFreely = start.Kind == SupportKind.Masonry && end.Kind == SupportKind.Masonry,
        };
    }

    private static Load? Total(IEnumerable<(Quantity At, Load Load)> loads) =>
        loads.Aggregate((Load?)null, (sum, point) => sum is null ? point.Load : sum + point.Load);

    private Constant At(double distance) =>
        new(span.IsCantilever && span.AtStart is null ? span.Line.Length - distance : distance, Measure.Distance, "a");

    private void Spread(List<CarriedLoad> loads)
    {
        var unit = loads[0].Unit;
        var isPanelShare = loads[0].Kind == LoadKind.PanelShare;
        var spread = new SpreadLoad(loads, span.Line.Length);
        if (spread.Uniform > 0)
        {
            var line = SpreadLoad.AsLineLoad(unit, spread.Uniform);
            ref var sum = ref isPanelShare ? ref panelShare : ref uniform;
            sum = sum is null ? line : sum + line;
        }

        foreach (var (distance, total) in spread.Strips)
        {
            spreadAt.Add(At(distance));
            (isPanelShare ? panelPoints : points).Add((spreadAt[^1], SpreadLoad.AsForce(unit, total)));
        }
    }
}
