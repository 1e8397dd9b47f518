using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>
/// The loads on a building and the forces that they cause: unfactored and unreduced, with all spans loaded, in pounds and inches.
/// A figure is null where it rests on a fact that the file lacks, or on a part that does not stand.
/// </summary>
public sealed class LoadSummary
{
    private LoadSummary(BuildingFile file, Code? code, CancellationToken cancellation)
    {
        File = file;
        Basis = code;
        var frame = Frame.Of(file.Building!, cancellation: cancellation);
        var analysis = frame.Analysis(Stiffness, cancellation);
        var forces = new SummaryForces(frame, analysis, [SummaryCase.Dead(), SummaryCase.Live(frame.Layout, analysis)]);
        foreach (var level in frame.Layout.Levels)
        {
            forces.Add(level, cancellation);
        }

        Cases = [.. forces.Cases.Select(each => each.Name)];
        Floors = forces.Floors;
        Reactions = forces.Reactions;
        Members = forces.Members;
        Needs = forces.Needs;
        Balance = [.. Cases.Select(name => new CaseBalance(
            name,
            Total(Floors.Where(floor => floor.Case == name).Select(floor => floor.Load)),
            Reactions.Count == 0 ? null : Total(Reactions.Where(each => each.Case == name).Select(each => each.Vertical))))];
        Gaps = [.. frame.Gaps.SelectMany(gap => gap.Places.Select(place => new StructureFault(gap.Entry, place, gap.Message, gap.Need)))];
        Faults = [.. analysis.Faults.Select(fault => new StructureFault(fault.Entry, fault.Place, fault.Message, fault.Need))];
        RaisedLoads = code is null ? [] : RaisedLoad.In(frame.Layout, code.LiveLoads);
    }

    /// <summary>The file that is summarized.</summary>
    public BuildingFile File { get; }

    /// <summary>The id of the code that sets the stiffness of sections, or null where none is named.</summary>
    public string? Code => Basis?.Id;

    /// <summary>The names of the load cases, such as <c>dead</c> and <c>live</c>.</summary>
    public IReadOnlyList<string> Cases { get; }

    /// <summary>The load on each floor in each case, lowest floor first. It is empty where the file places no member.</summary>
    public IReadOnlyList<FloorLoad> Floors { get; }

    /// <summary>The whole load of each case, beside the sum of its reactions.</summary>
    public IReadOnlyList<CaseBalance> Balance { get; }

    /// <summary>The reaction in each case under each column and wall that is on the ground.</summary>
    public IReadOnlyList<BaseReaction> Reactions { get; }

    /// <summary>The greatest forces in each case in each span of a beam, and in each story of a column or a wall.</summary>
    public IReadOnlyList<MemberForces> Members { get; }

    /// <summary>The paths of the fields for want of which some figure is null.</summary>
    public IReadOnlyList<string> Needs { get; }

    /// <summary>The places where load has no way down.</summary>
    public IReadOnlyList<StructureFault> Gaps { get; }

    /// <summary>What the analysis found wrong, such as a part that is unstable.</summary>
    public IReadOnlyList<StructureFault> Faults { get; }

    /// <summary>Whether every figure is given, and there is no gap or fault.</summary>
    public bool IsComplete => Floors.Count > 0 && Needs.Count + Gaps.Count + Faults.Count == 0 && Members.All(row => row.Shear is not null);

    internal Code? Basis { get; }

    internal SectionStiffness Stiffness => Basis?.Stiffness ?? SectionStiffness.Gross;

    internal IReadOnlyList<RaisedLoad> RaisedLoads { get; }

    /// <summary>Analyzes a building under the loads that its file states.</summary>
    /// <param name="checker">The checker that knows the codes.</param>
    /// <param name="file">The building.</param>
    /// <param name="code">The id of the code that sets the stiffness of sections. The default is the file's first, if it has one.</param>
    /// <param name="cancellation">Stops the analysis.</param>
    /// <exception cref="InvalidInputException">The file has errors, or a code is not known.</exception>
    public static LoadSummary Of(Checker checker, BuildingFile file, string? code = null, CancellationToken cancellation = default)
    {
        using var culture = InvariantCulture.Enter();
        if (code is null && file.IsValid && file.CodesNamed.Ids.Count == 0)
        {
            return new(file, null, cancellation);
        }

        return new(file, checker.RuleSetsFor(file, new() { Codes = code is null ? [] : [code] })[0].Code, cancellation);
    }

    private static double? Total(IEnumerable<double?> figures) => figures.Aggregate((double?)0, (sum, figure) => sum + figure);
}
