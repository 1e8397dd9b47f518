using RcCheck.Mechanics;
using static RcCheck.Tests.Frames.Placed;

namespace RcCheck.Tests.Frames;

/// <summary>Slabs at doorways, openings and overhangs, and walls on walls. Every slab weighs 100 psf and carries 100 psf.</summary>
public class SlabEdgeTests
{
    private const string Members = """
        codes: [jc-1921]
        building: {use: office}
        materials: {concrete: {C: {strength: 2500 psi, unit_weight: 150 pcf}}, steel: {S: {grade: intermediate}}}
        defaults: {concrete: C, steel: S}
        members:
          S1: {kind: slab, thickness: 8 in, cover: 1 in, top: "#5 @ 8 in"}
          S2: {kind: slab, thickness: 8 in, cover: 1 in}
          W1: {kind: wall, thickness: 8 in}
          W2: {kind: wall, thickness: 8 in, forces: {axial: 20 klf}}
          WF: {kind: wall-footing}
        grid:
          x: {A: 0 ft, O: 4 in, P: 2 ft, Q: 4 ft, R: 18 ft, B: 20 ft, E: 28 ft, C: 40 ft}
          y: {1: 0 ft, 2: 5 ft, 3: 8 ft, 4: 11 ft, 5: 14 ft, 6: 20 ft, 7: 21 ft}
        foundations: {WF: walls}

        """;

    private const string Square = "{mark: S1, outline: [A/1, B/1, B/6, A/6], spans: x}";
    private const string TwoWalls = "A/1-A/6 B/1-B/6";
    private const string FourWalls = TwoWalls + " A/1-B/1 A/6-B/6";
    private const string Balcony = "{mark: S1, outline: [B/1, E/1, E/6, B/6]}";

    [Theory]
    [InlineData(Square, "A/1-A/4 B/1-B/6", "no beam or wall under it")]
    [InlineData(Square, "A/1-A/2 A/5-A/6 B/1-B/6", "no beam or wall under it")]
    [InlineData("{mark: S1, outline: [R/1, E/1, E/6, R/6], spans: x}", "B/1-B/6", "both sides of its one support")]
    [InlineData("{mark: S1, outline: [A/1, B/1, B/6, A/6], openings: [[P/3, R/3, R/4, P/4]]}", FourWalls, "beside this opening")]
    [InlineData("{mark: S2, outline: [A/1, B/1, B/6, A/6]}, " + Balcony, FourWalls, "has less top steel")]
    public void What_is_not_checked_is_named(string slabs, string walls, string words) =>
        Assert.Contains(words, Assert.Single(FrameOf(Plan(Floor(slabs, walls))).Gaps).Message);

    [Fact]
    public void A_doorway_in_an_inner_wall_does_not_double_the_span_and_its_jambs_share_its_load()
    {
        var frame = FrameOf(Plan(Floor("{mark: S1, outline: [A/1, C/1, C/6, A/6], spans: x}", "B/1-B/3 B/4-B/6 A/1-A/6 C/1-C/6")));

        Assert.Empty(frame.Gaps);
        Assert.All(frame.Layout.Levels[0].SlabSpans, span => Assert.Equal(240, span.Strip.Length, 6));
        Assert.Equal(20 * 9.5, AreaOn(frame.Layout.Levels[0].Walls[0]), 6);
    }

    [Fact]
    public void A_narrow_opening_makes_no_cantilevers_of_a_one_way_slab()
    {
        var frame = FrameOf(Plan(Floor(Square.Replace("spans: x", "spans: x, openings: [[P/2, Q/2, Q/3, P/3]]"), TwoWalls)));

        Assert.False(Assert.Single(frame.Layout.Levels[0].SlabSpans).IsCantilever);
        Assert.Contains("beside this opening", Assert.Single(frame.Gaps).Message);
    }

