using System.CommandLine;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using RcCheck.Reports;

namespace RcCheck.Cli.Commands;

/// <summary>The options that several commands take, and the checks on their values.</summary>
internal static class CommonOptions
{
    public static Option<string[]> Codes(string description) => new("--code") { Description = description, HelpName = "ID" };

    public static Option<string> Text(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    public static Option<string> Output(string description) => new("--output", "-o") { Description = description, HelpName = "PATH" };

    public static Option<string> Amendments() => Text("--amendments", "FILE", "The building department's amendments.");

    public static Option<bool> Confine() => new("--confine") { Description = "Refuses a table outside the building file's folder." };

    public static Option<string> PageOrJson() =>
        Text("--format", "FORMAT", "markdown, html or json. The default is by the extension of -o.");

    public static ReportFormat PageOrJson(string? format, string? target) => format?.ToLowerInvariant() switch
    {
        null => Formats.OfPath(target) is var implied and (ReportFormat.Html or ReportFormat.Json) ? implied : ReportFormat.Markdown,
        "markdown" => ReportFormat.Markdown,
        "html" => ReportFormat.Html,
        "json" => ReportFormat.Json,
        var word => throw new UsageException($"--format: '{word}' is not known here; write markdown, html or json"),
    };

    public static Option<string> MarkdownOrJson() => Text("--format", "FORMAT", "markdown or json.");

    public static bool IsJson(string? format, string? target) => format?.ToLowerInvariant() switch
    {
        null => Formats.OfPath(target) == ReportFormat.Json,
        "json" => true,
        "markdown" => false,
        _ => throw new UsageException($"--format: '{format}' is not known here; write markdown or json"),
    };

    /// <summary>The parser hands a mistyped option to a list of files, where it would be reported as a file that is not there.</summary>
    public static string[] Operands(string[] paths) => Array.Find(paths, path => path is "" or ['-', ..] && !Path.Exists(path)) is { } stray
        ? throw new UsageException($"'{stray}' is neither an option nor a file. Try 'rccheck check --help'.")
        : paths;

    public static string[] KnownCodes(string[]? ids, Checker checker, string option = "--code") =>
        ids?.FirstOrDefault(id => checker.Catalog.Find(id) is null) is { } unknown
            ? throw new UsageException($"{option}: '{unknown}' is not a known code; {Spelling.Advice(unknown, checker.Codes)}")
            : ids ?? [];

    public static T Word<T>(string option, string word)
        where T : struct, Enum => (T?)Words.Of(typeof(T)).Find(word)
        ?? throw new UsageException($"{option}: '{word}' is not known; write {PlainText.Series(Words.Of(typeof(T)).All, "or")}");
}
