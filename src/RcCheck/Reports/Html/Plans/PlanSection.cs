using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>The plans of the frame under each code, with a legend, and under each plan a key to its marks.</summary>
internal static class PlanSection
{
    private const string Guide = "A figure is the greatest share of its strength that a member uses at that place. "
        + "One that fails at under 100% fails on a detail. "
        + "The columns and walls are those beneath the floor. A member links to its worst finding. "
        + "Members are to scale; a footing is centered on what it carries, with its length along y. "
        + "Findings on materials, records and members outside the frame are not drawn.";

    public static PageSection? Of(CheckResult result, ItemIndex items, CancellationToken cancellation)
    {
        var (building, figures, number) = (result.Building, new Markup(), 0);
        foreach (var code in result.Runs.Select(run => run.Rules.Code))
        {
            var findings = new PlanFindings(result.Judgements.Where(judgement => judgement.Code == code), items);
            var plans = Plan.Of(result.Frame, findings, result.HasAllWorking);
            if (plans.Count == 0)
            {
                return null;
            }

            var drawing = new PlanDrawing(building.Grid, new(building.Grid, plans));
            foreach (var plan in plans)
            {
                cancellation.ThrowIfCancellationRequested();
                var anchor = $"plan-{++number}";
                var title = Title(plan, building) + (result.Runs.Count > 1 ? $" under {code.Register.Name}" : "");
                var marks = plan.Pieces.GroupBy(piece => piece.Standing.Entry).Index().ToList();
                var rows = marks.ToDictionary(mark => mark.Item.Key, mark => $"{anchor}-{mark.Index + 1}");
                figures.Add($"""
                    <figure id="{anchor}" class="plan" data-code="{code.Id}">
                    <figcaption><h3>{title}</h3>{Notes(plan, findings)}</figcaption>
                    {drawing.Draw(plan, title, entry => rows[entry])}</figure>
                    <div class="table key"><table><thead><tr><th>Mark</th><th>Places</th><th>Greatest use</th><th>Findings</th></tr></thead>
                    <tbody>{Markup.Join(marks.Select(mark => Row(rows[mark.Item.Key], [.. mark.Item])), "\n")}</tbody></table></div>

                    """);
            }
        }

        return new("plans", "Plans") { Body = $"<h2>Plans</h2>\n<p>{Guide}</p>\n{PlanLegend.Patterns}\n{figures}" };
    }

    private static string Title(Plan plan, Building building) => plan.Floors.Count == 0 ? "Foundations"
        : $"{(plan.Floors.Count == 1 ? "Floor" : "Floors")}: "
            + Phrases.Places(plan.Floors.Select(floor => new Place(floor.Name, null)), building, inFull: true);

    private static Markup Notes(Plan plan, PlanFindings findings)
    {
        var notes = new Markup();
        if (plan.IsWorstOfFloors)
        {
            notes.Add($"<p>Each place is drawn as on the floor where it is worst. --all draws these floors apart.</p>");
        }
        else if (plan.Floors.Count > 1)
        {
            notes.Add($"<p>These floors have the same findings at the same places. Each figure is the greatest on any of them.</p>");
        }

        foreach (var item in plan.Floors.SelectMany(findings.On, (floor, link) => (floor.Name, Link: link)).GroupBy(each => each.Link))
        {
            notes.Add($"<p>{string.Join(", ", item.Select(each => each.Name).Distinct())} as a whole: {item.Key.ToMarkup()}</p>");
        }

        return notes;
    }

    private static Markup Row(string anchor, List<PlanPiece> pieces)
    {
        var entry = pieces[0].Standing.Entry;
        var results = Look.WorstFirst.SelectMany(look => pieces.Where(piece => piece.Standing.Look == look))
            .CountBy(piece => piece.Standing.Look.Result).Select(result => $"{Figures.Number(result.Value)} {result.Key}");
        var use = pieces.Where(piece => piece.Standing.Use.Length > 0).MaxBy(piece => piece.Standing.Gravity) is { } most
            ? $"{most.Standing.Use}, {Phrases.Topic(most.Standing.Strength!)}, at {most.Place}"
            : "";
        var links = pieces.SelectMany(piece => piece.Standing.Links).CountBy(link => link).OrderBy(link => link.Key.Position).Select(link =>
            Markup.Of($"{link.Key.ToMarkup()}{(link.Value < pieces.Count ? $" ({PlainText.Count(link.Value, "place")})" : "")}"));
        return $"""
            <tr id="{anchor}"><td>{(entry is not Member ? "gap in the load path" : Phrases.Subject(entry))}</td>
            <td>{string.Join(", ", results)}</td><td>{use}</td><td>{Markup.Join(links, "; ")}</td></tr>
            """;
    }
}
