using RcCheck.Mechanics;
using RcCheck.Model;
using static RcCheck.Tests.Analysis.Analyzed;

namespace RcCheck.Tests.Analysis;

/// <summary>Portal frames and a grillage against their closed forms, in which k = (Ib/L) / (Ic/h).</summary>
public class PortalTests
{
    private const double W = 25, L = 240, H = 144;
    private const double BeamInertia = 12 * 24 * 24 * 24 / 12.0;

    /// <summary>The column is 12 in along x and 20 in along y.</summary>
    private const double AlongX = 20 * 12 * 12 * 12 / 12.0, AlongY = 12 * 20 * 20 * 20 / 12.0;

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 0.5)]
    public void A_fixed_portal_carries_half_its_corner_moment_to_its_feet(bool isCracked, double beamOverColumn)
    {
        var frame = Portal("B/1", stiffness: isCracked ? SectionStiffness.Cracked : SectionStiffness.Gross);
        var corner = W * L * L / (6 * (2 + (beamOverColumn * BeamInertia * H / (AlongX * L))));

        var column = frame.Column("A/1");
        var sign = Math.Sign(column.AlongX.Head.Dead);
        Near(-corner, frame.At("A/1-B/1", 0).Moment.Dead);
        Near(corner, sign * column.AlongX.Head.Dead);
        Near(-corner / 2, sign * column.AlongX.Foot.Dead);
        Near(1.5 * corner / H, sign * column.AlongX.Shear.Dead);
        Near(corner * (1 - (1.5 * 12 / H)), sign * column.AlongX.UnderFloor.Dead);
        Near(0, column.AlongY.Head.Dead);
    }

    [Fact]
    public void A_pinned_portal_along_y_bends_its_columns_in_their_depth()
    {
        var frame = Portal("A/2", "building: {base: pinned}");

        Near(W * L * L / (4 * (3 + (2 * BeamInertia * H / (AlongY * L)))), Math.Abs(frame.Column("A/1").AlongY.Head.Dead));
        Near(0, frame.Column("A/1").AlongY.Foot.Dead);
        Assert.Empty(frame.Analysis.Faults);
    }

    [Fact]
    public void A_load_off_center_sways_a_pinned_portal_until_its_corner_moments_are_equal()
    {
        var frame = Portal("B/1", "building: {base: pinned}", "point_loads: [{at: A/1, x: 60 in, live: 10 kip}]");
        var corner = 3 * 10000 * 60 * 180 / (2 * L * (3 + (2 * BeamInertia * H / (AlongX * L))));

        Near(-corner, frame.At("A/1-B/1", 0).Moment.Full(frame.Live));
        Near(-corner, frame.At("A/1-B/1", L).Moment.Full(frame.Live));
    }

    [Fact]
    public void A_fixed_portal_has_its_lateral_stiffness()
    {
        var frame = Portal("B/1");
        var k = BeamInertia * H / (AlongX * L);

        var sway = frame.Flexibility(frame.Layout.Levels[0].Columns[0], default, PlanPoint.Along(Axis.X), SectionStiffness.Gross);

        // The closed form leaves out the columns' shortening.
        Assert.Equal(1, sway / (H * H * H * ((3 * k) + 2) / (12 * Modulus * AlongX * ((6 * k) + 1))), 0.003);
    }

    [Fact]
    public void Beams_that_cross_share_a_load_by_their_stiffness()
    {
        var grillage = new Analyzed("""
            members:
              G: {kind: girder, width: 12 in, depth: 24 in, support: continuous}
              B: {kind: beam, width: 12 in, depth: 18 in, support: continuous}
              C: {kind: column, shape: square, size: 60 in}
            grid: {x: {A: 0 ft, B: 15 ft, C: 30 ft}, y: {1: 0 ft, 2: 10 ft, 3: 20 ft}}
            floors:
              - name: L2
                height: 4 ft
                beams: [{mark: G, through: [A/2, C/2]}, {mark: B, through: [B/1, B/3]}]
                columns: {C: [A/2, C/2, B/1, B/3]}
                point_loads: [{at: B/2, live: 10 kip}]
            """);
        var (girder, beam) = (Math.Pow(24 / 360.0, 3), Math.Pow(18 / 240.0, 3));

        Near(10000 * girder / (girder + beam) * 360 / 4, grillage.At("A/2-C/2", 180).Moment.Full(grillage.Live), 1e-3);
        Near(10000 * beam / (girder + beam) / 2, grillage.Column("B/1").Axial.Full(grillage.Live), 1e-3);
    }

    [Fact]
    public void A_column_that_passes_a_floor_untouched_bends_as_one_length()
    {
        var frame = new Analyzed("""
            members:
              B: {kind: beam, width: 12 in, depth: 24 in}
              C: {kind: column, width: 12 in, depth: 20 in}
            grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft}}
            floors:
              - {name: L2, height: 4 ft, columns: {C: [A/1, B/1]}}
              - {name: L3, height: 8 ft, columns: {C: [A/1, B/1]}, beams: [{mark: B, through: [A/1, B/1]}]}
            """);

        Near(W * L * L / (6 * (2 + (BeamInertia * H / (AlongX * L)))), Math.Abs(frame.Column("A/1", 1).AlongX.Head.Dead));
    }

    private static Analyzed Portal(string to, string building = "", string loads = "", SectionStiffness stiffness = default) => new($$$"""
        {{{building}}}
        members:
          B: {kind: beam, width: 12 in, depth: 24 in}
          C: {kind: column, width: 12 in, depth: 20 in}
        grid: {x: {A: 0 ft, B: 20 ft}, y: {1: 0 ft, 2: 20 ft}}
        floors:
          - name: L2
            height: 12 ft
            beams: [{mark: B, through: [A/1, {{{to}}}]}]
            columns: {C: [A/1, {{{to}}}]}
            {{{loads}}}
        """, stiffness);
}
