using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace RcCheck.Tests.Service;

public sealed class AccessTests
{
    private const string Key = "a key for this test";

    private readonly List<EndPoint> asked = [];

    [Theory]
    [InlineData("http://0.0.0.0:5080")]
    [InlineData("http://[::]:5080")]
    [InlineData("http://*:5080")]
    [InlineData("http://+:5080")]
    [InlineData("http://192.0.2.1:5080")]
    [InlineData("http://localhost.example:5080")]
    [InlineData("http://127.0.0.1:0;http://0.0.0.0:5080")]
    public async Task Without_a_key_it_refuses_to_listen_beyond_loopback(string urls) =>
        await RefusedAsync(await RunningService.StartAsync(services: BindOnlyLoopback, urls: urls));

    [Fact]
    public async Task It_refuses_an_address_from_the_web_servers_own_settings_too()
    {
        var section = new ConfigurationBuilder().AddInMemoryCollection([new("Endpoints:Open:Url", "http://0.0.0.0:5080")]).Build();

        await RefusedAsync(await RunningService.StartAsync(
            services: all => BindOnlyLoopback(all.Configure<KestrelServerOptions>(kestrel => kestrel.Configure(section)))));
    }

    [Fact]
    public async Task A_blank_key_is_no_key() =>
        await RefusedAsync(await RunningService.StartAsync(settings => settings.ApiKey = " ", BindOnlyLoopback, "http://0.0.0.0:5080"));

    [Fact]
    public async Task With_a_key_it_may_listen_beyond_loopback()
    {
        await using var service =
            await RunningService.StartAsync(settings => settings.ApiKey = Key, BindOnlyLoopback, "http://0.0.0.0:5080");

        Assert.True(service.IsListening);
        Assert.Equal([new IPEndPoint(IPAddress.Any, 5080)], asked);
        Assert.DoesNotContain(Key, service.Said);
    }

    [Theory]
    [InlineData("Authorization", $"Bearer {Key}", HttpStatusCode.OK)]
    [InlineData("X-Api-Key", Key, HttpStatusCode.OK)]
    [InlineData("Authorization", "Bearer a key", HttpStatusCode.Unauthorized)]
    [InlineData("X-Api-Key", $"{Key}s", HttpStatusCode.Unauthorized)]
    [InlineData("X-Api-Key", "", HttpStatusCode.Unauthorized)]
    public async Task Only_the_whole_key_opens_the_API(string header, string value, HttpStatusCode expected)
    {
        await using var service = await RunningService.StartAsync(settings => settings.ApiKey = Key);
        service.Client.DefaultRequestHeaders.TryAddWithoutValidation(header, value);

        Assert.Equal(expected, (await service.PostAsync("/v1/checks", Samples.Beam)).StatusCode);
    }

    [Fact]
    public async Task A_key_closes_the_API_and_leaves_the_page_and_the_health_check_open()
    {
        await using var service = await RunningService.StartAsync(settings => settings.ApiKey = Key);

        foreach (var route in new[] { "/v1/checks", "/V1/Checks", "/v1/ratings", "/v1/loads", "/v1/outlines" })
        {
            await (await service.PostAsync(route, Samples.Beam)).ProblemAsync(HttpStatusCode.Unauthorized, "Bearer");
        }

        foreach (var route in new[] { "/v1/rules", "/v1/codes", "/v1/schema" })
        {
            await (await service.Client.GetAsync(route)).ProblemAsync(HttpStatusCode.Unauthorized, "Bearer");
        }

        foreach (var route in new[] { "/", "/page.js", "/healthz", "/openapi.json", "/examples" })
        {
            var response = await service.Client.GetAsync(route);
            Assert.Equal(HttpStatusCode.OK, response.StatusCode);
            Assert.StartsWith("default-src 'none'; script-src 'self';", response.Headers.GetValues("Content-Security-Policy").Single());
        }
    }

    [Fact]
    public async Task A_port_that_is_taken_is_said_in_one_line()
    {
        await using var first = await RunningService.StartAsync();
        await using var second = await RunningService.StartAsync(urls: $"{first.Client.BaseAddress}");

        Assert.Equal(2, await second.Exit);
        Assert.Matches("^rccheck: error: cannot serve: .*already in use.*\n$", second.Said);
    }

    [Theory]
    [InlineData("serve --help", 0)]
    [InlineData("serve --url http://127.0.0.1:0", 2)]
    [InlineData("explain serve", 2)]
    public async Task Help_and_mistakes_start_no_server(string line, int exit)
    {
        var run = await CliRun.Of(line.Split(' ')).WaitAsync(RunningService.Patience);

        Assert.Equal(exit, run.Exit);
        Assert.DoesNotContain("listening", run.Error);
    }

    /// <summary>Notes each address that gets past the guard, and binds loopback instead, so that a broken guard opens nothing.</summary>
    private void BindOnlyLoopback(IServiceCollection services) => services.Configure<SocketTransportOptions>(transport =>
        transport.CreateBoundListenSocket = endpoint =>
        {
            asked.Add(endpoint);
            return SocketTransportOptions.CreateDefaultBoundListenSocket(new IPEndPoint(IPAddress.Loopback, 0));
        });

    private async Task RefusedAsync(RunningService started)
    {
        await using var service = started;
        Assert.False(service.IsListening);
        Assert.Equal(2, await service.Exit);
        Assert.Contains("set RCCHECK_APIKEY", service.Said);
        Assert.All(asked, endpoint => Assert.Equal(IPAddress.Loopback, ((IPEndPoint)endpoint).Address));
    }
}
