using RcCheck.Input;
using RcCheck.Mechanics;
using RcCheck.Model;
using RcCheck.Rules.Aci318;

namespace RcCheck.Tests.Rules;

/// <summary>
/// Two floors and a roof of 30-ft bays, with beams at 10 ft. Each expected load is worked apart from
/// L = Lo (0.25 + 15 / √(KLL·AT)), on 900 ft² a floor for the middle column and 225 ft² for a corner one.
/// </summary>
public class IbcLiveLoadTests
{
    [Theory]
    [InlineData("office", 50, "L3", "B/2", 36_000)] // 900 × (50 × 0.50 + 15)
    [InlineData("office", 50, "L2", "B/2", 65_410)] // 1,800 × (50 × 0.4268 + 15)
    [InlineData("office", 50, "L3", "A/1", 11_812.5)] // 225 × (50 × 0.75 + 15)
    [InlineData("office", 30, "L3", "A/1", 11_812.5)] // The required 50 psf governs.
    [InlineData("office", 80, "L3", "A/1", 13_500)] // 225 × 80 × 0.75, with no partitions
    [InlineData("office", 100, "L2", "B/2", 76_820)] // 1,800 × 100 × 0.4268: 100 psf is not yet heavy.
    [InlineData("dwelling", 40, "L3", "A/1", 6750)] // 225 × 40 × 0.75
    [InlineData("warehouse", 250, "L3", "B/2", 225_000)] // One heavy floor is not reduced.
    [InlineData("warehouse", 250, "L2", "B/2", 360_000)] // 1,800 × 250 × 0.8
    [InlineData("garage", 40, "L2", "B/2", 57_600)] // 1,800 × 40 × 0.8
    [InlineData("assembly", 100, "L2", "B/2", 180_000)]
    public void A_column_carries_the_reduced_load_of_its_floors(string use, int psf, string floor, string grid, double pounds) =>
        Assert.Equal(pounds, At<LoadedColumn>(Frame(use, psf), floor, grid).FloorLive.Value, tolerance: 1);

    [Theory]
    [InlineData("B/2", 10_800)] // 900 × 12
    [InlineData("A/1", 4387.5)] // 225 × 20 × (1.2 − 0.225)
    public void A_roof_is_reduced_apart_from_the_floors(string grid, double pounds) =>
        Assert.Equal(pounds, At<LoadedColumn>(Frame("office", 50), "L2", grid).RoofLive.Value, tolerance: 1);

    [Fact]
    public void Beams_and_girders_take_twice_their_area()
    {
        var frame = Frame("office", 50);

        // 10 ft × (50 × 0.8624 + 15) on 300 ft², and 300 ft² × (50 × 0.6830 + 15) on 600 ft².
        Assert.Equal(581.19, 12 * At<LoadedSpan>(frame, "L2", "B/1-B/2").Live.Value, tolerance: 0.01);
        Assert.Equal(14_745, At<LoadedSpan>(frame, "L2", "A/2-B/2").PointLoads[0].Live.Value, tolerance: 1);
    }

    [Fact]
    public void A_short_slab_is_not_reduced() => Assert.All(
        Frame("office", 50).OfType<LoadedSpan>().Where(span => span.Member is Slab && span.Places[0].Floor != "roof"),
        slab => Assert.Equal(65, 12 * slab.Live.Value, tolerance: 1e-6));

    [Fact]
    public void Partitions_are_added_to_other_floors_where_the_file_says_that_they_move() => Assert.Equal(
        6750 + (225 * 15), At<LoadedColumn>(Frame("dwelling", 40, ", movable_partitions: yes"), "L3", "A/1").FloorLive.Value, tolerance: 1);

    private static T At<T>(IEnumerable<ISubject> frame, string floor, string grid)
        where T : Loaded => frame.OfType<T>().Single(member => member.Places.Any(place => place.Floor == floor && place.Grid == grid));

    private static List<ISubject> Frame(string use, int psf, string more = "")
    {
        const string Framing = "height: 12 ft, columns: {C1: all}, "
            + "bays: [{from: A/1, to: C/3, slab: S1, girders: G1, beams: {mark: B1, along: y, spaces: 3}}]";
        var building = BuildingFile.Parse(
            $$$"""
            building: {use: {{{use}}}{{{more}}}}
            grid: {x: {A: 0 ft, B: 30 ft, C: 60 ft}, y: {1: 0 ft, 2: 30 ft, 3: 60 ft}}
            members:
              S1: {kind: slab, thickness: 5 in}
              B1: {kind: beam, width: 12 in, depth: 24 in}
              G1: {kind: girder, width: 16 in, depth: 30 in}
              C1: {kind: column, shape: square, size: 20 in}
            floors:
              - {name: L2, loads: {dead: 15 psf, live: {{{psf}}} psf}, {{{Framing}}}}
              - {name: L3, loads: {dead: 15 psf, live: {{{psf}}} psf}, {{{Framing}}}}
              - {name: roof, use: roof, loads: {dead: 15 psf, live: 20 psf}, {{{Framing}}}}
            """,
            "building.yaml").Building!;
        return [.. Demands.Of(building, RcCheck.Mechanics.Frame.Of(building), new IbcLiveLoads()).Where(each => each.FirstCheck is null)];
    }
}
