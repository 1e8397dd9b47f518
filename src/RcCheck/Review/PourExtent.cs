using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>
/// What bears on one pour: the pour, its members and their materials, the records of what goes into it or under it, and the
/// building as a whole. A record that does not say what it is of may be of this pour, and is taken in.
/// </summary>
internal sealed class PourExtent
{
    private readonly Pour pour;
    private readonly HashSet<Entry> entries;
    private readonly HashSet<string> names;
    private readonly HashSet<string> ofOthers;
    private readonly HashSet<string> onAnyFloor;

    public PourExtent(Pour pour, IReadOnlyList<Judgement> judgements)
    {
        this.pour = pour;
        var building = pour.Building;
        var members = pour.Members.ToHashSet<Entry>();
        var floorsOf = judgements.Where(judgement => members.Contains(judgement.Entry))
            .SelectMany(judgement => judgement.Places, (judgement, place) => (judgement.Entry, place.Floor))
            .Where(each => each.Floor is not null).Distinct().ToLookup(each => each.Entry, each => each.Floor);
        Strays = [.. pour.Members.Where(member =>
            pour.Floor.IsGiven && floorsOf.Contains(member) && !floorsOf[member].Contains(pour.Floor.Name))];
        var anywhere = pour.Floor.IsGiven ? Strays : pour.Members;
        var floors = building.Floors.Where(floor => floor == pour.Floor || floor.Marks.Intersect(anywhere).Any()).ToList();
        onAnyFloor = [.. Strays.Select(member => member.Name), .. floors.Select(floor => floor.Name)];

        var joints = building.Members.OfType<Joint>().Where(joint => joint.Cuts is { } cut && members.Contains(cut));
        var materials = pour.ConcreteMembers.SelectMany(member => MaterialsIn(member).Append(member.Concrete).Append(member.Steel))
            .Concat(MaterialsIn(pour)).Append(pour.Concrete);
        entries = [pour, .. members, .. joints, .. materials, .. floors, building.Structure, building.Specs];
        entries.UnionWith(building.Records.All().Where(Bears).ToList());
        names = [.. entries.Select(entry => entry.Name)];
        ofOthers = [.. building.Subjects().Select(subject => subject.Entry.Name).Except(names)];
    }

    /// <summary>The pour's members that the frame places, but not on the floor that the pour names.</summary>
    public IReadOnlyList<Member> Strays { get; }

    // An answer of no about a name that the file does not have is most likely a slip, and may be for this pour.
    public bool Concerns(Entry entry) => entries.Contains(entry) || (entry is InspectionAnswer && !ofOthers.Contains(entry.Name));

    public bool Names(string subject) => names.Contains(subject);

    public bool IsAt(string subject, string? floor) =>
        floor is null || !pour.Floor.IsGiven || floor == pour.Floor.Name || onAnyFloor.Contains(subject);

    /// <summary>The materials that an entry names within itself, as a slab does for its topping.</summary>
    private static IEnumerable<Entry> MaterialsIn(Entry entry) => entry.Cells.ToArray().SelectMany(cell => cell.Value switch
    {
        // The column on a footing is cast in another pour.
        SupportedColumn => [],
        Entry material and (Concrete or Steel) when cell.Field.Property != nameof(Foundation.UpperConcrete) => [material],
        Entry group when cell.Field.Kind == FieldKind.Group => MaterialsIn(group),
        _ => [],
    });

    private bool Bears(Record record) => record switch
    {
        Pour => false,
        CementLot or AggregateSample => true,
        DrivenPile pile => pile.Cap.IsGiven ? entries.Contains(pile.Cap) : pour.Members.OfType<PileCap>().Any(),
        StrengthTest { Pour.IsGiven: true } test => test.Pour == pour,
        StrengthTest test => !test.Concrete.IsGiven || entries.Contains(test.Concrete),
        Batch batch => !batch.Concrete.IsGiven || entries.Contains(batch.Concrete),
        _ => record.Cells.ToArray().Where(cell => cell.Field.Kind == FieldKind.Reference)
            .SelectMany(cell => cell.Value as Entry[] ?? [(Entry)cell.Value]).ToList() is var named
            && (named.Count == 0 || named.Exists(entries.Contains)),
    };
}
