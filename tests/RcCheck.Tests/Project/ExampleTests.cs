using System.Text.RegularExpressions;
using RcCheck.Engine;
using RcCheck.Reports;
using RcCheck.Review;
using RcCheck.Rules;

namespace RcCheck.Tests.Project;

/// <summary>
/// The examples have the faults that their comments own up to and no others, and the documents show what they really give.
/// </summary>
public class ExampleTests
{
    [Theory]
    [InlineData("harbor-street", "B1 B2 C1 G1 P-1")]
    [InlineData("harbor-street-revised", "")]
    [InlineData("boston-loft", "fourth H1 lot 3 PC3 pile 58")]
    [InlineData("flat-slab-warehouse", "C2 FS1 pour 6")]
    [InlineData("yard-walls", "")]
    [InlineData("podium", "")]
    [InlineData("linden-terrace", "")]
    [InlineData("maple-court", "F1 RG1 T-3")]
    public void An_example_fails_where_it_says_and_lacks_nothing(string example, string subjects)
    {
        var result = Check.File($"examples/{example}.yaml");

        var failing = result.Findings.Where(finding => finding.Status == Status.Fail).Select(finding => finding.Subject).Distinct();
        Assert.Equal(subjects, string.Join(' ', failing.Order(StringComparer.OrdinalIgnoreCase)));
        Assert.Equal(0, result.Count(Status.Missing));
        Assert.DoesNotContain(result.Diagnostics, diagnostic => diagnostic.Severity == RcCheck.Input.Severity.Warning);
    }

    [Fact]
    public void The_revision_fixes_every_failure_of_the_first_submission()
    {
        var first = Check.File("examples/harbor-street.yaml");
        var baseline = Baseline.Parse(Report.ToText(first, ReportFormat.Json).Bytes(), "first.json");

        var second = baseline.Compare(Check.File("examples/harbor-street-revised.yaml"));

        Assert.Equal(Verdict.Pass, second.Verdict);
        Assert.Equal(first.Count(Status.Fail), second.Findings.Count(finding => finding.Change == Change.Fixed));
        Assert.Empty(second.Removed);
    }

    [Fact]
    public void One_building_is_checked_under_all_three_codes_in_one_report()
    {
        var result = Check.File("examples/harbor-street.yaml", [.. Check.Catalog.CodeIds]);

        Assert.Equal(
            ["aci-318-19", "andrews-1908", "jc-1921"],
            result.Findings.Where(finding => finding is { Subject: "B1", Actual: not null }).Select(finding => finding.Code).Distinct());
    }

    [Theory]
    [InlineData("harbor-street.yaml", "--waivers", "review/waivers.yaml", 1, "## Waived")]
    [InlineData("harbor-street-revised.yaml", "--amendments", "review/amendments.yaml", 1, "slab S1 (City code 19-7)")]
    [InlineData("maple-court.yaml", "--pour", "P-7", 0, "GO")]
    public async Task The_reviewers_examples_do_what_the_documents_say(string example, string option, string value, int exit, string shown)
    {
        var argument = value.Contains('/') ? Repository.PathOf($"examples/{value}") : value;
        var run = await CliRun.Of("check", Repository.PathOf($"examples/{example}"), option, argument);

        Assert.Equal(exit, run.Exit);
        Assert.Contains(shown, run.Output);
        Assert.DoesNotContain("warning", run.Error);
    }

    [Fact]
    public void The_excerpt_in_the_README_is_from_the_real_report()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md"));
        var excerpt = Regex.Match(readme, "```markdown\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        var lines = excerpt.Split('\n').Where(line => line.Trim() is not ("" or "…")).ToList();

        Assert.NotEmpty(lines);
        Assert.Empty(lines.Except(Report.ToText(Check.File("examples/harbor-street.yaml"), ReportFormat.Markdown).Split('\n')));
    }

    [Fact]
    public void The_waivers_and_amendments_in_the_documents_load()
    {
        var blocks = Repository.Files("docs", "*.md")
            .SelectMany(page => Regex.Matches(File.ReadAllText(Repository.PathOf(page)), "```yaml\n(.*?)```", RegexOptions.Singleline))
            .Select(block => block.Groups[1].Value).Where(Input.DocumentTests.IsReviewers).ToList();

        Assert.NotEmpty(blocks);
        Assert.All(blocks, yaml => Assert.Null(Record.Exception(() => yaml.StartsWith("waivers", StringComparison.Ordinal)
            ? Waivers.Parse(yaml.Bytes(), "waivers.yaml")
            : Amendments.Parse(yaml.Bytes(), "amendments.yaml", StandardCodes.Checker))));
    }

    [Fact]
    public void Every_file_that_the_documents_name_exists() => Assert.Empty(
        from page in Repository.Files("docs", "*.md").Append("README.md")
        let text = File.ReadAllText(Repository.PathOf(page))
        from Match match in Regex.Matches(text, @"\]\((?!https:)(?<link>[\w./-]+)|(?<![\w/])(?<path>examples/[\w./-]+\w)")
        let path = match.Groups["link"].Success
            ? Path.Join(Path.GetDirectoryName(page), match.Groups["link"].Value)
            : match.Groups["path"].Value
        where !Path.Exists(Repository.PathOf(path))
        select $"{page}: {path}");
}
