using System.Globalization;
using System.Text.Json.Nodes;

namespace RcCheck.Tests.Review;

/// <summary>Whole buildings, against figures that were calculated apart from the product.</summary>
public class LoadSummaryCaseTests
{
    private static readonly string[] Keys = ["subject", "floor", "grid", "case"];

    public static TheoryData<string> Files => [.. Repository.Files("tests/loads", "*.yaml")];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_building_gives_its_expected_figures(string path)
    {
        var run = await CliRun.Of("loads", Repository.PathOf(path), "--format", "json");
        var summary = JsonNode.Parse(run.Output);
        var lines = File.ReadAllLines(Repository.PathOf(Path.ChangeExtension(path, "loads.tsv"))).Select(line => line.Split('\t')).ToList();
        var rows = lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary()).ToList();

        Assert.Equal(0, run.Exit);
        Assert.NotEmpty(rows);
        Expect.None(rows.Where(row => !Holds(row, Found(row, summary)))
            .Select(row => $"{string.Join(' ', row.Values)}: found {Found(row, summary)}"));
        Assert.All(summary["balance"].AsArray(), each => Assert.Equal((double)each["applied"], (double)each["reactions"], 10.0));
    }

    /// <summary>The sum over the entries that a row picks, where a blank picks any. Null if there is none, or if one is null.</summary>
    private static double? Found(Dictionary<string, string> row, JsonNode summary)
    {
        var figures = summary[row["list"]].AsArray().Where(entry => Keys.All(key => row[key] == "" || row[key] == (string)entry[key]))
            .Select(entry => (double?)entry[row["field"]]).ToList();
        return figures.Count == 0 || figures.Contains(null) ? null : figures.Sum();
    }

    private static bool Holds(Dictionary<string, string> row, double? found)
    {
        var wanted = double.Parse(row["value"], CultureInfo.InvariantCulture);
        var share = double.Parse(row["within"].TrimEnd('%'), CultureInfo.InvariantCulture) / 100;
        return found is { } figure && Math.Abs(figure - wanted) <= (share * Math.Abs(wanted)) + 1e-9;
    }
}
