using System.CommandLine;
using RcCheck.Model;

namespace RcCheck.Cli.Commands;

internal sealed class InitCommand(Terminal terminal) : ICommand
{
    private readonly Argument<string> template = new("TEMPLATE")
    {
        Description = "building, plan, member or pour.",
        DefaultValueFactory = _ => Words.For(Starter.Building),
    };

    private readonly Option<string> output =
        new("--output", "-o") { Description = "The file to write. The default is TEMPLATE.yaml.", HelpName = "PATH" };

    private enum Starter
    {
        Building,
        Plan,
        Member,
        Pour,
    }

    public Command Define() => new("init", "Writes a commented starter file. It overwrites nothing.") { template, output };

    public Task<ExitCode> RunAsync(ParseResult line, CancellationToken cancellation)
    {
        var name = Words.For(CommonOptions.Word<Starter>("init", line.GetRequiredValue(template)));
        var path = line.GetValue(output) ?? $"{name}.yaml";
        using var starter = typeof(InitCommand).Assembly.GetManifestResourceStream($"starters/{name}")!;
        try
        {
            using var file = new FileStream(path, FileMode.CreateNew);
            starter.CopyTo(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(Path.Exists(path) ? $"'{path}' exists, and init overwrites nothing; choose another name with -o"
                : $"cannot write '{path}': {(error is DirectoryNotFoundException ? "its folder does not exist" : error.Message)}");
        }

        terminal.Say($"Wrote {path}. Put in your own figures, then run: rccheck check {path}");
        return Task.FromResult(ExitCode.Pass);
    }
}
