using RcCheck.Engine;
using RcCheck.Reports;
using RcCheck.Review;

namespace RcCheck.Tests.Review;

/// <summary>Pours, waivers and baselines on a building whose slabs, beams and walls are written out.</summary>
public class WrittenPlanReviewTests
{
    private const string Flexure = "aci-318-19/22.3/flexure";
    private const string WallLoad = "jc-1921/197/wall-load";
    private const string Walls = "[{mark: M1, from: A/1, to: A/2}, {mark: W1, from: M/1, to: M/2}, {mark: M1, from: B/1, to: B/2}]";

    private static readonly string Plan = File.ReadAllText(Repository.PathOf("src/RcCheck.Cli/Starters/plan.yaml"));
    private static readonly string WeakBeams = Plan.With(("members.B1.bottom", "2-#3"));

    // At h/R = 46.8 the inner wall may take 0.94 × 0.20 × 730 = 137 psi. It has 125 psi by simple spans, and 148 by continuous ones.
    private static readonly string ThreeWalls = File.ReadAllText(Repository.PathOf("tests/buildings/frame/cross-walls.yaml")).With(
        ("codes", "[jc-1921]"), ("materials.concrete.C.strength", "730 psi"), ("grid.x.M", "15 ft"),
        ("floors.L2.walls", Walls), ("floors.L3.walls", Walls), ("floors.roof.walls", Walls));

    [Theory]
    [InlineData("S1", "members.S1.cover")]
    [InlineData("B1", "members.B1.cover")]
    [InlineData("W1", "members.W1.cover")]
    [InlineData("WF1", "members.WF1.cover")]
    public void A_pour_is_stopped_by_its_own_member_and_by_no_other(string mark, string cover)
    {
        var result = Check.Yaml(
            Plan.With((cover, "1/4 in"), ("records.pours", $"[{{id: X, members: [{mark}]}}, {{id: Y, members: [F1]}}]")));

        Assert.StartsWith("# Pour X: NO-GO", Report.ToText(PrePour.For(result, "X"), ReportFormat.Markdown));
        Assert.NotEqual(Verdict.Fail, PrePour.For(result, "Y").Verdict);
    }

    [Theory]
    [InlineData("S1")]
    [InlineData("B1")]
    [InlineData("W1")]
    public void A_pour_takes_in_the_floor_that_places_its_member(string mark)
    {
        var result = Check.Yaml(Plan.With(("floors.Roof.loads.live", "5 psf"), ("records.pours", $"[{{id: X, members: [{mark}]}}]")));

        Assert.Contains(PrePour.For(result, "X").Findings, finding => finding is { Subject: "Roof", Status: Status.Fail });
    }

    [Theory]
    [InlineData("B/1-P1")]
    [InlineData("P1-B/1")]
    public void A_waiver_names_a_span_by_its_ends_in_either_order(string place)
    {
        var result = Waived(WeakBeams, $"rule: {Flexure}, subject: B1, grid: {place}");

        Assert.Equal(["B/1-P1"], result.Findings.Where(finding => finding.Status == Status.Waived).Select(each => each.Grid).Distinct());
        Assert.Empty(result.Diagnostics);
    }

    [Fact]
    public void A_waiver_at_the_wrong_place_is_told_where_the_failures_are() => Assert.Matches(
        "no failure of .* there, but has at .*Roof B/1-P1",
        Waived(WeakBeams, $"rule: {Flexure}, subject: B1, grid: B/1-B/2").Diagnostics.Single().Message);

    [Fact]
    public void A_failure_at_a_named_point_is_fixed_by_more_steel()
    {
        var result = Compare(WeakBeams, Plan);

        Assert.Contains(result.Findings, finding => finding is { Rule: Flexure, Grid: "B/1-P1", Change: Change.Fixed });
    }

    [Theory]
    [InlineData("", Status.Waived)]
    [InlineData(", part: 'axial load, by analysis'", Status.Waived)]
    [InlineData(", part: axial load", Status.Fail)]
    public void A_second_finding_is_waived_by_its_own_part_or_with_every_part(string part, Status status) => Assert.Equal(
        status,
        Waived(ThreeWalls, $"rule: {WallLoad}, subject: W1, floor: L2{part}").Findings
            .Single(finding => finding is { Rule: WallLoad, Floor: "L2", Part: "axial load, by analysis" }).Status);

    [Fact]
    public void A_second_finding_that_is_no_longer_made_is_removed_and_not_fixed() => Assert.Equal(
        "the frame analysis no longer adds to the first check",
        Compare(ThreeWalls, ThreeWalls.With(("members.S1.support", "simple"))).Removed
            .Single(each => each is { Rule: WallLoad, Floor: "L2" }).Reason);

    private static CheckResult Waived(string yaml, string waiver) =>
        Waivers.Parse($"waivers: [{{{waiver}, by: Plan review, reason: Load test}}]".Bytes(), "waivers.yaml").Apply(Check.Yaml(yaml));

    private static CheckResult Compare(string before, string after) =>
        Baseline.Parse(Report.ToText(Check.Yaml(before), ReportFormat.Json).Bytes(), "old.json").Compare(Check.Yaml(after));
}
