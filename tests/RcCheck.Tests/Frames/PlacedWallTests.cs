using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Review;
using RcCheck.Rules;

namespace RcCheck.Tests.Frames;

/// <summary>Changes to <c>cross-walls.yaml</c>, whose comment gives its loads.</summary>
public class PlacedWallTests
{
    private const string Aci = "aci-318-19";
    private const string Committee = "jc-1921";

    private static readonly string Offices = File.ReadAllText(Repository.PathOf("tests/buildings/frame/cross-walls.yaml"));

    [Theory]
    [InlineData("members.W1.role", "non-bearing", "role")]
    [InlineData("members.WF1.wall", "16 in", "wall")]
    public void A_fact_that_the_plans_contradict_fails_and_changes_no_figure(string path, string value, string part)
    {
        var findings = Findings(Committee, (path, value));

        Assert.Equal(Status.Fail, findings.Single(finding => finding.Part == part).Status);
        Assert.Equal(125, Lowest(findings, "197/wall-load").Actual.Value.Value, 0.1);
        Assert.Equal(10_918, Lowest(findings, "182/footing-steel").Actual.Value.Value, 10.0);
    }

    [Fact]
    public void A_material_that_fits_only_some_walls_draws_an_advisory() => Assert.Equal(
        Status.Advisory, Findings(Aci, ("members.WF1.wall_material", "concrete")).Single(each => each.Part == "wall_material").Status);

    // Stated loads of 20 and 5 klf act with the 0.9 klf of the clear height.
    [Theory]
    [InlineData("loads", "{dead: 20 klf, live: 5 klf}", 25_900, 25_900)]
    [InlineData("loads", "{dead: 1 klf, live: 1 klf}", 12_000, 12_000)]
    [InlineData("forces", "{axial: 24 klf}", 24_000, 24_000)]
    public void The_larger_of_the_stated_load_and_the_takedown_is_checked(string key, string value, double onWall, double onFooting)
    {
        var findings = Findings(Committee, ($"members.W1.{key}", value));

        Assert.Equal(onWall / 96, Lowest(findings, "197/wall-load").Actual.Value.Value, 0.1);
        Assert.Equal(onFooting / 4, Lowest(findings, "175/soil-pressure").Actual.Value.Value, 1.0);
    }

    [Theory]
    [InlineData("15 ft", 180.0 / 25)]
    [InlineData("5 ft", 108.0 / 25)]
    public void A_stated_height_counts_only_where_it_is_the_greater(string height, double thickness) => Assert.Equal(
        thickness, Lowest(Findings(Aci, ("members.W1.unsupported_length", height)), "11.3.1.1/least-thickness").Limit.Value.Value, 0.01);

    [Fact]
    public void A_wall_and_its_footing_wait_for_the_load_of_a_floor_above()
    {
        var findings = Findings(Committee, ("floors.roof.loads.live", null));

        Assert.All(
            [Lowest(findings, "197/wall-load"), Lowest(findings, "175/soil-pressure")],
            finding => Assert.Contains(finding.Needs, need => need.EndsWith("loads.live", StringComparison.Ordinal)));
    }

    // Two equal spans of 15 ft put 1.25wl on the wall between them. The floors add up to 600 psf, and the wall weighs 3 klf.
    [Fact]
    public void Continuity_gives_an_inner_wall_a_second_finding()
    {
        const string Walls = "[{mark: M1, from: A/1, to: A/2}, {mark: W1, from: M/1, to: M/2}, {mark: M1, from: B/1, to: B/2}]";
        var findings = Findings(
            Committee, ("grid.x.M", "15 ft"), ("floors.L2.walls", Walls), ("floors.L3.walls", Walls), ("floors.roof.walls", Walls));

        var stresses = findings.Where(each => each is { Rule: "jc-1921/197/wall-load", Floor: "L2" })
            .ToDictionary(each => each.Part, each => each.Actual.Value.Value);
        Assert.Equal(((600 * 15) + 3000) / 96.0, stresses["axial load"], 0.1);
        Assert.Equal(((1.25 * 600 * 15) + 3000) / 96, stresses["axial load, by analysis"], 1.0);
    }

    // Mu = 1.4 × (5 kip × 4 ft + 0.3 klf × 8 ft²) on 12 + 4 × 8 in of wall, or 8.55 kip-ft on a foot. Slenderness adds under 3%.
    [Fact]
    public void A_wall_fails_under_a_cantilever_that_it_cannot_hold()
    {
        var bending = UnderBeam("{x: -4 ft, y: 20 ft}", "[{at: P2, dead: 5 kip}]");

        Assert.Equal(Status.Fail, bending.Status);
        Assert.InRange(bending.Actual.Value.Value / 12_000, 8.55, 8.81);
    }

    [Fact]
    public void A_wall_too_weak_to_restrain_a_beam_is_undecided_until_the_beam_rests_freely()
    {
        const string FarEnd = "{x: 30 ft, y: 20 ft}";
        const string Load = "[{at: P1, x: 15 ft, dead: 60 kip}]";

        Assert.Equal(["members.B1.support"], UnderBeam(FarEnd, Load).Needs);
        Assert.Null(UnderBeam(FarEnd, Load, support: "simple"));
    }

    // 3,300 psf on 4 ft, less 10.8 klf of dead load and 0.3 klf from the roof, leaves 2,100 plf for two floors 15 ft wide.
    [Fact]
    public async Task The_footing_of_a_brick_wall_limits_a_rating_which_says_that_masonry_is_left_out()
    {
        var rating = LoadRating.Of(StandardCodes.Checker, BuildingFile.Parse(Offices, "building.yaml"), new() { Codes = [Committee] });
        var report = await CliRun.Of("rate", Repository.PathOf("tests/buildings/frame/cross-walls.yaml"), "--code", Committee);

        var limit = rating.Together.Single().Limits.First(each => each.Finding.Section == "175");
        Assert.Equal((70, "B/1-B/2"), (limit.LiveLoad, limit.Finding.Grid));
        Assert.Contains("Masonry is not checked", report.Output);
    }

    private static List<Finding> Findings(string code, params (string Path, string Value)[] changes) =>
        [.. Check.Yaml(Offices.With(changes), code).Findings];

    /// <summary>The first finding of a rule on the lowest story of the concrete wall, or on its footing.</summary>
    private static Finding Lowest(List<Finding> findings, string rule) => findings.First(finding =>
        finding is { Floor: "L2" or null, Grid: "A/1-A/2" } && finding.Rule.EndsWith(rule, StringComparison.Ordinal));

    private static Finding UnderBeam(string farEnd, string loads, string support = "monolithic") => Findings(
            Aci,
            ("members.B1", $"{{kind: beam, width: 12 in, depth: 24 in, support: {support}}}"),
            ("grid.points", $"{{P1: {{x: 0 ft, y: 20 ft}}, P2: {farEnd}}}"),
            ("floors.roof.beams", "[{mark: B1, through: [P1, P2]}]"),
            ("floors.roof.point_loads", loads))
        .Find(finding => finding is { Rule: "aci-318-19/11.5.2/bending", Floor: "roof", Part: "under the greatest load, by analysis" });
}
