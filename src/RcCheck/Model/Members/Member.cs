namespace RcCheck.Model;

/// <summary>An entry of the schedules. Its name is its mark, and its <c>kind</c> picks its class.</summary>
internal abstract class Member : Entry
{
    public static IReadOnlyDictionary<string, Type> Kinds { get; } = new Dictionary<string, Type>
    {
        ["beam"] = typeof(Beam),
        ["girder"] = typeof(Girder),
        ["slab"] = typeof(Slab),
        ["flat-slab"] = typeof(FlatSlab),
        ["column"] = typeof(Column),
        ["composite-column"] = typeof(CompositeColumn),
        ["steel-column"] = typeof(SteelColumn),
        ["pedestal"] = typeof(Pedestal),
        ["wall"] = typeof(Wall),
        ["masonry-wall"] = typeof(MasonryWall),
        ["retaining-wall"] = typeof(RetainingWall),
        ["footing"] = typeof(Footing),
        ["wall-footing"] = typeof(WallFooting),
        ["pile-cap"] = typeof(PileCap),
        ["joint"] = typeof(Joint),
        ["timber-beam"] = typeof(TimberBeam),
    };

    public string Kind => KindOf(GetType());

    [Field("The drawing that shows the member.")]
    public Fact<string> Sheet => Fact<string>();

    public static string KindOf(Type type) => Words.Split(type.Name, '-');
}
