using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>A sketch of each failing member as the file describes it, worst first.</summary>
internal sealed class SketchSection
{
    private const int MostMembers = 200;
    private const int MostLinks = 12;

    private readonly List<IGrouping<Entry, Judgement>> drawn;
    private readonly Dictionary<Entry, string> anchors;
    private readonly ILookup<Entry, PlacedMember> sites;
    private readonly BeamEnvelopes envelopes;
    private readonly int leftOut;

    public SketchSection(CheckResult result, CancellationToken cancellation)
    {
        var failing = result.With(Status.Fail).Where(judgement => HasSketch(judgement.Entry))
            .OrderByDescending(judgement => judgement.Gravity).GroupBy(judgement => judgement.Entry).ToList();
        drawn = result.HasAllWorking ? failing : [.. failing.Take(MostMembers)];
        leftOut = failing.Count - drawn.Count;
        anchors = drawn.Index().ToDictionary(each => each.Item.Key, each => $"sketch-{each.Index + 1}");
        sites = PlacedMember.In(result.Frame).ToLookup(site => (Entry)site.Member);
        envelopes = new(result, cancellation);
    }

    /// <summary>Links from a violation to the sketches of its members.</summary>
    public Markup LinksFrom(ReportItem item)
    {
        var links = item.Rows.Select(row => row.Governing.Entry).Distinct().Where(anchors.ContainsKey).Take(MostLinks)
            .Select(member => Markup.Of($"""<a href="#{anchors[member]}">{member.Name}</a>""")).ToList();
        return item.Worst.Status != Status.Fail || links.Count == 0
            ? new()
            : Markup.Of($"""<p class="see">Sketch of {Markup.Join(links, ", ")}</p>""");
    }

    public PageSection? ToSection(ItemIndex items)
    {
        var rest = leftOut == 0 ? "" : $" The worst {MostMembers} are drawn; --all draws the other {Figures.Number(leftOut)}.";
        return drawn.Count == 0 ? null : new("sketches", "Failing members")
        {
            Body = $"""
                <h2>Failing members</h2>
                <p>Each is drawn as the file describes it. Bars are spread evenly, and may lie otherwise on the drawings.{rest}
                On a chart, a dot or a cross is the force that a rule checks, written beside the strength. One that lies off the curve is a
                stated force, or a minimum that the code sets.</p>
                <div class="sketches">{Markup.Join(drawn.Select(failures => Figure(failures, items)), "\n")}</div>

                """,
        };
    }

    private static bool HasSketch(Entry entry) => entry is Beam or Slab or FlatSlab or UprightMember or Foundation or Wall;

    private static IEnumerable<Sketch> Views(Entry member, PlacedMember? site) => member switch
    {
        Beam beam => new BeamSketch(beam, site).Views(),
        Slab slab => SlabSketch.Of(slab),
        Wall wall => SlabSketch.Of(wall),
        FlatSlab slab => FlatSlabSketch.Of(slab, site),
        UprightMember column => ColumnSketch.Of(column),
        ColumnFoundation footing => FootingSketch.Of(footing, site),
        WallFooting footing => FootingSketch.Of(footing, site),
        _ => [],
    };

    private Markup Figure(IGrouping<Entry, Judgement> failures, ItemIndex items)
    {
        // A flange, a panel or the column on a footing differs from place to place; the worst place is the one drawn.
        var member = failures.Key;
        var place = failures.Select(failure => failure.Places[0]).FirstOrDefault(each => each.Footprint is not null);
        var site = sites[member].FirstOrDefault(each => place is null || each.Places.Contains(place));
        var where = (place ?? site?.Places[0]) is { } at ? $" at {at}" : "";
        var views = Views(member, site).Select(view => view.ToMarkup())
            .DefaultIfEmpty(Markup.Of($"<p>The file does not give the shape and sizes that a sketch needs.</p>"));
        var charts = Markup.Join(member is Beam beam ? envelopes.Of(beam, failures) : []);
        var links = failures.SelectMany(failure => items[failure]).Distinct().OrderBy(link => link.Position);
        return $"""
            <figure id="{anchors[member]}"><figcaption><strong>{PlainText.Capitalized(Phrases.Subject(member))}</strong>{where}</figcaption>
            {Markup.Join(views)}<p>{Markup.Join(links.Select(link => link.ToMarkup()), "; ")}</p>{charts}</figure>
            """;
    }
}
