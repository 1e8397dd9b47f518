using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using RcCheck.Tests;

namespace RcCheck.Browser.Tests;

public class CheckingTests(Chromium chromium) : PageTest(chromium)
{
    private const string Waivers = $"waivers: [{{rule: {Samples.FireCover}, subject: B1, by: Plan review, reason: Sprayed}}]\n";

    [BrowserFact]
    public async Task Every_example_opens_with_its_tables()
    {
        var examples = Page.GetByLabel("Example").Locator("option:not([value=''])");
        await Expect(examples).Not.ToHaveCountAsync(0);
        foreach (var name in await examples.EvaluateAllAsync<string[]>("options => options.map(option => option.value)"))
        {
            await Page.GetByLabel("Example").SelectOptionAsync(name);
            await Expect(Status).ToHaveTextAsync(new Regex($"^{name} (passes|fails|is incomplete)$"));
        }
    }

    [BrowserFact]
    public async Task A_dropped_file_is_checked()
    {
        var dropped = await Page.EvaluateHandleAsync(
            "text => { const drop = new DataTransfer(); drop.items.add(new File([text], 'beam.yaml')); return drop; }", Samples.ThinCover);

        await Page.DispatchEventAsync("main", "drop", new { dataTransfer = dropped });

        await Expect(Status).ToHaveTextAsync("beam.yaml fails");
        await Expect(Report.Locator(".item[data-status=fail]")).ToContainTextAsync(Samples.FireCover);
    }

    [BrowserFact]
    public async Task A_table_that_was_left_out_is_asked_for_and_then_its_pour_can_be_chosen()
    {
        await ChooseAsync(("beam.yaml", Samples.ThinCover + "records: {pours: logs/pours.csv}\n"));
        await Expect(Page.Locator("#problems")).ToContainTextAsync("'pours.csv' was not sent");

        await ChooseAsync(("pours.csv", "id,date,members\nP-1,1924-05-06,B1\n"));
        await Expect(Status).ToHaveTextAsync("beam.yaml fails");
        await Page.GetByLabel("Pour", new() { Exact = true }).SelectOptionAsync("P-1");

        await Expect(Status).ToHaveTextAsync("Pour P-1 is no-go");
        await Expect(Report.Locator("h1")).ToContainTextAsync("P-1");
    }

    [BrowserFact]
    public async Task A_table_that_the_building_does_not_name_is_said_to_be_unchecked()
    {
        const string Pours = "id,date,members\nP-1,1924-05-06,B1\n";

        await ChooseAsync(("beam.yaml", Samples.Beam + "records: {pours: logs/pours.csv}\n"), ("pours.csv", Pours), ("more.csv", Pours));

        await Expect(Page.GetByText("does not name this table")).ToBeVisibleAsync();
        await Expect(Page.Locator("#problems li")).ToContainTextAsync("more.csv");
    }

    [BrowserFact]
    public async Task A_dropped_table_replaces_the_examples_table_of_that_name()
    {
        await Page.GetByLabel("Example").SelectOptionAsync("maple-court.yaml");
        await Expect(Report.Locator("h1")).ToBeVisibleAsync();

        await ChooseAsync(("pours.csv", "id,date\nP-1,someday\n"));

        await Expect(Page.Locator("#problems")).ToContainTextAsync("someday");
    }