    [Theory]
    [InlineData(TwoWalls, 200)]
    [InlineData(FourWalls, 100)]
    public void A_balcony_loads_its_support_by_the_lever_rule_where_no_span_is_stated(string walls, double fromBehind)
    {
        var frame = FrameOf(Plan(Floor("{mark: S1, outline: [A/1, B/1, B/6, A/6]}, " + Balcony, walls)));

        // 160 ft² of balcony, whose middle is 24 ft from the far wall, on a span of 20 ft.
        Assert.Empty(frame.Gaps);
        Assert.Equal(fromBehind + 192, AreaOn(frame.Layout.Levels[0].Walls[1]), 6);
    }

    [Fact]
    public void A_panel_that_no_wall_cuts_through_is_checked_both_between_its_walls_and_beyond_them()
    {
        var frame = FrameOf(Plan(Floor("{mark: S1, outline: [A/1, E/1, E/7, A/7]}", TwoWalls + " A/1-B/1")));

        Assert.Contains(frame.Layout.Levels[0].SlabSpans, span => span.IsCantilever && span.Strip.Length >= 96);
        Assert.Contains(frame.Layout.Levels[0].SlabSpans, span => !span.IsCantilever);
    }

    [Fact]
    public void A_load_beside_a_support_does_not_hide_one_at_midspan()
    {
        var yaml = Plan(
            Floor(Square, TwoWalls) + ", point_loads: [{at: A/2, x: 10 ft, dead: 12 kip}, {at: A/5, x: 9 in, dead: 3 kip}]");

        // It is spread over 1.2 × 10 ft × 0.5 = 6 ft of slab.
        Assert.Equal(2000, At<LoadedSpan>(yaml, "L2 A/1-B/6").PointLoads.Single(load => load.At.Value == 120).Dead.Value, 6);
    }

    [Fact]
    public void A_span_under_two_loads_takes_the_one_that_is_heavier_when_factored_and_is_as_heavy_as_the_other()
    {
        var yaml = Plan(Floor(
            "{mark: S1, outline: [A/1, P/1, P/6, A/6], spans: x, loads: {dead: 130 psf, live: 50 psf}}, "
                + "{mark: S1, outline: [P/1, B/1, B/6, P/6], spans: x, loads: {dead: 0 psf, live: 175 psf}}",
            TwoWalls));

        Assert.Equal((105, 175), At<LoadedSpan>(yaml, "L2 A/1-B/6") is var slab ? (Plf(slab.Dead), Plf(slab.Live)) : default);
    }

    [Fact]
    public void The_force_that_a_wall_states_reaches_the_wall_and_the_footing_beneath()
    {
        var yaml = Plan(Floor(Square, TwoWalls), Floor(Square, TwoWalls).Replace("W1", "W2"));

        // 1,000 plf of slab and 1,000 plf of wall are added on the way down.
        Assert.Equal(22_000, At<LoadedWall>(yaml, "L2 A/1-A/6").ServiceLoad.Value, 6);
        Assert.Equal(22_000, At<LoadedWallFooting>(yaml, "A/1-A/6").ServiceLoad.Value, 6);
    }

    [Fact]
    public void A_wall_off_the_center_of_the_one_beneath_bends_it()
    {
        var frame = FrameOf(Plan(Floor(Square, TwoWalls), Floor(Square.Replace("A/", "O/"), "O/1-O/6 B/1-B/6")));

        // Half of 19'-8" of slab and 1,000 plf of wall, 4 in off.
        var moments = new WallsAbove(frame, new(new())).WithOffset(frame.Layout.Levels[0].Walls[0], []);
        Assert.Equal(((200 * 236 / 24.0) + 1000) * 4, Assert.Single(moments).Total.Value, 3);
    }

    private static double AreaOn(FramedWall wall) => wall.Loads.Where(load => load.Kind == LoadKind.Slab).Sum(load => load.Total) / 144;

    private static string Floor(string slabs, string walls) => $"slabs: [{slabs}], walls: ["
        + string.Join(", ", walls.Split(' ').Select(wall => $"{{mark: W1, from: {wall.Replace("-", ", to: ")}}}")) + "]";

    private static string Plan(params string[] floors) => Members + "floors:\n" + string.Concat(floors.Select((floor, i) =>
        $"  - {{name: L{i + 2}, height: 10 ft, loads: {{dead: 0 psf, live: 100 psf}}, {floor}}}\n"));
}
