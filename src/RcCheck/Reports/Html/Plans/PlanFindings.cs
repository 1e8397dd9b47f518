using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>The judgements of one code, arranged so that a plan can ask how anything stands at any place.</summary>
internal sealed class PlanFindings
{
    private readonly OrderedDictionary<(Entry, string? Floor, string? Grid), Judged> atPlaces = [];
    private readonly Dictionary<Key, PlaceStanding> standings = [];
    private readonly ILookup<string?, Judged> byFloor;
    private readonly ILookup<Entry, Judgement> unplaced;
    private readonly ItemIndex items;

    public PlanFindings(IEnumerable<Judgement> judgements, ItemIndex items)
    {
        var isPlaced = judgements.ToLookup(judgement => judgement.Places[0].Footprint is not null);
        this.items = items;
        unplaced = isPlaced[false].Where(PlaceStanding.IsOpen).ToLookup(judgement => judgement.Entry);

        // A gap in the load path is the building's, and also marks any member that it names.
        var ofMembers = isPlaced[true].Where(judgement => judgement.Entry is Member).GroupBy(each => (each.Entry, each.Places));
        var gaps = isPlaced[true].Where(judgement => judgement.Rule is LoadPathRule)
            .GroupBy(each => (Entry: (Entry)each.Entry.Building, each.Places));

        // Judgements that share one list of places are taken together, so a place is visited once for them and not once for each rule.
        foreach (var site in ofMembers.Concat(gaps))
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

    public PlaceStanding At(Entry entry, Place place)
    {
        var sites = atPlaces.GetValueOrDefault((entry, place.Floor, place.Grid))?.Sites ?? [];
        var key = Key.Of([entry, .. sites]);
        return standings.TryGetValue(key, out var known) ? known : standings[key] =
            new(entry, [.. sites.SelectMany(site => site)], entry is Member ? unplaced[entry] : [], items);
    }

    /// <summary>Every place on a floor, or among the foundations, at which a member or a gap in the load path was judged.</summary>
    public IEnumerable<(Entry Entry, Place Place)> PlacesOn(Floor? floor) => byFloor[floor?.Name].Select(each => (each.Entry, each.Place));

    /// <summary>The items on a floor as a whole, such as a live load that is too low for its use.</summary>
    public IEnumerable<ItemLink> On(Floor floor) => unplaced[floor].SelectMany(judgement => items[judgement]);

    private sealed record Judged(Entry Entry, Place Place, List<IEnumerable<Judgement>> Sites);
}
