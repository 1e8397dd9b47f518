using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Review;
using RcCheck.Rules;
using static RcCheck.Tests.Frames.SpansOnMasonry;

namespace RcCheck.Tests.Frames;

/// <summary>The forces that spans of the frame are checked under, against closed forms.</summary>
public class AnalyzedSpanTests
{
    private const string Aci = "aci-318-19";
    private const string JointCommittee = "jc-1921";
    private const string Andrews = "andrews-1908";

    // wu = 1,950 plf, and 1.2D = 990. The far reaction with only the span loaded is 19,500 − 31,680/20 = 17,916 lb.
    [Theory]
    [InlineData("B/1-C/1", "factored negative moment", 1950 * 32 * 12)]
    [InlineData("C/2-B/2", "factored negative moment", 1950 * 32 * 12)]
    [InlineData("A/1-B/1", "factored negative moment", 1950 * 32 * 12)]
    [InlineData("A/1-B/1", "factored moment", 17_916.0 * 17_916 / 3900 * 12)]
    [InlineData("B/2-A/2", "factored moment", 17_916.0 * 17_916 / 3900 * 12)]
    public void A_back_span_takes_the_moment_of_its_overhang_and_only_dead_load_there_relieves_it(string grid, string part, double force) =>
        AssertDerived(force, Check.Yaml(Overhang, Aci), "B1", grid, part);

    // The shear is 19,500 + 62,400/20 at the center of the wall, and d = 21.5 in from its face is 27.5 in from there.
    [Fact]
    public void The_shear_at_d_from_the_face_is_that_of_the_analysis() =>
        AssertDerived(22_620 - (1950 * 27.5 / 12), Check.Yaml(Overhang, Aci), "B1", "A/1-B/1", "factored shear");

    [Theory]
    [InlineData(Aci)]
    [InlineData(JointCommittee)]
    [InlineData(Andrews)]
    public void The_positive_moment_stated_for_a_back_span_is_not_put_on_its_overhang(string code)
    {
        var stated = Overhang.With(("members.B1.forces", "{moment: 900 kip-ft}"), ("members.B1.factored_forces", "{moment: 900 kip-ft}"));

        var failing = Check.Yaml(stated, code).Findings
            .Where(finding => finding is { Subject: "B1", Status: Status.Fail, Section: "22.3" or "205(a)" or "III.2" });

        Assert.Equal(["A/1-B/1", "B/2-A/2"], failing.Select(finding => finding.Grid).Distinct().Order());
    }

    [Fact]
    public void The_working_says_that_a_force_is_the_analysis() => Assert.Contains(
        Stated(Check.Yaml(Overhang, JointCommittee), "B1", "A/1-B/1", "moment").Steps, step => $"{step}".Contains("frame analysis"));

    // wu = 280 plf, and 1.2D = 120: the far reaction is 1,680 − 1,500/12.
    [Theory]
    [InlineData("factored negative moment", 280 * 12.5 * 12)]
    [InlineData("factored moment", 1555.0 * 1555 / 560 * 12)]
    public void A_slab_takes_the_moment_of_its_overhang(string part, double force) => Assert.Contains(
        Check.Yaml(Balcony, Aci).Findings,
        finding => finding.Part == part && finding.Limit is { } limit && Math.Abs(limit.Value - force) < 0.002 * force);

    // With 14 ft of overhang loaded alone, midspan has 1,425 × 14²/4 − 825 × 20²/8 = 28,575 lb-ft of tension in its top.
    [Theory]
    [InlineData(Aci, "aci-318-19/6.4/midspan-hogging")]
    [InlineData(JointCommittee, "jc-1921/111/midspan-top-steel")]
    [InlineData(Andrews, "andrews-1908/III.2/steel-stress")]
    public void A_back_span_that_hogs_needs_top_bars_across_it(string code, string rule) => Assert.Contains(
        Check.Yaml(Overhang.With(("grid.x.C", "34 ft"), ("members.B1.compression", "none")), code).Findings,
        finding => finding.Rule == rule && finding is { Grid: "A/1-B/1", Status: Status.Fail } && finding.Part != "over supports");

    // By three moments, M = w(l₁³ + l₂³)/8(l₁ + l₂) = 37,500 lb-ft, and the long span's far reaction is 10,000 − 1,875 lb.
    // The walls shorten a little, which that leaves out.
    [Theory]
    [InlineData("factored negative moment", 1.4 * 37_500 * 12)]
    [InlineData("factored moment", 1.4 * 8125 * 8125 / 2000 * 12)]
    public void A_skew_beam_spans_along_its_own_line(string part, double force) =>
        AssertDerived(force, Check.Yaml(Skew, Aci), "B1", "A/1-B/2", part, within: 0.01);

