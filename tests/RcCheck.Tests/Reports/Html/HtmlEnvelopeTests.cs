using System.Xml.Linq;
using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;
using RcCheck.Tests.Rules;

namespace RcCheck.Tests.Reports;

public class HtmlEnvelopeTests
{
    private const string Materials = """
        format: 1
        building: {use: office, fire: fire-resistive, movable_partitions: no}
        materials:
          concrete: {C: {strength: 4000 psi, unit_weight: 150 pcf, mix: '1:2:4', max_aggregate: 3/4 in, aggregate: trap}}
          steel: {S: {type: billet, grade: structural, yield: 60 ksi, surface: deformed}}
        defaults: {concrete: C, steel: S}
        members:

        """;

    // It weighs 300 plf, and d = 24 − 2 − ½ − ½ = 21 in.
    private const string Section = "kind: beam, width: 12 in, depth: 24 in, cover: 2 in, bottom: '2 x #8', support_width: 12 in";
    private const string Loads = "loads: {dead: 700 plf, live: 1500 plf}";
    private const string Simple = $"{Section}, {Loads}, stirrups: '#4 @ 10 in', span: 20 ft, support: simple";

    private static readonly string[] RuleIds =
    [
        "aci-318-19/22.3/flexure", "aci-318-19/22.5/shear", "aci-318-19/6.4/midspan-hogging", "andrews-1908/III.2/steel-stress",
        "andrews-1908/III.2/fibre-stress", "andrews-1908/III.18/shear", "jc-1921/205/steel-tension", "jc-1921/198/extreme-fibre",
        "jc-1921/122/shear", "jc-1921/125/web-steel", "jc-1921/126/bent-bars", "jc-1921/128/greatest-shear", "jc-1921/129/greatest-shear",
    ];

    public static TheoryData<string> StrengthRules => [.. RuleIds];

    [Fact]
    public void A_simple_beam_fails_where_its_parabola_is_above_its_strength()
    {
        var figure = Figure(Simple, "aci-318-19");

        // wu = 3.6 klf. φMn = 0.9·94.8·(21 − 2.324/2)/12 = 141.05 kip-ft, which 1.8·x·(20 − x) passes at x = 10 ∓ 4.652 ft.
        var (moment, shear) = (Chart(figure, "Moment"), Chart(figure, "Shear"));
        Assert.Contains("The positive moment exceeds it from 5'-4\" to 14'-8\".", figure.Value);
        Assert.Contains("180 kip-ft > 141 kip-ft", moment.Texts());
        Assert.Contains("Moment, kip-ft", moment.Texts());
        AssertRange(moment, 0, 180);
        AssertRange(shear, -36_000, 36_000);
        Assert.Equal(2, moment.All("support").Single().Get("d").Count('z'));
        Assert.Empty(shear.All("excess"));
    }

    [Theory]
    [InlineData("jc-1921", 39.86)] // n = 10: k = 0.2969, and 1.58·16,000·0.901·21 / 12,000.
    [InlineData("andrews-1908", 36.87)] // 1.58·16,000·(5/6)·21 / 12,000.
    public void Under_working_stresses_the_strength_is_the_moment_at_the_allowed_stress(string code, double allowed)
    {
        var moment = Chart(Figure(Simple, code), "Moment");

        var figures = Page.Numbers(moment.All("check").Single().Element("title").Value.Replace("kip-ft", "", StringComparison.Ordinal));
        Assert.Equal(allowed, figures[1], tolerance: 0.01);
        AssertRange(moment, 0, figures[0]);
        Assert.Equal(125, figures[0], tolerance: 1);
    }

    [Fact]
    public void A_cantilever_has_one_support_and_its_moment_at_the_root()
    {
        var beam = $"{Section}, {Loads}, top: '2 x #5', stirrups: '#4 @ 10 in', span: 8 ft 6 in, support: cantilever";

        var moment = Chart(Figure(beam, "aci-318-19"), "Moment");

        AssertRange(moment, -3.6 * 8 * 8 / 2, 0);
        Assert.Single(moment.All("support").Single().Get("d"), 'z');
    }

    [Fact]
    public void Coefficients_give_the_peaks_of_the_curves()
    {
        var figure = Figure($"{Section}, {Loads}, top: '2 x #6', span: 21 ft, support: monolithic, spans: 4, position: end", "aci-318-19");

        Assert.Contains("the coefficients of §6.5", figure.Value);
        AssertRange(Chart(figure, "Moment"), -3.6 * 400 / 10, 3.6 * 400 / 14);
        AssertRange(Chart(figure, "Shear"), -1.15 * 36_000, 1.15 * 36_000);
    }

    [Fact]
    public void An_unequal_run_has_the_envelope_of_the_three_moment_equation()
    {
        var figure = Figure($"{Section}, {Loads}, top: '2 x #6', span_lengths: [20 ft, 10 ft], support: continuous", "aci-318-19");

        // M = (w1·20³ + w2·10³) / (8·30): 135 with both loaded, and 125 with the long span alone, whose reaction is then 29.75.
        AssertRange(Chart(figure, "Moment"), -135, 29.75 * 29.75 / (2 * 3.6));
    }

