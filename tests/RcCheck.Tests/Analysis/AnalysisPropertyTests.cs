using CsCheck;
using RcCheck.Mechanics;
using RcCheck.Model;
using static RcCheck.Tests.Analysis.Analyzed;

namespace RcCheck.Tests.Analysis;

public class AnalysisPropertyTests
{
    [Fact]
    public void The_reactions_are_the_sum_of_the_loads() => ForAll(Gen.Int, seed =>
    {
        var plan = new IrregularPlan(seed);
        var frame = new Analyzed(plan.Yaml(point => point));

        var ground = frame.Layout.Levels[0];
        var feet = ground.Columns.Select(column => frame.Analysis.Of(column).Axial)
            .Append(frame.Analysis.Of(ground.Walls[0]).Axial).ToList();
        Assert.Empty(frame.Analysis.Faults);
        Near(plan.LiveLoad, feet.Sum(foot => foot.Full(frame.Live)), 1e-5);
        Near(frame.Analysis.Balance.Applied.Dead, feet.Sum(foot => foot.Dead), 1e-5);
    });

    [Fact]
    public void A_turned_mirrored_and_moved_plan_has_the_same_forces() =>
        ForAll(Gen.Select(Gen.Int, Gen.Double[0, 6.28], Gen.Bool, Gen.Double[-1e5, 1e5]), drawn =>
        {
            var (seed, angle, isMirrored, shift) = drawn;
            var plan = new IrregularPlan(seed);
            var axis = new PlanPoint(Math.Cos(angle), Math.Sin(angle));

            var moved = plan.Yaml(point =>
                (axis * point.X) + (axis.Left * (isMirrored ? -point.Y : point.Y)) + new PlanPoint(shift, -shift / 3));

            AssertSame(new(plan.Yaml(point => point)), new(moved));
        });

    [Fact]
    public void Bays_and_the_same_floor_written_out_agree() => ForAll(Gen.Int[14, 26].Array[3], sizes =>
    {
        Analyzed Floor(string framing) => new($$$"""
            members:
              S: {kind: slab, thickness: 6 in}
              G: {kind: girder, width: 14 in, depth: 28 in}
              B: {kind: beam, width: 12 in, depth: 20 in}
              C: {kind: column, shape: square, size: 18 in}
            grid:
              x: {A: 0 ft, B: {{{sizes[0]}}} ft, C: {{{sizes[0] + sizes[1]}}} ft}
              y: {1: 0 ft, 2: {{{sizes[2]}}} ft}
            floors:
              - name: L2
                height: 12 ft
                loads: {dead: 20 psf, live: 72 psf}
                columns: {C: [A/1, B/1, C/1, A/2, B/2, C/2]}
                {{{framing}}}
            """);
        string[] lines = ["A/1, C/1", "A/2, C/2", "A/1, A/2", "B/1, B/2", "C/1, C/2"];
        var beams = string.Join(", ", lines.Select(line => $"{{mark: G, through: [{line}]}}"));

        AssertSame(Floor("bays: [{from: A/1, to: C/2, slab: S, girders: G}]"),
            Floor($"slabs: [{{mark: S, outline: [A/1, C/1, C/2, A/2]}}]\n    beams: [{beams}]"));
    });

    private static void ForAll<T>(Gen<T> values, Action<T> holds)
    {
        var random = new PCG(14, 1);
        for (var i = 0; i < 15; i++)
        {
            holds(values.Generate(random, null, out _));
        }
    }

    private static void AssertSame(Analyzed one, Analyzed other)
    {
        var (expected, found) = (Forces(one), Forces(other));
        Assert.Equal(expected.Select(force => force.Name), found.Select(force => force.Name));
        Assert.DoesNotContain(
            expected.Zip(found), pair => Math.Abs(pair.First.Size - pair.Second.Size) > (1e-3 * Math.Abs(pair.First.Size)) + 20);
    }

    private static List<(string Name, double Size)> Forces(Analyzed frame) =>
    [
        .. frame.Layout.Levels.SelectMany(level => level.Spans.Concat<Carrier>(level.Columns).Concat(level.Walls))
            .SelectMany(member => Forces(frame, member).Select((size, i) => (Name: $"{member.Place.Floor} {member.Place.Grid} {i}", size)))
            .OrderBy(force => force.Name, StringComparer.Ordinal),
    ];

    private static double[] Forces(Analyzed frame, Carrier member)
    {
        var weights = frame.Service;
        switch (member)
        {
            case FramedSpan span:
                var stations = frame.Analysis.Of(span).Stations;
                return [.. new[] { stations[0], stations.First(station => station.At > (span.Line.Length / 2) - 1e-3), stations[^1] }
                    .SelectMany(at => new[] { at.Moment.Greatest(weights), at.Moment.Least(weights), at.Shear.Size(weights) })];
            case FramedColumn column:
                var forces = frame.Analysis.Of(column);
                return [forces.Axial.Greatest(weights), double.Hypot(forces.AlongX.Head.Full(weights), forces.AlongY.Head.Full(weights))];
            default:
                var wall = frame.Analysis.Of((FramedWall)member);
                var across = wall.AcrossPerInch.Max(moment => moment.Size(weights));
                return [wall.Axial.Greatest(weights), wall.InPlane.Foot.Size(weights), across];
        }
    }
}
