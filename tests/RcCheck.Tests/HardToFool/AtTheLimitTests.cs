using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using RcCheck.Engine;
using RcCheck.Reports;

namespace RcCheck.Tests.HardToFool;

public class AtTheLimitTests
{
    private const double Hair = 1e-6;

    private static readonly ConcurrentDictionary<string, List<(string Name, Finding After)>> NudgedByCode = [];

    public static TheoryData<string> Codes => [.. Check.Catalog.CodeIds];

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_millionth_past_a_limit_breaks_it_and_a_millionth_short_does_not(string code)
    {
        var nudged = Nudged(code).Where(each => Math.Abs(Excess(each.After)) > 1e-8).ToList();

        Assert.Contains(nudged, each => Excess(each.After) > 0);
        Expect.None(nudged.Where(each => each.After.Status == Status.Pass != Excess(each.After) < 0).Select(each => each.Name));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_figure_is_rounded_only_for_display_and_a_near_miss_never_looks_like_a_pass(string code)
    {
        var misses = Nudged(code).Where(each => each.After.Status != Status.Pass).ToList();

        Assert.NotEmpty(misses);
        Expect.None(misses.Where(each => each.After.Actual == each.After.Limit || Phrases.Use(each.After.Judgement) == "100%"
            || each.After.Judgement.Figures.Value.Texts() is var (provided, required)
                && required.EndsWith($" {provided}", StringComparison.Ordinal))
            .Select(each => $"{each.Name}: {each.After.Message}"));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Providing_the_figure_of_a_remedy_makes_the_check_pass(string code)
    {
        var tried = (
            from specimen in Specimen.Drawn(code, "fail")
            from finding in specimen.Findings().Values.Where(finding => finding.Status == Status.Fail)
            from change in Remedied(specimen, finding)
            select (specimen.Name, finding.Remedy, After: specimen.With(change).Findings().GetValueOrDefault(finding.Id))).ToList();

        Assert.NotEmpty(tried);
        Expect.None(tried.Where(each => each.After?.Status == Status.Fail)
            .Select(each => $"{each.Name}: {each.Remedy} {each.After.Message}"));
    }

    /// <summary>The change that a remedy asks for, where it is one field: the figure that was judged, or an area of bottom steel.</summary>
    private static IEnumerable<(Slot, string)> Remedied(Specimen specimen, Finding finding)
    {
        var slots = specimen.Slots();
        var figure = Regex.Match(finding.Remedy, @"^(?:Increase|Reduce) the .* to at (?:least|most) (.*)\.$");
        var steel = Regex.Match(finding.Remedy, @"[Nn]eeds ([\d.]+ in²), has");
        return figure.Success && finding.Judgement.Pointed is { } judged
            ? slots.Where(slot => slot.Figure?.Source == judged.Source).Take(1).Select(slot => (slot, figure.Groups[1].Value))
            : steel.Success && finding.Part == "midspan" && finding.Judgement.Entry.Has("EffectiveDepth")
                ? slots.Where(slot => $"{slot}" == $"members.{finding.Subject}.bottom")
                    .Select(slot => (slot, $"{{area: {steel.Groups[1].Value}}}"))
                : [];
    }

    /// <summary>How far a finding is on the wrong side of its limit, as a share of the limit.</summary>
    private static double Excess(Finding finding) => finding.Judgement.Figures.Value is var figures
        ? (figures.Actual - figures.Limit) / Math.Max(Math.Abs(figures.Limit), 1e-3)
            * (figures.Relation is Relation.AtMost or Relation.Below ? 1 : -1)
        : 0;

    private static List<(string Name, Finding After)> Nudged(string code) => NudgedByCode.GetOrAdd(code, _ => [.. Nudge(code)]);

    private static IEnumerable<(string Name, Finding After)> Nudge(string code) =>
        from specimen in Specimen.Drawn(code, "limit")
        let onLimit = specimen.Findings().Values.Where(finding => finding.Actual is not null && Math.Abs(Excess(finding)) < 1e-9).ToList()
        where onLimit.Count > 0
        from slot in specimen.Slots().Where(slot => slot.Figure is not null && $"{slot}".Contains($"{onLimit[0].Subject}."))
        from factor in (double[])[1 - Hair, 1 + Hair]
        let after = specimen.With(slot.Times(factor)).Findings().GetValueOrDefault(onLimit[0].Id)
        where after?.Actual is not null
        select ($"{specimen.Name}, {slot} × {factor}", after);
}
