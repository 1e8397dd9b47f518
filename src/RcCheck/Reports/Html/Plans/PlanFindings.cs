using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>The judgements of one code, arranged so that a plan can ask how anything stands at any place.</summary>
internal sealed class PlanFindings
{
    private readonly Dictionary<(Entry, Place), List<IEnumerable<Judgement>>> atPlaces = [];
    private readonly Dictionary<Key, PlaceStanding> standings = [];
    private readonly ILookup<Entry, Judgement> unplaced;
    private readonly ItemIndex items;

    public PlanFindings(IEnumerable<Judgement> judgements, ItemIndex items)
    {
        var isPlaced = judgements.ToLookup(judgement => judgement.Places[0].Footprint is not null);
        this.items = items;
        unplaced = isPlaced[false].Where(PlaceStanding.IsOpen).ToLookup(judgement => judgement.Entry);

        // The judgements of one site share one list of places, so a place is visited once for the site and not once for each rule.
        foreach (var site in isPlaced[true].GroupBy(judgement => (judgement.Entry, judgement.Places)))
        {
            foreach (var place in site.Key.Places)
            {
                if (!atPlaces.TryAdd((site.Key.Entry, place), [site]))
                {
                    atPlaces[(site.Key.Entry, place)].Add(site);
                }
            }
        }
    }

    public PlaceStanding At(Entry entry, Place place)
    {
        var sites = atPlaces.GetValueOrDefault((entry, place)) ?? [];
        var key = Key.Of([entry, .. sites]);
        return standings.TryGetValue(key, out var known) ? known : standings[key] =
            new(entry, [.. sites.SelectMany(site => site)], entry is Member ? unplaced[entry] : [], items);
    }

    /// <summary>The items on a floor as a whole, such as a live load that is too low for its use.</summary>
    public IEnumerable<ItemLink> On(Floor floor) => unplaced[floor].SelectMany(judgement => items[judgement]);
}
