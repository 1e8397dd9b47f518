using System.CommandLine;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using RcCheck.Reports;
using RcCheck.Review;

namespace RcCheck.Cli.Commands;

internal sealed class RateCommand(Checker checker, Terminal terminal) : ICommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The building file." };
    private readonly Option<string[]> codes = CommonOptions.Codes("A code to rate under, in place of the file's own. May be repeated.");
    private readonly Option<string> format = CommonOptions.PageOrJson();
    private readonly Option<string> output = CommonOptions.Output("Writes the rating to this file.");
    private readonly Option<string> amendments = CommonOptions.Amendments();
    private readonly Option<bool> confine = CommonOptions.Confine();

    public Command Define() =>
        new("rate", "Finds the maximum live load that each floor, and all at once, can carry.")
        { file, codes, format, output, amendments, confine };

    public Task<ExitCode> RunAsync(ParseResult line, CancellationToken cancellation)
    {
        var target = line.GetValue(output);
        var chosen = CommonOptions.PageOrJson(line.GetValue(format), target);
        var options = new CheckOptions
        {
            Codes = CommonOptions.KnownCodes(line.GetValue(codes), checker),
            Amendments = line.GetValue(amendments) is { } amended ? Amendments.Load(amended, checker) : null,
        };
        var path = line.GetRequiredValue(file);
        LoadRating Rate() => LoadRating.Of(checker, BuildingFile.Load(path, line.GetValue(confine), cancellation), options, cancellation);
        var rating = OutputFile.NamingStale(target, () => Interruptible.Run(Rate, cancellation));

        // Only a check can tell which amendments match nothing.
        var said = options.Amendments is null ? rating.File.Diagnostics : checker.Check(rating.File, options, cancellation).Diagnostics;
        terminal.Say(said.Where(diagnostic => diagnostic.Severity == Severity.Warning));
        var inputs = options.Amendments is { } local ? [.. rating.File.Inputs, local.Digest] : rating.File.Inputs;
        terminal.Write(target, inputs, stream => Report.Write(rating, chosen, stream), cancellation);
        var rated = rating.Floors.Where(floor => floor.LiveLoad is not null).ToList();
        var partial = rated.Count(floor => floor.Unrated.Count > 0);
        var caveat = partial > 0 ? $", {partial} of them with members that could not be rated" : "";
        terminal.Say($"{rating.File.Name}: {PlainText.Count(rated.Count, "rating")}{caveat}");
        foreach (var all in rating.Together)
        {
            terminal.Say($"{all.Code}, all floors at once: {RatingWords.Headline(all)}");
        }

        foreach (var caution in RatingWords.Cautions(rating))
        {
            terminal.Say(caution);
        }

        var findings = rating.Floors.Concat(rating.Together)
            .SelectMany(floor => floor.Unrated.Concat(floor.Limits.Select(limit => limit.Finding)));
        return Task.FromResult(findings.Any(finding => finding.Judgement.IsFault)
            ? ExitCode.Fault
            : rated.Count > 0 ? ExitCode.Pass : ExitCode.Incomplete);
    }
}
