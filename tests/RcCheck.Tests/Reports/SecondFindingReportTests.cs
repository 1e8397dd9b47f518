using System.Text.Json.Nodes;
using RcCheck.Engine;
using RcCheck.Reports;

namespace RcCheck.Tests.Reports;

public class SecondFindingReportTests
{
    private const string Rule = "jc-1921/205/steel-tension";

    // The beams run on over the middle girder, and so bring it more than their simple reactions. It fails under both.
    private const string Girders = """
        format: 1
        codes: [jc-1921]
        building: {use: warehouse, fire: limited-hazard}
        materials:
          concrete: {C: {strength: 2000 psi, mix: '1:2:4', max_aggregate: 3/4 in, aggregate: trap}}
          steel: {S: {type: billet, grade: intermediate, surface: deformed}}
        defaults: {concrete: C, steel: S}
        members:
          S1: {kind: slab, thickness: 5 in}
          B1: {kind: beam, width: 12 in, depth: 22 in, support: continuous}
          G1: {kind: girder, width: 16 in, depth: 40 in, support: simple, cover: 2 in, bottom: '5 x #8', stirrups: '#4 @ 4 in'}
          C1: {kind: column, shape: square, size: 18 in}
        grid: {x: {A: 0 ft, B: 18 ft}, y: {'1': 0 ft, '2': 24 ft, '3': 48 ft}}
        floors:
        - name: L2
          height: 12 ft
          loads: {dead: 15 psf, live: 200 psf}
          bays: &bays [{from: A/1, to: B/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 3}}]
          columns: {C1: all}

        """;

    private static readonly CheckResult Result = Check.Yaml(Girders);

    [Fact]
    public void Markdown_has_one_item_with_the_hand_calculation_first()
    {
        var item = Report.ToText(Result, ReportFormat.Markdown).Split("\n### ").Single(each => each.Contains("Steel stress: girder G1"));

        Assert.Equal(["midspan", "midspan, by analysis"], Failures(Result).Select(finding => finding.Part).Order());
        Assert.Contains("**Without the analysis:**", item);
        Assert.DoesNotContain("Also at", item);
        Assert.Matches(@"(?s)without the analysis:.*simple-span moment.*where it differs:.*frame analysis", item);
    }

    [Fact]
    public void The_log_has_one_row_and_SARIF_one_result_that_keeps_its_fingerprint()
    {
        var rows = Report.ToText(Result, ReportFormat.Csv).Split("\r\n").Where(row => row.Contains(",fail,") && row.Contains($"{Rule},G1"));
        var results = JsonNode.Parse(Report.ToText(Result, ReportFormat.Sarif))["runs"][0]["results"].AsArray()
            .Where(each => (string)each["ruleId"] == Rule && (string)each["level"] == "error");

        Assert.Contains("Without the analysis: Steel stress is", Assert.Single(rows));
        Assert.Equal($"{Rule}|G1|||midspan|fail", (string)Assert.Single(results)["partialFingerprints"]["rccheck/v1"]);
    }

    [Fact]
    public void The_chart_of_a_second_finding_is_the_analysis()
    {
        var figure = Page.Of(Result).All("envelopes")[0];

        // A separate grillage analysis gives 356 kip-ft, and simple reactions 294.
        var moment = Page.Numbers(figure.All("check")[0].Element("title").Value.Split(' ')[0])[0];
        Assert.Contains("by the frame analysis", figure.Value);
        Assert.Equal(356, moment, tolerance: 7);
    }

    [Fact]
    public void Questions_that_differ_only_in_a_figure_are_one()
    {
        const string Question = "Do the stirrups run at least";
        var steel = "cover: 2 in, bottom: '3 x #8', stirrups: '#3 @ 6 in'";
        var floors = Enumerable.Range(1, 5).Select(i =>
            $"- {{name: U{i}, height: 12 ft, loads: {{dead: 15 psf, live: {250 + (20 * i)} psf}}, bays: *bays, columns: {{C1: all}}}}\n");
        var result = Check.Yaml(Girders.Replace("support: continuous", steel) + string.Concat(floors), "andrews-1908");

        var lines = Report.ToText(result, ReportFormat.Markdown).Split('\n').Where(line => line.Contains($"B1: {Question}"));

        Assert.Matches("at least [0-9].* to [0-9].* from the center", Assert.Single(lines));
    }

    [Fact]
    public void A_range_runs_from_the_least_length_to_the_greatest_whatever_their_units()
    {
        string[] lengths = ["23.5 in", "10'-0\"", "9'-11.5\"", "4 in"];
        var like = lengths.Select(length => Result.Judgements[0] with { Text = $"Is B12 at least {length} by §9.7?" }).ToList();

        Assert.StartsWith("Is B12 at least 4 in to 10'-0\" by §9.7?", LikeTexts.Among(like)(like[0]));
        Assert.Equal(like[0].Text, LikeTexts.Among(like.Skip(1))(like[0]));
    }

    private static IEnumerable<Finding> Failures(CheckResult result) =>
        result.Findings.Where(finding => finding is { Rule: Rule, Subject: "G1", Status: Status.Fail });
}
