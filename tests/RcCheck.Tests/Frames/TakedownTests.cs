using RcCheck.Engine;
using RcCheck.Mechanics;
using static RcCheck.Tests.Frames.Placed;

namespace RcCheck.Tests.Frames;

/// <summary>
/// Two floors of 2 × 2 bays, each 20 ft along x and 18 ft along y. The slab weighs 75 psf, so a floor is 100 psf dead and 100 psf live.
/// A beam's stem weighs 225 plf, a girder's 375 plf, and a story of column 7,200 lb.
/// </summary>
public class TakedownTests
{
    private const string Building = """
        codes: [jc-1921]
        building: {use: office, fire: fire-resistive}
        materials:
          concrete: {C: {strength: 2500 psi, mix: "1:2:4", aggregate: trap, max_aggregate: 1 in}}
          steel: {S: {type: billet, grade: intermediate, surface: deformed}}
        defaults: {concrete: C, steel: S}
        members:
          S1: {kind: slab, thickness: 6 in, cover: 1 in, bottom: "#4 @ 6 in", top: "#4 @ 6 in"}
          B1: {kind: beam, width: 12 in, depth: 24 in, cover: 2 in, bottom: 3-#8, top: 3-#8, stirrups: "#3 @ 6 in"}
          G1: {kind: girder, width: 15 in, depth: 30 in, cover: 2 in, bottom: 4-#8, top: 4-#8, stirrups: "#4 @ 6 in"}
          C1: {kind: column, shape: square, size: 24 in, cover: 2 in, bars: 8-#8, ties: "#3 @ 8 in"}
          F1: {kind: footing, size: 9 ft, depth: 28 in, cover: 3 in, bars: 16-#6, soil: sand}
        grid: {x: {A: 0 ft, B: 20 ft, C: 40 ft}, y: {1: 0 ft, 2: 18 ft, 3: 36 ft}}
        floors:
          - {name: L2, height: 12 ft, loads: {dead: 25 psf, live: 100 psf}, columns: {C1: all},
             bays: [{from: A/1, to: C/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]}
          - {name: L3, height: 12 ft, loads: {dead: 25 psf, live: 100 psf}, columns: {C1: all},
             bays: [{from: A/1, to: C/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]}
        foundations: {F1: all}
        """;

    [Fact]
    public void A_beam_takes_its_load_flange_and_clear_span_from_the_plan()
    {
        var (inner, edge) = (At<LoadedSpan>(Building, "L2 A/1-B/2 beam 1"), At<LoadedSpan>(Building, "L2 A/1-A/2"));

        Assert.Equal((1225, 1000, 216 - 15, 2), (Plf(inner.Dead), Plf(inner.Live), inner.ClearSpan.Value, inner.FlangeSides.Count));
        Assert.Equal((725, 500, 216 - 24, 1), (Plf(edge.Dead), Plf(edge.Live), edge.ClearSpan.Value, edge.FlangeSides.Count));
        Assert.Equal((2, true, 108), (inner.Spans.Value, inner.IsEndSpan, inner.FlangeSides[0].ClearGap.Value));
    }

    [Fact]
    public void A_girder_takes_the_slab_only_through_its_beams()
    {
        var girder = At<LoadedSpan>(Building, "L2 A/2-B/2");
        var load = Assert.Single(girder.PointLoads);

        Assert.Equal((375, 0), (Plf(girder.Dead), Plf(girder.Live)));
        Assert.Equal(
            (120, 1225 * 18, 1000 * 18, 180),
            (load.At.Value, Math.Round(load.Dead.Value), Math.Round(load.Live.Value), girder.FloorArea.Value / 144));
    }

    [Fact]
    public void A_column_carries_every_floor_above_it()
    {
        var column = At<LoadedColumn>(Building, "L2 B/2");

        Assert.Equal(2 * ((360 * 100) + (36 * 225) + (20 * 375) + 7200), column.Dead.Value, 6);
        Assert.Equal(2 * 360 * 100, column.FloorLive.Value, 6);
        Assert.Equal(144 - 24, column.UnsupportedLength.Value);
    }

