using RcCheck.Input;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>Checks buildings against codes. It compiles each rule once, keeps no other state, and may be shared between threads.</summary>
public sealed class Checker
{
    internal Checker(Catalog catalog)
    {
        Catalog = catalog;
    }

    /// <summary>The ids of the codes that it knows.</summary>
    public IReadOnlyList<string> Codes => [.. Catalog.CodeIds];

    internal Catalog Catalog { get; }

    /// <summary>Checks a building against each of its codes.</summary>
    /// <param name="file">The building.</param>
    /// <param name="options">How to check it.</param>
    /// <param name="cancellation">Stops the check.</param>
    /// <exception cref="InvalidInputException">The file has errors, or names no code that is known.</exception>
    public CheckResult Check(BuildingFile file, CheckOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        using var culture = InvariantCulture.Enter();
        var ruleSets = RuleSetsFor(file, options);
        var building = file.Building!;
        using var inFrame = new DefaultsInUse();
        var readByFrame = new FactsRead(building) { Listener = options.OnFieldAsked };
        var frame = LayOut(building, readByFrame, cancellation);
        AnalyzeTogether(frame, [.. ruleSets.Select(rules => rules.Code.Stiffness).Distinct()], options, cancellation);
        var runners = ruleSets.ConvertAll(rules => new RuleRunner(rules, SubjectsOf(building, frame, rules.Code, cancellation), options)
        {
            Facts = readByFrame.Copy(),
        });
        var local = (options.Amendments?.Added ?? []).Where(added => ruleSets.Exists(rules => rules.Code == added.Code))
            .Select(added => new RuleRunner(added, building.Subjects(), options));
        var judgements = RuleRunner.Run([.. runners, .. local], options, cancellation);
        var followUps = runners.ConvertAll(runner => OnUnchecked(runner, file, frame, options));
        judgements.AddRange(RuleRunner.Run(followUps, options, cancellation));
        var runs = runners.ConvertAll(runner => runner.Basis).ConvertAll(run => run with
        {
            Defaults = run.Defaults.Union(inFrame.Fields).ToHashSet(),
        });
        var result = new CheckResult(file, frame, runs, judgements)
        {
            HasAllWorking = options.KeepAllWorking,
            Inputs = options.Amendments is { } amendments ? [.. file.Inputs, amendments.Digest] : file.Inputs,
        };
        return Inspections.Apply(options.Amendments?.Account(result) ?? result, Catalog);
    }

    /// <summary>The rules of the codes that are asked for.</summary>
    /// <exception cref="InvalidInputException">The file has errors, or names no code that is known.</exception>
    internal List<RuleSet> RuleSetsFor(BuildingFile file, CheckOptions options)
    {
        var (named, source) = file.CodesNamed;
        var ids = options.Codes.Count > 0 ? options.Codes : named;
        var errors = named.Union(ids).Where(id => Catalog.Find(id) is null)
            .Select(id => $"codes: '{id}' is not a known code; {Spelling.Advice(id, Catalog.CodeIds)}").ToList();
        if (ids.Count == 0 && file.IsValid)
        {
            var choices = PlainText.Series(Catalog.CodeIds, "and");
            errors.Add($"no code is named; add 'codes: [{Catalog.CodeIds.First()}]', with any of {choices}");
        }

        return file.IsValid && errors.Count == 0
            ? [.. ids.Select(id => Catalog.Find(id)!).Distinct()]
            : throw new InvalidInputException(
                [.. errors.Select(error => new Diagnostic(Severity.Error, source, error)), .. file.Diagnostics]);
    }

    private static Frame LayOut(Building building, FactsRead facts, CancellationToken cancellation)
    {
        using var watch = FactsRead.Into(facts);
        return Frame.Of(building, cancellation: cancellation);
    }

    /// <summary>An analysis keeps to one core, so where the codes need two they are made side by side.</summary>
    private static void AnalyzeTogether(Frame frame, SectionStiffness[] needed, CheckOptions options, CancellationToken cancellation)
    {
        if (needed is not [var first, var second] || frame.Layout.Levels.Count == 0)
        {
            return;
        }

        void Analyze(SectionStiffness stiffness)
        {
            using var culture = InvariantCulture.Enter();
            frame.Analysis(stiffness, cancellation);
        }

        var beside = options.Threads == 1 ? Task.CompletedTask : Task.Run(() => Analyze(second), cancellation);
        Analyze(first);
        beside.GetAwaiter().GetResult();
    }

    /// <summary>A run on the stated facts that an earlier one left unread.</summary>
    private static RuleRunner OnUnchecked(RuleRunner done, BuildingFile file, Frame frame, CheckOptions options) => new(
        done.Rules,
        [.. new UncheckedFacts(done.Rules.Code.Fields, done.Facts!, frame).In(file.Building!, done.Judgements), .. LostCells.In(file)],
        options);

    // The loads are derived only when they are reached, while other threads already run rules.
    private static IEnumerable<ISubject> SubjectsOf(Building building, Frame frame, Code code, CancellationToken cancellation)
    {
        foreach (var entry in building.Subjects())
        {
            yield return entry;
        }

        foreach (var member in Demands.Of(building, frame, code.LiveLoads, code.Stiffness, code.NeedsAnalysis, cancellation))
        {
            yield return member;
        }
    }
}
