using RcCheck.Engine;
using RcCheck.Model;
using static RcCheck.Reports.MarkdownWriter;

namespace RcCheck.Reports;

/// <summary>The checklist: each open question once, with the subjects that it concerns.</summary>
internal static class InspectionSection
{
    private const int MostSubjects = 40;

    public static void Write(CheckResult result, MarkdownWriter page)
    {
        var stages = result.With(Status.Inspect).GroupBy(judgement => judgement.Rule.Stage).OrderBy(stage => stage.Key).ToList();
        if (stages.Count == 0)
        {
            return;
        }

        page.Heading(2, "To inspect");
        page.Paragraph("Yes means that the work complies. "
            + $"An answer under {Code("records.inspections")}, with the rule's id and the subject, closes an item.");
        foreach (var stage in stages)
        {
            page.Heading(3, Title(stage.Key));
            WriteQuestions(stage, result.HasAllWorking ? int.MaxValue : MostSubjects, page);
        }
    }

    public static string Title(Stage stage) => stage switch
    {
        Stage.Design => "On the drawings",
        Stage.BeforePour => "Before the pour",
        Stage.DuringPour => "During the pour",
        _ => "After the pour",
    };

    public static void WriteQuestions(IEnumerable<Judgement> open, int most, MarkdownWriter page)
    {
        var textOf = LikeTexts.Among(open);
        var questions = open.GroupBy(judgement => (judgement.Rule, Text: textOf(judgement)))
            .OrderBy(same => same.Key.Rule.Code, StringComparer.Ordinal)
            .ThenBy(same => same.First().Code.Register.OrderOf(same.Key.Rule.Section))
            .ToList();
        var lines = questions.Select(same =>
        {
            var subjects = Phrases.Some([.. same.Select(judgement => judgement.Entry.Name).Distinct()], most);
            return Text($"{subjects}: {same.Key.Text} ({same.First().Citation}, ") + $"{Code(same.Key.Rule.Id)})";
        });
        page.List(lines, marker: "- [ ] ", reporting: questions);
    }
}
