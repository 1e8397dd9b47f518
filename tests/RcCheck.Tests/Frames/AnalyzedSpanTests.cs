using RcCheck.Engine;

namespace RcCheck.Tests.Frames;

/// <summary>
/// The forces that beams of the frame are checked under, against closed forms. The beams rest on masonry, so statics or one equation
/// of compatibility gives them. Each member states forces of nearly nothing, so that the rule on stated forces shows what is derived.
/// </summary>
public class AnalyzedSpanTests
{
    private const string Aci = "aci-318-19";
    private const string JointCommittee = "jc-1921";
    private const string Andrews = "andrews-1908";

    private const string Schedules = """
        format: 1
        materials:
          concrete: {C: {strength: 3000 psi, unit_weight: 150 pcf}}
          steel: {S: {yield: 60 ksi, type: billet, grade: intermediate, surface: deformed}}
        defaults: {concrete: C, steel: S}
        members:
          S1:
            kind: slab
            thickness: 6 in
            cover: 1 in
            bottom: '#5 @ 6 in'
            top: '#5 @ 6 in'
            forces: &little {moment: 1 lb-in, negative_moment: 1 lb-in, shear: 1 lb}
            factored_forces: *little
          B1: {kind: beam, width: 12 in, depth: 24 in, cover: 2 in, bottom: 4-#8, top: 4-#8, forces: *little, factored_forces: *little}
          G1: {kind: girder, width: 12 in, depth: 36 in, cover: 2 in, bottom: 4-#9, forces: *little, factored_forces: *little}
          C1: {kind: column, shape: square, size: 12 in}
          MW: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}

        """;

    // Each beam carries 825 plf of dead load and 600 of live, on a span of 20 ft and an overhang of 8.
    private const string Overhang = Schedules + """
        grid:
          x: {A: 0 ft, B: 20 ft, C: 28 ft}
          y: {1: 0 ft, 2: 12 ft}
        floors:
          - name: L2
            height: 12 ft
            use: assembly
            loads: {dead: 25 psf, live: 100 psf}
            slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: y}]
            beams: [{mark: B1, through: [A/1, C/1]}, {mark: B1, through: [C/2, A/2]}]
            walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]
        """;

    // A strip carries 100 plf of dead load and 100 of live, on a span of 12 ft and an overhang of 5.
    private const string Balcony = Schedules + """
        grid:
          x: {A: 0 ft, B: 12 ft, C: 17 ft}
          y: {1: 0 ft, 2: 20 ft}
        floors:
          - name: L2
            height: 12 ft
            use: assembly
            loads: {dead: 25 psf, live: 100 psf}
            slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: x}]
            walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]
        """;

    // A beam of 300 plf crosses three walls at a slope of 3 in 4, so its spans are 20 ft and 10 ft.
    private const string Skew = Schedules + """
        grid:
          x: {A: 0 ft, B: 16 ft, C: 24 ft}
          y: {0: -4 ft, 1: 0 ft, 2: 12 ft, 3: 18 ft, 4: 22 ft}
        floors:
          - name: L2
            height: 12 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: B1, through: [A/1, C/3]}]
            line_loads: [{from: A/1, to: C/3, dead: 700 plf}]
            walls: [{mark: MW, from: A/0, to: A/4}, {mark: MW, from: B/0, to: B/4}, {mark: MW, from: C/0, to: C/4}]
        """;

    // Two spans of 20 ft under 1,000 plf run over a girder of 450 plf that spans 20 ft.
    private const string Crossing = Schedules + """
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft}
          y: {1: 0 ft, 2: 10 ft, 3: 20 ft}
        floors:
          - name: L2
            height: 12 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: B1, through: [A/2, C/2]}, {mark: G1, through: [B/1, B/3]}]
            line_loads: [{from: A/2, to: C/2, dead: 700 plf}]
            walls: &box
              - {mark: MW, from: A/1, to: C/1}
              - {mark: MW, from: C/1, to: C/3}
              - {mark: MW, from: C/3, to: A/3}
              - {mark: MW, from: A/3, to: A/1}
        """;

    // The same two spans on a column of 150 plf, 10 ft high, that stands on the same girder.
    private const string Transfer = Schedules + """
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft}
          y: {1: 0 ft, 2: 10 ft, 3: 20 ft}
        floors:
          - name: L2
            height: 12 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: G1, through: [B/1, B/3]}]
            walls: &box
              - {mark: MW, from: A/1, to: C/1}
              - {mark: MW, from: C/1, to: C/3}
              - {mark: MW, from: C/3, to: A/3}
              - {mark: MW, from: A/3, to: A/1}
          - name: L3
            height: 10 ft
            loads: {dead: 0 psf, live: 0 psf}
            beams: [{mark: B1, through: [A/2, C/2]}]
            line_loads: [{from: A/2, to: C/2, dead: 700 plf}]
            columns: {C1: [B/2]}
            walls: *box
        """;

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

    [Fact]
    public void The_working_says_that_a_force_is_the_analysis() => Assert.Contains(
        Stated(Check.Yaml(Overhang, JointCommittee), "B1", "A/1-B/1", "moment").Steps, step => $"{step}".Contains("frame analysis"));

    // wu = 280 plf, and 1.2D = 120: the far reaction is 1,680 − 1,500/12.
    [Theory]
    [InlineData(Aci, "factored negative moment", 280 * 12.5 * 12)]
    [InlineData(Aci, "factored moment", 1555.0 * 1555 / 560 * 12)]
    public void A_slab_takes_the_moment_of_its_overhang(string code, string part, double force) => Assert.Contains(
        Check.Yaml(Balcony, code).Findings,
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

    // 1,425 × 10, and 1,425 × 8²/2 over the span.
    [Fact]
    public void Under_Andrews_a_cantilever_adds_to_the_shear_of_its_back_span() =>
        AssertDerived(14_250 + 2280, Check.Yaml(Overhang, Andrews), "B1", "A/1-B/1", "shear");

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

    private static Finding Stated(CheckResult result, string mark, string grid, string part) => result.Findings.Single(finding =>
        finding.Rule.EndsWith("/stated-forces", StringComparison.Ordinal) && finding.Subject == mark && finding.Grid == grid
        && finding.Part == part);

    private static void AssertDerived(double expected, CheckResult result, string mark, string grid, string part, double within = 0.002) =>
        Assert.Equal(expected, Stated(result, mark, grid, part).Limit.Value.Value, within * expected);
}
