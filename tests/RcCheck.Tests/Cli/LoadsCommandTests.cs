using RcCheck.Input;
using RcCheck.Review;
using RcCheck.Rules;

namespace RcCheck.Tests.Cli;

public sealed class LoadsCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Shed => scratch.Write("shed.yaml", Samples.Shed);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("loads.md", "# Load summary")]
    [InlineData("loads.html", "<!DOCTYPE html>")]
    [InlineData("loads.json", "{\n  \"format\": 1,")]
    public async Task The_extension_picks_the_format_and_an_earlier_summary_is_replaced(string name, string start)
    {
        await CliRun.Of("loads", Shed, "-o", scratch.PathOf(name));
        var run = await CliRun.Of("loads", Shed, "-o", scratch.PathOf(name));

        Assert.Equal((0, ""), (run.Exit, run.Output));
        Assert.StartsWith(start, File.ReadAllText(scratch.PathOf(name)));
        Assert.Contains("dead load 53.0 kips, live load 8.0 kips", run.Error);
    }

    [Fact]
    public async Task The_input_is_never_replaced()
    {
        var path = Shed;
        var run = await CliRun.Of("loads", path, "-o", path);

        Assert.Equal((2, Samples.Shed), (run.Exit, File.ReadAllText(path)));
    }

    [Fact]
    public async Task An_incomplete_summary_exits_0_and_says_so()
    {
        var run = await CliRun.Of("loads", scratch.Write("b.yaml", Samples.Shed.Replace(", live: 40 psf", "")));

        Assert.Equal(0, run.Exit);
        Assert.Contains("live load not known\nThe summary is incomplete: 1 missing fact.", run.Error);
    }

    [Fact]
    public async Task A_file_that_places_no_member_gets_no_summary()
    {
        var earlier = scratch.Write("loads.md", "earlier");
        var run = await CliRun.Of("loads", scratch.Write("beam.yaml", Samples.Beam), "-o", earlier);

        Assert.Equal((3, "earlier"), (run.Exit, File.ReadAllText(earlier)));
        Assert.Contains("the file places no member", run.Error);
        Assert.Contains("this file is from an earlier run", run.Error);
    }

    [Theory]
    [InlineData("--format csv", "write markdown, html or json")]
    [InlineData("--code jc-1912", "did you mean 'jc-1921'")]
    [InlineData("--code jc-1921 --code aci-318-19", "--code")]
    public async Task A_bad_option_is_refused(string options, string message)
    {
        var run = await CliRun.Of(["loads", Shed, .. options.Split(' ')]);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_summary_can_be_stopped() => Assert.ThrowsAny<OperationCanceledException>(() =>
        LoadSummary.Of(StandardCodes.Checker, BuildingFile.Load(Shed), cancellation: new(canceled: true)));
}
