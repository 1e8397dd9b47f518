using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using RcCheck.Cli.Service;
using RcCheck.Reports;

namespace RcCheck.Tests.Service;

public sealed class ApiTests : IAsyncLifetime, IDisposable
{
    private const string Tabled = Samples.Beam + "records: {pours: pours.csv}\n";
    private const string Pours = "id,date,members\nP-1,1924-05-06,B1\n";
    private const string Waivers = $"waivers: [{{rule: {Samples.FireCover}, subject: B1, by: Plan review, reason: Sprayed}}]\n";
    private const string Amendments = $"amendments: [{{cite: Ord. 12, rule: {Samples.FireCover}, limit: 2 1/2 in}}]\n";

    private readonly Scratch scratch = new();
    private RunningService service;

    public async Task InitializeAsync() => service = await RunningService.StartAsync();

    public async Task DisposeAsync() => await service.DisposeAsync();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("", "", "text/markdown")]
    [InlineData("format=json", "--format json", "application/json")]
    [InlineData("format=html", "--format html", "text/html")]
    [InlineData("format=sarif", "--format sarif", "application/sarif+json")]
    [InlineData("format=csv", "--format csv", "text/csv")]
    [InlineData("all", "--all", "text/markdown")]
    [InlineData("format=json&all=true", "--format json --all", "application/json")]
    [InlineData("code=andrews-1908&code=jc-1921", "--code andrews-1908 --code jc-1921", "text/markdown")]
    [InlineData("code=andrews-1908,jc-1921", "--code andrews-1908 --code jc-1921", "text/markdown")]
    public async Task A_check_gives_the_bytes_that_the_command_prints(string query, string options, string type)
    {
        var path = scratch.Write("beam.yaml", Samples.ThinCover);
        var printed = await CliRun.Of(["check", path, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        var response = await service.PostAsync($"/v1/checks?{query}&name={Uri.EscapeDataString(path)}", Samples.ThinCover);

        Assert.Equal(printed.Output, await response.TextAsync());
        Assert.Equal((HttpStatusCode.OK, "fail"), (response.StatusCode, response.Verdict()));
        Assert.Equal(type, response.Content.Headers.ContentType.MediaType);
        Assert.Equal([$"{printed.Exit}"], response.Headers.GetValues("RcCheck-Exit-Code"));
    }

    [Theory]
    [InlineData("json", null)]
    [InlineData("markdown", "P-1")]
    public async Task A_form_with_every_kind_of_file_gives_the_bytes_that_the_command_prints(string format, string? pour)
    {
        var thin = Tabled.Replace("cover: 2 in", "cover: 1 1/2 in");
        scratch.Write("pours.csv", Pours);
        var first = (await CliRun.Of("check", scratch.Write("first.yaml", Tabled), "--format", "json")).Output;
        (string Part, string File, string Text)[] parts =
        [
            ("building", scratch.Write("beam.yaml", thin), thin),
            ("baseline", scratch.Write("first.json", first), first),
            ("waivers", scratch.Write("waivers.yaml", Waivers), Waivers),
            ("amendments", scratch.Write("city.yaml", Amendments), Amendments),
        ];
        var printed = await CliRun.Of(
        [
            "check", parts[0].File, "--format", format, .. parts[1..].SelectMany(each => new[] { $"--{each.Part}", each.File }),
            .. pour is null ? Array.Empty<string>() : ["--pour", pour],
        ]);

        var response = await service.PostAsync(
            $"/v1/checks?format={format}{(pour is null ? "" : $"&pour={pour}")}", [.. parts, ("tables", "pours.csv", Pours)]);

        Assert.Contains("Sprayed", printed.Output);
        Assert.Equal(printed.Output, await response.TextAsync());
    }

    [Theory]
    [InlineData("markdown")]
    [InlineData("html")]
    [InlineData("json")]
    public async Task A_rating_gives_the_bytes_that_the_command_prints(string format)
    {
        var path = Repository.PathOf("tests/ratings/not-together.yaml");
        var response = await service.PostAsync($"/v1/ratings?format={format}", ("building", path, File.ReadAllText(path)));

        Assert.Equal((await CliRun.Of("rate", path, "--format", format)).Output, await response.TextAsync());
    }

    [Theory]
    [InlineData("/v1/rules", "rules")]
    [InlineData("/v1/rules?format=json&code=jc-1921", "rules --format json --code jc-1921")]
    [InlineData("/v1/schema", "schema")]
    public async Task A_reference_gives_the_bytes_that_the_command_prints(string route, string command) =>
        Assert.Equal((await CliRun.Of(command.Split(' '))).Output, await (await service.Client.GetAsync(route)).TextAsync());

    [Theory]
    [InlineData("application/x-www-form-urlencoded", "utf-8")]
    [InlineData("application/json", "utf-8")]
    [InlineData("text/plain", "utf-16")]
    [InlineData("application/yaml", "latin1")]
    public async Task The_body_is_the_building_whatever_its_type_and_encoding(string type, string encoding)
    {
        var yaml = Samples.ThinCover.Replace("One beam", "Café + 100%25");
        var body = new ByteArrayContent(Encoding.GetEncoding(encoding).GetBytes(yaml)) { Headers = { ContentType = new(type) } };

        var report = JsonNode.Parse(await (await service.Client.PostAsync("/v1/checks?format=json", body)).TextAsync());

        Assert.Equal(("Café + 100%25", "fail"), ((string)report["project"], (string)report["verdict"]));
    }

    [Theory]
    [InlineData("building", null)]
    [InlineData("file", "job.yaml")]
    [InlineData("tables", "job.yml")]
    [InlineData("yaml", "job")]
    public async Task The_building_may_come_in_a_part_of_any_name(string part, string? file)
    {
        var response = await service.PostAsync(
            "/v1/checks", ("file", "pours.csv", Pours), (part, file, Tabled), ("format", null, "json"), ("waivers", "", ""));

        Assert.Equal(
            [file ?? "building.yaml", "pours.csv"],
            JsonNode.Parse(await response.TextAsync())["inputs"].AsArray().Select(each => (string)each["file"]));
    }

    [Fact]
    public async Task A_file_whose_use_is_unclear_is_refused_and_not_ignored()
    {
        (string, string, string) beam = ("building", "b.yaml", Samples.Beam), table = ("tables", "pours.csv", Pours);
        await RefusedAsync("could each be the building", ("file", "b.yaml", Samples.Beam), ("file", "city.yaml", Amendments));
        await RefusedAsync("'city.yaml' is not a table", beam, ("amendment", "city.yaml", Amendments));
        await RefusedAsync("no building file", ("waivers", "w.yaml", Waivers));
        await RefusedAsync("one part named waivers", beam, ("waivers", "a.yaml", Waivers), ("waivers", "b.yaml", Waivers));
        await RefusedAsync("two tables are called 'pours.csv'", beam, table, table);
        await RefusedAsync("past the limit of 250 parts", [.. Enumerable.Repeat(table, 251)]);

        async Task RefusedAsync(string detail, params (string, string, string)[] parts) =>
            await (await service.PostAsync("/v1/checks", parts)).ProblemAsync(HttpStatusCode.BadRequest, detail);
    }

    [Theory]
    [InlineData("multipart/form-data")]
    [InlineData("multipart/form-data; boundary=x")]
    public async Task A_broken_form_is_bad_input(string type)
    {
        var body = new ByteArrayContent(Samples.Beam.Bytes());
        body.Headers.TryAddWithoutValidation("Content-Type", type);

        await (await service.Client.PostAsync("/v1/checks", body)).ProblemAsync(HttpStatusCode.BadRequest, "not the multipart form");
    }

    [Fact]
    public async Task Bad_input_lists_each_error_with_its_place()
    {
        var response = await service.PostAsync(
            "/v1/checks?name=b.yaml", Samples.Beam.Replace("24 in", "24").Replace("span: 12 ft", "span: 12 psi"));

        var problem = await response.ProblemAsync(HttpStatusCode.BadRequest, "b.yaml:16:12: error:");
        Assert.Equal(
            [("error", "b.yaml", 16, 12), ("error", "b.yaml", 19, 11)],
            problem["diagnostics"].AsArray()
                .Select(each => ((string)each["severity"], (string)each["file"], (int)each["line"], (int)each["column"])));
    }

    [Theory]
    [InlineData("/v1/checks?format=pdf", "'pdf' is not known")]
    [InlineData("/v1/checks?format=json&format=csv", "give it once")]
    [InlineData("/v1/checks?code=jc-1912", "did you mean 'jc-1921'")]
    [InlineData("/v1/checks?codes=jc-1921", "did you mean 'code'")]
    [InlineData("/v1/checks?waivers=waivers.yaml", "'waivers' is not a parameter")]
    [InlineData("/v1/checks?all=perhaps", "write true or false")]
    [InlineData("/v1/checks?pour=P-9", "there is no pour 'P-9'")]
    [InlineData("/v1/ratings?format=csv", "'csv' is not known here")]
    public async Task A_bad_parameter_says_what_to_write(string route, string detail) =>
        await (await service.PostAsync(route, Samples.Beam)).ProblemAsync(HttpStatusCode.BadRequest, detail);

    [Fact]
    public async Task An_empty_body_never_passes() =>
        await (await service.PostAsync("/v1/checks", "")).ProblemAsync(HttpStatusCode.BadRequest, "building.yaml:1:1: error:");

    [Fact]
    public async Task An_unknown_route_points_to_the_list_of_routes()
    {
        await (await service.Client.GetAsync("/v2/checks")).ProblemAsync(HttpStatusCode.NotFound, "/openapi.json");
        await (await service.Client.GetAsync("/v1/checks")).ProblemAsync(HttpStatusCode.MethodNotAllowed, "/openapi.json");
    }

    [Fact]
    public async Task A_table_is_never_read_from_the_servers_disk_or_an_earlier_request()
    {
        var table = scratch.Write("pours.csv", Pours);
        var beside = $"/v1/checks?name={Uri.EscapeDataString(scratch.PathOf("beam.yaml"))}";
        (await service.PostAsync(beside, ("building", null, Tabled), ("tables", "pours.csv", Pours))).EnsureSuccessStatusCode();

        await (await service.PostAsync(beside, Tabled)).ProblemAsync(HttpStatusCode.BadRequest, "'pours.csv' was not sent");
        await (await service.PostAsync("/v1/checks", Tabled.Replace("pours.csv", table)))
            .ProblemAsync(HttpStatusCode.BadRequest, "was not sent");
    }

    [Fact]
    public async Task Checks_that_run_together_do_not_mix_and_say_nothing_on_the_terminal()
    {
        var files = Enumerable.Range(0, 16)
            .Select(n => (n % 2 == 0 ? Samples.Beam : Samples.ThinCover).Replace("One beam", $"Job {n}")).ToList();

        var reports = await Task.WhenAll(files.Select(async yaml => await (await service.PostAsync("/v1/checks", yaml)).TextAsync()));

        Assert.Equal(files.Select(yaml => Report.ToText(Check.Yaml(yaml), ReportFormat.Markdown)), reports);
        Assert.Matches(@"\ARcCheck is listening on http://127\.0\.0\.1:.*\n\z", service.Said);
    }

    [Theory]
    [InlineData("/v1/checks")]
    [InlineData("/v1/checks?pour=P-1")]
    public async Task A_table_that_the_building_does_not_name_draws_a_warning(string route)
    {
        var response = await service.PostAsync(
            route, ("building", "b.yaml", Tabled), ("tables", "pours.csv", Pours), ("tables", "more.csv", Pours));

        var warning = Assert.Single((await response.TextAsync()).Split('\n'), line => line.Contains("does not name this table"));
        Assert.Contains("more.csv:1:1: warning", warning);
    }

    [Fact]
    public async Task An_outline_names_the_codes_and_pours()
    {
        var response = await service.PostAsync("/v1/outlines", ("building", "b.yaml", Tabled), ("tables", "pours.csv", Pours));

        var outline = JsonNode.Parse(await response.TextAsync());
        Assert.Equal(("[\"jc-1921\"]", "[\"P-1\"]"), (outline["codes"].ToJsonString(), outline["pours"].ToJsonString()));
    }

    [Fact]
    public async Task Every_example_is_offered_with_the_tables_that_it_needs()
    {
        var listing = JsonNode.Parse(await service.Client.GetStringAsync("/examples")).AsArray();

        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("examples"), "*.yaml").Select(Path.GetFileName).Order(),
            listing.Select(example => (string)example["file"]).Order());
        foreach (var example in listing)
        {
            var names = example["tables"].AsArray().Select(table => (string)table).Prepend((string)example["file"]);
            var form = new MultipartFormDataContent();
            foreach (var name in names)
            {
                form.Add(new ByteArrayContent(await service.Client.GetByteArrayAsync($"/examples/{name}")), "file", name);
            }

            Assert.Equal(HttpStatusCode.OK, (await service.Client.PostAsync("/v1/checks", form)).StatusCode);
        }
    }

    [Fact]
    public async Task The_OpenAPI_document_describes_exactly_the_routes_of_the_API()
    {
        IServiceProvider provider = null;
        await using var observed = await RunningService.StartAsync(
            services: all => all.AddOptions<ServiceSettings>().Configure<IServiceProvider>((_, root) => provider = root));
        var mapped = provider.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(route => route.RoutePattern.RawText is "/healthz" or ['/', 'v', '1', ..])
            .Select(route => $"{route.Metadata.GetMetadata<HttpMethodMetadata>().HttpMethods.Single()} {route.RoutePattern.RawText}");

        var paths = JsonNode.Parse(await observed.Client.GetStringAsync("/openapi.json"))["paths"].AsObject();

        Assert.Equal(
            mapped.Order(),
            paths.SelectMany(path => path.Value.AsObject().Select(verb => $"{verb.Key.ToUpperInvariant()} {path.Key}")).Order());
    }
}
