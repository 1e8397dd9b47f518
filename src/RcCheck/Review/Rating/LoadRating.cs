using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>The greatest uniform live load that each floor can carry under each code, and that all can carry at once.</summary>
public sealed class LoadRating
{
    private const string AllFloors = "all floors";

    private LoadRating(BuildingFile file, IReadOnlyList<Code> codes, FloorRating[] floors, FloorRating[] together, Finding[] failedRecords)
    {
        File = file;
        Codes = codes;
        Floors = floors;
        Together = together;
        FailedRecords = failedRecords;
    }

    /// <summary>The file that was rated.</summary>
    public BuildingFile File { get; }

    /// <summary>A rating for each code and floor. Each is for that floor alone, so they cannot be posted together.</summary>
    public IReadOnlyList<FloorRating> Floors { get; }

    /// <summary>For each code, the rating with one live load on all floors at once. Roofs keep their own load.</summary>
    public IReadOnlyList<FloorRating> Together { get; }

    /// <summary>The failures of the site's records and of recorded inspections. No figure makes any allowance for them.</summary>
    public IReadOnlyList<Finding> FailedRecords { get; }

    internal IReadOnlyList<Code> Codes { get; }

    /// <summary>Rates each floor in turn, with the others loaded as a check loads them, and then all of them at once.</summary>
    /// <param name="checker">The checker whose rules decide.</param>
    /// <param name="file">The building.</param>
    /// <param name="options">The codes and amendments to rate under.</param>
    /// <param name="cancellation">Stops the rating.</param>
    /// <exception cref="InvalidInputException">The file has errors, or names no code that is known.</exception>
    public static LoadRating Of(Checker checker, BuildingFile file, CheckOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        using var culture = InvariantCulture.Enter();
        var ruleSets = checker.RuleSetsFor(file, options);
        var building = file.Building!;
        var frame = Frame.Of(building, keepFloorsApart: true, cancellation);
        var loadings = Loadings(building);
        var ratings = new FloorRating[ruleSets.Count * loadings.Count];
        var check = checker.Check(file, options, cancellation).Judgements;
        var records = check.Where(IsFailedRecord).ToLookup(judgement => judgement.Code);
        var details = check.Where(judgement => judgement.Places == Place.Nowhere || judgement.Rule is LoadPathRule)
            .ToLookup(judgement => judgement.Code);
        var parallel = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = options.Threads ?? Environment.ProcessorCount,
        };
        try
        {
            Parallel.For(0, ratings.Length, parallel, index =>
            {
                var (code, loading) = Math.DivRem(index, loadings.Count);
                var trials = new FloorTrials(
                    ruleSets[code], checker.Catalog, frame, loadings[loading].Floors, options with { Threads = 1 }, cancellation);
                ratings[index] = new FloorRater(trials).Rate(loadings[loading].Name, [.. details[trials.Code]], [.. records[trials.Code]]);
            });
        }
        catch (AggregateException errors) when (errors.InnerException is InvalidInputException invalid)
        {
            throw invalid;
        }

        var byCode = ratings.Chunk(Math.Max(loadings.Count, 1)).ToList();
        return new(
            file,
            ruleSets.ConvertAll(rules => rules.Code),
            [.. byCode.SelectMany(each => each.Take(building.Floors.Count))],
            [.. byCode.SelectMany(each => each.Skip(building.Floors.Count))],
            [.. records.SelectMany(same => same).Select(judgement => new Finding(judgement, judgement.Places[0]))]);
    }

    /// <summary>Each floor alone, and then all but the roofs. Where there are only roofs, they are the floors.</summary>
    private static List<(string Name, IReadOnlyList<Floor> Floors)> Loadings(Building building)
    {
        List<(string, IReadOnlyList<Floor>)> alone = [.. building.Floors.Select(floor => (floor.Name, (IReadOnlyList<Floor>)[floor]))];
        var floors = building.Floors.Where(floor => !floor.Occupancies.All(occupancy => occupancy.IsRoof)).ToList();
        return alone.Count == 0 ? alone : [.. alone, (AllFloors, floors.Count > 0 ? floors : building.Floors)];
    }

    private static bool IsFailedRecord(Judgement judgement) =>
        judgement.Status == Status.Fail && (judgement.Entry is Record or InspectionAnswer || judgement.Rule.IsInspection);
}

/// <summary>What one floor, or all the floors at once, can carry under one code.</summary>
/// <param name="Code">The id of the code.</param>
/// <param name="Floor">The name of the floor, or <c>all floors</c>.</param>
/// <param name="Limits">
/// The check that governs, then the next few to govern. It is empty where no check depends on the floor's load.
/// </param>
/// <param name="GoodFor">The uses whose least live load the floor carries. It is empty where some member could not be rated.</param>
/// <param name="OtherFailures">The failures of the floor's members, and of their records, that do not depend on its load.</param>
/// <param name="Unrated">The checks that could not be decided. With any, the rating is only an upper bound.</param>
public sealed record FloorRating(
    string Code, string Floor, IReadOnlyList<LoadLimit> Limits, IReadOnlyList<string> GoodFor,
    IReadOnlyList<Finding> OtherFailures, IReadOnlyList<Finding> Unrated)
{
    /// <summary>
    /// The id of the code whose least live loads decide <see cref="GoodFor"/>. It is today's where the rated code sets none.
    /// </summary>
    public string UsesFrom { get; internal init; } = Code;

    /// <summary>The names of the floors that carry this load at the same time.</summary>
    public IReadOnlyList<string> Loaded { get; internal init; } = [Floor];

    /// <summary>The greatest uniform live load in psf, or null where there is none to give.</summary>
    public double? LiveLoad => Limits.Count > 0 ? Limits[0].LiveLoad : null;
}

/// <summary>The live load at which one check of one mark stops holding.</summary>
/// <param name="LiveLoad">The load in psf, rounded down to a tenth. It is zero where the check fails under dead load alone.</param>
/// <param name="Finding">The check, at its governing place, just past that load.</param>
public sealed record LoadLimit(double LiveLoad, Finding Finding);
