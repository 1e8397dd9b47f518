using RcCheck.Mechanics;
using static RcCheck.Tests.Analysis.Analyzed;

namespace RcCheck.Tests.Analysis;

public class FaultTests
{
    private const string Marks = """
        members:
          B: {kind: beam, width: 12 in, depth: 24 in}
          H: {kind: beam, width: 12 in, depth: 30 in, support: simple}
          C: {kind: column, shape: square, size: 16 in}
          Unsized: {kind: column}
        grid:
          x: {A: 0 ft, B: 20 ft, C: 40 ft, D: 60 ft}
          y: {1: 0 ft, 2: 20 ft}
          points: {Tip: {at: A/1, x: 6 ft}, Near: {at: A/1, x: 1.01 in}, Far: {at: Near, y: 20 ft}}

        """;

    [Fact]
    public void A_story_that_its_loads_push_over_is_named_and_the_part_beside_it_is_still_analyzed()
    {
        var frame = new Analyzed(Marks + """
            building: {base: pinned}
            floors:
              - name: L2
                height: 12 ft
                beams: [{mark: B, through: [A/1, Tip]}, {mark: B, through: [C/1, D/1]}]
                columns: {C: [A/1, C/1, D/1]}
            """);

        var fault = Assert.Single(frame.Analysis.Faults);
        Assert.Equal("A/1", fault.Place.Grid);
        Assert.Contains("free to sway", fault.Description, StringComparison.Ordinal);
        Assert.Null(frame.Column("A/1"));
        Assert.Null(frame.Span("A/1-Tip"));
        Near(25 * 120, frame.At("C/1-D/1", 0).Shear.Dead);
    }

    [Fact]
    public void A_cantilever_from_a_hinged_girder_is_free_to_turn_and_spoils_what_is_beneath_it()
    {
        var frame = new Analyzed(Marks + """
            floors:
              - name: L2
                height: 12 ft
                beams: [{mark: H, through: [A/1, C/1]}, {mark: B, through: [B/1, B/2]}, {mark: B, through: [D/1, D/2]}]
                columns: {C: [A/1, C/1, D/1, D/2]}
            """);

        var fault = Assert.Single(frame.Analysis.Faults);
        Assert.Equal("B/1-B/2", fault.Place.Grid);
        Assert.Contains("back span", fault.Hint, StringComparison.Ordinal);
        Assert.Null(frame.Span("A/1-C/1"));
        Assert.Null(frame.Column("C/1"));
        Assert.NotNull(frame.Column("D/1"));
    }

    [Fact]
    public void Sizes_and_heights_that_are_missing_do_not_stop_the_analysis()
    {
        var frame = new Analyzed(Marks + "floors: [{name: L2, beams: [{mark: B, through: [A/1, B/1]}], columns: {Unsized: [A/1, B/1]}}]");

        Assert.Empty(frame.Analysis.Faults);
        Near(25 * 120, frame.At("A/1-B/1", 0).Shear.Dead);
    }

    [Fact]
    public void Joints_that_all_but_coincide_keep_the_balance()
    {
        var frame = new Analyzed(Marks.Replace("size: 16 in", "size: 2 in", StringComparison.Ordinal) + """
            floors:
              - name: L2
                height: 12 ft
                beams: [{mark: H, through: [A/1, B/1]}, {mark: H, through: [A/2, B/2]}, {mark: B, through: [Near, Far]}]
                columns: {C: [A/1, B/1, A/2, B/2]}
            """);

        Assert.Empty(frame.Analysis.Faults);
        Near(frame.Analysis.Balance.Applied.Dead, frame.Analysis.Balance.Reactions.Dead, 1e-5);
    }

    [Fact]
    public void A_guard_that_carries_load_marks_only_its_own_mechanism()
    {
        var system = new StiffnessSystem();
        var (held, one, other, idle) = (system.NewFreedom(), system.NewFreedom(), system.NewFreedom(), system.NewFreedom());
        system.AddSpring(held, 1e5);
        system.AddSpring(one - other, 1e9);
        system.AddLoad(0, held, 1e6);
        system.AddLoad(0, one, 100);

        var moved = system.Solve(1);

        Assert.Equal([false, true, true, false], new[] { held, one, other, idle }.Select(moved.IsLoose));
        Near(10, moved.Of(held)[0]);
    }

    [Fact]
    public void Equations_that_are_not_positive_are_refused()
    {
        var system = new StiffnessSystem();
        system.AddSpring(system.NewFreedom(), -1);

        Assert.Throws<ArithmeticException>(() => system.Solve(1));
    }

    [Fact]
    public void A_canceled_analysis_stops()
    {
        var frame = new Analyzed(Marks + "floors: [{name: L2, height: 12 ft, columns: {C: [A/1]}}]");

        Assert.Throws<OperationCanceledException>(() => StructuralAnalysis.Of(frame.Layout, SectionStiffness.Gross, new(canceled: true)));
    }
}