    [BrowserFact]
    public async Task The_ticked_codes_replace_the_files_own()
    {
        await ChooseAsync(("beam.yaml", Samples.Beam));
        await Expect(Status).ToHaveTextAsync("beam.yaml passes");

        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "Joint Committee 1921" }).UncheckAsync();
        await Expect(Status).ToHaveTextAsync("Tick at least one code.");
        await Page.GetByRole(AriaRole.Checkbox, new() { Name = "Andrews 1908" }).CheckAsync();

        await Expect(Report.Locator("header")).ToContainTextAsync("Andrews");
        await Expect(Report.Locator("header")).Not.ToContainTextAsync("Joint Committee");
    }

    [BrowserFact]
    public async Task The_reviewers_files_are_known_by_their_content()
    {
        await ChooseAsync(("beam.yaml", Samples.Beam));
        await Page.GetByLabel("Format").SelectOptionAsync("json");
        await ChooseAsync(await DownloadAsync("Download"));
        await ChooseAsync(("a.yaml", $"amendments: [{{cite: Ord. 12, rule: {Samples.FireCover}, limit: 2 1/2 in}}]"));
        await Expect(Status).ToHaveTextAsync("beam.yaml fails");

        await ChooseAsync(("b.yaml", Waivers));

        await Expect(Status).ToHaveTextAsync("beam.yaml passes");
        await Expect(Report.Locator(".item[data-status=waived]")).ToContainTextAsync("Ord. 12");
        await Expect(Page.GetByLabel("Use of beam.report.json")).ToHaveValueAsync("baseline");
    }

    [BrowserFact]
    public async Task Waivers_do_not_pass_to_the_next_building()
    {
        await ChooseAsync(("first.yaml", Samples.ThinCover), ("waivers.yaml", Waivers));
        await Expect(Status).ToHaveTextAsync("first.yaml passes");

        await ChooseAsync(("second.yaml", Samples.ThinCover));

        await Expect(Status).ToHaveTextAsync("second.yaml fails");
    }

    [BrowserFact]
    public async Task Each_format_downloads_as_the_API_gives_it()
    {
        await ChooseAsync(("beam.yaml", Samples.ThinCover));
        foreach (var format in new[] { "html", "markdown", "csv", "json", "sarif" })
        {
            await Page.GetByLabel("Format").SelectOptionAsync(format);
            var (name, content) = await DownloadAsync("Download");

            var expected = await Service.Client.PostAsync(
                $"/v1/checks?name=beam.yaml&format={format}", new StringContent(Samples.ThinCover));
            Assert.Equal($"beam.report.{(format == "markdown" ? "md" : format)}", name);
            Assert.Equal(await expected.Content.ReadAsByteArrayAsync(), content);
        }
    }

    [BrowserFact]
    public async Task A_load_rating_is_shown_and_downloaded()
    {
        await Page.GetByLabel("Example").SelectOptionAsync("boston-loft.yaml");
        await Button("Load rating").ClickAsync();

        await Expect(Report.Locator("h1")).ToContainTextAsync("Load rating");
        await Page.GetByLabel("Format").SelectOptionAsync("json");
        var (name, content) = await DownloadAsync("Download");
        Assert.Equal("boston-loft.rating.json", name);
        Assert.Contains("\"live_load\"", Encoding.UTF8.GetString(content));
    }

    [BrowserFact]
    public async Task A_load_summary_is_shown_and_downloaded()
    {
        await ChooseAsync(("beam.yaml", Samples.Beam));
        await Button("Loads").ClickAsync();
        await Expect(Status).ToContainTextAsync("No summary: the file places no member");

        await Page.GetByLabel("Example").SelectOptionAsync("boston-loft.yaml");

        await Expect(Status).ToHaveTextAsync("Load summary of boston-loft.yaml");
        await Expect(Report.Locator("h1")).ToContainTextAsync("Load summary");
        await Page.GetByLabel("Format").SelectOptionAsync("json");
        var (name, content) = await DownloadAsync("Download");
        Assert.Equal("boston-loft.loads.json", name);
        Assert.Contains("\"negative_moment\"", Encoding.UTF8.GetString(content));
    }

    [BrowserFact]
    public async Task What_a_user_wrote_stays_text()
    {
        const string Markup = "<em class=own>&amp;";
        await ChooseAsync(($"{Markup}.yaml", Samples.ThinCover.Replace("One beam", $"'{Markup}'").Replace("B1:", $"'{Markup}':")));
        await Expect(Status).ToHaveTextAsync($"{Markup}.yaml fails");
        await Expect(Report.Locator("h1")).ToContainTextAsync(Markup);
        await Expect(Report.Locator(".own")).ToHaveCountAsync(0);
        Assert.DoesNotContain("allow-scripts", await Page.Locator("iframe[sandbox]").GetAttributeAsync("sandbox"));

        await ChooseAsync(($"{Markup}.yaml", Samples.Beam.Replace("simple", $"'{Markup}'")));

        await Expect(Page.Locator("#problems li")).ToContainTextAsync($"'{Markup}'");
        await Expect(Page.Locator(".own")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_service_that_has_stopped_leaves_no_old_verdict_showing()
    {
        await ChooseAsync(("beam.yaml", Samples.Beam));
        await Expect(Status).ToHaveTextAsync("beam.yaml passes");
        Service.Stop();
        await Service.Exit;

        await ChooseAsync(("beam.yaml", Samples.ThinCover));

        await Expect(Status).ToContainTextAsync("did not answer");
        await Expect(Page.Locator("iframe")).ToHaveCountAsync(0);
    }
}
