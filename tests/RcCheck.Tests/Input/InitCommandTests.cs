using RcCheck.Input;

namespace RcCheck.Tests.Input;

public class InitCommandTests
{
    [Theory]
    [InlineData("building")]
    [InlineData("plan")]
    [InlineData("member")]
    [InlineData("pour")]
    public async Task A_starter_loads_cleanly_and_passes(string template)
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("start.yaml");

        var (init, check) = (await CliRun.Of("init", template, "-o", path), await CliRun.Of("check", path));

        Assert.Equal(0, init.Exit);
        Assert.Empty(BuildingFile.Load(path).Diagnostics);
        Assert.True(check.Exit == 0, check.Output);
    }

    [Fact]
    public async Task The_starter_of_a_pour_is_go()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("pour.yaml");
        await CliRun.Of("init", "pour", "-o", path);

        var run = await CliRun.Of("check", path, "--pour", "P-1");

        Assert.StartsWith("# Pour P-1: GO", run.Output);
    }

    [Fact]
    public async Task Nothing_is_overwritten()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("building.yaml", "mine");

        var run = await CliRun.Of("init", "-o", path);

        Assert.Equal((2, "mine"), (run.Exit, File.ReadAllText(path)));
        Assert.Contains("overwrites nothing", run.Error);
    }

    [Fact]
    public async Task An_unknown_template_is_refused_with_the_choices()
    {
        var run = await CliRun.Of("init", "bridge");

        Assert.Equal(2, run.Exit);
        Assert.Contains("building, plan, member or pour", run.Error);
    }
}