    // The beam's flexibility under the girder is 8 × 3.375 = 27 times the girder's, so R = (27 × 25,000 − 5,625)/28 = 23,906 lb.
    [Theory]
    [InlineData(JointCommittee)]
    [InlineData(Andrews)]
    public void A_girder_keeps_its_first_check_and_has_a_second_under_what_continuity_brings(string code)
    {
        var result = Check.Yaml(Crossing, code);

        AssertDerived(((20_000 * 5) + 22_500) * 12, result, "G1", "B/1-B/3", "moment");
        AssertDerived(((23_906 * 5) + 22_500) * 12, result, "G1", "B/1-B/3", "moment, by analysis");
        Assert.Contains("frame analysis", Stated(result, "G1", "B/1-B/3", "moment, by analysis").Message);
    }

    // Half of that reaction, and of the girder's own weight.
    [Fact]
    public void Under_Andrews_the_second_check_is_still_of_a_simple_span() =>
        AssertDerived((23_906 + 9000) / 2.0, Check.Yaml(Crossing, Andrews), "G1", "B/1-B/3", "shear, by analysis");

    // The book gives this use 125 psf, so w = 1,575 plf: 1,575 × 10, and 1,575 × 8²/2 over the span.
    [Fact]
    public void Under_Andrews_a_cantilever_adds_to_the_shear_of_its_back_span() =>
        AssertDerived(15_750 + 2520, Check.Yaml(Overhang, Andrews), "B1", "A/1-B/1", "shear");

    [Fact]
    public void A_girder_has_no_second_finding_where_the_analysis_gives_no_more() => Assert.DoesNotContain(
        Check.Yaml(Crossing.With(("members.B1.support", "simple")), Aci, JointCommittee, Andrews).Findings,
        finding => finding.Judgement.IsSecondFinding && finding.Subject == "G1");

    // The column adds 1,500 lb, and 2% of the girder's flexibility: R = (27 × 25,000 − 5,625 − 1,500)/28.15 with cracked sections.
    [Fact]
    public void A_beam_on_a_transferred_column_is_analyzed_and_the_girder_takes_its_reaction()
    {
        var result = Check.Yaml(Transfer, Aci);

        AssertDerived(1.4 * (((23_800 + 1500) * 5) + 22_500) * 12, result, "G1", "B/1-B/3", "factored moment, by analysis");
        AssertDerived(1.4 * 8100 * 8100 / 2000 * 12, result, "B1", "A/2-B/2", "factored moment");
    }

    [Fact]
    public void A_column_near_the_end_of_a_transfer_girder_makes_it_a_deep_beam() => Assert.Equal(
        Status.Missing,
        Check.Yaml(Transfer.With(("grid.y.2", "4 ft")), Aci).Findings
            .Single(finding => finding is { Rule: "aci-318-19/9.9/deep-beam", Subject: "G1" }).Status);

    // The end on masonry is unrestrained: 1.4 × 1,000 × 19²/11.
    [Fact]
    public void An_end_span_on_masonry_takes_the_coefficient_of_a_free_end() => AssertDerived(
        1400.0 * 19 * 19 / 11 * 12, Check.Yaml(Crossing, Aci), "B1", "A/2-B/2", "factored moment");

    [Fact]
    public void A_second_finding_limits_a_load_rating_as_it_does_a_check()
    {
        var floor = Crossing.With(
            ("floors.L2.slabs", "[{mark: S1, outline: [A/1, C/1, C/3, A/3], spans: y}]"), ("floors.L2.line_loads", null),
            ("members.B1.stirrups", "'#5 @ 4 in'"), ("members.G1.stirrups", "'#5 @ 4 in'"), ("members.G1.forces", null),
            ("members.G1.bottom", "6-#9"), ("floors.L2.use", "dwelling"));
        bool FailsUnder(double psf) => Check.Yaml(floor.With(("floors.L2.loads.live", FormattableString.Invariant($"{psf} psf"))), Andrews)
            .Findings.Any(finding => finding is { Subject: "G1", Part: "midspan, by analysis", Status: Status.Fail });

        var rating = LoadRating.Of(StandardCodes.Checker, BuildingFile.Parse(floor, "building.yaml"), new() { Codes = [Andrews] });

        var limit = rating.Floors[0].Limits.First(each => each.Finding.Subject == "G1");
        Assert.Equal("midspan, by analysis", limit.Finding.Part);
        Assert.False(FailsUnder(limit.LiveLoad));
        Assert.True(FailsUnder(limit.LiveLoad + 0.1));
    }

    private static Finding Stated(CheckResult result, string mark, string grid, string part) => result.Findings.Single(finding =>
        finding.Rule.EndsWith("/stated-forces", StringComparison.Ordinal) && finding.Subject == mark && finding.Grid == grid
        && finding.Part == part);

    private static void AssertDerived(double expected, CheckResult result, string mark, string grid, string part, double within = 0.002) =>
        Assert.Equal(expected, Stated(result, mark, grid, part).Limit.Value.Value, within * expected);
}