    [Fact]
    public void A_slab_on_four_sides_gives_a_short_side_a_triangle_of_load()
    {
        var girder = At<LoadedSpan>(Building.With(("floors.L2.bays", "[{from: A/1, to: C/3, slab: S1, girders: G1}]")), "L2 A/1-A/2");

        // W = 100 psf × 18 ft × 9 ft / 2 = 8,100 lb, and M = W l / 6.
        Assert.Equal(8100 * 216 / 6, new SpanStatics(girder, girder.Span, 0, 1).SimpleMoment.Value, 3);
    }

    [Fact]
    public void A_slab_with_no_steel_the_long_way_loads_its_long_sides_in_full_and_its_columns_once()
    {
        var yaml = Building.With(("floors.L2.bays", "[{from: A/1, to: C/3, slab: S1, girders: G1}]"));
        var twoWay = yaml.With(("members.S1.transverse", "\"#4 @ 6 in\""));

        // 100 psf on half of the 18 ft span.
        Assert.Equal(900, Plf(At<LoadedSpan>(yaml, "L2 A/1-B/1").Live));
        Assert.Equal(At<LoadedColumn>(twoWay, "L2 B/2").FloorLive.Value, At<LoadedColumn>(yaml, "L2 B/2").FloorLive.Value, 3);
    }

    [Fact]
    public void A_later_entry_changes_only_what_it_names()
    {
        const string Framed = "{from: A/1, to: C/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}";
        const string Store = "{from: A/1, to: B/2, use: warehouse, loads: {live: 200 psf}}";
        var yaml = Building.With(("floors.L2.bays", $"[{Framed}, {Store}]"));

        Assert.Equal((1225, 1500), (Plf(At<LoadedSpan>(yaml, "L2 B/1-B/2").Dead), Plf(At<LoadedSpan>(yaml, "L2 B/1-B/2").Live)));
        Assert.Contains(
            Check.Yaml(yaml, "andrews-1908").Findings,
            finding => finding is { Subject: "L2", Grid: "A/1-B/2", Status: Status.Fail, Section: "V.loading" });
    }

    [Fact]
    public void The_larger_of_the_stated_and_the_derived_load_is_checked_and_a_shortfall_is_reported()
    {
        var column = Building.With(("members.C1.forces.axial", "100 kip"));
        var yaml = column.With(("members.B1.loads", "{dead: 2000 plf, live: 100 plf}"));
        var advisories = Check.Yaml(column).Findings.Concat(Check.Yaml(yaml).Findings.Where(finding => finding.Subject == "B1"))
            .Where(finding => finding.Status == Status.Advisory && finding.Section == "105")
            .Select(finding => $"{finding.Subject} {finding.Place}").ToList();

        double LoadAt(string place) => At<LoadedColumn>(column, place).ServiceLoad.Value;
        Assert.Equal((189_600, 100_000), (Math.Round(LoadAt("L2 B/2")), LoadAt("L3 B/2")));
        Assert.Equal((2225, 1000), (Plf(At<LoadedSpan>(yaml, "L2 B/1-B/2").Dead), Plf(At<LoadedSpan>(yaml, "L2 B/1-B/2").Live)));
        Assert.Contains("C1 L2 B/2", advisories);
        Assert.Contains("B1 L2 B/1-B/2", advisories);
        Assert.DoesNotContain("C1 L3 B/2", advisories);
    }

    [Theory]
    [InlineData("andrews-1908", "forces", "V.loading/stated-axial-load")]
    [InlineData("jc-1921", "forces", "105/stated-axial-load")]
    [InlineData("aci-318-19", "factored_forces", "5.3.1/stated-forces")]
    public void Every_code_reports_a_column_or_a_footing_whose_stated_force_is_short(string code, string forces, string rule)
    {
        var yaml = Building.With(
            ("codes", $"[{code}]"), ($"members.C1.{forces}.axial", "100 kip"), ($"members.F1.{forces}.axial", "100 kip"));

        var advised = Check.Yaml(yaml).Findings.Where(finding => finding.Rule == $"{code}/{rule}" && finding.Status == Status.Advisory);

        Assert.Equal(["C1", "F1"], advised.Select(finding => finding.Subject).Distinct().Order());
    }

