using RcCheck.Mechanics;
using static RcCheck.Tests.Frames.Placed;

namespace RcCheck.Tests.Frames;

/// <summary>Plans that are written out. Every slab carries 100 psf of live load.</summary>
public class LoadPathTests
{
    private const string Members = """
        codes: [jc-1921]
        building: {use: office}
        materials: {concrete: {C: {strength: 2500 psi}}, steel: {S: {grade: intermediate}}}
        defaults: {concrete: C, steel: S}
        members:
          S1: {kind: slab, thickness: 6 in}
          FP: {kind: flat-slab, thickness: 8 in}
          B1: {kind: beam, width: 12 in, depth: 18 in}
          G1: {kind: girder, width: 12 in, depth: 30 in}
          C1: {kind: column, shape: square, size: 12 in}
          W1: {kind: wall, thickness: 12 in}
          MW: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
          F1: {kind: footing}
          WF: {kind: wall-footing}
        grid:
          x: {A: 0 ft, B: 10 ft, C: 20 ft}
          y: {1: 0 ft, 2: 30 ft}
          points:
            E1: {at: C/1, x: 4 ft}
            E2: {at: C/2, x: 4 ft}
            N1: {at: A/2, y: 6 ft}
            N2: {at: B/2, y: 6 ft}
            SK: {at: B/2, y: -3 ft}
            M1: {x: 0 ft, y: 15 ft}
            M2: {x: 20 ft, y: 15 ft}
            M3: {x: 5 ft, y: 15 ft}
            O1: {x: 0 ft, y: 10 ft}
            O2: {x: 10 ft, y: 10 ft}
            O3: {x: 10 ft, y: 20 ft}
            O4: {x: 0 ft, y: 20 ft}
            T: {x: 0 ft, y: 15 ft}
            NEAR: {at: B/2, x: 2 ft}
        foundations: {F1: all, WF: walls}

        """;

    private const string TwoBeams =
        "beams: [{mark: B1, through: [A/1, A/2]}, {mark: B1, through: [B/1, B/2]}], columns: {C1: [A/1, A/2, B/1, B/2]}";
    private const string OneBay = "slabs: [{mark: S1, outline: [A/1, B/1, B/2, A/2], spans: x}], " + TwoBeams;
    private const string ThreeWalls =
        "walls: [{mark: W1, from: A/1, to: A/2}, {mark: W1, from: B/1, to: B/2}, {mark: W1, from: C/1, to: C/2}]";

    [Fact]
    public void A_one_way_slab_loads_only_the_supports_that_cross_its_span()
    {
        var yaml = Plan(OneBay.Replace("beams: [", "beams: [{mark: G1, through: [A/1, B/1]}, "));

        Assert.Equal((500, 0), (Plf(At<LoadedSpan>(yaml, "L2 A/1-A/2").Live), Plf(At<LoadedSpan>(yaml, "L2 A/1-B/1").Live)));
    }

    [Fact]
    public void An_overhang_is_a_cantilever_and_loads_its_support_by_the_lever_rule()
    {
        var yaml = Plan("slabs: [{mark: S1, outline: [B/1, E1, E2, B/2], spans: x}], columns: {C1: [B/1, B/2, C/1, C/2]}, "
            + "beams: [{mark: B1, through: [B/1, B/2]}, {mark: B1, through: [C/1, C/2]}]");

        // 14 ft of slab, whose middle is 7 ft from the far beam, on a span of 10 ft.
        Assert.Equal(100 * 14 * 7 / 10, Plf(At<LoadedSpan>(yaml, "L2 C/1-C/2").Live));
        Assert.Equal((true, 48), At<LoadedSpan>(yaml, "L2 C/1-E2") is var slab ? (slab.Site.IsCantilever, slab.Span.Value) : default);
    }

    [Fact]
    public void An_opening_carries_nothing()
    {
        var yaml = Plan(OneBay.Replace("spans: x", "spans: x, openings: [[O1, O2, O3, O4]]"));

        Assert.Equal(100 * 10 * 20 / 4, At<LoadedColumn>(yaml, "L2 A/1").FloorLive.Value, 6);
    }

    [Fact]
    public void A_skew_free_edge_makes_no_cantilever_of_the_slab_s_corner()
    {
        var frame = FrameOf(Plan("slabs: [{mark: S1, outline: [A/1, B/1, SK, A/2], spans: x}], columns: {C1: [A/1, A/2, B/1, SK]}, "
            + "beams: [{mark: B1, through: [A/1, A/2]}, {mark: B1, through: [B/1, SK]}]"));

        var span = Assert.Single(frame.Layout.Levels[0].SlabSpans);
        Assert.Equal((120, true), (span.Strip.Length, span.End is not null));
        Assert.Empty(frame.Gaps);
    }

