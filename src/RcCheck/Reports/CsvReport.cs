using System.Text;
using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>
/// A correction log: a row for each fault of each mark, numbered as in the Markdown report, with a column for the response.
/// </summary>
internal static class CsvReport
{
    private static readonly string[] Headings =
    [
        "Item", "Status", "Change", "Code", "Section", "Rule", "Subject", "Part", "Floor", "Grid", "Also at", "Sheet",
        "Provided", "Required", "Finding", "Remedy", "Needs", "Waiver", "File", "Line", "Response",
    ];

    public static void Write(CheckResult result, Stream output)
    {
        // Without a byte-order mark, Excel reads UTF-8 in the machine's code page.
        using var writer = new StreamWriter(output, new UTF8Encoding(false), leaveOpen: true);
        writer.Write('\uFEFF');
        Status[] statuses = [Status.Fail, Status.Missing, Status.Advisory, Status.Waived, Status.Inspect, Status.Pass];
        var rows = statuses.SelectMany(status => ReportItem.Of(result, status)).SelectMany(item => item.Rows
            .Where(row => row.Governing.Status != Status.Pass || result.HasAllWorking
                || row.All.Any(judgement => judgement.Change == Change.Fixed))
            .Select(row => Cells(item, row, result)));
        var removed = (result.Removed ?? []).Select(each => (string?[])
        [
            "", "", "removed", each.Rule.Split('/')[0], "", each.Rule, each.Subject, "", each.Floor, each.Grid, "", "",
            "", "", $"{each.Message} Not shown to be fixed: {each.Reason}.", "", "", "", "", "", "",
        ]);
        foreach (var cells in rows.Concat(removed).Prepend(Headings))
        {
            writer.Write(string.Join(',', cells.Select(Cell)) + "\r\n");
        }
    }

    private static string?[] Cells(ReportItem item, ItemRow row, CheckResult result)
    {
        var judgement = row.Governing;
        var (provided, required) = judgement.Figures?.Texts() ?? default;
        return
        [
            judgement.Status is Status.Fail or Status.Advisory or Status.Waived ? item.Label : "", Words.For(judgement.Status), row.Changes,
            judgement.Code.Id, judgement.Citation, judgement.Rule.Id, judgement.Entry.Name, judgement.Part, row.Place.Floor, row.Place.Grid,
            Phrases.Places(row.OtherPlaces, result.Building, result.HasAllWorking), judgement.Sheet,
            provided, required, $"{judgement.Message} {row.FirstCheckInWords}".TrimEnd(), judgement.Remedy,
            string.Join(", ", judgement.Needs), judgement.Waiver?.InWords,
            judgement.Source.File, $"{judgement.Source.Line}", "",
        ];
    }

    // A spreadsheet runs a cell that starts like a formula, quoted or not. An apostrophe in front keeps it text.
    private static string Cell(string? text)
    {
        var line = PlainText.OneLine(text ?? "");
        line = line.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + line : line;
        return line.AsSpan().ContainsAny(",\";") ? $"\"{line.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : line;
    }
}