    [Fact]
    public void The_strength_in_shear_steps_down_where_the_stirrups_stop()
    {
        var figure = Figure($"{Simple.Replace("1500 plf", "3000 plf", StringComparison.Ordinal)}, web_steel_extent: 3 ft", "aci-318-19");

        // wu = 6 klf, so 39 kips at 3½ ft. Without stirrups φVc = 0.75·8·0.8032·0.1844·63.25·252 = 14.16 kips, reached at 7.64 ft.
        Assert.Contains("The shear exceeds it from 3'-6\" to 7'-8\" and from 12'-4\" to 16'-6\".", figure.Value);
        Assert.Equal(["fail", "pass"], Chart(figure, "Shear").All("check").Select(check => check.Get("class").Split(' ')[1]));
    }

    [Fact]
    public void A_beam_with_only_stated_forces_has_no_curve()
    {
        var beam = $"{Section}, span: 20 ft, support: simple, forces: {{moment: 200 kip-ft}}";

        Assert.Empty(Page.Of(Check.Yaml($"{Materials}  B: {{{beam}}}", "jc-1921")).WithId("sketch-1").All("envelope"));
    }

    [Theory]
    [MemberData(nameof(StrengthRules))]
    public void What_is_drawn_agrees_with_the_findings_on_the_cases_of_a_rule(string id)
    {
        var cases = RuleCases.All[id];
        foreach (var each in cases.Cases)
        {
            AssertAgreement(Check.Yaml(cases.Yaml(each), id.Split('/')[0]));
        }
    }

    [Theory]
    [InlineData("examples/podium.yaml")]
    [InlineData("tests/buildings/frame/frame-office.yaml")]
    public void What_is_drawn_agrees_with_the_findings_in_a_frame(string path) =>
        Assert.True(AssertAgreement(Check.File(path, "aci-318-19", "jc-1921", "andrews-1908")) > 10);

    /// <summary>Holds each loaded span of a beam to its findings, and gives the number of spans.</summary>
    private static int AssertAgreement(CheckResult result)
    {
        var strengths = result.Judgements.Where(each => each.Figures?.IsStrength == true)
            .ToLookup(each => (each.Code, each.Entry, each.IsSecondFinding));
        var spans = (
            from code in result.Runs.Select(run => run.Rules.Code)
            from span in Demands.Of(result.Building, result.Frame, code.LiveLoads, code.Stiffness, code.NeedsAnalysis).OfType<LoadedSpan>()
            where span is { Member: Beam, HasLoads: true }
            let drawn = Envelopes(code, span)
            where drawn is not null
            let found = strengths[(code, span.Member, span.IsSecondCheck)].Where(each => each.Places.Contains(span.Places[0]))
            select (Span: span, Drawn: drawn, Found: found.ToList())).ToList();
        Assert.All(spans, each => AssertAgreement(each.Span, each.Drawn, each.Found));
        return spans.Count;
    }

    private static void AssertAgreement(LoadedSpan span, CheckedSpan drawn, List<Judgement> found)
    {
        CheckedForce[] checks = [drawn.Positive, drawn.Negative, drawn.NegativeAtMidspan, .. drawn.Shear.Select(stretch => stretch.Check)];
        if (found.Exists(each => each.Status == Status.Fail && RuleIds.Contains(each.Rule.Id)))
        {
            Assert.Contains(checks, check => check?.Fails == true);
        }

        foreach (var (part, check) in new[] { ("midspan", drawn.Positive), ("support", drawn.Negative), ("over supports", drawn.Negative) })
        {
            var uses = found.Where(each => each.Part == part && RuleIds.Contains(each.Rule.Id))
                .Select(each => each.Figures.Value.Utilization);
            if (check is { Strength: > 0 } && uses.Max() is { } use)
            {
                Assert.Equal(use, check.Force / check.Strength, tolerance: 1e-6);
            }
        }

        var curves = drawn.Curves;
        var peak = Enumerable.Range(0, 401).Max(i => curves.At(double.Lerp(curves.From, curves.To, i / 400.0)).GreatestMoment);
        if (drawn.Positive is { Force: > 0 and var force })
        {
            // Only a stated moment, or the 1921 text's coefficients as a minimum, lift the check off the curve.
            var mayBeLifted = span.Member.Forces.IsGiven || span.Member.FactoredForces.IsGiven
                || (!drawn.IsFactored && span.PointLoads.Count > 0);
            Assert.InRange(peak / force, mayBeLifted ? 0 : 0.98, 1.001);
        }
    }

    private static CheckedSpan Envelopes(Code code, LoadedSpan span)
    {
        try
        {
            return code.Envelopes(span);
        }
        catch (MissingFactException)
        {
            return null;
        }
    }

    private static XElement Figure(string beam, string code) =>
        Page.Of(Check.Yaml($"{Materials}  B: {{{beam}}}", code)).All("envelopes")[0];

    private static XElement Chart(XElement figure, string name) =>
        figure.Elements("svg").Single(svg => svg.Get("aria-label").StartsWith(name, StringComparison.Ordinal));

    /// <summary>Reads the least and the greatest of a curve off the chart's own axis.</summary>
    private static void AssertRange(XElement chart, double least, double greatest)
    {
        var ticks = chart.All("value").ConvertAll(tick => (Y: tick.Number("y"), Value: Page.Numbers(tick.Value.Replace(",", ""))[0]));
        var perPixel = (ticks[^1].Value - ticks[0].Value) / (ticks[^1].Y - ticks[0].Y);
        var values = Drawn.Rings(chart.All("force").Single()).Single()
            .Select(at => ticks[0].Value + ((at.Y - ticks[0].Y) * perPixel)).ToList();
        Assert.Equal(least, values.Min(), tolerance: 0.005 * (greatest - least));
        Assert.Equal(greatest, values.Max(), tolerance: 0.005 * (greatest - least));
    }
}
