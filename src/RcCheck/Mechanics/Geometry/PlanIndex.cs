using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace RcCheck.Mechanics;

/// <summary>Things on a plan, for finding those near a point or a line. They are found in the order in which they were given.</summary>
internal sealed class PlanIndex<T>
{
    private readonly STRtree<int> tree = new();

    public PlanIndex(IEnumerable<T> items, Func<T, Envelope> bounds)
    {
        All = [.. items];
        for (var i = 0; i < All.Count; i++)
        {
            tree.Insert(bounds(All[i]), i);
        }

        tree.Build();
    }

    public IReadOnlyList<T> All { get; }

    public IEnumerable<T> Near(Envelope box) => tree.Query(box).Order().Select(index => All[index]);
}
