using System.Globalization;
using RcCheck.Model;
using RcCheck.Review;

namespace RcCheck.Reports;

/// <summary>What the page, the terminal and the service all say of a load summary.</summary>
internal static class LoadsWords
{
    public const string NothingPlaced =
        "the file places no member, so there are no loads to summarize; give it floors with bays, slabs, beams, columns or walls";

    public static string Totals(LoadSummary summary) => string.Join(", ", summary.Balance.Select(each =>
        each.Applied is { } load ? $"{each.Case} load {Kips(load)} kips" : $"{each.Case} load not known"));

    /// <summary>What is left out, or null where nothing is.</summary>
    public static string? Caution(LoadSummary summary)
    {
        (int Count, string Noun)[] causes =
            [(summary.Needs.Count, "missing fact"), (summary.Gaps.Count, "load-path gap"), (summary.Faults.Count, "analysis fault")];
        var counts = causes.Where(cause => cause.Count > 0).Select(cause => PlainText.Count(cause.Count, cause.Noun)).ToList();
        return summary.IsComplete ? null : $"The summary is incomplete{(counts.Count > 0 ? $": {PlainText.Series(counts, "and")}" : "")}.";
    }

    public static string Kips(double? pounds) => Tenths(pounds / 1000);

    public static string KipFeet(double? inchPounds) => Tenths(inchPounds / 12_000);

    public static string Tenths(double? figure) =>
        figure is { } known && double.IsFinite(known) ? (Math.Round(known, 1) + 0.0).ToString("N1", CultureInfo.InvariantCulture) : "?";
}
