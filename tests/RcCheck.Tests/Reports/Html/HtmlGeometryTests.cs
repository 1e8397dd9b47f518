using System.Xml.Linq;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using RcCheck.Engine;
using static RcCheck.Tests.Reports.Drawn;

namespace RcCheck.Tests.Reports;

public class HtmlGeometryTests
{
    internal const string Schedule = """
        format: 1
        codes: [aci-318-19]
        building: {use: office, movable_partitions: no}
        materials:
          concrete: {C: {strength: 4000 psi, unit_weight: 150 pcf, max_aggregate: 3/4 in}}
          steel: {S: {yield: 60 ksi, surface: deformed}}
        defaults: {concrete: C, steel: S}
        members:
          S1: {kind: slab, thickness: 8 in, cover: 3/4 in, bottom: '#5 @ 10 in', top: '#5 @ 10 in', transverse: '#5 @ 12 in'}
          B1: {kind: beam, width: 14 in, depth: 26 in, cover: 1 1/2 in, bottom: '3 x #8', top: '3 x #8', stirrups: '#4 @ 5 in'}
          C1: {kind: column, width: 14 in, depth: 22 in, cover: 1 1/2 in, bars: '8 x #7', ties: '#3 @ 12 in'}

        """;

    /// <summary>A skew beam of 20 ft by 15 ft, a cantilever, an opening, both kinds of wall, and a column that stands on a beam.</summary>
    private const string Odd = Schedule + """
          C2: {kind: column, shape: round, size: 18 in, cover: 1 1/2 in, bars: '8 x #7', ties: '#3 @ 12 in'}
          W1: {kind: wall, thickness: 10 in, cover: 1/4 in, vertical: '#5 @ 10 in', horizontal: '#5 @ 10 in'}
          M1: {kind: masonry-wall, thickness: 16 in, unit_weight: 120 pcf}
          F1: {kind: footing, width: 5 ft, length: 8 ft, depth: 24 in, cover: 3 in, bars: '8 x #6'}
          WF1: {kind: wall-footing, width: 3 ft, depth: 14 in, cover: 1 in, bars: '#5 @ 9 in'}
        grid:
          x: {A: 0 ft, B: 16 ft, C: 32 ft}
          y: {'1': 0 ft, '2': 15 ft}
          points:
            P1: {x: 52 ft, y: 0 ft}
            P2: {at: C/2, y: 6 ft}
            P3: {x: 42 ft, y: 0 ft}
            H1: {x: 4 ft, y: 4 ft}
            H2: {x: 10 ft, y: 4 ft}
            H3: {x: 10 ft, y: 8 ft}
            H4: {x: 4 ft, y: 8 ft}
            Idle: {x: 20 ft, y: 3 ft}
        floors:
        - name: L2
          height: 12 ft
          loads: {dead: 15 psf, live: 50 psf}
          slabs:
          - {mark: S1, outline: [A/1, C/1, C/2, A/2], spans: x, openings: [[H1, H2, H3, H4]]}
          - {mark: S1, outline: [C/1, P1, C/2]}
          beams: [{mark: B1, through: [C/1, C/2, P2]}, {mark: B1, through: [C/1, P1]}, {mark: B1, through: [P1, C/2]}]
          walls: [{mark: M1, from: A/1, to: A/2}, {mark: W1, from: B/1, to: B/2}]
          columns: {C1: [C/1, C/2], C2: [P1]}
        - name: L3
          height: 12 ft
          loads: {dead: 15 psf, live: 50 psf}
          beams: [{mark: B1, through: [C/1, P3]}]
          columns: {C1: [C/1, P3]}
        foundations: {F1: all, WF1: walls}

        """;

    private const string Plate = Schedule + """
          FP:
            kind: flat-slab
            thickness: 6 in
            cover: 3/4 in
            column_strip: {negative: '#5 @ 6 in', positive: '#5 @ 10 in'}
            middle_strip: {negative: '#5 @ 10 in', positive: '#5 @ 10 in'}
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft}
          y: {'1': 0 ft, '2': 20 ft}
          points: {P1: {at: B/2, x: 5 ft}}
        floors:
        - name: L2
          height: 12 ft
          loads: {dead: 15 psf, live: 250 psf}
          slabs: [{mark: FP, outline: [A/1, C/1, C/2, A/2]}]
          columns: {C1: [A/1, B/1, C/1, A/2, P1, C/2]}

        """;

