using System.Net;

namespace RcCheck.Tests.Service;

public class LoadsRouteTests
{
    [Fact]
    public async Task A_summary_gives_the_bytes_that_the_command_prints()
    {
        await using var service = await RunningService.StartAsync();
        var path = Repository.PathOf("tests/loads/transfer-girder.yaml");
        foreach (var format in new[] { "markdown", "html", "json" })
        {
            var response = await service.PostAsync($"/v1/loads?format={format}&code=jc-1921", ("building", path, File.ReadAllText(path)));

            Assert.Equal((await CliRun.Of("loads", path, "--format", format, "--code", "jc-1921")).Output, await response.TextAsync());
        }
    }

    [Fact]
    public async Task What_a_summary_cannot_use_is_refused()
    {
        await using var service = await RunningService.StartAsync();
        (HttpResponseMessage Response, string Detail)[] refusals =
        [
            (await service.PostAsync("/v1/loads", Samples.Beam), "places no member"),
            (await service.PostAsync("/v1/loads", "codes: ["), "building.yaml:"),
            (await service.PostAsync("/v1/loads?format=csv", Samples.Shed), "'csv' is not known here"),
            (await service.PostAsync("/v1/loads?pour=P-1", Samples.Shed), "'pour' is not a parameter"),
            (await service.PostAsync("/v1/loads?code=jc-1921,aci-318-19", Samples.Shed), "takes one code"),
            (await service.PostAsync("/v1/loads", ("building", "b.yaml", Samples.Shed), ("waivers", "w.yaml", "waivers: []")), "'w.yaml'"),
        ];

        foreach (var (response, detail) in refusals)
        {
            await response.ProblemAsync(HttpStatusCode.BadRequest, detail);
        }
    }

    [Fact]
    public async Task A_summary_past_the_limit_is_refused()
    {
        await using var service = await RunningService.StartAsync(settings => settings.MaxReportBytes = 100);

        await (await service.PostAsync("/v1/loads", Samples.Shed)).ProblemAsync(HttpStatusCode.UnprocessableEntity, "limit");
    }
}
