using RcCheck.Engine;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>Checks the members that carry some floors, under one trial load on all of those floors.</summary>
internal sealed class FloorTrials(
    RuleSet rules, Catalog catalog, Frame whole, IReadOnlyList<Floor> floors, CheckOptions options, CancellationToken cancellation)
{
    private readonly Frame frame = whole.Carrying(floors);

    public Code Code => rules.Code;

    public IReadOnlyList<Floor> Floors => floors;

    /// <summary>The judgements under a uniform live load in psf, of every subject or only those of some earlier judgements.</summary>
    public List<Judgement> Under(double psf, IEnumerable<Judgement>? like = null) =>
        Run(new Trial(Code.LiveLoads, floors, Psf(psf), null), like?.SelectMany(judgement => judgement.Places).ToHashSet());

    /// <summary>The same, by only the rules of those earlier judgements.</summary>
    public List<Judgement> Again(double psf, IReadOnlyList<Judgement> like) => Run(
        new Trial(Code.LiveLoads, floors, Psf(psf), null),
        [.. like.SelectMany(judgement => judgement.Places)],
        [.. like.Select(judgement => judgement.Rule).Distinct()]);

    /// <summary>All that sets one use apart from another in a trial, besides the size of its load.</summary>
    public (double? Allowance, Reduction? Reduction) TermsOf(Use use)
    {
        var occupancy = new Occupancy(floors[0], new(use), Psf(0), LeastLoad(use));
        return (Code.LiveLoads.Allowance(occupancy, occupancy.Live)?.Raw, Code.LiveLoads.ReductionFor(occupancy, occupancy.Live));
    }

    /// <summary>The judgements with no live load, but with the forces that the members state.</summary>
    public List<Judgement> UnderStatedForces() => Run(new Trial(Code.LiveLoads, floors, Psf(0), null, keepsStatedForces: true), null);

    /// <summary>The judgements with the floors put to another use, under that use's least load and with its reductions.</summary>
    public List<Judgement> UsedAs(Use use) => Run(new Trial(Code.LiveLoads, floors, LeastLoad(use), use), null);

    /// <summary>The code that says what each use needs: this one or, where it sets no live loads, the one in force today.</summary>
    public Code UsesFrom => field ??= Enum.GetValues<Use>().Any(use => LeastLoad(Code, use).Raw > 0)
        ? Code
        : catalog.RuleSets.Select(set => set.Code).FirstOrDefault(code => code.IsCurrent, Code);

    /// <summary>The least live load of a use, or zero where none is set.</summary>
    public Quantity LeastLoad(Use use) => LeastLoad(UsesFrom, use);

    private Quantity LeastLoad(Code code, Use use) => code.LiveLoads.Intensity(new(floors[0], new(use), Psf(0), Psf(0))).Or(Psf(0));

    private List<Judgement> Run(Trial trial, HashSet<Place>? only, Rule[]? onlyRules = null) => RuleRunner.Judge(
        rules,
        Demands.InFrame(only is null ? frame : frame.At(only), trial, Code.Stiffness, Code.NeedsAnalysis, cancellation)
            .Where(subject => only?.Overlaps(subject.Places) ?? frame.Carries(subject.Places)),
        options with { OnlyRules = onlyRules },
        cancellation);

    private sealed class Trial(LiveLoadRules code, IEnumerable<Floor> floors, Quantity load, Use? use, bool keepsStatedForces = false)
        : LiveLoadRules
    {
        private readonly HashSet<Floor> tried = [.. floors];

        public override bool ReplacesStatedLive => true;

        public override bool ReplacesStatedForces => !keepsStatedForces;

        public override LiveLoadRules? OfDesign => keepsStatedForces ? null : code;

        public override Quantity Intensity(Occupancy occupancy) => tried.Contains(occupancy.Floor) ? load : code.Intensity(occupancy);

        public override Quantity? Allowance(Occupancy occupancy, Quantity intensity) => code.Allowance(AsTried(occupancy), intensity);

        public override Reduction? ReductionFor(Occupancy occupancy, Quantity intensity) =>
            code.ReductionFor(AsTried(occupancy), intensity);

        private Occupancy AsTried(Occupancy occupancy) =>
            tried.Contains(occupancy.Floor)
                ? occupancy with { Live = load, Use = use is { } other ? new(other) : occupancy.Use }
                : occupancy;
    }
}
