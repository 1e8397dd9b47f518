using System.Text;
using RcCheck.Input;
using RcCheck.Reports;
using RcCheck.Review;
using RcCheck.Rules;

namespace RcCheck.Tests.Review;

public class LoadSummaryTests
{
    private const string Loads = "    loads: {dead: 25 psf, live: 40 psf}\n";

    private static string TwoStories => Samples.Shed + Samples.Shed[Samples.Shed.IndexOf("  - name", StringComparison.Ordinal)..]
        .Replace("L2", "L3");

    [Theory]
    [InlineData("dead", 725, 12_000)]
    [InlineData("live", 200, 0)]
    public void Simple_beams_on_walls_have_the_forces_of_statics(string loadCase, double plf, double wall)
    {
        var summary = Summarize(Samples.Shed);
        var beam = summary.Members.Single(row => row.Grid == "A/1-B/1" && row.Case == loadCase);
        var reaction = summary.Reactions.Single(row => row.Grid == "A/1-A/2" && row.Case == loadCase);
        var floor = summary.Floors.Single(row => row.Case == loadCase);

        Assert.True(summary.IsComplete);
        Assert.Equal(plf * 20 * 20 / 8 * 12, beam.Moment.Value, 1.0);
        Assert.Equal(0, beam.NegativeMoment.Value, 1.0);
        Assert.Equal(plf * 10, beam.Shear.Value, 1.0);
        Assert.Equal((plf * 20) + wall, reaction.Vertical.Value, 1.0);
        Assert.Equal((plf * 20) + wall, reaction.Tributary.Value, 1.0);
        Assert.Equal(2 * ((plf * 20) + wall), floor.Load.Value, 1.0);
        Assert.Equal(240 * 120, floor.Area, 1e-6);
    }

    [Fact]
    public void The_code_is_the_one_asked_for_or_else_the_first_or_else_none()
    {
        var two = Samples.Shed.Replace("[aci-318-19]", "[jc-1921, aci-318-19]");
        var none = Summarize(Samples.Shed.Replace("codes: [aci-318-19]\n", ""));

        Assert.Equal(("jc-1921", "andrews-1908"), (Summarize(two).Code, Summarize(two, "andrews-1908").Code));
        Assert.Equal((null, true), (none.Code, none.IsComplete));
        Assert.Contains("gross stiffness, since no code is named", Written(none));
    }

    [Fact]
    public void Live_load_is_as_stated_and_the_page_says_where_a_check_takes_more()
    {
        var office = Summarize(Samples.Shed.Replace("dwelling", "office"));

        Assert.Equal(40 * 200, office.Balance.Single(each => each.Case == "live").Reactions.Value, 1.0);
        Assert.Contains("L2: the minimum of 50 psf in place of 40 psf, and 15 psf for partitions.", Written(office));
        Assert.DoesNotContain("more live load", Written(Summarize(Samples.Shed)));
    }

    [Fact]
    public void A_missing_live_load_takes_the_live_case_from_all_that_carries_it()
    {
        var at = TwoStories.LastIndexOf(", live: 40 psf", StringComparison.Ordinal);
        var summary = Summarize(TwoStories.Remove(at, ", live: 40 psf".Length));

        Assert.False(summary.IsComplete);
        Assert.EndsWith("loads.live", Assert.Single(summary.Needs));
        Assert.All(summary.Members, row =>
            Assert.Equal(row is { Case: "live" } and not { Subject: "B1", Floor: "L2" }, row.Shear is null));
        Assert.All(summary.Reactions, row => Assert.Equal(row.Case == "live", row.Vertical is null));
        Assert.All(summary.Reactions, row => Assert.Equal(row.Case == "live", row.Tributary is null));
        Assert.Equal([false, true], summary.Balance.Select(each => each.Applied is null));
        Assert.Contains($"Give `{summary.Needs[0]}`.", Written(summary));
    }

    [Fact]
    public void A_missing_size_leaves_no_figure_that_rests_on_it()
    {
        var summary = Summarize(Samples.Shed.Replace(", depth: 24 in", ""));

        Assert.Equal(["members.B1.depth"], summary.Needs);
        Assert.All(summary.Members, row => Assert.Null(row.Moment));
        Assert.All(summary.Reactions, row => Assert.Null(row.Vertical));
        Assert.Contains("\"vertical\": null", Written(summary, ReportFormat.Json));
    }

    [Fact]
    public void A_load_with_no_way_down_is_listed_and_leaves_no_total()
    {
        var summary = Summarize(Samples.Shed.Replace(Loads, Loads + "    point_loads: [{at: B/2, x: 30 ft, dead: 5 kip}]\n"));

        Assert.False(summary.IsComplete);
        Assert.Equal("L2", Assert.Single(summary.Gaps).Floor);
        Assert.All(summary.Balance, each => Assert.Null(each.Applied));
        Assert.Contains("## What is missing", Written(summary));
    }

