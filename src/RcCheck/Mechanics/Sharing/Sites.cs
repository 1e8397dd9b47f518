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

    /// <summary>Adds a run. A span with no place is checked in another run, and is here only as a neighbor.</summary>
    public void AddRun(IReadOnlyList<(SpanSite Site, Place? Place)> spans)
    {
        var run = Once(Runs, Key.Of([.. spans.Select(span => span.Site)]), () =>
            new([.. spans.Select(span => span.Site)], [.. spans.Select(_ => new List<Place>())]));
        for (var i = 0; i < spans.Count; i++)
        {
            if (spans[i].Place is { } place)
            {
                run.Places[i].Add(place);
            }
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