    private static readonly XElement OddPage = Page.Of(Odd);

    private static XElement Floor => Plans(OddPage)["Floor: L2"];

    [Theory]
    [InlineData("Floor: L2", "B1", 300, 14)]
    [InlineData("Floor: L2", "B1", 72, 14)]
    [InlineData("Floor: L2", "W1", 180, 10)]
    [InlineData("Floor: L2", "M1", 180, 16)]
    [InlineData("Floor: L2", "C1", 14, 22)]
    [InlineData("Foundations", "F1", 60, 96)]
    [InlineData("Foundations", "WF1", 180, 36)]
    public void A_member_measures_its_true_size_by_the_scale_bar(string title, string mark, double first, double second)
    {
        var plan = Plans(OddPage)[title];

        var sizes = Rings(Marked(plan, mark)).Select(ring => Sides(plan, ring));

        Assert.Contains(sizes, size => Math.Abs(size.First - first) < 1.5 && Math.Abs(size.Second - second) < 0.5);
    }

    [Fact]
    public void A_round_column_is_round_and_masonry_is_told_from_concrete()
    {
        Assert.Contains("A", Marked(Floor, "C2").Single().Element("path").Get("d"));
        Assert.Equal(Shapes(Marked(Floor, "M1")), Rings(Floor.All("masonry-wall").Single()).Select(Center));
        Assert.Equal(Shapes(Marked(Floor, "W1")), Rings(Floor.All("concrete-wall").Single()).Select(Center));
        Assert.False(Marked(Floor, "M1").Single().Is("pass"));
    }

    [Fact]
    public void An_opening_is_left_out_of_its_slab()
    {
        var corners = Page.Numbers(Floor.All("opening").Single().Get("d")).Chunk(2).Select(at => new Coordinate(at[0], at[1])).ToList();
        var middle = new Coordinate(corners.Average(at => at.X), corners.Average(at => at.Y));
        bool Surrounds((double X, double Y)[] ring) => PointLocation.IsInRing(middle, Closed(ring));

        // Each outline that surrounds the opening has a ring for it.
        Assert.All(Marked(Floor, "S1"), link => Assert.True(Rings([link]).Count(Surrounds) % 2 == 0));
        Assert.Equal(72 + 48, Sides(Floor, Rings(Floor.All("floor").Single())[1]) is var (one, other) ? one + other : 0, tolerance: 2);
    }

    [Fact]
    public void Only_a_one_way_slab_has_arrows_and_they_lie_along_its_span()
    {
        var arrows = Floor.All("span-arrow").Single().Get("d").Split('M', StringSplitOptions.RemoveEmptyEntries)
            .Select(Page.Numbers).ToList();

        Assert.NotEmpty(arrows);
        Assert.All(arrows, arrow => Assert.True(arrow[3] == arrow[5] && arrow[4] < Point(Floor, "C/1").X));
    }

    [Fact]
    public void A_transfer_and_a_free_end_are_marked_where_they_are()
    {
        var upper = Plans(OddPage)["Floor: L3"];

        Assert.Contains(Center(Assert.Single(Rings(Floor.All("transfer").Single()))), Shapes(Marked(upper, "C1")));
        Assert.Contains("C1 above", Floor.Texts());
        Assert.Empty(upper.All("transfer"));
        Assert.Equal(Point(Floor, "C/2").X, Center(Assert.Single(Rings(Floor.All("free-end").Single()))).X);
    }

    [Fact]
    public void Only_the_points_that_a_plan_uses_are_named()
    {
        Assert.Equal(["P1", "P2", "P3", "H1", "H2", "H3", "H4"], Floor.All("points").Single().Texts());
        Assert.Equal(["P3"], Plans(OddPage)["Floor: L3"].All("points").Single().Texts());
    }

    [Fact]
    public void A_placed_wall_and_its_footing_have_sketches()
    {
        List<string> Texts(string name) =>
            OddPage.WithId("sketches").Descendants("figure").Single(figure => figure.Descendants("strong").First().Value == name).Texts();

        Assert.Contains("10 in", Texts("Wall W1"));
        Assert.Contains("3'-0\"", Texts("Wall footing WF1"));
        Assert.Contains(Texts("Wall footing WF1"), text => text is "10 in" or "16 in");
    }

