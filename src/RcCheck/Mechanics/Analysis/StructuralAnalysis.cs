using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A linear, first-order analysis of the whole structure under dead load and patterned live load.</summary>
internal sealed class StructuralAnalysis
{
    /// <summary>The most unknowns that are solved for. There are three at each node.</summary>
    public const int MostUnknowns = 150_000;

    /// <summary>The most movements that are kept: one for each unknown in each load case, at eight bytes each.</summary>
    private const long MostMovements = 1000L * MostUnknowns;

    /// <summary>The share of the load by which the reactions may differ from it.</summary>
    private const double Imbalance = 1e-4;

    private readonly Solution? solution;

    private StructuralAnalysis(IReadOnlyList<AnalysisFault> faults, Solution? solution = null)
    {
        Faults = faults;
        this.solution = solution;
    }

    public IReadOnlyList<LiveSource> Sources { get; private init; } = [];

    public IReadOnlyList<AnalysisFault> Faults { get; }

    public LoadBalance? Balance { get; private init; }

    public static StructuralAnalysis Of(Layout layout, SectionStiffness stiffness, CancellationToken cancellation)
    {
        if (!layout.Levels.Any(level => level.Columns.Count > 0 || level.Walls.Count > 0))
        {
            return new([]);
        }

        var isPinned = layout.Building.Structure.Base.IsStatedAs(BaseFixity.Pinned);
        return FactsRead.Unnoted(() => Of(layout, new StructureModel(layout, stiffness, isPinned), cancellation));
    }

    /// <summary>The forces in a span, or null where the analysis leaves it out or could not be made. They are worked out afresh.</summary>
    public AnalyzedSpan? Of(FramedSpan span) => SolvedFor(span) is { } solved && solved.Model.Spans.TryGetValue(span, out var model)
        ? SpanStations.Of(model, solved.Moved, solved.Model.Cases)
        : null;

    public AnalyzedColumn? Of(FramedColumn column) =>
        SolvedFor(column) is { } solved ? solved.Model.Columns.GetValueOrDefault(column)?.Read(solved.Moved, solved.Model.Cases) : null;

    public AnalyzedWall? Of(FramedWall wall) =>
        SolvedFor(wall) is { } solved ? solved.Model.Walls.GetValueOrDefault(wall)?.Read(solved.Moved, solved.Model.Cases) : null;

    public AnalyzedPlate? Of(FlatPlate plate) => SolvedFor(plate) is { } solved
        ? solved.Model.FloorOf(plate).Plates.GetValueOrDefault(plate)?.Read(solved.Moved, solved.Model.Cases)
        : null;

    private static StructuralAnalysis Of(Layout layout, StructureModel model, CancellationToken cancellation)
    {
        foreach (var level in layout.Levels)
        {
            cancellation.ThrowIfCancellationRequested();
            model.Add(level);
            if (model.System.Unknowns > MostUnknowns)
            {
                return new([Fault(layout, $"The structure is too large to analyze: it has more than {MostUnknowns:N0} unknowns",
                    "A joint has three. Parts that stand apart may be checked as separate files.")]);
            }

            if ((long)model.System.Unknowns * model.Cases.Count > MostMovements)
            {
                return new([Fault(layout, "The structure is too large to analyze with so many different live loads",
                    "Give like areas the same use and loads.")]);
            }
        }

        try
        {
            return Checked(layout, model, model.System.Solve(model.Cases.Count, cancellation));
        }
        catch (ArithmeticException)
        {
            return new([Fault(layout, "The structure's equations cannot be solved",
                "A size, a height or a load may be in the wrong unit.")]);
        }
    }

    private static StructuralAnalysis Checked(Layout layout, StructureModel model, Displacements moved)
    {
        var reactions = new double[moved.Cases];
        var grounded = model.Columns.Where(pair => pair.Key.IsOnGround).Select(pair => pair.Value.Shaft)
            .Concat(model.Walls.Where(pair => pair.Key.IsOnGround).Select(pair => pair.Value.Shaft));
        foreach (var shaft in grounded)
        {
            Rows.AddTo(reactions, shaft.Axial(moved), 1);
        }

        double[] applied = [.. Enumerable.Range(0, moved.Cases).Select(i => model.Applied.GetValueOrDefault(i))];
        var balance = new LoadBalance(model.Cases.Summed(applied), model.Cases.Summed(reactions));
        var mechanisms = new Mechanisms(model, moved);
        if (mechanisms.Faults.Count == 0 && !IsBalanced(balance))
        {
            return new([Fault(layout, "The reactions of the analysis do not balance its loads",
                "A member may rest on nothing, or a size may be in the wrong unit.")])
            { Sources = model.Cases.Sources, Balance = balance };
        }

        return new(mechanisms.Faults, new(model, moved, mechanisms)) { Sources = model.Cases.Sources, Balance = balance };
    }

    private static bool IsBalanced(LoadBalance balance)
    {
        static IEnumerable<double> Totals(Effect effect) =>
            effect.Raising.Zip(effect.Lowering, (up, down) => up + down).Append(effect.Dead);
        return Totals(balance.Applied).Zip(Totals(balance.Reactions))
            .All(pair => Math.Abs(pair.First - pair.Second) <= (Imbalance * Math.Abs(pair.First)) + 1);
    }

    private static AnalysisFault Fault(Layout layout, string description, string hint)
    {
        var floor = layout.Levels[0].Floor;
        return new(floor, description, hint, "floors", new(floor.Name, null));
    }

    private Solution? SolvedFor(Carrier member) => solution?.Mechanisms.Spoils(member) is false ? solution : null;

    private sealed record Solution(StructureModel Model, Displacements Moved, Mechanisms Mechanisms);
}
