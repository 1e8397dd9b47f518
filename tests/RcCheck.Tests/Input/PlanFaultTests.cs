using RcCheck.Input;

namespace RcCheck.Tests.Input;

/// <summary>Each fault in points, slabs, beams, walls, columns and foundations draws one error, on its own line.</summary>
public class PlanFaultTests
{
    private const string Square = "outline: [A/1, C/1, C/3, A/3]";
    private const string Bays = "{from: A/1, to: C/3, slab: S1, girders: B1}";
    private const string Walls = "walls: [{mark: W1, from: A/1, to: A/3}, {mark: MW1, from: N-1, to: N-2}]";

    [Theory]
    [InlineData("Q: {at: D/1}", "'D/1' is not a point of the grid; grid.x has no line 'D'")]
    [InlineData("Q: {at: Q9}, R: {at: Q, x: 2 ft}", "grid.points.Q: 'Q9' is not a point")]
    [InlineData("Q: {at: Q, x: 2 ft}", "grid.points.Q: the point is measured from itself;")]
    [InlineData("T: {at: Q}, Q: {at: R, x: 2 ft}, R: {at: S}, S: {at: Q}", "Q: the point is measured from itself, by way of R and S")]
    [InlineData("Q: {}", "the point has no position")]
    [InlineData("Q: ", "the point has no position")]
    [InlineData("Q: {x: 3, y: 4 ft}", "has no unit")]
    [InlineData("Q: A/1, Q: B/1", "'Q' is already in points")]
    [InlineData("Q: C/1, q: B/1", "only by letter case")]
    [InlineData("Q: C/1, B/1.5: {at: B/1, y: 10 ft}", "'/' parts the two lines")]
    [InlineData("Q: C/1, all: B/1", "has its own meaning")]
    [InlineData("Q: C/1, P1-P2: B/1", "also reads as the place")]
    [InlineData("Q: {x: 200000 ft}, R: {at: Q, x: 1 ft}", "points.Q: the point is past the limit of 100,000 ft")]
    public void A_faulty_point_draws_no_error_where_it_is_used(string points, string error) =>
        Plan("beams: [{mark: B1, through: [A/1, Q]}], columns: {C1: [Q]}", points).HasOneError("b.yaml:8:", error);

