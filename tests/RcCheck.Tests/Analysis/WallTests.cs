using RcCheck.Mechanics;
using RcCheck.Model;
using static RcCheck.Tests.Analysis.Analyzed;

namespace RcCheck.Tests.Analysis;

public class WallTests
{
    private const string Marks = """
        members:
          W: {kind: wall, thickness: 12 in}
          M: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}
          B: {kind: beam, width: 12 in, depth: 24 in}
          G: {kind: girder, width: 12 in, depth: 48 in, support: simple}
          C: {kind: column, shape: square, size: 16 in}
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft}
          y: {1: 0 ft, 2: 10 ft, 3: 20 ft}
          points: {P: {x: 12 ft, y: 16 ft}, Q: {x: 5 ft, y: 0 ft}}
        floors:

        """;

    [Fact]
    public void A_cantilever_wall_at_an_angle_deforms_in_bending_and_in_shear()
    {
        var wall = new Analyzed(Marks + """
              - {name: L2, height: 12 ft, walls: [{mark: W, from: A/1, to: P}]}
              - {name: L3, height: 12 ft, walls: [{mark: W, from: A/1, to: P}]}
            """);
        var expected = (Math.Pow(288, 3) / (3 * Modulus * 0.7 * Math.Pow(240, 3))) + (1.2 * 288 / (Modulus / 2.4 * 12 * 240));

        var found = wall.Flexibility(wall.Layout.Levels[1].Walls[0], default, new PlanPoint(0.6, 0.8), SectionStiffness.Cracked);

        Assert.Equal(1, found / expected, 1e-4);
    }

    [Fact]
    public void A_column_off_the_middle_of_a_wall_bends_it_in_its_plane()
    {
        var wall = new Analyzed(Marks + """
              - {name: L2, height: 12 ft, walls: [{mark: W, from: A/1, to: B/1}]}
              - {name: L3, height: 12 ft, columns: {C: [Q]}, point_loads: [{at: Q, live: 10 kip}]}
            """);

        var forces = wall.Wall("A/1-B/1");
        Near(10000, forces.Axial.Full(wall.Live));
        Near(10000 * 60, forces.InPlane.Foot.Size(wall.Live));
        Near(forces.InPlane.Foot.Dead, forces.InPlane.Head.Dead);
    }

    [Fact]
    public void A_wall_loads_the_girder_beneath_it_evenly_and_does_not_stiffen_it()
    {
        var girder = new Analyzed(Marks + """
              - {name: L2, height: 12 ft, columns: {C: [A/1, B/1]}, beams: [{mark: G, through: [A/1, B/1]}]}
              - {name: L3, height: 12 ft, walls: [{mark: W, from: A/1, to: B/1}]}
            """);

        // The wall weighs 150 lb an inch, and the girder 50.
        Near(200 * 240 * 240 / 8, girder.At("A/1-B/1", 120).Moment.Dead);
        Near(200 * 120, girder.At("A/1-B/1", 0).Shear.Dead);
    }

    [Fact]
    public void Masonry_does_not_restrain_a_beam()
    {
        var beam = BeamAcross("M");

        Near(25 * 240 * 240 / 8, beam.At("A/2-B/2", 120).Moment.Dead);
        Assert.Empty(beam.Wall("A/1-A/3").AcrossPerInch);
    }

    [Fact]
    public void A_concrete_wall_restrains_a_beam_and_spreads_its_moment_over_four_thicknesses()
    {
        var beam = BeamAcross("W");

        // The whole wall, 4EI/h, is in series with its local give, 3EI an inch; the beam resists with 2EI/L.
        var wall = 1 / ((144 / (4 * 240 * 144.0)) + (1 / (3 * 144.0)));
        var moment = 25 * 240 * 240 / 12 * wall / (wall + (2 * 13824 / 240.0));
        Near(-moment, beam.At("A/2-B/2", 0).Moment.Dead);
        Near(moment / (12 + 48), Math.Abs(Assert.Single(beam.Wall("A/1-A/3").AcrossPerInch).Dead));
    }

    [Fact]
    public void A_beam_that_lies_on_a_wall_gives_it_its_weight()
    {
        var wall = new Analyzed(Marks + """
              - {name: L2, height: 12 ft, walls: [{mark: M, from: A/1, to: B/1}], beams: [{mark: B, through: [A/1, B/1]}]}
            """);

        Near((120 + 25) * 240, wall.Wall("A/1-B/1").Axial.Dead);
    }

    private static Analyzed BeamAcross(string wall) => new(Marks + $$"""
          - name: L2
            height: 12 ft
            walls: [{mark: {{wall}}, from: A/1, to: A/3}, {mark: {{wall}}, from: B/1, to: B/3}]
            beams: [{mark: B, through: [A/2, B/2]}]
        """);
}