    [Fact]
    public void The_panels_along_a_skew_edge_cover_their_slab_once()
    {
        var points = Enumerable.Range(0, 6).Select(i =>
            FormattableString.Invariant($"P{i}: {{x: {10 * i} ft, y: 0 ft}}, Q{i}: {{x: {10 * i} ft, y: {20 + (2.4m * i)} ft}}"));
        var plan = Plans(Page.Of(Schedule + $$"""
              W1: {kind: wall, thickness: 10 in}
            grid: {points: { {{string.Join(", ", points)}} } }
            floors:
            - name: L2
              height: 12 ft
              loads: {dead: 15 psf, live: 50 psf}
              slabs: [{mark: S1, outline: [P0, P5, Q5, Q0], spans: x}]
              beams: [{mark: B1, through: [Q0, Q5]}]
              walls: [{{string.Join(", ", Enumerable.Range(0, 6).Select(i => $"{{mark: W1, from: P{i}, to: Q{i}}}"))}}]
            """))["Floor: L2"];

        static double AreaOf((double X, double Y)[] ring) => Area.OfRing(Closed(ring));
        Assert.Equal(1, Rings(Marked(plan, "S1")).Sum(AreaOf) / AreaOf(Rings(plan.All("floor").Single()).Single()), tolerance: 0.02);
    }

    [Fact]
    public void A_plan_needs_no_grid_lines()
    {
        var plan = Plans(Page.Of(Schedule + """
            grid: {points: {P: {x: 0 ft, y: 0 ft}, Q: {x: 12 ft, y: -16 ft}}}
            floors: [{name: L2, height: 12 ft, beams: [{mark: B1, through: [P, Q]}], columns: {C1: [P, Q]}}]
            """))["Floor: L2"];

        Assert.Empty(plan.All("grid").Single().Elements());
        Assert.Equal(240, Sides(plan, Rings(Marked(plan, "B1")).Single()).First, tolerance: 1);
    }

    [Fact]
    public void Every_place_at_which_a_flat_plate_fails_is_drawn_as_failing()
    {
        var result = Check.Yaml(Plate);

        var page = Page.Of(result);

        var failing = Marked(Plans(page)["Floor: L2"], "FP").FindAll(link => link.Is("fail"));
        var places = result.Findings.Where(finding => finding is { Subject: "FP", Status: Status.Fail, Grid: not null });
        Assert.Contains(failing, link => link.Is("point"));
        Assert.Contains(failing, link => link.Is("line"));
        Assert.All(places, finding => Assert.Contains(failing, link => link.Element("title").Value.Contains(finding.Grid)));
        Assert.Contains("Column strip", page.WithId("sketches").Texts());
    }

    [Fact]
    public void Floors_past_a_dozen_plans_are_drawn_as_one_at_their_worst()
    {
        // Each floor overloads a different bay.
        var lines = string.Join(", ", Enumerable.Range(0, 14).Select(i => $"X{i}: {12 * i} ft"));
        var floors = Enumerable.Range(0, 13).Select(i => $$$"""
            - name: L{{{i}}}
              height: 10 ft
              loads: {dead: 15 psf, live: 50 psf}
              bays: [{from: X0/1, to: X13/2, slab: S1, girders: B1}, {from: X{{{i}}}/1, to: X{{{i + 1}}}/2, loads: {live: 2500 psf}}]
              columns: {C1: all}

            """);

        var page = Page.Of($"{Schedule}grid: {{x: {{{lines}}}, y: {{'1': 0 ft, '2': 12 ft}}}}\nfloors:\n{string.Concat(floors)}");

        // The lowest floor alone has gaps, for want of foundations.
        Assert.Equal(["Floor: L0", "Floors: L1 to L12"], Plans(page).Keys);
        Assert.Equal(12, Shapes(Plans(page)["Floors: L1 to L12"].All("panel").Where(link => link.Is("fail"))).Count);
        Assert.Contains("as on the floor where it is worst", page.WithId("plans").Value);
    }

    private static Coordinate[] Closed((double X, double Y)[] ring) => [.. ring.Append(ring[0]).Select(at => new Coordinate(at.X, at.Y))];
}
