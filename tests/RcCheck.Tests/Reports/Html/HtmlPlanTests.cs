using RcCheck.Engine;
using RcCheck.Review;
using static RcCheck.Tests.Reports.Drawn;

namespace RcCheck.Tests.Reports;

public class HtmlPlanTests
{
    /// <summary>Three like floors on short spans, with members so heavy that nothing is near its strength.</summary>
    internal const string TwoBays = """
        format: 1
        project: {name: Two bays}
        codes: [jc-1921]
        building: {use: office, fire: fire-resistive}
        materials:
          concrete:
            C: {strength: 3000 psi, max_aggregate: 1 in, aggregate: trap}
          steel:
            S: {type: billet, surface: deformed, grade: intermediate}
        defaults: {concrete: C, steel: S}
        grid:
          x: {A: 0 ft, B: 12 ft, C: 24 ft}
          y: {'1': 0 ft, '2': 12 ft}
        members:
          S1: {kind: slab, thickness: 7 in, cover: 1 in, bottom: '#5 @ 6 in', top: '#5 @ 6 in', transverse: '#4 @ 9 in'}
          B1: {kind: beam, width: 14 in, depth: 26 in, cover: 2 in, bottom: '3 x #8', top: '3 x #8', stirrups: '#3 @ 6 in'}
          G1: {kind: girder, width: 16 in, depth: 32 in, cover: 2 in, bottom: '4 x #8', top: '4 x #8', stirrups: '#3 @ 6 in'}
          C1: {kind: column, shape: square, size: 30 in, cover: 2 in, bars: '12 x #9', ties: '#3 @ 8 in'}
          F1: {kind: footing, size: 6 ft}
        floors:
        - name: L2
          height: 12 ft
          loads: &loads {dead: 15 psf, live: 50 psf}
          bays: &bays [{from: A/1, to: C/2, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 2}}]
          columns: {C1: all}
        - {name: L3, height: 12 ft, loads: *loads, bays: *bays, columns: {C1: all}}
        - {name: L4, height: 12 ft, loads: *loads, bays: *bays, columns: {C1: all}}
        foundations: {F1: all}

        """;

    // Two floors of 72 ft² at over 200 psf bring 29,000 lb or more to a core of 16 in².
    private static readonly string OneWeakColumn = TwoBays
        .Replace("  F1:", "  C2: {kind: column, shape: square, size: 8 in, cover: 2 in, bars: '4 x #4', ties: '#3 @ 8 in'}\n  F1:")
        .Replace("{C1: all}}\n- {name: L4", "{C1: all, C2: [B/2]}}\n- {name: L4");

    [Fact]
    public void Like_floors_share_a_plan_that_has_every_member()
    {
        var plans = Plans(Page.Of(TwoBays));

        // Two bays of two spaces: four strips, five beams, four girders, six columns.
        Assert.Equal(["Foundations", "Floors: L2 to L4"], plans.Keys);
        Assert.Equal(6, Shapes(plans["Foundations"].All("point")).Count);
        string[] forms = ["panel", "line", "point"];
        Assert.Equal([4, 9, 6], forms.Select(form => Shapes(plans["Floors: L2 to L4"].All(form)).Count));
        Assert.Equal(["A", "B", "C", "1", "2"], plans["Foundations"].All("grid").Single().Texts());
    }

    [Fact]
    public void A_failure_is_drawn_on_its_own_floor_at_its_own_point_and_links_to_its_violation()
    {
        var plans = Plans(Page.Of(OneWeakColumn));

        var column = plans["Floor: L3"].All("point").Single(link => link.Is("fail"));
        Assert.Equal([Point(plans["Floor: L3"], "B/2")], Shapes([column]));
        Assert.Contains("✕", column.Texts());
        Assert.Equal(("fail", "[\"C2\"]"), (column.Target().Get("data-status"), column.Target().Get("data-subjects")));
        Assert.Equal(["Floor: L3"], plans.Keys.Where(title => plans[title].All("point").Exists(link => link.Is("fail"))));
    }