    [Theory]
    [InlineData("beams: [{mark: B1, through: [A/1, P9]}], columns: {C1: [P9]}", "through: 'P9' is not a point", "grid.points")]
    [InlineData("columns: {C1: [N-22]}", "did you mean 'N-2'?")]
    [InlineData("columns: {C1: [B2]}", "did you mean 'B/2'?")]
    [InlineData("columns: {C1: [B-2]}", "did you mean 'B/2'?")]
    [InlineData("columns: {C1: [2/B]}", "the x line goes first, so write B/2")]
    [InlineData("columns: {C1: [B/4]}", "grid.y has no line '4', and runs from 1 to 3")]
    [InlineData("beams: [{mark: B1, through: A/1-C/1}]", "give each point on its own")]
    [InlineData("line_loads: [{from: P1, to: Z, dead: 100 plf}]", "to: 'Z' is not a point")]
    [InlineData("point_loads: [{at: Z, dead: 1 kip}]", "at: 'Z' is not a point")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/3]}]", "three corners or more")]
    [InlineData("slabs: [{mark: S1, outline: []}]", "three corners or more")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, B/1, A/1]}]", "three corners or more")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, B/1, C/1]}]", "enclose no area")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/1, A/3, C/3]}]", "crosses itself, where side C/3-A/1 meets side C/1-A/3")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/1, C/3, B/1, A/3]}]", "touches itself")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/1, B/1, B/3]}]", "touches itself")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, B/1, B/2, C/2, C/3, B/3, B/2, A/2]}]", "touches itself")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, Far, A/3]}]", "past the limit of 2,000 ft")]
    [InlineData("slabs: [{mark: B1, " + Square + "}]", "'B1' is a beam; name a slab or flat-slab")]
    [InlineData("slabs: [{" + Square + "}]", "lacks 'mark'")]
    [InlineData("slabs: [{mark: FP1, " + Square + ", spans: x}]", "spans: FP1 is a flat slab")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [P1, P2, P3, P4]}]", "write two brackets")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [[P1, P2, P4, P3]]}]", "openings[1]: the outline crosses itself")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [[P1, P2, Z]]}]", "'Z' is not a point")]
    [InlineData("slabs: [{mark: S1, outline: [B/1, C/1, C/3, B/3], openings: [[P1, P2, P3]]}]", "lies outside its slab")]
    [InlineData("slabs: [{mark: S1, outline: [B/1, C/1, C/3, B/3], openings: [[P1, C/1, C/2]]}]", "crosses the edge of its slab")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [[P1, P2, P3], [P1, P2, P4]]}]", "overlaps openings[1]")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [[A/1, C/1, C/3, A/3]]}]", "leave nothing of the slab")]
    [InlineData("slabs: [{mark: S1, " + Square + "}, {mark: S1, outline: [P1, P2, P3]}, {mark: S1, outline: [B/2, C/2, C/3]}]",
        "slabs[2]: the slab overlaps slab S1")]
    [InlineData("bays: [" + Bays + "], slabs: [{mark: S1, " + Square + "}]", "overlaps the bays A/1-C/3")]
    [InlineData("bays: [" + Bays + ", {from: A/1, to: B/2, open: yse}], slabs: [{mark: S1, outline: [P1, P2, P3]}]", "yse")]
    [InlineData("bays: [" + Bays + ", {from: P1, to: P3, open: yes}]", "bays[2]: it covers only part of a bay")]
    [InlineData("bays: [{from: P1, to: P2, slab: S1}]", "enclose no bay")]
    [InlineData("beams: [{mark: B1, through: [A/1]}]", "two points or more")]
    [InlineData("beams: [{mark: B1, through: [A/1, a/1]}]", "has no length")]
    [InlineData("beams: [{mark: B1, through: [A/1, B/2, C/1]}]", "B/2 is 20'-0\" off the straight line from A/1 to C/1")]
    [InlineData("beams: [{mark: B1, through: [A/1, C/1, C/3, A/3, A/1]}]", "ends where it starts")]
    [InlineData("beams: [{mark: B1, through: [A/1, C/1, B/1]}]", "turns back from C/1 to B/1")]
    [InlineData("beams: [{mark: B1, through: [A/1, Far]}]", "past the limit of 2,000 ft")]
    [InlineData("beams: [{mark: S1, through: [A/1, C/1]}]", "'S1' is a slab; name a beam or girder")]
    [InlineData("beams: [{mark: B1, through: [A/1, C/3]}, {mark: B1, through: [P3, P1]}]", "beam B1 P3-P1 overlaps B1 A/1-C/3")]
    [InlineData("walls: [{mark: W1, from: A/1, to: A/1}]", "has no length")]
    [InlineData("walls: [{mark: C1, from: A/1, to: A/3}]", "'C1' is a column; name a wall or masonry-wall")]
    [InlineData("walls: [{mark: W1, from: A/1, to: A/3}, {mark: MW1, from: A/3, to: A/2}]", "wall MW1 A/3-A/2 overlaps W1 A/1-A/3")]
    [InlineData("columns: {C1: [B/2], C2: [Same]}", "Same is at the same place as B/2, which is listed under C1")]
    [InlineData("columns: {C1: [P1, p1]}", "point P1 is listed twice")]
    [InlineData("columns: {C1: [B/2, Beside]}", "the column at Beside overlaps the C1 at B/2, 19 in away")]
    [InlineData("bays: [" + Bays + "], columns: {C1: all, C2: [Beside]}", "that `all` puts at B/2, 19 in away", "add `none: [B/2]`")]
    [InlineData("slabs: [{mark: FP1, " + Square + "}], columns: {C1: all, C2: [Beside]}", "that `all` puts at B/2")]
    [InlineData("beams: [{mark: B1, through: [A/2, C/2]}], columns: {C1: all, C2: [Beside]}", "that `all` puts at B/2")]
    [InlineData("columns: {C1: walls}", "`walls` is for a wall footing")]
    [InlineData("columns: {C1: [all, P1]}", "`all` stands alone")]
    [InlineData("columns: {W1: [P1]}", "'W1' is a wall")]
    public void A_fault_on_a_floor_draws_one_error(string floor, params string[] parts) =>
        Plan(floor).HasOneError(["b.yaml:10:", .. parts]);

    [Theory]
    [InlineData("F1: walls", "F1 is a footing, which goes under columns")]
    [InlineData("F1: all, WF1: all", "`all` means all columns")]
    [InlineData("WF1: walls, WF2: walls", "both WF1 and WF2 are under all walls")]
    [InlineData("WF9: [A/1-A/3]", "there is no member 'WF9'")]
    [InlineData("WF1: [A/1]", "A/1 is a point, and a wall footing goes under walls")]
    [InlineData("WF1: [C1]", "'C1' is a column")]
    [InlineData("WF1: [MW11]", "did you mean 'MW1'?")]
    [InlineData("WF1: [A/1-A/4]", "'A/4' is not a point")]
    [InlineData("WF1: [B/1-B/3]", "no floor has a wall along B/1-B/3")]
    [InlineData("WF1: [A/1-A/2]", "only part of wall W1 A/1-A/3")]
    [InlineData("WF1: [W1], WF2: [w1]", "already listed under WF1")]
    [InlineData("WF1: [A/1-A/3], none: [A/3-A/1]", "A/3-A/1 overlaps A/1-A/3")]
    [InlineData("F1: [A/1-A/3]", "give each point on its own")]
    [InlineData("F1: [B/2], none: [Same]", "at the same place")]
    [InlineData("none: [B/9]", "'B/9' is not a point")]
    [InlineData("none: [Z]", "'Z' is not a point")]
    public void A_fault_in_the_foundations_draws_one_error(string foundations, string error) =>
        Plan(Walls, foundations: foundations).HasOneError("b.yaml:11:", error);

    [Theory]
    [InlineData("slabs: [{mark: S1, outline: [A/1, B/1, C/1, C/1, C/3, A/3, A/1]}]")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [[B/1, C/1, C/2, B/2], [P1, P2, P3], [P1, P3, P4]]}]")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [[P1, P2, P3]]}, {mark: FP1, outline: [P1, P2, P3]}]")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/1, C/3]}, {mark: S1, outline: [A/1, B/2, C/3, A/3]}]")]
    [InlineData("bays: [" + Bays + ", {from: A/1, to: B/2, open: yes}], slabs: [{mark: S1, outline: [A/1, B/1, B/2]}]")]
    [InlineData("bays: [" + Bays + ", {from: Same, to: C/3, use: office}], beams: [{mark: B1, through: [A/1, C/1]}]")]
    [InlineData("beams: [{mark: B1, through: [A/1, B/1]}, {mark: B1, through: [B/1, C/1]}, {mark: B1, through: [A/1, P1, B/2, C/3]}]")]
    [InlineData("bays: [" + Bays + "], columns: {C1: all, C2: [Beside], none: [B/2]}")]
    [InlineData("bays: [" + Bays + "], columns: {C1: all, C2: [Same]}")]
    [InlineData("line_loads: [{from: P1, to: P3, dead: 100 plf}], point_loads: [{at: N-1, x: 1 in, dead: 1 kip}]")]
    public void A_sound_floor_draws_nothing(string floor) => Assert.Empty(Plan(floor).Diagnostics);

    [Theory]
    [InlineData("F1: all, WF1: walls", "WF1", "WF1")]
    [InlineData("WF1: walls, WF2: [mw1]", "WF1", "WF2")]
    [InlineData("WF2: [A/3-A/1], WF1: [W1, MW1]", "WF2", "WF1")]
    [InlineData("WF1: [N-2-N-1]", "", "WF1")]
    [InlineData("none: [B/2, N-1-N-2], WF1: walls", "WF1", "none")]
    public void What_is_listed_for_a_wall_overrides_walls(string foundations, string first, string second)
    {
        var file = Plan(Walls, foundations: foundations);

        Assert.Empty(file.Diagnostics);
        Assert.Equal([first, second], file.Building.Floors[0].Walls.Select(wall => Model.Placement.Under(wall)?.Name ?? ""));
    }

    [Theory]
    [InlineData("3 in", "only 3 in from C/1, and the two are taken as different points")]
    [InlineData("1/2 in", "from C/1, and the two are taken as one point")]
    public void Points_that_nearly_coincide_draw_a_warning(string offset, string warning) =>
        Plan("beams: [{mark: B1, through: [A/1, Q]}], columns: {C1: [C/1]}", $"Q: {{at: C/1, x: {offset}}}").HasOneWarning(":8:", warning);

    [Theory]
    [InlineData("6 in", "C/1")]
    [InlineData("0 in", "C/1")]
    [InlineData("3 in", "C/2")]
    public void Points_that_are_apart_the_same_or_unused_draw_none(string offset, string column) => Assert.Empty(
        Plan($"beams: [{{mark: B1, through: [A/1, Q]}}], columns: {{C1: [{column}]}}", $"Q: {{at: C/1, x: {offset}}}").Diagnostics);

    [Fact]
    public void A_moved_column_that_leaves_the_old_one_standing_draws_a_warning() =>
        Plan($"bays: [{Bays}], columns: {{C1: all, C2: [Q]}}", "Q: {at: B/2, x: 2 ft}").HasOneWarning(":10:", "add `none: [B/2]`");

    [Fact]
    public void A_bay_between_points_that_are_all_but_crossings_overrides_the_whole_bay()
    {
        var floor = Plan($"bays: [{Bays}, {{from: Q, to: C/3, open: yes}}]", "Q: {x: 6095 mm, y: 6095 mm}").Valid().Floors[0];

        Assert.Equal(3, floor.BuiltBays().Count());
    }

    [Fact]
    public void A_wall_footing_without_walls_draws_a_warning() =>
        Plan("height: 10 ft", foundations: "WF1: walls").HasOneWarning("no floor places any wall");

    [Theory]
    [InlineData("", "there is no grid")]
    [InlineData("grid: {points: {P1: {x: 0 ft}}}", "needs lines under both grid.x and grid.y (and 2 more unknown names like it)")]
    public void Absent_grid_lines_are_one_fault(string grid, string error) =>
        Read.File($"members: {{C1: {{kind: column}}}}\n{grid}\nfloors: [{{name: L, columns: {{C1: [A/1, A/2, B/1]}}}}]").HasOneError(error);

    [Fact]
    public void A_fault_that_an_alias_repeats_is_listed_once() =>
        Plan("walls: &walls [{mark: W1, from: A/1, to: A/1}]}\n  - {name: L3, walls: *walls").HasOneError("has no length");

    [Theory]
    [InlineData("slabs: [ITEMS]", "{mark: S1, " + Square + "}", 2001, "'slabs' is past the limit of 2,000")]
    [InlineData("walls: [ITEMS]", "{mark: W1, from: A/1, to: A/3}", 2001, "'walls' is past the limit of 2,000")]
    [InlineData("beams: [ITEMS]", "{mark: B1, through: [A/1, A/3]}", 5001, "'beams' is past the limit of 5,000")]
    [InlineData("slabs: [{mark: S1, outline: [ITEMS]}]", "A/1", 501, "'outline' is past the limit of 500")]
    [InlineData("slabs: [{mark: S1, " + Square + ", openings: [ITEMS]}]", "[P1, P2, P3]", 201, "'openings' is past the limit of 200")]
    public void A_list_past_its_limit_is_refused(string floor, string item, int count, string error) =>
        Plan(floor.Replace("ITEMS", string.Join(", ", Enumerable.Repeat(item, count)))).HasOneError(error);

    [Fact]
    public void A_long_chain_of_points_is_located()
    {
        var chain = Enumerable.Range(1, 15_000).Select(i => $"Q{i}: {{at: Q{i + 1}, x: 1 in}}").Append("Q15001: A/2");

        var grid = Plan("height: 10 ft", string.Join(", ", chain)).Valid().Grid;

        Assert.Equal(new(15_000, 240), grid.Locate("q1"));
    }

    private static BuildingFile Plan(string floor, string points = "", string foundations = "") => Read.File($$$"""
        members: {S1: {kind: slab}, FP1: {kind: flat-slab}, B1: {kind: beam}, W1: {kind: wall}, MW1: {kind: masonry-wall},
          C1: {kind: column, shape: square, size: 20 in}, C2: {kind: column, shape: round, size: 20 in},
          F1: {kind: footing}, WF1: {kind: wall-footing}, WF2: {kind: wall-footing}}
        grid: {x: {A: 0 ft, B: 20 ft, C: 40 ft}, y: {1: 0 ft, 2: 20 ft, 3: 40 ft},
          points: {P1: {x: 5 ft, y: 5 ft}, P2: {at: P1, x: 8 ft}, P3: {at: P2, y: 8 ft}, P4: {at: P1, y: 8 ft},
            N-1: {at: C/1, x: 4 ft}, N-2: {at: C/3, x: 4 ft}, Same: B/2, Beside: {at: B/2, x: 19 in},
            Far: {x: 2500 ft},
            {{{points}}} }}
        floors:
          - {name: L2, {{{floor}}} }
        foundations: { {{{foundations}}} }
        """);
}
