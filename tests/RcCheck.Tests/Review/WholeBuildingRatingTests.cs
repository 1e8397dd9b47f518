using System.Text.Json.Nodes;
using RcCheck.Input;
using RcCheck.Review;
using RcCheck.Rules;

namespace RcCheck.Tests.Review;

/// <summary>
/// The files under <c>tests/ratings</c> have simple spans, so the figures are the tributary ones that their comments give.
/// </summary>
public class WholeBuildingRatingTests
{
    [Theory]
    [InlineData("all-zero", 0, 55.7)]
    [InlineData("not-together", 141.3, 116.4)]
    [InlineData("stated-live-load", 141.3, 141.3)]
    public void The_floors_are_rated_alone_and_all_at_once(string name, double alone, double together)
    {
        var rating = Rate(Read(name));

        Assert.All(rating.Floors, floor => Assert.Equal(alone, floor.LiveLoad));
        Assert.Equal(together, rating.Together.Single().LiveLoad);
    }

    [Fact]
    public void A_roof_keeps_its_own_load() => Assert.Equal(
        ["L2", "L3", "L4"], Rate(Read("all-zero").With(("floors.L5.use", "roof"))).Together.Single().Loaded);

    [Theory]
    [InlineData("members.C1.loads.live", "900 kip")]
    [InlineData("members.F1.loads.live", "900 kip")]
    [InlineData("members.S1.loads.live", "900 psf")]
    public void The_stated_live_load_of_any_member_gives_way(string path, string load) =>
        Assert.Equal(141.3, Rate(Read("stated-live-load").With((path, load))).Floors.Single().LiveLoad);

    [Fact]
    public void Stated_forces_give_way_and_their_failure_is_listed()
    {
        var floor = Rate(Read("stated-live-load").With(("members.C1.forces.axial", "900 kip"))).Floors.Single();

        Assert.Equal(141.3, floor.LiveLoad);
        Assert.Contains(floor.OtherFailures, finding => finding is { Subject: "C1", Section: "III.12" });
    }

    [Fact]
    public void The_moment_stated_for_the_edge_of_a_flat_slab_grows_with_the_load() =>
        Assert.Equal(56.7, Rate(Read("edge-moment")).Floors.Single().LiveLoad);

    [Fact]
    public void A_member_that_the_plans_contradict_is_listed() => Assert.Contains(
        Rate(Read("stated-live-load").With(("members.B1.span", "30 ft"))).Floors.Single().OtherFailures,
        finding => finding is { Subject: "B1", Part: "span" });

    [Fact]
    public void A_failed_record_is_listed_for_the_building_and_for_the_floors_that_it_bears_on()
    {
        var rating = Rate(Read("failed-records"));

        Assert.Contains(rating.FailedRecords, finding => finding.Subject == "p1");
        Assert.All(rating.Floors, floor => Assert.Contains(floor.OtherFailures, finding => finding.Subject == "p1"));
    }

    [Fact]
    public async Task Every_form_gives_the_load_for_all_floors_and_the_caution()
    {
        var path = Repository.PathOf("tests/ratings/not-together.yaml");

        var json = await CliRun.Of("rate", path, "--format", "json");
        var markdown = await CliRun.Of("rate", path);
        var html = await CliRun.Of("rate", path, "--format", "html");

        var together = JsonNode.Parse(json.Output)["together"][0];
        Assert.Equal("andrews-1908 116.4 psf", $"{together["code"]} {together["live_load"]["value"]} {together["live_load"]["unit"]}");
        Assert.All([json.Output, markdown.Output, html.Output, markdown.Error], text =>
        {
            Assert.Contains("116.4", text);
            Assert.Contains("cannot be posted together", text);
        });
    }

    private static string Read(string name) => File.ReadAllText(Repository.PathOf($"tests/ratings/{name}.yaml"));

    private static LoadRating Rate(string yaml) => LoadRating.Of(StandardCodes.Checker, BuildingFile.Parse(yaml, "building.yaml"));
}
