using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;
using RcCheck.Tests.Input;

namespace RcCheck.Tests.Mechanics;

/// <summary>R1 to R4 are a 50 by 25 ft rectangle, turned so that its long side rises 3 in 4.</summary>
public class BuildingShapeTests
{
    private const string Turned = "slabs: [{mark: FP1, outline: [R1, R2, R3, R4]}]";
    private const string Bays = "bays: [{from: A/1, to: C/3, flat-slab: FP1}]";
    private const string Balcony = Bays + ", slabs: [{mark: FP1, outline: [A/3, B/3, P2, P1]}]";

    [Theory]
    [InlineData("height: 10 ft", 44, 36)]
    [InlineData("bays: [{from: A/1, to: P2, flat-slab: FP1}]", 42, 20)]
    [InlineData(Balcony, 44, 42)]
    [InlineData(Turned, 50, 25)]
    [InlineData("walls: [{mark: W1, from: A/1, to: B/1}, {mark: W1, from: A/1, to: A/2}]", 20, 18)]
    public void The_size_on_the_plans_takes_in_all_that_they_place(string floor, double length, double width)
    {
        var size = Plan(floor).Structure.OnPlans.Value;

        Assert.Equal(length * 12, size.Length.Raw, 6);
        Assert.Equal(width * 12, size.Width.Raw, 6);
    }

    [Theory]
    [InlineData("36 ft", Status.Pass)]
    [InlineData("42 ft", Status.Pass)]
    [InlineData("35 ft", Status.Fail)]
    public void The_stated_size_may_leave_out_a_balcony(string width, Status status) => Assert.Equal(
        status,
        Check.Yaml($"building: {{length: 44 ft, width: {width}}}\n{Yaml(Balcony)}", "aci-318-19").Findings
            .Single(finding => finding is { Subject: "building", Part: "width" }).Status);

    [Theory]
    [InlineData(Bays, true)]
    [InlineData(Turned, true)]
    [InlineData(Balcony, false)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/2, B/2, B/3, A/3]}]", false)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/3]}, {mark: FP1, outline: [A/1, C/3, A/3]}]", true)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/3, A/3], openings: [[B/2, C/2, C/3, B/3]]}]", false)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/3, A/3], openings: [[B/2, Moved, B/3]]}]", true)]
    public void A_floor_is_a_rectangle_if_its_slabs_fill_one(string floor, bool expected) =>
        Assert.Equal(expected, Plan(floor).Floors[0].IsRectangle());

    [Theory]
    [InlineData("C1: [Moved]", "C2: [Moved]", true)]
    [InlineData("C1: [B/2]", "C2: [Same]", true)]
    [InlineData("C1: [Moved]", "C1: [Moved]", false)]
    [InlineData("C1: [B/2]", "C2: [Moved]", false)]
    public void Columns_change_section_only_where_one_stands_on_another(string below, string above, bool expected) => Assert.Equal(
        expected, Plan($"columns: {{{below}}}}}\n  - {{name: L3, columns: {{{above}}}").Floors[0].ColumnsMayChangeSection());

    [Theory]
    [InlineData(Bays, 18.0)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/3, A/3]}], columns: {C1: [A/1, C/2, Moved, P1, P2]}", 22.0)]
    [InlineData(Turned + ", columns: {C1: [R1, R2, R3, R4]}", 25.0)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/3, A/3]}], columns: {C1: all}", 18.0)]
    [InlineData("slabs: [{mark: FP1, outline: [A/1, C/1, C/3, A/3]}], columns: {C1: all, none: [A/2, B/2, C/2]}", 20.0)]
    [InlineData(Turned, null)]
    public void The_narrowest_panel_is_a_bay_or_lies_between_two_columns(string floor, double? feet) =>
        Assert.Equal(feet, PlanExtent.NarrowestPanel(Plan(floor).Members.OfType<FlatSlab>().Single()) / 12);

    private static Building Plan(string floor) => Read.File(Yaml(floor)).Valid();

    private static string Yaml(string floor) => $$$"""
        members: {FP1: {kind: flat-slab}, W1: {kind: wall}, C1: {kind: column, size: 20 in}, C2: {kind: column, size: 16 in}}
        grid:
          x: {A: 0 ft, B: 20 ft, C: 44 ft}
          y: {1: 0 ft, 2: 18 ft, 3: 36 ft}
          points: {P1: {at: A/3, y: 6 ft}, P2: {at: B/3, y: 6 ft}, Moved: {at: B/2, x: 2 ft}, Same: {at: B/2, x: 1/2 in},
            R1: A/1, R2: {x: 40 ft, y: 30 ft}, R3: {x: 25 ft, y: 50 ft}, R4: {x: -15 ft, y: 20 ft}}
        floors:
          - {name: L2, {{{floor}}} }
        """;
}
