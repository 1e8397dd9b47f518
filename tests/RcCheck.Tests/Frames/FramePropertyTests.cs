using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Mechanics;

namespace RcCheck.Tests.Frames;

public class FramePropertyTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [Fact]
    public void The_unreduced_loads_on_the_columns_add_up_to_the_weight_of_the_building()
    {
        for (var seed = 1; seed <= 200; seed++)
        {
            var generated = new GeneratedFrame(seed);
            var file = BuildingFile.Parse(generated.Yaml(), $"seed {seed}");
            Assert.True(file.IsValid, string.Join('\n', file.Diagnostics));

            var frame = Frame.Of(file.Building);

            var carried = frame.Columns.Sum(site => new LoadSum().Add(site.Story) is var story
                ? (story.Dead + story.StatedLive) * site.Places.Count
                : 0);
            Assert.Empty(frame.Gaps);
            Assert.Equal(generated.Weight, carried, generated.Weight * 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mirrored_plan_gives_mirrored_results(int seed)
    {
        var frame = new GeneratedFrame(seed);

        // The lines keep their names, so a place is the same lines in either order; parts of a bay count from the other side.
        // A mirrored plate is meshed and cut a little differently, so its strips agree only to 5%, and what it bends to 2%.
        AssertSame(
            frame.Yaml(), frame.Yaml(isMirrored: true), finding => string.Concat((finding.Grid ?? "").Split(' ')[0].Order()), within: 0.02);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void SI_and_US_files_agree(int seed)
    {
        var frame = new GeneratedFrame(seed);

        AssertSame(frame.Yaml(), frame.Yaml(isMetric: true), finding => $"{finding.Grid} {finding.Part}");
    }

    private static void AssertSame(string one, string other, Func<Finding, string> place, double within = 1e-6)
    {
        List<(string Key, double Actual)> Results(string yaml) => [.. Check.Yaml(yaml).Findings
            .Where(finding => within < 1e-3 || !finding.Judgement.IsSecondFinding)
            .Select(finding => (
                Key: $"{finding.Rule} {finding.Subject} {finding.Floor} {place(finding)} {finding.Status}",
                Actual: finding.Actual?.Value ?? 0))
            .OrderBy(each => each.Key, StringComparer.Ordinal).ThenBy(each => each.Actual)];
        var (expected, found) = (Results(one), Results(other));

        Assert.Equal(expected.Select(each => each.Key), found.Select(each => each.Key));
        double Leeway(string key) => within > 1e-3 && key.Contains("/analyzed-") ? 0.05 : within;
        Assert.Empty(expected.Zip(found)
            .Where(pair => Math.Abs(pair.First.Actual - pair.Second.Actual) > (Leeway(pair.First.Key) * Math.Abs(pair.First.Actual)) + 1e-6)
            .Take(3));
    }
}
