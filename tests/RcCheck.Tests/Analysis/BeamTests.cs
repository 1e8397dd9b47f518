using RcCheck.Mechanics;
using static RcCheck.Tests.Analysis.Analyzed;

namespace RcCheck.Tests.Analysis;

/// <summary>Beams against their closed forms. The columns are so stout that they neither shorten nor turn.</summary>
public class BeamTests
{
    /// <summary>The weight of a beam of 12 by 24 in, in pounds an inch.</summary>
    private const double W = 25;

    private const double L = 240;

    [Fact]
    public void A_simple_span_has_the_moments_and_shears_of_statics()
    {
        var beam = Line("simple", "A/1, B/1", "A/1, B/1", "point_loads: [{at: A/1, x: 70 in, live: 12 kip}]");

        Near(W * L * L / 8, beam.At("A/1-B/1", 120).Moment.Dead);
        Near(0, beam.At("A/1-B/1", 0).Moment.Dead);
        Near(12000 * 70 * 170 / L, beam.At("A/1-B/1", 70).Moment.Full(beam.Live));
        var sides = beam.Span("A/1-B/1").Stations.Where(station => Math.Abs(station.At - 70) < 1e-3).ToList();
        Assert.Equal([8500, -3500], sides.Select(station => Math.Round(station.Shear.Full(beam.Live))));
        Near(0, beam.Column("A/1").AlongX.Head.Size(beam.Service));
    }

    [Fact]
    public void Stations_are_in_order_and_include_the_faces_of_the_supports()
    {
        var stations = Line("simple", "A/1, B/1", "A/1, B/1").Span("A/1-B/1").Stations.Select(station => station.At).ToList();

        Assert.Equal(stations.Order(), stations);
        Assert.All([0, 50, 120, 190, L], at => Assert.Contains(stations, station => Math.Abs(station - at) < 1e-6));
        Assert.All(stations.Zip(stations.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 0, (L / 20) + 1e-6));
    }

    [Fact]
    public void A_fixed_span_has_its_fixed_end_moments()
    {
        var beam = Line("monolithic", "A/1, B/1", "A/1, B/1", "point_loads: [{at: A/1, x: 70 in, live: 12 kip}]");

        Near(-W * L * L / 12, beam.At("A/1-B/1", 0).Moment.Dead, 1e-3);
        Near(W * L * L / 8, beam.At("A/1-B/1", 120).SimpleMoment.Dead);
        Near(-12000.0 * 70 * 170 * 170 / (L * L), beam.At("A/1-B/1", 0).Moment.Full(beam.Live), 5e-3);
        Near(-12000.0 * 70 * 70 * 170 / (L * L), beam.At("A/1-B/1", L).Moment.Full(beam.Live), 5e-3);
    }

    [Fact]
    public void A_triangular_load_has_its_fixed_end_forces()
    {
        var held = new BarLoad(0, 0, L, 0, W).Between(0, L, includesEnd: true).FixedEnds(L);

        Near(3 * W * L / 20, held.StartForce);
        Near(7 * W * L / 20, held.EndForce);
        Near(W * L * L / 30, held.StartMoment);
        Near(W * L * L / 20, held.EndMoment);
    }

    [Fact]
    public void Two_continuous_spans_put_five_quarters_of_a_span_on_the_middle_support_and_no_moment()
    {
        var beam = Line("continuous", "A/1, C/1", "A/1, B/1, C/1", "line_loads: [{from: A/1, to: C/1, dead: 0 plf, live: 1200 plf}]");

        Near(-W * L * L / 8, beam.At("A/1-B/1", L).Moment.Dead, 1e-3);
        Near(1.25 * 100 * L, beam.Column("B/1").Axial.Full(beam.Live), 1e-3);
        Near(7.0 / 16 * 100 * L, beam.Column("A/1").Axial.Greatest(beam.Live), 1e-3);
        Near(-1.0 / 16 * 100 * L, beam.Column("A/1").Axial.Least(beam.Live), 1e-2);
        Near(0, beam.Column("B/1").AlongX.Head.Size(beam.Service));
    }

    [Fact]
    public void Simple_spans_in_a_row_are_hinged_at_every_support()
    {
        var beam = Line("simple", "A/1, C/1", "A/1, B/1, C/1");

        Near(0, beam.At("A/1-B/1", L).Moment.Dead);
        Near(W * L * L / 8, beam.At("B/1-C/1", 120).Moment.Dead);
    }

