using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>The judgements of one code, arranged so that a plan can ask how anything stands at any place.</summary>
internal sealed class PlanFindings
{
    private readonly OrderedDictionary<(Entry, string? Floor, string? Grid), Judged> atPlaces = [];
    private readonly Dictionary<(Key, bool), PlaceStanding> standings = [];
    private readonly ILookup<string?, Judged> byFloor;
    private readonly ILookup<Entry, Judgement> unplaced;
    private readonly ItemIndex items;

    public PlanFindings(IEnumerable<Judgement> judgements, ItemIndex items)
    {
        var isPlaced = judgements.ToLookup(IsPlaced);
        this.items = items;
        unplaced = isPlaced[false].Where(PlaceStanding.IsOpen).ToLookup(judgement => judgement.Entry);

        // Judgements that share one list of places are taken together, so a place is visited once for them and not once for each rule.
        foreach (var site in isPlaced[true].GroupBy(judgement => (judgement.Entry, judgement.Places)))
        {
            foreach (var place in site.Key.Places.Where(place => place.Footprint is not null))
            {
                var key = (site.Key.Entry, place.Floor, place.Grid);
                if (!atPlaces.TryGetValue(key, out var judged))
                {
                    atPlaces[key] = judged = new(site.Key.Entry, place, []);
                }

                judged.Sites.Add(site);
            }
        }

        byFloor = atPlaces.Values.ToLookup(judged => judged.Place.Floor);
    }

    public PlaceStanding At(Entry entry, Place place, bool isWeighedBeside = false)
    {
        var sites = atPlaces.GetValueOrDefault((entry, place.Floor, place.Grid))?.Sites ?? [];
        var key = (Key.Of([entry, .. sites]), isWeighedBeside);
        return standings.TryGetValue(key, out var known) ? known : standings[key] =
            new(entry, [.. sites.SelectMany(site => site)], entry is Member ? unplaced[entry] : [], items, isWeighedBeside);
    }

    /// <summary>Every place on a floor, or among the foundations, at which a member or a gap in the load path was judged.</summary>
    public IEnumerable<(Entry Entry, Place Place)> PlacesOn(Floor? floor) => byFloor[floor?.Name].Select(each => (each.Entry, each.Place));

    /// <summary>The items on a floor as a whole, such as a live load that is too low for its use.</summary>
    public IEnumerable<ItemLink> On(Floor floor) => unplaced[floor].SelectMany(judgement => items[judgement]);

    private static bool IsPlaced(Judgement judgement) =>
        judgement.Places[0].Footprint is not null && (judgement.Entry is Member || judgement.Status == Status.Missing);

    private sealed record Judged(Entry Entry, Place Place, List<IEnumerable<Judgement>> Sites);
}