    [Theory]
    [InlineData("floors.L3.bays", "[{from: A/1, to: C/3, slab: S1}]", "no beams or girders to rest on", "A/1")]
    [InlineData("floors.L3.bays", "[{from: A/1, to: C/3, slab: S1, beams: {mark: B1, along: y, spaces: 2}}]",
        "no girders to rest on", "A/1")]
    [InlineData("floors.L3.bays", null, "The floor has no bays", "B/2")]
    [InlineData("floors.L3.point_loads", "[{at: A/1, x: -3 ft, y: 3 ft, dead: 5 kip}]", "no beam or column under it", "A/1")]
    [InlineData("foundations", null, "no foundation beneath it", null)]
    public void A_broken_load_path_is_named_and_what_depends_on_it_is_missing(string path, string? value, string gap, string? footing)
    {
        var yaml = Building.With((path, value));

        var findings = Check.Yaml(yaml).Findings;

        Assert.Contains(findings, finding =>
            finding is { Rule: "jc-1921/105/load-path", Status: Status.Missing } && finding.Message.Contains(gap));
        Assert.True(footing is null || At<LoadedFooting>(yaml, footing).ServiceLoad.IsMissing);
    }

    [Fact]
    public void A_girder_that_has_lost_its_column_spans_to_the_next_and_carries_the_column_above()
    {
        var girder = At<LoadedSpan>(Building.With(("floors.L2.columns", "{C1: all, none: [B/2]}")), "L2 A/2-C/2");

        // The beams at midspan bring 1,225 plf on 18 ft, and the column above its own floor and its weight.
        var dead = (1225 * 18) + (360 * 100) + (36 * 225) + (20 * 375) + 7200;
        Assert.Equal(480, girder.Span.Value, 6);
        Assert.Equal(dead, girder.PointLoads.Single(load => load.At.Value == 240).Dead.Value, 6);
    }

    [Fact]
    public void Loads_that_a_beam_states_go_down_to_the_girders_and_the_columns()
    {
        // The plans bring an inner beam 1,000 plf besides its stem, so it states 1,000 plf more.
        var yaml = Building.With(("members.B1.loads", "{dead: 2000 plf}"));

        Assert.Equal(2225 * 18, Assert.Single(At<LoadedSpan>(yaml, "L2 A/2-B/2").PointLoads).Dead.Value, 6);
        Assert.Equal((36 * 2225) + (20 * 375) + 7200, At<LoadedColumn>(yaml, "L3 B/2").Dead.Value, 6);
    }

    [Fact]
    public void Loads_that_a_slab_states_go_down_to_its_beams() =>
        Assert.Equal(1225 + (10 * 75), Plf(At<LoadedSpan>(Building.With(("members.S1.loads", "{dead: 100 psf}")), "L2 B/1-B/2").Dead));

    [Fact]
    public void Loads_that_a_column_states_are_handed_on_once_where_its_mark_ends()
    {
        var yaml = Building.With(("members.C1.loads", "{dead: 300 kip}"));

        // The stated load, and the weight of 10 ft of clear height at 600 plf.
        Assert.Equal(306_000, At<LoadedColumn>(yaml, "L2 B/2").Dead.Value, 6);
        Assert.Equal(306_000, At<LoadedFooting>(yaml, "B/2").Dead.Value, 6);
    }

    [Fact]
    public void Floors_that_are_alike_are_checked_once() =>
        Assert.Equal(["L2", "L3"], At<LoadedSpan>(Building, "L2 A/1-B/2 beam 1").Places.Select(place => place.Floor).Distinct().Order());
}
