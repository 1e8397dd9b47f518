using RcCheck.Engine;
using RcCheck.Reports;
using RcCheck.Review;

namespace RcCheck.Tests.Review;

public class PrePourTests
{
    private static readonly string Planned = Samples.Beam.With(
        ("members.B2", "{kind: beam, cover: 1 in}"),
        ("records.pours", "[{id: P1, members: [B1], class: heavy}, {id: P2, members: [B2], class: heavy, slump: 9 in}]"));

    [Fact]
    public void Tests_to_come_and_the_faults_of_other_pours_do_not_hold_a_pour_up()
    {
        var result = PrePour.For(Check.Yaml(Planned), "P1");
        var page = Report.ToText(result, ReportFormat.Markdown);

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.StartsWith("# Pour P1: GO", page);
        Assert.Matches(@"Slump at most 2 in\. +\| to come, during the pour", page);
        Assert.Matches(@"B1 +\| S-201 \| width 12 in, depth 24 in \| bottom: 3 x 7/8 in round \| 2 in", page);
        Assert.Contains("Signature", page);
        Assert.DoesNotContain(result.Findings, finding => finding.Subject is "B2" or "P2");
        Assert.DoesNotContain("| B2", page);
    }

    [Fact]
    public void The_site_tests_of_a_planned_pour_are_questions_until_it_is_made()
    {
        static Status Slump(CheckResult result) =>
            result.Findings.First(finding => finding is { Subject: "P1", Section: "29" } && finding.Needs.Count > 0).Status;
        var planned = Check.Yaml(Planned.With(("records.pours.P1.planned", "yes")));

        Assert.Equal(Status.Missing, Slump(Check.Yaml(Planned)));
        Assert.Equal(Status.Inspect, Slump(planned));
        Assert.Matches(@"Slump at most 2 in\. +\| to come", Report.ToText(PrePour.For(planned, "P1"), ReportFormat.Markdown));
    }

    [Fact]
    public void A_failure_is_named_at_every_place_of_the_pour()
    {
        var page = Report.ToText(PrePour.For(Check.File("examples/harbor-street.yaml"), "P-2"), ReportFormat.Markdown);

        Assert.Matches(@"\| C1 L2 B/2 by analysis +\| L2: B/3, C/2, C/3 +\| §167", page);
    }

    [Theory]
    [InlineData("members.B1.cover", "1 in", "NO-GO")]
    [InlineData("records.pours.P1.slump", "3 in", "NO-GO")]
    [InlineData("records.inspections", "[{rule: jc-1921/67/cover-mesh, subject: B1, result: no}]", "NO-GO")]
    [InlineData("members.B1.span", null, "UNDECIDED")]
    [InlineData("records.pours.P1.members", null, "UNDECIDED")]
    public void A_failure_stops_a_pour_and_a_gap_leaves_it_undecided(string path, string? value, string decision)
    {
        var result = PrePour.For(Check.Yaml(Planned.With((path, value))), "P1");

        Assert.StartsWith($"# Pour P1: {decision}\n", Report.ToText(result, ReportFormat.Markdown));
    }

    [Fact]
    public void A_pour_on_one_floor_leaves_out_the_others()
    {
        var frame = File.ReadAllText(Repository.PathOf("tests/buildings/frame/frame-1921.yaml"))
            .With(("records.pours", "[{id: P1, members: [C1], floor: L7}]"));

        Assert.Equal(["L7"], PrePour.For(Check.Yaml(frame), "P1").Findings.Select(finding => finding.Floor).OfType<string>().Distinct());
    }

    [Fact]
    public void A_pour_takes_in_the_joints_of_its_members()
    {
        var jointed = Planned.With(("members.J1", "{kind: joint, type: construction, in: B1, from_midspan: 6 ft}"));

        Assert.Equal(Verdict.Fail, PrePour.For(Check.Yaml(jointed), "P1").Verdict);
        Assert.DoesNotContain(PrePour.For(Check.Yaml(jointed), "P2").Findings, finding => finding.Subject == "J1");
    }

    [Fact]
    public void A_member_that_is_not_on_the_pours_floor_is_judged_wherever_it_is()
    {
        var frame = File.ReadAllText(Repository.PathOf("tests/buildings/frame/frame-1921.yaml")).Replace("\nfloors:", """

            records: {pours: [{id: P1, members: [B1], floor: Pit}]}
            floors:
            - {name: Pit, height: 10 ft}
            """);

        var result = PrePour.For(Check.Yaml(frame), "P1");

        Assert.Contains(result.Findings, finding => finding is { Subject: "B1", Floor: "L2", Status: Status.Fail });
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Message.Contains("B1 is not on Pit"));
    }

    [Fact]
    public void A_pour_is_found_in_any_letter_case() => Assert.Equal("P1", PrePour.For(Check.Yaml(Planned), "p1").Pour.Pour.Name);

    [Theory]
    [InlineData("jc-1921/35/approval", "p1", true)]
    [InlineData("jc-1921/67/cover-mesh", "b1", true)]
    [InlineData("jc-1921/35/approval", "P-1", true)]
    [InlineData("aci-318-19/26.6.1.2/bars", "P1", true)]
    [InlineData("jc-1921/35/approval", "p2", false)]
    public void An_answer_of_no_stops_every_pour_that_it_may_be_about(string rule, string subject, bool isStopped)
    {
        var answered = Planned.With(("records.inspections", $"[{{rule: {rule}, subject: {subject}, result: no}}]"));

        var result = PrePour.For(Check.Yaml(answered), "P1");

        Assert.Equal(isStopped, result.Verdict == Verdict.Fail);
        Assert.StartsWith("# Pour P1", Report.ToText(result, ReportFormat.Markdown));
        Assert.Equal(isStopped, Report.ToText(result, ReportFormat.Html).Contains("Answered no"));
    }

    [Theory]
    [InlineData("steel_tests", "{id: R, tensile_strength: 30 ksi, yield: 20 ksi, elongation: 2%, bend_passed: no}")]
    [InlineData("batches", "{id: R, volume: 10 cy, cement_barrels: 2, sand: 4 cy, stone: 9 cy}")]
    [InlineData("strength_tests", "{id: R, age: 28 days, cylinders: [900 psi, 950 psi]}")]
    public void A_record_of_what_goes_into_a_pour_is_on_its_page(string list, string record)
    {
        var recorded = Planned.With(
            ("materials.concrete.C.mix", "'1:2:4'"), ("codes", "[andrews-1908, jc-1921, aci-318-19]"), ($"records.{list}", $"[{record}]"));

        var page = Report.ToText(PrePour.For(Check.Yaml(recorded), "P1"), ReportFormat.Markdown);

        Assert.Matches(@"Records that bear on this pour\. .*: R\.", page);
    }

    [Fact]
    public void A_low_test_of_the_same_concrete_from_another_pour_is_a_warning()
    {
        var tested = Planned.With(
            ("codes", "[aci-318-19]"), ("records.strength_tests", "[{id: T, pour: P2, age: 28 days, cylinders: [900 psi, 950 psi]}]"));

        Assert.Contains("from pour P2, fails", Report.ToText(PrePour.For(Check.Yaml(tested), "P1"), ReportFormat.Markdown));
    }

    [Fact]
    public void An_unknown_pour_is_an_error() => Assert.Contains(
        "there is no pour 'P9'", Assert.Throws<InvalidInputException>(() => PrePour.For(Check.Yaml(Planned), "P9")).Message);
}
