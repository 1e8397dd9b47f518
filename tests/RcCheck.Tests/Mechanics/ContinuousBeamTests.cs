using RcCheck.Mechanics;

namespace RcCheck.Tests.Mechanics;

/// <summary>Against the coefficients of the standard beam tables, and closed forms.</summary>
public class ContinuousBeamTests
{
    [Theory]
    [InlineData(1, 0, 0.125, 0, 0.5)]
    [InlineData(2, 0, 0.0703, 0.125, 0.625)]
    [InlineData(3, 0, 0.080, 0.100, 0.600)]
    [InlineData(3, 1, 0.025, 0.100, 0.500)]
    [InlineData(4, 0, 0.0772, 0.1071, 0.6071)]
    [InlineData(4, 1, 0.0364, 0.0714, 0.5357)]
    [InlineData(5, 2, 0.0461, 0.0789, 0.500)]
    public void Equal_spans_under_dead_load_give_the_tabled_coefficients(
        int count, int span, double positive, double negative, double shear)
    {
        var forces = EqualSpans(count, Uniform(1), Uniform(0))[span];

        AssertForces(positive, negative, shear, forces);
    }

    [Theory]
    [InlineData(2, 0, 0.0957, 0.125, 0.625)]
    [InlineData(3, 0, 0.1013, 0.1167, 0.6167)]
    [InlineData(3, 1, 0.075, 0.1167, 0.5833)]
    [InlineData(4, 0, 0.0996, 0.1205, 0.6205)]
    [InlineData(4, 1, 0.0805, 0.1071, 0.6027)]
    public void Equal_spans_under_live_load_give_the_worst_pattern(int count, int span, double positive, double negative, double shear)
    {
        var forces = EqualSpans(count, Uniform(0), Uniform(1))[span];

        AssertForces(positive, negative, shear, forces);
    }

    [Theory]
    [InlineData(2, 5.0 / 32, 3.0 / 16, 11.0 / 16)]
    [InlineData(3, 0.175, 0.15, 0.65)]
    public void Central_point_loads_give_the_tabled_coefficients(int count, double positive, double negative, double shear) =>
        AssertForces(positive, negative, shear, EqualSpans(count, new(1, 0, [(0.5, 1)]), Uniform(0))[0]);

    [Fact]
    public void Two_unequal_spans_follow_the_three_moment_equation()
    {
        var forces = ContinuousBeam.Envelopes([new(20, 3, []), new(10, 1, [])], [new(20, 0, []), new(10, 0, [])], [2, 1]);

        // M = (w₁l₁³/I₁ + w₂l₂³/I₂) / 8(l₁/I₁ + l₂/I₂)
        Assert.Equal(13_000.0 / 160, forces[0].NegativeAtEnd, 1e-9);
        Assert.Equal(13_000.0 / 160, forces[1].NegativeAtStart, 1e-9);
        Assert.Equal((13_000.0 / 320) - 12.5, forces[1].NegativeAtMidspan, 1e-9);
        Assert.Equal(0, forces[0].NegativeAtStart);
        Assert.Equal(0, forces[1].NegativeAtEnd);

        // V = wl/2 + M/l
        Assert.Equal(30 + (81.25 / 20), forces[0].Shear, 1e-9);
        Assert.Equal(5 + (81.25 / 10), forces[1].Shear, 1e-9);
    }

    [Fact]
    public void The_shear_between_two_hogging_ends_is_greater_at_the_one_that_hogs_more()
    {
        SpanLoading[] dead = [new(10, 6, []), new(10, 1, []), new(10, 2, [])];
        SpanLoading[] none = [new(10, 0, []), new(10, 0, []), new(10, 0, [])];

        // 4M₁ + M₂ = 175 and M₁ + 4M₂ = 75, so the two differ by 100/3.
        Assert.Equal(5 + (10 / 3.0), ContinuousBeam.Envelopes(dead, none, [1, 1, 1])[1].Shear, 1e-9);
        Assert.Equal(5 + (10 / 3.0), ContinuousBeam.Envelopes([dead[2], dead[1], dead[0]], none, [1, 1, 1])[1].Shear, 1e-9);
    }

    [Fact]
    public void An_unloaded_middle_span_hogs_by_a_twentieth() =>
        Assert.Equal(0.05, EqualSpans(3, Uniform(0), Uniform(1))[1].NegativeAtMidspan, 1e-9);

    [Theory]
    [InlineData(0.5, 1.0 / 24)]
    [InlineData(1e9, 1.0 / 12)]
    public void Columns_take_their_share_of_the_fixed_end_moment(double columns, double negative)
    {
        // In a symmetrical frame the beam's stiffness is 2I/l, against the columns' 4ΣI/h.
        var forces = ContinuousBeam.Envelopes([Uniform(1)], [Uniform(0)], [1], [columns, columns])[0];

        AssertForces(0.125 - negative, negative, 0.5, forces);
        Assert.Equal(negative, forces.NegativeAtStart, 1e-6);
        Assert.Equal(Math.Sqrt(2 * (0.125 - negative)), forces.ShearUnderPositiveMoment, 1e-6);
    }

    [Fact]
    public void A_propped_cantilever_sags_under_three_eighths_of_its_load() =>
        Assert.Equal(0.375, ContinuousBeam.Envelopes([Uniform(1)], [Uniform(0)], [1], [0, 1e9])[0].ShearUnderPositiveMoment, 1e-6);

    [Fact]
    public void A_loaded_overhang_bends_and_lifts_its_back_span_and_only_its_dead_load_relieves_it()
    {
        var forces = ContinuousBeam.Envelopes([new(10, 2, [])], [new(10, 4, [])], [1], null, new(0, 40), new(0, 80))[0];

        // The far reaction is wl/2 − M/l, and the greatest moment is its square over 2w.
        Assert.Equal(120, forces.NegativeAtEnd, 1e-9);
        Assert.Equal(26.0 * 26 / 12, forces.Positive, 1e-9);
        Assert.Equal(60 - 25, forces.NegativeAtMidspan, 1e-9);
        Assert.Equal(12 - 10, forces.Lifts.Start, 1e-9);
    }

    [Fact]
    public void A_quarter_of_an_overhangs_moment_reaches_the_middle_of_two_spans_with_its_sign_changed()
    {
        var forces = ContinuousBeam.Envelopes([Uniform(0), Uniform(0)], [Uniform(0), Uniform(0)], [1, 1], null, new(8, 0));

        Assert.Equal(8, forces[0].NegativeAtStart, 1e-9);
        Assert.Equal(2, forces[1].Positive, 1e-6);
    }

    private static SpanLoading Uniform(double load) => new(1, load, []);

    private static SpanEnvelope[] EqualSpans(int count, SpanLoading dead, SpanLoading live) =>
        ContinuousBeam.Envelopes([.. Enumerable.Repeat(dead, count)], [.. Enumerable.Repeat(live, count)],
            [.. Enumerable.Repeat(1.0, count)]);

    private static void AssertForces(double positive, double negativeAtEnd, double shear, SpanEnvelope forces)
    {
        Assert.Equal(positive, forces.Positive, 1e-4);
        Assert.Equal(negativeAtEnd, forces.NegativeAtEnd, 1e-4);
        Assert.Equal(shear, forces.Shear, 1e-4);
    }
}
