using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Review;

/// <summary>Rates a floor, or several at once, by running the rules themselves, so that it cannot disagree with a check.</summary>
internal sealed class FloorRater(FloorTrials trials)
{
    private const int LimitsListed = 4;

    // The IBC drops its allowance for partitions at 80 psf, so a floor that fails just under that may hold at it.
    private const double FirstTrial = 80;
    private const double GreatestTrial = 10_240;

    /// <summary>The checks that are set aside because they fail, or cannot be decided, whatever the floor carries.</summary>
    private HashSet<Check> aside = [];

    /// <summary>Rates the floor.</summary>
    /// <param name="name">What the rating is called.</param>
    /// <param name="details">The judgements that take no load: those of the members' details, and of gaps in the load path.</param>
    /// <param name="records">The failures of the site's records.</param>
    public FloorRating Rate(string name, IReadOnlyList<Judgement> details, IReadOnlyList<Judgement> records)
    {
        var empty = trials.Under(0);
        var first = trials.Under(FirstTrial);
        var loaded = first.Where(judgement => judgement.Status == Status.Fail)
            .SelectMany(Check.Of, (judgement, check) => (judgement, check)).ToLookup(each => each.check, each => each.judgement);
        var unaffected = empty.FindAll(judgement =>
            judgement.Status == Status.Fail && !DependsOnLoad(judgement, Check.Of(judgement).SelectMany(check => loaded[check])));
        var undecided = empty.FindAll(judgement => judgement.Status == Status.Missing);
        aside = [.. unaffected.Concat(undecided).SelectMany(Check.Of)];
        var limits = Limits(empty.FindAll(Stops), first);
        var members = empty.Select(judgement => judgement.Entry).ToHashSet();
        var own = details.Where(judgement => members.Contains(judgement.Entry) || trials.Floors.Contains(judgement.Entry))
            .ToLookup(judgement => judgement.Status);
        var gaps = own[Status.Missing].Where(judgement => judgement.Rule is LoadPathRule or NotCoveredRule or UncheckedFactRule);
        var unrated = OnePerMark(undecided.Concat(gaps));
        var uses = limits.Count > 0 && unrated.Count == 0 ? Uses(limits[0].LiveLoad) : [];
        var failures = own[Status.Fail].Concat(unaffected).Concat(OfStatedForces(members, empty))
            .Concat(records.Where(record => BearsOn(record.Entry, members)));
        return new(trials.Code.Id, name, limits, uses, OnePerMark(failures), unrated)
        {
            Loaded = [.. trials.Floors.Select(floor => floor.Name)],
            UsesFrom = trials.UsesFrom.Id,
        };
    }

    private static bool DependsOnLoad(Judgement empty, IEnumerable<Judgement> loaded) =>
        empty.Figures is { IsStrength: true }
        || !loaded.Any(judgement => judgement.Figures == empty.Figures);

    /// <summary>A record that names no member, such as a test of cement, may bear on any.</summary>
    private static bool BearsOn(Entry record, HashSet<Entry> members)
    {
        var named = record is Member
            ? [record]
            : record.Cells.ToArray().SelectMany(cell => cell.Value as IEnumerable<object> ?? [cell.Value]).OfType<Member>().ToList<Entry>();
        return named.Count == 0 || named.Exists(members.Contains);
    }

    private static List<Finding> OnePerMark(IEnumerable<Judgement> judgements) =>
        [.. judgements.DistinctBy(Mark).Select(judgement => new Finding(judgement, judgement.Places[0]))];

    private static (Rule, Entry) Mark(Judgement judgement) => (judgement.Rule, judgement.Entry);

    private static double Utilization(Judgement judgement) => judgement.Figures?.Utilization ?? 1;

