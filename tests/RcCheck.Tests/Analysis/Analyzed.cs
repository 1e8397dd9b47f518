using RcCheck.Mechanics;
using RcCheck.Tests.Input;

namespace RcCheck.Tests.Analysis;

/// <summary>A building and its analysis, with the live loads at the sizes that the file states.</summary>
internal sealed class Analyzed
{
    /// <summary>Ec for the 4,000 psi concrete of <see cref="Materials"/>.</summary>
    public static readonly double Modulus = 57000 * Math.Sqrt(4000);

    public const string Materials = """
        format: 1
        codes: [aci-318-19]
        materials: {concrete: {C: {strength: 4000 psi, unit_weight: 150 pcf}}}
        defaults: {concrete: C}

        """;

    public Analyzed(string yaml, SectionStiffness stiffness = SectionStiffness.Gross)
    {
        Layout = Frame.Of(Read.File(Materials + yaml).Valid()).Layout;
        Analysis = StructuralAnalysis.Of(Layout, stiffness, default);
    }

    public Layout Layout { get; }

    public StructuralAnalysis Analysis { get; }

    /// <summary>The live load alone.</summary>
    public LoadWeights Live => new(0, [.. Analysis.Sources.Select(source => source.Occupancy?.Live.Raw ?? 1)]);

    public LoadWeights Service => Live with { Dead = 1 };

    public static void Near(double expected, double found, double share = 1e-4) =>
        Assert.Equal(expected, found, (share * Math.Abs(expected)) + 0.01);

    public AnalyzedSpan Span(string grid, int level = 0) => Analysis.Of(Layout.Levels[level].Spans.Single(span => span.Place.Grid == grid));

    public AnalyzedColumn Column(string grid, int level = 0) =>
        Analysis.Of(Layout.Levels[level].Columns.Single(column => column.Place.Grid == grid));

    public AnalyzedWall Wall(string grid, int level = 0) => Analysis.Of(Layout.Levels[level].Walls.Single(wall => wall.Place.Grid == grid));

    /// <summary>The first station at a distance along a span.</summary>
    public SpanStation At(string grid, double inches) => Span(grid).Stations.First(station => Math.Abs(station.At - inches) < 1e-3);

    /// <summary>How far a member's floor moves along a direction, for a pound that pushes it there at a point.</summary>
    public double Flexibility(Carrier member, Model.PlanPoint at, Model.PlanPoint direction, SectionStiffness stiffness)
    {
        var model = new StructureModel(Layout, stiffness, isPinned: false);
        Layout.Levels.ToList().ForEach(model.Add);
        var shift = model.FloorOf(member).Diaphragms.Of(member, at).Shift(at, direction);
        var push = model.Cases.Count;
        model.System.AddLoad(push, shift, 1);
        return model.System.Solve(push + 1).Of(shift)[push];
    }
}