    [Fact]
    public void A_span_of_two_marks_has_the_stiffness_of_each()
    {
        var beam = new Analyzed("""
            members:
              B: {kind: beam, width: 12 in, depth: 24 in}
              Wide: {kind: beam, width: 24 in, depth: 24 in}
              C: {kind: column, shape: square, size: 100 in}
            grid: {x: {A: 0 ft, B: 10 ft, C: 20 ft}, y: {1: 0 ft}}
            floors:
              - name: L2
                height: 4 ft
                beams: [{mark: Wide, through: [A/1, B/1]}, {mark: B, through: [B/1, C/1]}]
                columns: {C: [A/1, C/1]}
                point_loads: [{at: B/1, live: 10 kip}]
            """);

        // By slope-deflection at the joint, for halves of 2EI and EI.
        Near(-10.0 / 33 * 10000 * 120, beam.At("A/1-C/1", 0).Moment.Full(beam.Live), 5e-3);
        Near(-7.0 / 33 * 10000 * 120, beam.At("A/1-C/1", L).Moment.Full(beam.Live), 5e-3);
    }

    [Theory]
    [InlineData("simple")]
    [InlineData("continuous")]
    public void A_cantilever_is_continuous_with_its_back_span(string support)
    {
        var beam = Line(support, "A/1, Tip", "A/1, B/1", "point_loads: [{at: Tip, live: 2 kip}]");

        Near(-W * 96 * 96 / 2, beam.At("A/1-B/1", L).Moment.Dead);
        Near(-2000 * 96, beam.At("B/1-Tip", 0).Moment.Full(beam.Live));
        Near(2000, beam.At("B/1-Tip", 96).Shear.Full(beam.Live));
        Near(-2000 * 96 / L, beam.Column("A/1").Axial.Full(beam.Live));
    }

    [Theory]
    [InlineData(3, 1e-3)]
    [InlineData(6, 1e-3)]
    [InlineData(9, 0.028)]
    public void Patterns_come_near_the_exact_envelope_of_a_continuous_beam(int count, double share)
    {
        var beam = Line("continuous", $"A/1, {(char)('A' + count)}/1", string.Join(", ", "ABCDEFGHIJ"[..(count + 1)].Select(x => $"{x}/1")),
            $"line_loads: [{{from: A/1, to: {(char)('A' + count)}/1, dead: 0 plf, live: 12 plf}}]");
        var bySpan = Enumerable.Range(0, count).Select(loaded => SupportMoments(count, loaded)).ToList();

        for (var i = 0; i < count; i++)
        {
            foreach (var station in beam.Span($"{(char)('A' + i)}/1-{(char)('B' + i)}/1").Stations)
            {
                var x = station.At;
                var moments = bySpan.Select((ends, loaded) =>
                    ends[i] + ((ends[i + 1] - ends[i]) * x / L) + (loaded == i ? x * (L - x) / 2 : 0));
                Assert.Equal(moments.Sum(moment => Math.Max(moment, 0)), station.Moment.Greatest(beam.Live), share * L * L / 10);
                Assert.Equal(moments.Sum(moment => Math.Min(moment, 0)), station.Moment.Least(beam.Live), share * L * L / 10);
            }
        }
    }

    /// <summary>The three-moment equation for equal spans with a unit load on one, solved by relaxation.</summary>
    private static double[] SupportMoments(int count, int loaded)
    {
        var moments = new double[count + 1];
        for (var sweep = 0; sweep < 50; sweep++)
        {
            for (var i = 1; i < count; i++)
            {
                moments[i] = ((i == loaded || i == loaded + 1 ? -L * L / 4 : 0) - moments[i - 1] - moments[i + 1]) / 4;
            }
        }

        return moments;
    }

    private static Analyzed Line(string support, string through, string columns, string loads = "") => new($$$"""
        members:
          B: {kind: beam, width: 12 in, depth: 24 in, support: {{{support}}}}
          C: {kind: column, shape: square, size: 100 in}
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft, E: 80 ft, F: 100 ft, G: 120 ft, H: 140 ft, I: 160 ft, J: 180 ft}
          y: {1: 0 ft}
          points: {Tip: {at: B/1, x: 8 ft}}
        floors:
          - name: L2
            height: 4 ft
            beams: [{mark: B, through: [{{{through}}}]}]
            columns: {C: [{{{columns}}}]}
            {{{loads}}}
        """);
}