    [Fact]
    public void A_triangle_goes_to_its_sides_along_the_bisectors()
    {
        // Sides of 15, 20 and 25 ft have an inscribed circle of radius 5 ft, and each takes a triangle of that height.
        var yaml = Plan("slabs: [{mark: S1, outline: [A/1, C/1, T]}], columns: {C1: [A/1, C/1, T]}, "
            + "beams: [{mark: B1, through: [A/1, C/1]}, {mark: B1, through: [C/1, T]}, {mark: B1, through: [T, A/1]}]");

        double Area(string place) => Math.Round(At<LoadedSpan>(yaml, place, "B1").FloorArea.Value / 144, 6);
        Assert.Equal((50, 62.5, 37.5), (Area("L2 A/1-C/1"), Area("L2 C/1-T"), Area("L2 T-A/1")));
    }

    [Fact]
    public void The_shallower_of_two_beams_rests_on_the_deeper_and_does_not_divide_it()
    {
        var yaml = Plan("beams: [{mark: G1, through: [M1, M2]}, {mark: B1, through: [B/1, B/2]}], columns: {C1: [M1, M2, B/1, B/2]}");

        // The beam weighs 225 plf, and brings half of each of its spans of 15 ft.
        var load = Assert.Single(At<LoadedSpan>(yaml, "L2 M1-M2").PointLoads);
        Assert.Equal((120, 225 * 15), (load.At.Value, Math.Round(load.Dead.Value, 6)));
        Assert.Equal(180, At<LoadedSpan>(yaml, "L2 B/1-M3(+5,0)").Span.Value);
    }

    [Fact]
    public void A_cantilever_is_measured_from_its_root_whichever_way_it_is_written()
    {
        var yaml = Plan(
            "beams: [{mark: B1, through: [N1, A/1]}], columns: {C1: [A/1, A/2]}, point_loads: [{at: A/2, y: 5 ft, live: 1 kip}]");

        var cantilever = At<LoadedSpan>(yaml, "L2 N1-A/2");
        Assert.Equal((true, 72, 60), (cantilever.Site.IsCantilever, cantilever.Span.Value, cantilever.PointLoads.Single().At.Value));
        Assert.Equal(1000, At<LoadedColumn>(yaml, "L2 A/2").FloorLive.Value, 6);
    }

    [Fact]
    public void A_load_on_a_one_way_slab_goes_to_its_supports_by_the_lever_rule_and_is_spread_on_the_strip()
    {
        var yaml = Plan(OneBay + ", point_loads: [{at: M1, x: 2.5 ft, live: 9 kip}]");

        // It is spread over 1.2 × 2.5 ft × 0.75 = 2.25 ft of slab.
        Assert.Equal(6750, At<LoadedSpan>(yaml, "L2 A/1-A/2").PointLoads.Single().Live.Value, 6);
        Assert.Equal(4000, At<LoadedSpan>(yaml, "L2 A/1-B/2").PointLoads.Single().Live.Value, 6);
    }

    [Fact]
    public void A_partition_across_the_span_is_a_point_load_on_every_strip()
    {
        var yaml = Plan("slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: x}], line_loads: [{from: B/1, to: B/2, dead: 400 plf}], "
            + "walls: [{mark: W1, from: A/1, to: A/2}, {mark: W1, from: C/1, to: C/2}]");

        Assert.Equal(400, At<LoadedSpan>(yaml, "L2 A/1-C/2").PointLoads.Single().Dead.Value, 3);
    }

    [Fact]
    public void A_slab_that_is_continuous_over_walls_brings_the_middle_one_five_quarters_of_its_share_in_the_analysis()
    {
        var middle = FrameOf(Plan("slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2], spans: x}], " + ThreeWalls)).Layout.Levels[0].Walls[1];

        double Area(LoadKind kind) => middle.Loads.Where(load => load.Kind == kind).Sum(load => load.Total) / 144;
        Assert.Equal((300, 75), (Math.Round(Area(LoadKind.Slab), 6), Math.Round(Area(LoadKind.AnalysisOnly), 6)));
    }