    [Fact]
    public void A_building_without_foundations_keeps_its_figures()
    {
        var summary = Summarize(Samples.Shed.Replace("foundations: {WF: walls}\n", ""));

        Assert.Equal(["foundations", "foundations"], summary.Gaps.Select(gap => gap.Need));
        Assert.Equal(53_000, summary.Balance[0].Applied.Value, 1.0);
        Assert.Equal(53_000, summary.Balance[0].Reactions.Value, 1.0);
    }

    [Fact]
    public void Beams_that_do_not_stand_have_no_forces()
    {
        var summary = Summarize(Samples.Shed.Replace(", {mark: MW, from: B/1, to: B/2}", ""));

        Assert.NotEmpty(summary.Gaps.Concat(summary.Faults));
        Assert.All(summary.Members, row => Assert.Null(row.Shear));
        Assert.All(summary.Balance, each => Assert.Null(each.Reactions));
    }

    [Fact]
    public void A_column_on_nothing_has_no_reaction()
    {
        var summary = Summarize(TwoStories.Replace("  MW:", "  C1: {kind: column, shape: square, size: 12 in}\n  MW:")
            .Replace("  y: {1", "  points: {P1: {at: A/1, x: 10 ft, y: 5 ft}}\n  y: {1") + "    columns: {C1: [P1]}\n");

        Assert.Contains(summary.Gaps, gap => gap is { Subject: "C1", Grid: "P1" });
        Assert.DoesNotContain(summary.Reactions, row => row.Subject == "C1");
        Assert.All(summary.Members.Where(row => row.Subject == "C1"), row => Assert.Null(row.Axial));
    }

    [Fact]
    public void The_page_is_in_kips_and_feet_and_like_places_share_a_row() => Assert.Matches(
        @"\| B1 +\| A/1-B/1, A/2-B/2 \| +36\.[23] \| +10\.0 \| +0\.0 \| +0\.0 \| +7\.[23] \| +2\.0 \|", Written(Summarize(Samples.Shed)));

    [Fact]
    public void A_large_building_lists_only_the_places_that_govern()
    {
        static string Lines(string name) => string.Join(", ", Enumerable.Range(0, 24).Select(i => $"{name}{i}: {i * 12} ft"));
        var summary = Summarize(Samples.Shed[..Samples.Shed.IndexOf("foundations:", StringComparison.Ordinal)] + $$"""
              C1: {kind: column, shape: square, size: 12 in}
            grid:
              x: { {{Lines("X")}} }
              y: { {{Lines("Y")}} }
            floors:
              - name: L2
                height: 10 ft
                loads: {dead: 25 psf, live: 40 psf}
                bays: [{from: X0/Y0, to: X23/Y23, slab: S1, girders: B1}]
                columns: {C1: all}
                point_loads: [{at: X7/Y9, x: 6 ft, dead: 50 kip}]
            """);
        var members = Written(summary).Split("## Members")[1];

        Assert.Equal(2 * ((24 * 24) + (2 * 24 * 23)), summary.Members.Count);
        Assert.InRange(members.Split('\n').Count(line => line.StartsWith("| B1", StringComparison.Ordinal)), 1, 3);
        Assert.Contains("X7/Y9-X8/Y9", members);
    }

    [Fact]
    public void What_a_user_wrote_stays_text()
    {
        const string Markup = "<b>*a*|[x](y)";
        var yaml = $"project: {{name: '{Markup}'}}\n" + Samples.Shed.Replace("B1", $"'{Markup}'").Replace("L2", $"'{Markup}'")
            .Replace("dwelling", "office").Replace(Loads, Loads + "    point_loads: [{at: B/2, x: 30 ft, dead: 5 kip}]\n");
        var html = Written(Summarize(yaml), ReportFormat.Html);

        Assert.DoesNotMatch("<b>|<em>|href=\"y\"", html);
        Assert.Contains("<td>&lt;b&gt;*a*|[x](y)</td>", html);
        Assert.DoesNotContain("<b>", Written(Summarize(yaml)).Replace(@"\<", ""));
    }

    private static LoadSummary Summarize(string yaml, string code = null) =>
        LoadSummary.Of(StandardCodes.Checker, BuildingFile.Parse(yaml, "shed.yaml"), code);

    private static string Written(LoadSummary summary, ReportFormat format = ReportFormat.Markdown)
    {
        using var output = new MemoryStream();
        Report.Write(summary, format, output);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
