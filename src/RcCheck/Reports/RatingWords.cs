using RcCheck.Model;
using RcCheck.Review;

namespace RcCheck.Reports;

/// <summary>What every form of a load rating says in the same words.</summary>
internal static class RatingWords
{
    public static IEnumerable<string> Cautions(LoadRating rating)
    {
        if (rating.Together.Any(all => all.Loaded.Count > 1))
        {
            yield return "The floors' own figures cannot be posted together, because the floors share columns and foundations. "
                + "To post every floor, use the load for all floors at once.";
        }

        var walls = rating.File.Building!.Floors.SelectMany(floor => floor.Walls).Select(wall => wall.Mark);
        if (walls.OfType<MasonryWall>().Select(wall => wall.Name).Distinct().ToList() is [_, ..] masonry)
        {
            yield return $"The figures assume that the masonry walls ({string.Join(", ", masonry)}) can carry them. "
                + "Masonry is not checked, so rate those walls, and the bearing of beams on them, separately.";
        }

        if (rating.FailedRecords.DistinctBy(finding => finding.Subject).Count() is > 0 and var count)
        {
            yield return $"The figures assume sound work, and make no allowance for {PlainText.Count(count, "failed record")}.";
        }
    }

    public static string Headline(FloorRating floor)
    {
        if (floor.LiveLoad is not { } load)
        {
            return "not rated";
        }

        var bound = floor.Unrated.Count > 0 && load > 0 ? "at most " : "";
        var caveat = floor.OtherFailures.Count > 0 ? ", with other failures" : "";
        return $"{bound}{Figures.Number(load, 6)} psf{caveat}";
    }
}
