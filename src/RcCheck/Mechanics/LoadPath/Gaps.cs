using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A place where load has no way down that the frame can follow.</summary>
/// <param name="Entry">The floor, or the member that has nothing beneath it.</param>
/// <param name="Description">What is wrong there. It is part of the finding's id.</param>
/// <param name="Need">The field that would close the gap.</param>
/// <param name="Places">Where it is.</param>
internal sealed record LoadPathGap(Entry Entry, string Description, string Need, IReadOnlyList<Place> Places) : ISubject
{
    /// <summary>What might be meant, as a sentence.</summary>
    public string? Hint { get; init; }

    public string Message => Hint is null ? $"{Description}." : $"{Description}. {Hint}";
}

/// <summary>The gaps in a load path, each with all the places that have it.</summary>
internal sealed class Gaps
{
    private readonly OrderedDictionary<(Entry Entry, string Description, string Need, string? Hint), List<Place>> found = [];
    private readonly HashSet<(Entry, string, string?, string?)> noted = [];

    /// <summary>How many times one has been noted.</summary>
    public int Count { get; private set; }

    public IReadOnlyList<LoadPathGap> All =>
        [.. found.Select(gap => new LoadPathGap(gap.Key.Entry, gap.Key.Description, gap.Key.Need, gap.Value) { Hint = gap.Key.Hint })];

    public void Add(Entry entry, string description, string need, Place place, string? hint = null)
    {
        var key = (entry, description, need, hint);
        Count++;
        if (noted.Add((entry, description, place.Floor, place.Grid)))
        {
            found.TryAdd(key, []);
            found[key].Add(place);
        }
    }
}