    [Fact]
    public void The_columns_that_fail_on_each_plan_are_those_of_the_findings()
    {
        var result = Check.File("tests/buildings/frame/frame-1921.yaml");

        var plans = Plans(Page.Of(result));

        string[] floors = ["L2", "L3", "L4", "L5", "L6", "L7"];
        var failures = result.Findings.Where(finding => finding is { Status: Status.Fail, Subject: "C1" })
            .ToLookup(finding => finding.Floor);
        Assert.True(failures["L2"].Count() > failures["L7"].Count());
        Assert.All(floors, floor =>
        {
            var plan = plans.Single(each => Covers(each.Key, floor)).Value;
            var expected = failures[floor].Select(finding => Point(plan, finding.Grid)).Distinct().Order();
            Assert.Equal(expected, Shapes(plan.All("point").Where(link => link.Is("fail"))).Order());
        });

        static bool Covers(string title, string floor) => title.Contains(floor)
            || (title.Split(' ') is [_, var from, "to", var to] && from[1] < floor[1] && floor[1] < to[1]);
    }

    [Fact]
    public void A_fault_of_the_mark_shows_wherever_it_stands_until_it_is_waived()
    {
        var result = Check.Yaml(TwoBays.Replace("size: 30 in, cover: 2 in", "size: 30 in, cover: 1 3/4 in"));
        var waivers = result.Findings.Where(finding => finding is { Status: Status.Fail, Subject: "C1" }).Select(finding => finding.Rule)
            .Distinct().Select(rule => $"{{rule: {rule}, subject: C1, by: Plan review, reason: Sprayed}}");

        var waived = Waivers.Parse($"waivers: [{string.Join(", ", waivers)}]".Bytes(), "w.yaml").Apply(result);

        Assert.Equal(6, Shapes(Plans(Page.Of(result)).Last().Value.All("point").Where(link => link.Is("fail"))).Count);
        Assert.Equal(6, Shapes(Plans(Page.Of(waived)).Last().Value.All("point").Where(link => link.Is("waived"))).Count);
    }

    [Fact]
    public void A_member_that_lacks_a_fact_has_a_query_and_no_figure()
    {
        var footings = Assert.Single(Plans(Page.Of(TwoBays))["Foundations"].All("point"));

        Assert.True(footings.Is("missing"));
        Assert.Equal(["? F1"], footings.Texts().Distinct());
        Assert.Equal("missing", footings.Target().Get("data-status"));
    }

    [Fact]
    public void A_member_whose_strength_no_rule_weighed_does_not_look_passed()
    {
        var result = Check.Yaml(TwoBays);
        static bool IsColumnStrength(Judgement judgement) => judgement is { Entry.Name: "C1", Figures.IsStrength: true };
        Assert.All(Plans(Page.Of(result)).Last().Value.All("point"), column => Assert.True(column.Is("pass")));

        var page = Page.Of(result with { Judgements = [.. result.Judgements.Where(judgement => !IsColumnStrength(judgement))] });

        Assert.Equal("point column unchecked", Assert.Single(Plans(page).Last().Value.All("point")).Get("class"));
        Assert.Contains(page.All("legend"), legend => legend.Value.Contains("strength not checked"));
    }

    [Fact]
    public void A_column_that_stands_on_nothing_is_marked_as_a_gap()
    {
        var yaml = TwoBays.Replace("'2': 12 ft}", "'2': 12 ft, '3': 24 ft}")
            .Replace("{C1: all}}\n- {name: L4", "{C1: all, none: [C/3]}}\n- {name: L4")
            .Replace("columns: {C1: all}}\nfoundations", "columns: {C1: [A/1, A/2, B/1, B/2, C/1, C/2, C/3]}}\nfoundations")
            .Replace("- {name: L4,", "- {name: L4, point_loads: [{at: C/3, dead: 1 kip}],");

        var plan = Plans(Page.Of(yaml))["Floor: L4"];

        var gap = Assert.Single(plan.All("gap"));
        Assert.Equal([Point(plan, "C/3")], Shapes([gap]));
        Assert.Contains("? gap", gap.Texts());
        Assert.Contains("no column beneath it", gap.Target().Value);
    }

    [Fact]
    public void Each_code_has_its_own_plans()
    {
        var titles = Plans(Page.Of(Check.Yaml(TwoBays, "jc-1921", "aci-318-19"))).Keys;

        Assert.Equal(2, titles.Count(title => title.StartsWith("Foundations under ", StringComparison.Ordinal)));
    }
}
