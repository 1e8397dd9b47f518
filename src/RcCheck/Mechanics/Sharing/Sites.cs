using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The sites of a frame as the takedown finds them, each with all the places that share it.</summary>
internal sealed class Sites(Alike alike)
{
    public List<PlacedRun> Runs { get; } = [];

    public List<PlacedPanel> Panels { get; } = [];

    public List<ColumnSite> Columns { get; } = [];

    public List<WallSite> Walls { get; } = [];

    public List<FootingSite> Footings { get; } = [];

    public Dictionary<Place, Carrier> Carriers { get; } = new(ReferenceEqualityComparer.Instance);

    public void AddRun(IReadOnlyList<(SpanSite Site, Place Place)> spans)
    {
        var run = Once(Runs, Key.Of([.. spans.Select(span => span.Site)]), () =>
            new([.. spans.Select(span => span.Site)], [.. spans.Select(_ => new List<Place>())]));
        for (var i = 0; i < spans.Count; i++)
        {
            run.Places[i].Add(spans[i].Place);
        }
    }

    /// <summary>The site for a key, which is made and listed when it is first asked for.</summary>
    public T Once<T>(List<T> list, Key key, Func<T> create)
        where T : class => alike.One(key, () =>
        {
            var site = create();
            list.Add(site);
            return site;
        });
}
