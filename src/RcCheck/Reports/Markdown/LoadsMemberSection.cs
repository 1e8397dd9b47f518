using RcCheck.Model;
using RcCheck.Review;
using static RcCheck.Reports.LoadsWords;
using static RcCheck.Reports.MarkdownWriter;

namespace RcCheck.Reports;

/// <summary>The members of a load summary, by floor and mark. A place is its rows, one for each case.</summary>
internal static class LoadsMemberSection
{
    /// <summary>Past this many places, only those that govern a mark on a floor are listed.</summary>
    private const int MostPlaces = 1500;
    private const int MostNamedInRow = 8;

    private static readonly Force Shear = new("shear", row => row.Shear, Kips);

    private static readonly Force[] OfBeam = [new("+M", row => row.Moment, KipFeet), new("−M", row => row.NegativeMoment, KipFeet), Shear];

    private static readonly Force[] OfUpright = [new("axial", row => row.Axial, Kips), new("moment", row => row.Moment, KipFeet), Shear];

    public static void Write(LoadSummary summary, MarkdownWriter page)
    {
        var isAbridged = summary.Members.Count > MostPlaces * summary.Cases.Count;
        page.Heading(2, "Members");
        page.Paragraph("In kips and kip-ft. Each figure is the greatest in the span or story; +M sags and −M hogs. "
            + "A column or a wall is under the floor that it carries, with its axial load at its foot. "
            + "A column's moment and shear are resultants, and a wall's are in its plane.");
        if (isAbridged)
        {
            page.Paragraph("The building is large, so each mark is listed only at the places on each floor where one of its forces is "
                + "greatest, with the cases added together. The JSON form has every place.");
        }

        foreach (var floor in summary.Members.Chunk(summary.Cases.Count).GroupBy(place => place[0].Floor).Reverse())
        {
            page.Heading(3, Text(floor.Key));
            WriteTable("Beam", floor.Where(place => place[0].Member is Beam), OfBeam);
            WriteTable("Column or wall", floor.Where(place => place[0].Member is not Beam), OfUpright);
        }

        void WriteTable(string kind, IEnumerable<MemberForces[]> places, Force[] forces) => page.Table(
            [kind, "Place", .. forces.SelectMany(force => LoadsPage.ByCase(summary, force.Name))],
            places.GroupBy(place => place[0].Member).OrderBy(mark => mark.Key.Name, StringComparer.Ordinal)
                .SelectMany(mark => Rows(isAbridged ? Governing([.. mark], forces) : mark, forces)),
            figuresFrom: 2);
    }

    /// <summary>A place whose figures are not known may govern too.</summary>
    private static IEnumerable<MemberForces[]> Governing(List<MemberForces[]> places, Force[] forces)
    {
        var greatest = forces.Select(force => places.MaxBy(place => Math.Round(place.Sum(force.Of) ?? 0))).ToList();
        return places.Where(place => greatest.Contains(place) || place.Any(row => row.Shear is null));
    }

    /// <summary>The rows of one mark. Places whose figures read alike share one.</summary>
    private static IEnumerable<string[]> Rows(IEnumerable<MemberForces[]> places, Force[] forces) => places
        .Select(place => (First: place[0], Cells: forces.SelectMany(force => place.Select(force.Of).Select(force.Shown)).ToArray()))
        .GroupBy(row => string.Join(' ', row.Cells))
        .SelectMany(same => same.Chunk(same.Key.Contains('?', StringComparison.Ordinal) ? int.MaxValue : MostNamedInRow))
        .Select(same => (string[])
        [
            Text(same[0].First.Subject), Text(Phrases.Some([.. same.Select(row => row.First.Grid)], MostNamedInRow)), .. same[0].Cells,
        ]);

    private sealed record Force(string Name, Func<MemberForces, double?> Of, Func<double?, string> Shown);
}