    [Fact]
    public void A_wall_on_a_girder_loads_it_along_its_length()
    {
        var yaml = Plan("beams: [{mark: G1, through: [A/1, A/2]}, {mark: G1, through: [B/1, B/2]}], columns: {C1: [A/1, A/2, B/1, B/2]}",
            "slabs: [{mark: S1, outline: [A/1, B/1, B/2, A/2], spans: x}], "
                + "walls: [{mark: MW, from: A/1, to: A/2}, {mark: MW, from: B/1, to: B/2}]");

        // The girder weighs 375 plf, the wall 1,200 plf, and 5 ft of slab 375 plf.
        var girder = At<LoadedSpan>(yaml, "L2 A/1-A/2");
        Assert.Equal((375 + 1200 + 375, 500), (Plf(girder.Dead), Plf(girder.Live)));
    }

    [Fact]
    public void A_flat_slab_on_a_regular_grid_is_divided_into_panels_and_any_other_is_not()
    {
        const string Slab = "slabs: [{mark: FP, outline: [A/1, C/1, C/2, A/2]}], columns: {C1: [A/1, A/2, B/1, B/2, C/1, C/2]}";

        Assert.Equal(
            ["A/1-B/2", "B/1-C/2"], FrameOf(Plan(Slab)).Panels.SelectMany(panel => panel.Places).Select(place => place.Grid).Order());
        Assert.Empty(FrameOf(Plan(Slab.Replace("B/2,", "SK,"))).Panels);
    }

    [Theory]
    [InlineData("beams: [{mark: B1, through: [A/1, A/2]}], walls: [{mark: W1, from: C/1, to: C/2}]", "The beam rests on nothing",
        "A/1-A/2")]
    [InlineData("beams: [{mark: B1, through: [M1, M3]}], walls: [{mark: MW, from: A/1, to: A/2}]", "cannot hold it from turning", "M1-M3")]
    [InlineData("beams: [{mark: G1, through: [A/1, A/2]}, {mark: B1, through: [M1, M3]}], columns: {C1: [A/1, A/2]}", "twisting of another",
        "M1-M3")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, B/1, B/2, A/2], spans: y}], " + TwoBeams, "If it spans the other way", "A/1-B/2")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, B/1, B/2, A/2]}], columns: {C1: [A/1, A/2, B/1, B/2]}", "is a flat-slab", "A/1-B/2")]
    [InlineData("slabs: [{mark: S1, outline: [C/1, E1, E2, C/2], spans: x}], " + ThreeWalls, "no slab behind it", "C/1-E2")]
    [InlineData("slabs: [{mark: FP, outline: [A/1, B/1, B/2, A/2]}], walls: [{mark: W1, from: C/1, to: C/2}]", "no column, wall or beam",
        "A/1-B/2")]
    [InlineData(OneBay + ", point_loads: [{at: NEAR, dead: 1 kip}]", "misses the center of C1 at B/2 by 2'-0\"", "NEAR")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2]}], columns: {C1: [M3]}, " + ThreeWalls, "bears directly on this", "M3")]
    [InlineData("slabs: [{mark: S1, outline: [A/1, C/1, C/2, A/2]}], columns: {C1: [E1]}, " + ThreeWalls, "carries nothing", "E1")]
    [InlineData(TwoBeams + ", slabs: []", "has loads but no slab", "")]
    public void What_does_not_stand_is_named_by_its_place_with_what_might_be_meant(string floor, string words, string place)
    {
        var gap = Assert.Single(FrameOf(Plan(floor)).Gaps);

        Assert.Contains(words, gap.Message);
        Assert.Equal(place, Assert.Single(gap.Places).Grid ?? "");
    }

    [Fact]
    public void A_column_on_a_slab_leaves_undecided_only_what_it_may_load()
    {
        var yaml = Plan(
            OneBay.Replace("C1: [", "C1: [E1, E2, ").Replace("beams: [", "beams: [{mark: G1, through: [E1, E2]}, "),
            "beams: [{mark: B1, through: [M3, A/1]}], columns: {C1: [M3, A/1]}");

        Assert.Contains("no column beneath it", Assert.Single(FrameOf(yaml).Gaps).Message);
        Assert.True(At<LoadedSpan>(yaml, "L2 B/1-B/2").Dead.IsMissing);
        Assert.True(At<LoadedColumn>(yaml, "L2 E1").Dead.IsGiven && At<LoadedColumn>(yaml, "L3 M3").Dead.IsGiven);
    }

    private static string Plan(params string[] floors) => Members + "floors:\n" + string.Concat(floors.Select((floor, i) =>
        $"  - {{name: L{i + 2}, height: 10 ft, loads: {{dead: 0 psf, live: {(floor.Contains("slabs") ? 100 : 0)} psf}}, {floor}}}\n"));
}
