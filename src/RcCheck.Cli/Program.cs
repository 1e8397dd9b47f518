using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RcCheck.Cli.Commands;
using RcCheck.Cli.Service;
using RcCheck.Rules;

namespace RcCheck.Cli;

internal static class Program
{
    /// <summary>Runs one command line under the host, which turns Ctrl-C into cancellation.</summary>
    public static async Task<int> RunAsync(string[] args, Terminal terminal, Action<IServiceCollection>? configure = null)
    {
        var invocation = new Invocation(args);

        // Only the service's host has a web server, so that no other command waits for ASP.NET to load.
        if (ServeCommand.IsAskedBy(args, out var urls))
        {
            return (int)await WebService.RunAsync(urls, terminal, AddProgram);
        }

        // The empty builder reads no settings files and sets up no logging, which halves the time to start.
        var builder = Host.CreateEmptyApplicationBuilder(new());
        AddProgram(builder.Services);
        await builder.Build().RunAsync();
        return (int)invocation.Exit;

        void AddProgram(IServiceCollection services)
        {
            services
                .AddSingleton(invocation)
                .AddSingleton(terminal)
                .AddSingleton(_ => StandardCodes.Checker)
                .AddSingleton<ICommand, CheckCommand>()
                .AddSingleton<ICommand, RateCommand>()
                .AddSingleton<ICommand, LoadsCommand>()
                .AddSingleton<ICommand, RulesCommand>()
                .AddSingleton<ICommand, ExplainCommand>()
                .AddSingleton<ICommand, InitCommand>()
                .AddSingleton<ICommand, SchemaCommand>()
                .AddSingleton<ICommand, ServeCommand>()
                .AddHostedService<CommandService>();
            configure?.Invoke(services);
        }
    }

    private static Task<int> Main(string[] args)
    {
        Rehearsal.StartFor(args);
        return RunAsync(args, Terminal.OfConsole());
    }
}
