using System.Text.Json;
using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>
/// SARIF 2.1.0. A mark has one result for each fault, on its line of the file, since an editor has nowhere to show its places.
/// </summary>
internal sealed class SarifReport(CheckResult result, Utf8JsonWriter json)
{
    public static void Write(CheckResult result, Stream output) => JsonOutput.Write(output, json =>
    {
        json.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        json.WriteString("version", "2.1.0");
        json.WriteObjects("runs", [new SarifReport(result, json)], run => run.WriteRun());
    });

    private static string UriOf(string file) => Path.IsPathFullyQualified(file)
        ? new UriBuilder { Scheme = Uri.UriSchemeFile, Host = "" }.Uri.AbsoluteUri
            + Escaped(file).TrimStart('/').Replace("%3A/", ":/", StringComparison.Ordinal)
        : Escaped(file);

    private static string Escaped(string path) =>
        string.Join('/', path.Split('/', Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));

    // SARIF reads square brackets in a message as a link, and braces as a placeholder.
    private static string Literal(string text) =>
        text.Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("{", "{{", StringComparison.Ordinal)
            .Replace("}", "}}", StringComparison.Ordinal)
            .Replace("[", "\\[", StringComparison.Ordinal)
            .Replace("]", "\\]", StringComparison.Ordinal);

    private void WriteRun()
    {
        var rows = result.Judgements.Where(judgement => judgement.Status != Status.Pass || result.HasAllWorking)
            .GroupBy(judgement => (judgement.Rule, judgement.Entry, judgement.PartChecked, judgement.Status, judgement.Waiver))
                .Select(ItemRow.Of).ToList();
        var rules = rows.Select(row => row.Governing).DistinctBy(judgement => judgement.Rule).ToList();
        var indices = rules.Index().ToDictionary(pair => pair.Item.Rule, pair => pair.Index);
        json.WriteObject("tool", () => json.WriteObject("driver", () =>
        {
            json.WriteString("name", "RcCheck");
            json.WriteString("semanticVersion", Report.Version);
            json.WriteObjects("rules", rules, judgement =>
            {
                json.WriteString("id", judgement.Rule.Id);
                json.WriteObject("shortDescription", () => json.WriteString("text", Literal(judgement.Rule.Summary)));
            });
        }));
        json.WriteObjects("invocations", [result], _ =>
        {
            json.WriteBoolean("executionSuccessful", result.FaultyRules.Count == 0);
            json.WriteObjects("toolExecutionNotifications", result.Diagnostics, diagnostic =>
            {
                json.WriteString("level", Words.For(diagnostic.Severity));
                json.WriteObject("message", () => json.WriteString("text", Literal(diagnostic.Message)));
                WriteLocation(diagnostic.Source);
            });
        });
        json.WriteString("columnKind", "utf16CodeUnits");
        json.WriteObjects("results", rows, row => WriteResult(row, indices[row.Governing.Rule]));
        json.WriteObject("properties", () =>
        {
            json.WriteString("verdict", Words.For(result.Verdict));
            json.WriteStrings("notices", Notices.For(result));
        });
    }

    private void WriteResult(ItemRow row, int ruleIndex)
    {
        var judgement = row.Governing;
        var (kind, level) = judgement.Status switch
        {
            Status.Fail or Status.Waived => ("fail", "error"),
            Status.Missing => ("fail", "warning"),
            Status.Advisory => ("fail", "note"),
            Status.Inspect => ("review", "none"),
            _ => ("pass", "none"),
        };
        json.WriteString("ruleId", judgement.Rule.Id);
        json.WriteNumber("ruleIndex", ruleIndex);
        json.WriteString("kind", kind);
        json.WriteString("level", level);
        json.WriteObject("message", () => json.WriteString("text", Literal(Message(row))));
        WriteLocation(judgement.Source);
        var fault = Finding.IdOf(judgement with { Part = judgement.PartChecked }, Place.Nowhere[0]);
        var fingerprint = $"{fault}|{Words.For(judgement.Status)}";
        json.WriteObject("partialFingerprints", () => json.WriteString("rccheck/v1", fingerprint));
        if (judgement.Change is not null)
        {
            var isUnchanged = row.All.All(each => each.Change == Change.Unchanged);
            json.WriteString("baselineState", isUnchanged ? "unchanged" : judgement.Change == Change.Fixed ? "updated" : "new");
        }

        // Every result of a run has suppressions, or none has.
        if (result.With(Status.Waived).Count > 0)
        {
            json.WriteObjects("suppressions", new[] { judgement.Waiver }.OfType<Waiver>(), waiver =>
            {
                json.WriteString("kind", "external");
                json.WriteString("justification", waiver.InWords);
            });
        }

        json.WriteObject("properties", () => json.WriteString("status", Words.For(judgement.Status)));
    }

    private void WriteLocation(SourceLocation source) =>
        json.WriteObjects("locations", [source], _ => json.WriteObject("physicalLocation", () =>
        {
            json.WriteObject("artifactLocation", () => json.WriteString("uri", UriOf(source.File)));
            json.WriteObject("region", () =>
            {
                json.WriteNumber("startLine", Math.Max(1, source.Line));
                json.WriteNumber("startColumn", Math.Max(1, source.Column));
            });
        }));

    private string Message(ItemRow row)
    {
        var judgement = row.Governing;
        var place = Phrases.Where(judgement.Entry, row.Place);
        var others = Phrases.Places(row.OtherPlaces, result.Building, result.HasAllWorking);
        var part = judgement.Part is null ? "" : $", {judgement.Part}";
        string?[] parts =
        [
            $"{judgement.Entry.Name}{part}{(place.Length == 0 ? "" : $" at {place}")}: {judgement.Message}",
            row.FirstCheckInWords,
            judgement.Remedy,
            judgement.Needs.Count == 0 ? null : $"Needs {string.Join(", ", judgement.Needs)}.",
            others.Length == 0 ? null : $"Also at {others}.",
            $"({Phrases.Clause(judgement)})",
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