    /// <summary>The failures that only a member's stated forces cause. They do not limit the figure, but are not to be lost.</summary>
    private IEnumerable<Judgement> OfStatedForces(HashSet<Entry> members, List<Judgement> empty)
    {
        if (!members.Any(member => member.Cells.ToArray().Any(cell => cell.Value is Forces)))
        {
            return [];
        }

        var failing = empty.Where(judgement => judgement.Status == Status.Fail).SelectMany(Check.Of).ToHashSet();
        return trials.UnderStatedForces()
            .Where(judgement => judgement.Status == Status.Fail && !Check.Of(judgement).All(failing.Contains));
    }

    // A check that becomes undecidable under more load has not been shown to hold, so it limits the floor as a failure does.
    private bool Stops(Judgement judgement) =>
        judgement.Status is Status.Fail or Status.Missing && !Check.Of(judgement).All(aside.Contains);

    private List<LoadLimit> Limits(List<Judgement> underDeadLoad, List<Judgement> underFirstTrial)
    {
        var limits = underDeadLoad.OrderByDescending(Utilization).DistinctBy(Mark)
            .Select(judgement => new LoadLimit(0, new(judgement, judgement.Places[0]))).ToList();
        bool IsNext(Judgement judgement) => Stops(judgement) && !limits.Exists(limit => Mark(limit.Finding.Judgement) == Mark(judgement));
        var low = 0.0;
        for (var high = FirstTrial; limits.Count < LimitsListed && high <= GreatestTrial; (low, high) = (high, 2 * high))
        {
            var stopped = (high == FirstTrial ? underFirstTrial : trials.Under(high)).FindAll(IsNext);
            while (limits.Count < LimitsListed && stopped.Count > 0)
            {
                limits.Add(FirstToStop(stopped, low, high, IsNext));
                stopped = stopped.FindAll(IsNext);
            }
        }

        return [.. limits.Take(LimitsListed)];
    }

    /// <summary>Bisects in tenths of a psf. Only the subjects and the rules that stop at the higher load are tried again.</summary>
    private LoadLimit FirstToStop(List<Judgement> stopped, double holds, double stops, Predicate<Judgement> isNext)
    {
        var suspects = stopped;
        var (low, high) = ((int)Math.Round(10 * holds), (int)Math.Round(10 * stops));
        while (high - low > 1)
        {
            var middle = (low + high) / 2;
            var tried = trials.Again(middle / 10.0, stopped).FindAll(isNext);
            (low, high, stopped) = tried.Count == 0 ? (middle, high, stopped) : (low, middle, tried);
        }

        // A rule may fall silent under a load that breaks another, as a column's bending does past its axial strength.
        if (low > 10 * holds && trials.Under(low / 10.0, suspects).FindAll(isNext) is [_, ..] sooner)
        {
            return FirstToStop(sooner, holds, low / 10.0, isNext);
        }

        var first = stopped.MaxBy(Utilization)!;
        return new(low / 10.0, new(first, first.Places[0]));
    }

    // A use may lose the reductions that the rating had, so it is tried as it would be checked: the heaviest first, of those alike.
    private List<string> Uses(double rating) =>
    [
        .. Enum.GetValues<Use>().Where(use => use != Use.Roof && trials.LeastLoad(use) is { Raw: > 0 } least && least <= Psf(rating))
            .GroupBy(trials.TermsOf)
            .SelectMany(alike => alike.GroupBy(use => trials.LeastLoad(use).Raw).OrderByDescending(same => same.Key)
                .SkipWhile(same => trials.UsedAs(same.First()).Exists(Stops)).SelectMany(same => same))
            .Order().Select(use => Words.For(use)),
    ];

    /// <summary>One check at one place, from trial to trial. Which places share a subject may change with the load.</summary>
    private readonly record struct Check(Rule Rule, Entry Entry, Place Place, string? Part)
    {
        public static IEnumerable<Check> Of(Judgement judgement) =>
            judgement.Places.Select(place => new Check(judgement.Rule, judgement.Entry, place, judgement.Part));
    }
}
