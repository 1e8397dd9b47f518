using RcCheck.Engine;
using RcCheck.Model;
using static RcCheck.Reports.MarkdownWriter;

namespace RcCheck.Reports;

/// <summary>Writes numbered violations, advisories and waived failures.</summary>
internal sealed class ItemSection(CheckResult result, MarkdownWriter page)
{
    private const int WidestLine = 110;

    private readonly HashSet<Reading> quoted = [];

    /// <summary>Writes a calculation, less the lines that it shares with one already shown.</summary>
    public static void WriteWorking(Judgement judgement, string caption, MarkdownWriter page, Judgement? shown = null)
    {
        if (judgement.Steps.Except(shown?.Steps ?? []).ToList() is { Count: > 0 } steps)
        {
            page.Preformatted(caption, steps.SelectMany(Lines));
        }

        foreach (var table in judgement.Tables)
        {
            page.Paragraph($"{Text(table.Title)}:");
            page.Table(table.Headings, table.Rows.Select(row => row.Select(Text).ToList()));
        }
    }

    public void Write(string title, IReadOnlyList<ReportItem> items)
    {
        if (items.Count > 0)
        {
            page.Heading(2, title);
        }

        foreach (var item in items)
        {
            page.Item(item, () => Write(item));
        }
    }

    private static IEnumerable<string> Lines(WorkingStep step)
    {
        if (step.ToString() is { Length: <= WidestLine } line)
        {
            return [line];
        }

        var indent = new string(' ', Math.Min(step.Symbol.Length, 12) + 1);
        var first = $"{step.Symbol} = {step.Formula ?? step.Result}{(step.Source is null ? "" : $"  [{step.Source}]")}";
        return step.Formula is null
            ? [first]
            : [first, $"{indent}= {string.Join(" = ", new[] { step.Substitution, step.Result }.OfType<string>())}"];
    }

    private static string Accepted(Judgement judgement) => judgement.Waiver?.InWords ?? "";

    private static string Provided(Judgement judgement) => judgement.Figures switch
    {
        null => judgement.Message,
        { IsStrength: true } figures => $"{figures.Texts().Provided} ({Phrases.Use(judgement)} of the limit)",
        { } figures => figures.Texts().Provided,
    };

    private void Write(ReportItem item)
    {
        var worst = item.Worst;
        var subjects = item.Rows.Select(row => row.Governing.Entry).Distinct().ToList();
        var named = subjects is [var only] ? Phrases.Subject(only) : Phrases.Some(subjects.ConvertAll(entry => entry.Name), 4);
        page.Heading(3, Text($"{item.Label}. {PlainText.Capitalized(Phrases.Topic(worst))}: {named} ({worst.Citation})"));
        page.Paragraph($"{Text(Phrases.Clause(worst))}, {Code(worst.Rule.Id)}: {Text(worst.Rule.Summary)}");
        if (item.Rows is [var row])
        {
            WriteOne(row);
        }
        else
        {
            WriteMany(item.Rows);
        }

        // The code's own method comes first, since a reviewer can follow it by hand.
        var about = item.Rows.Count > 1 || item.Rows[0].All.Count > 1 ? $" for {Label(worst, withPlace: true)}" : "";
        if (worst.IsSecondFinding && item.WorstOfFirstCheck is { Steps.Count: > 0 } first)
        {
            WriteWorking(first, $"Calculation for {Text(Label(first, withPlace: true))}, without the analysis:", page);
            WriteWorking(worst, $"Calculation{Text(about)}, where it differs:", page, shown: first);
        }
        else
        {
            WriteWorking(worst, $"Calculation{Text(about)}:", page);
        }

        WriteReadings(worst);
    }

    private static string Label(Judgement judgement, bool withPlace) => string.Join(", ", new[]
    {
        judgement.Entry.Name, judgement.Part, withPlace ? Phrases.Where(judgement.Entry, judgement.Places[0]) : null,
    }.Where(part => !string.IsNullOrEmpty(part)));

    private void WriteOne(ItemRow row)
    {
        var judgement = row.Governing;
        var (provided, required) = judgement.Figures?.Texts() ?? default;
        (string Label, string? Value)[] lines =
        [
            ("Subject", $"{Phrases.Subject(judgement.Entry)}{(judgement.Part is null ? "" : $", {judgement.Part}")} ({judgement.Source})"),
            ("Place", Phrases.Where(judgement.Entry, row.Place)),
            ("Also at", Phrases.Places(row.OtherPlaces, result.Building, result.HasAllWorking)),
            ("Sheet", judgement.Sheet),
            ("Since the baseline", row.Changes),
            ("Found", provided is null ? judgement.Message : null),
            ("Provided", provided is null ? null : Provided(judgement)),
            (judgement.Status == Status.Advisory ? "Preferred" : "Required", required),
            ("Forces", judgement.IsSecondFinding && provided is not null ? "from the frame analysis" : null),
            ("Without the analysis", row.FirstCheck is { } first ? $"{Provided(first)}, at {first.Places[0]}" : null),
            judgement.Waiver is null ? ("Remedy", judgement.Remedy) : ("Waived by", Accepted(judgement)),
        ];
        page.List(lines.Where(line => !string.IsNullOrEmpty(line.Value)).Select(line => $"**{line.Label}:** {Text(line.Value)}"));
    }

    private void WriteMany(IReadOnlyList<ItemRow> rows)
    {
        var worst = rows[0].Governing;
        var limitHeading = worst.Status == Status.Advisory ? "Preferred" : "Required";
        var actionHeading = worst.Waiver is null ? "Remedy" : "Waived by";
        page.Table(
            ["Subject", "Place", "Sheet", "Line", "Change", "Provided", limitHeading, "Use", "Without the analysis", actionHeading],
            rows.Select(row =>
            {
                var judgement = row.Governing;
                var (provided, required) = judgement.Figures?.Texts() ?? (judgement.Message, "");
                var line = judgement.Source.File == result.File.Name ? $"{judgement.Source.Line}" : judgement.Source.ToString();
                var place = Phrases.Where(judgement.Entry, row.Place);
                var use = judgement.Figures?.IsStrength == true ? Phrases.Use(judgement) : "";
                var first = row.FirstCheck is { } before ? Provided(before) : "";
                var action = judgement.Waiver is null ? judgement.Remedy : Accepted(judgement);
                return Array.ConvertAll<string?, string>(
                    [Label(judgement, withPlace: false), place, judgement.Sheet, line, row.Changes, provided, required, use, first, action],
                    Text);
            }));
        page.List(rows.Select(row => (Row: row, Others: row.OtherPlaces)).Where(each => each.Others.Count > 0)
            .Select(each => Text($"{Label(each.Row.Governing, withPlace: false)}, also at {Places(each.Others)}")));

        string Places(IEnumerable<Place> places) => Phrases.Places(places, result.Building, result.HasAllWorking);
    }

    // The readings of the rule's own clause are quoted where they are first met.
    // The rest are named, and given under the basis of the check.
    private void WriteReadings(Judgement judgement)
    {
        var own = judgement.Code.Register.ReadingsFor(new HashSet<string> { judgement.Rule.Section, judgement.Rule.Key })
            .Where(quoted.Add).ToList();
        foreach (var reading in own)
        {
            page.Paragraph($"*{(reading.IsCorrection ? "Correction" : "Reading")}* {Code(reading.Id)}: {Text(reading.Text)}");
        }

        if (judgement.Readings.Except(own).ToList() is [_, ..] others)
        {
            page.Paragraph($"Rests on {string.Join(", ", others.Select(reading => Code(reading.Id)))}, under “Basis of the check”.");
        }
    }
}
