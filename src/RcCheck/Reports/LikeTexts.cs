using System.Globalization;
using System.Text.RegularExpressions;
using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Words as one the findings of a rule on a member that differ only in their figures, as they may at every place.</summary>
internal static partial class LikeTexts
{
    private const int MostWordings = 3;

    /// <summary>The text that each judgement is listed under. Where there would be many, it gives the range of each figure.</summary>
    public static Func<Judgement, string> Among(IEnumerable<Judgement> judgements)
    {
        var ranged = new Dictionary<(Rule, Entry, string), string>();
        var wordings = judgements.DistinctBy(judgement => (judgement.Rule, judgement.Entry, judgement.Text))
            .GroupBy(judgement => (judgement.Rule, judgement.Entry, Figure().Replace(judgement.Text, "\0")), judgement => judgement.Text);
        foreach (var like in wordings.Where(like => like.Count() > MostWordings))
        {
            var text = $"{WithRanges([.. like])} The figures vary from place to place; the JSON report gives each.";
            foreach (var each in like)
            {
                ranged[(like.Key.Rule, like.Key.Entry, each)] = text;
            }
        }

        return judgement => ranged.GetValueOrDefault((judgement.Rule, judgement.Entry, judgement.Text), judgement.Text);
    }

    private static string WithRanges(List<string> texts)
    {
        var figures = texts.ConvertAll(text => Figure().Matches(text));
        var slot = 0;
        return Figure().Replace(texts[0], _ =>
        {
            var ordered = figures.ConvertAll(matches => matches[slot]).OrderBy(Size).ToList();
            slot++;
            return ordered[0].Value == ordered[^1].Value ? ordered[0].Value : $"{ordered[0].Value} to {ordered[^1].Value}";
        });
    }

    private static double Size(Match figure)
    {
        double Part(string name) =>
            double.TryParse(figure.Groups[name].ValueSpan, NumberStyles.Number, CultureInfo.InvariantCulture, out var value) ? value : 0;
        return (12 * Part("feet")) + Part("size");
    }

    /// <summary>A number that is no part of a name, with its feet and inches where it is a length.</summary>
    [GeneratedRegex(
        """(?<![\w/#§.])((?<feet>[0-9]+)'-)?(?<size>[0-9]+(,[0-9]{3})*(\.[0-9]+)?)("| in\b(?!²))?""", RegexOptions.ExplicitCapture)]
    private static partial Regex Figure();
}
