using System.CommandLine;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Reports;
using RcCheck.Review;

namespace RcCheck.Cli.Commands;

internal sealed class LoadsCommand(Checker checker, Terminal terminal) : ICommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The building file." };
    private readonly Option<string> code =
        CommonOptions.Text("--code", "ID", "The code that sets the stiffness of sections. The default is the file's first.");
    private readonly Option<string> format = CommonOptions.PageOrJson();
    private readonly Option<string> output = CommonOptions.Output("Writes the summary to this file.");
    private readonly Option<bool> confine = CommonOptions.Confine();

    public Command Define() =>
        new("loads", "Summarizes the loads on each floor, the reactions, and the forces in each member.")
        { file, code, format, output, confine };

    public Task<ExitCode> RunAsync(ParseResult line, CancellationToken cancellation)
    {
        var target = line.GetValue(output);
        var chosen = CommonOptions.PageOrJson(line.GetValue(format), target);
        var id = line.GetValue(code) is { } asked ? CommonOptions.KnownCodes([asked], checker)[0] : null;
        var path = line.GetRequiredValue(file);
        LoadSummary Summarize() => LoadSummary.Of(checker, BuildingFile.Load(path, line.GetValue(confine), cancellation), id, cancellation);
        var summary = OutputFile.NamingStale(target, () => Interruptible.Run(Summarize, cancellation));
        terminal.Say(summary.File.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning));
        if (summary.Floors.Count == 0)
        {
            terminal.Say($"{summary.File.Name}: {LoadsWords.NothingPlaced}");
            terminal.Say(OutputFile.IsLeftOver(target) ? [OutputFile.Stale(target)] : []);
            return Task.FromResult(ExitCode.Incomplete);
        }

        terminal.Write(target, summary.File.Inputs, stream => Report.Write(summary, chosen, stream, cancellation), cancellation);
        terminal.Say($"{summary.File.Name}: {LoadsWords.Totals(summary)}");
        if (LoadsWords.Caution(summary) is { } caution)
        {
            terminal.Say(caution);
        }

        return Task.FromResult(ExitCode.Pass);
    }
}
