namespace RcCheck.Mechanics;

internal static class Groups
{
    /// <summary>Divides things into the groups that are linked to one another. Groups and their members keep the order given.</summary>
    public static List<List<T>> Of<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> linkedTo)
        where T : class
    {
        var groupOf = new Dictionary<T, List<T>>(ReferenceEqualityComparer.Instance);
        var groups = new List<List<T>>();
        foreach (var item in items)
        {
            if (groupOf.TryAdd(item, []))
            {
                groups.Add(groupOf[item]);
                for (var reached = new Stack<T>([item]); reached.TryPop(out var next);)
                {
                    foreach (var linked in linkedTo(next).Where(linked => groupOf.TryAdd(linked, groupOf[item])))
                    {
                        reached.Push(linked);
                    }
                }
            }

            groupOf[item].Add(item);
        }

        return groups;
    }
}
