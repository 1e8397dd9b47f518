using RcCheck.Engine;
using RcCheck.Model;
using static RcCheck.Reports.MarkdownWriter;

namespace RcCheck.Reports;

/// <summary>What could not be decided, grouped by the fact that would settle it.</summary>
internal static class MissingSection
{
    private const int MostSubjects = 40;

    public static void Write(CheckResult result, MarkdownWriter page)
    {
        var missing = result.With(Status.Missing).ToLookup(judgement => judgement.IsPlainLack);
        if (missing.Count == 0)
        {
            return;
        }

        page.Heading(2, "Missing information");
        page.Paragraph("These checks could not be decided. None of them has passed.");
        var most = result.HasAllWorking ? int.MaxValue : MostSubjects;
        var byFact = missing[true].SelectMany(judgement => judgement.Needs.Select(need => (Need: need, Judgement: judgement)))
            .GroupBy(each => Pattern(each.Need, each.Judgement.Entry))
            .OrderByDescending(fact => fact.Sum(each => each.Judgement.Places.Count))
            .ThenBy(fact => fact.Key, StringComparer.Ordinal).ToList();
        page.Table(["Give", "For", "To decide", "Checks"], byFact.Select(fact => new[]
        {
            Code(fact.All(each => each.Need == fact.First().Need) ? fact.First().Need : fact.Key),
            Text(Subjects(fact.Select(each => each.Judgement), most)),
            Text(Sections(fact.Select(each => each.Judgement), result.Runs.Count > 1)),
            Figures.Number(fact.Sum(each => each.Judgement.Places.Count)),
        }), byFact.ConvertAll(fact => fact.Select(each => each.Judgement)));
        var textOf = LikeTexts.Among(missing[false]);
        var byReason = missing[false].GroupBy(judgement => (Text: textOf(judgement), Needs: Patterns(judgement))).ToList();
        page.List(byReason.Select(same =>
        {
            var needs = same.SelectMany(judgement => judgement.Needs).Distinct().Count() == same.First().Needs.Count
                ? same.First().Needs
                : same.First().Needs.Select(need => Pattern(need, same.First().Entry));
            var places = Phrases.Places(same.SelectMany(judgement => judgement.Places), result.Building, result.HasAllWorking);
            var at = places.Length == 0 ? "" : $", at {places}";
            return Text($"{Subjects(same, most)}{at} ({Sections(same, result.Runs.Count > 1)}): {same.Key.Text}")
                + (needs.Any() ? $" See {string.Join(", ", needs.Select(Code))}." : "");
        }), reporting: byReason);
    }

    /// <summary>The path with the subject's own name left open, so that the same field of many subjects is one fact.</summary>
    private static string Pattern(string need, Entry subject) =>
        subject is { Slot.Multiplicity: not Multiplicity.One, Path: var path } && need.StartsWith(path + ".", StringComparison.Ordinal)
            ? $"{subject.Parent!.PathTo(subject.Slot.Key)}.*{need[path.Length..]}"
            : need;

    private static string Patterns(Judgement judgement) =>
        string.Join(", ", judgement.Needs.Select(need => Pattern(need, judgement.Entry)));

    private static string Subjects(IEnumerable<Judgement> judgements, int most) =>
        Phrases.Some([.. judgements.Select(judgement => judgement.Entry.Name).Distinct()], most);

    private static string Sections(IEnumerable<Judgement> judgements, bool nameCodes) =>
        string.Join("; ", judgements.GroupBy(judgement => judgement.Code.Register).Select(code =>
            (nameCodes ? code.Key.Name + " " : "") + string.Join(", ", Citations(code, code.Key))));

    private static IEnumerable<string> Citations(IEnumerable<Judgement> judgements, Register register) => judgements
        .DistinctBy(judgement => judgement.Rule)
        .OrderBy(judgement => register.OrderOf(judgement.Section))
        .Select(judgement => judgement.Section == AddedRule.LocalSection ? judgement.Citation : register.Cite(judgement.Rule.Section))
        .Distinct();
}
