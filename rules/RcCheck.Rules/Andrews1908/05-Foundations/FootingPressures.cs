namespace RcCheck.Rules.Andrews1908;

/// <summary>The soil pressures under all the footings of a building, of columns and of walls.</summary>
internal sealed class FootingPressures
{
    private readonly LoadedFooting? first;

    private FootingPressures(IReadOnlyList<LoadedFooting> underColumns, IReadOnlyList<LoadedWallFooting> walls)
    {
        List<Quantity> pressures = [.. underColumns.Select(SoilPressure.Under), .. walls.Select(SoilPressure.Under)];
        Count = underColumns.Sum(footing => footing.Places.Count) + walls.Count;
        Maximum = pressures.Greatest();
        MaximumKnown = pressures.Known().DefaultIfEmpty(Maximum).Greatest();
        first = underColumns.MinBy(footing => footing.Member.Name, StringComparer.Ordinal);
    }

    /// <summary>The number of footings, counting each place where one stands.</summary>
    public int Count { get; }

    /// <summary>It is missing where any one pressure is.</summary>
    public Quantity Maximum { get; }

    /// <summary>It is missing only where every pressure is.</summary>
    public Quantity MaximumKnown { get; }

    /// <summary>Those of a column footing's building. They are found once, and all its footings share them.</summary>
    public static FootingPressures Around(LoadedFooting footing) =>
        footing.Survey(all => new FootingPressures([.. all.Where(each => each.Member is Footing)], all[0].WallFootings));

    public static FootingPressures Around(LoadedWallFooting footing) =>
        footing.ColumnFootings is [var any, ..] ? Around(any) : new([], footing.WallFootings);

    /// <summary>The wall footings that no floor places are all reported with the first of the column footings.</summary>
    public IEnumerable<LoadedWallFooting> WallsReportedWith(LoadedFooting footing) =>
        footing == first ? footing.WallFootings.Where(wall => !wall.IsFramed) : [];
}
