using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Puts the foundations under the columns and walls that reach the ground.</summary>
internal sealed class FoundationMarks(Building building, PointNames names, Gaps gaps)
{
    private readonly Dictionary<(long, long), Placement> listed = (
        from placement in building.Foundations
        where !placement.IsEverywhere && placement.Member is not WallFooting
        from text in placement.At
        where building.Grid.Locate(text) is not null
        select (names.Find(text).At.Key, placement)).DistinctBy(each => each.Key).ToDictionary();

    /// <summary>Whether a foundation is listed at a column's point. A column of any story may then stand on it, as on a slope.</summary>
    public bool ListsPointOf(FramedColumn column) => listed.GetValueOrDefault(column.At.Key)?.Member is not null;

    public void Place(IReadOnlyList<Level> levels)
    {
        levels[0].Columns.ForEach(column => column.IsOnGround = true);
        levels[0].Walls.ForEach(wall => wall.IsOnGround = true);
        var usual = building.Foundations.FirstOrDefault(placement => placement.IsEverywhere);
        foreach (var column in levels.SelectMany(level => level.Columns).Where(column => column.IsOnGround && !column.IsUnsupported))
        {
            column.Foundation = listed.GetValueOrDefault(column.At.Key, usual!)?.Member as ColumnFoundation;
            if (column.Foundation is null)
            {
                gaps.Add(column.Member, "The column has no foundation beneath it", "foundations", column.Place);
            }
        }

        foreach (var wall in levels[0].Walls)
        {
            wall.Foundation = building.Foundations.FirstOrDefault(placement => placement.Covers(wall.Source))?.Member as WallFooting;
            if (wall.Foundation is null)
            {
                gaps.Add(wall.Member, "The wall has no foundation beneath it", "foundations", wall.Place,
                    "Give a wall footing's mark, with the word walls.");
            }
        }
    }
}
