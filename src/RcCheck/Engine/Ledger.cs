using NRules.Extensibility;
using RcCheck.Input;
using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>Turns the outcomes of one batch of subjects into judgements. Nothing that cannot be decided gets past it as a pass.</summary>
internal sealed class Ledger(Code code, CheckOptions options) : IDependencyResolver
{
    private static int walks;

    private readonly int walk = Interlocked.Increment(ref walks);
    private IReadOnlyList<Doubt>? doubts;

    /// <summary>The judgements as they were made.</summary>
    public List<Judgement> Judgements { get; } = [];

    /// <summary>The subject of each judgement.</summary>
    public List<ISubject> Subjects { get; } = [];

    /// <summary>The sections that the working of these judgements cites.</summary>
    public HashSet<string> Cited { get; } = [];

    /// <summary>The errors in amendments that show only when a rule runs.</summary>
    public List<Diagnostic> Refusals { get; } = [];

    // The rules of a subject share most of their working, and each step need be read only once.
    private Predicate<Step> IsNew => field ??= step => step.LastWalk != walk && (step.LastWalk = walk) == walk;

    private Action<Step> Cite => field ??= step => _ = step.Section is { } section && Cited.Add(section);

    public object Resolve(IResolutionContext context, Type serviceType) => this;

    public void Record(Rule rule, ISubject subject, Outcome outcome)
    {
        if (outcome is Several several)
        {
            foreach (var part in several.Outcomes)
            {
                Record(rule, subject, several.Within(part));
            }

            return;
        }

        outcome = options.Amendments?.Apply(rule, subject.Entry, outcome) ?? outcome;
        Add(subject, outcome switch
        {
            Comparison comparison => Compare(rule, subject, comparison),
            Statement { Status: Status.Missing } lack => Lack(rule, subject, lack, lack.Message, lack.Needs),
            Statement statement => Judge(rule, subject, statement, statement.Status, statement.Message),
            _ => throw new ArgumentOutOfRangeException(nameof(outcome)),
        });

        // An amendment settles the figure, as the job's specs would have.
        if (outcome is { IsUnconfirmed: true, Amendment: null } && Judgements[^1] is { Status: Status.Advisory } breach)
        {
            Add(subject, Unsettled(breach));
        }
    }

    public void Record(Rule rule, ISubject subject, Exception error)
    {
        if (error is InvalidInputException invalid)
        {
            Refusals.AddRange(invalid.Diagnostics);
            return;
        }

        var whole = Outcomes.NotApplicable;
        Add(subject, error switch
        {
            MissingFactException lack =>
                Lack(rule, subject, whole, lack.Reason ?? "Cannot be decided from what is given.", lack.Needs) with
                {
                    IsPlainLack = lack.Reason is null,
                },
            NotFiniteNumberException => Unworkable(rule, subject, whole, "check"),
            _ => Judge(
                rule, subject, whole, Status.Missing, $"Rule {rule.Id} could not run, which is a fault of RcCheck: {error.Message}") with
            {
                IsFault = true,
            },
        });
    }

    private static Judgement Unsettled(Judgement breach) => new(breach.Code, breach.Rule, breach.Entry, breach.Places, Status.Missing)
    {
        Section = breach.Section,
        Part = breach.Part is null ? "unconfirmed" : $"{breach.Part}, unconfirmed",
        Text = "It falls short of a figure that is unconfirmed, so it can neither fail nor pass. "
            + "Correct it as the advisory says, or have the figure settled in the specs, the calculations or an amendment.",
        Needs = [breach.Entry.Path],
        IsUnconfirmedBreach = true,
    };

    private Judgement Compare(Rule rule, ISubject subject, Comparison comparison)
    {
        var (actual, limit) = (comparison.Actual, comparison.Limit);
        if (actual.IsMissing || limit.IsMissing)
        {
            var reason = $"The {comparison.What} cannot be checked from what is given.";
            return Lack(rule, subject, comparison, reason, Working.Needs(actual, limit)) with
            {
                IsPlainLack = true,
                Awaited = rule.Stage == Stage.Design || limit.IsMissing
                    ? null
                    : $"{comparison.What} {comparison.Relation.InWords()} {limit}",
            };
        }

        var measure = comparison.Measure is { } known && known.Info().ReportUnit is not null
            ? known
            : throw new InvalidOperationException($"the report has no unit for [{actual.Dimension}]");
        var status = comparison.Standing ?? Status.Missing;
        if (status == Status.Missing)
        {
            return Unworkable(rule, subject, comparison, comparison.What);
        }

        if (status == Status.Pass && subject.Entry is Member member && DoubtOn(comparison, member.Building) is { } doubt)
        {
            return Lack(rule, subject, comparison, doubt.Reason, [doubt.Need]);
        }

        Working.Collect(actual, IsNew, Cite);
        Working.Collect(limit, IsNew, Cite);
        return Judge(rule, subject, comparison, status, comparison.What, new(
            actual.Raw, limit.Raw, measure, comparison.Relation, comparison.IfBroken == Status.Advisory, comparison.IsLoadFree));
    }

    private Doubt? DoubtOn(Comparison comparison, Building building) => (doubts ??= code.DoubtsOn(building)) is [_, ..] some
        ? some.FirstOrDefault(doubt => Working.RestsOn(doubt.Figure, comparison.Actual, comparison.Limit))
        : null;

    private void Add(ISubject subject, Judgement judgement)
    {
        Subjects.Add(subject);
        Judgements.Add(judgement);
    }

    private Judgement Lack(Rule rule, ISubject subject, Outcome outcome, string message, IReadOnlyList<string> needs) =>
        (rule.QuestionIfUnstated is { } question && needs.Count > 0
            ? Judge(rule, subject, outcome, Status.Inspect, question)
            : rule.Stage is Stage.DuringPour or Stage.AfterPour && subject.Entry is Pour { IsToCome: true }
            ? Judge(rule, subject, outcome, Status.Inspect, $"{rule.Summary} Once this pour is made, does its log show that?") with
            {
                IsToCome = true,
            }
            : Judge(rule, subject, outcome, Status.Missing, message)) with
        { Needs = needs };

    private Judgement Unworkable(Rule rule, ISubject subject, Outcome outcome, string what) =>
        Judge(rule, subject, outcome, Status.Missing, $"The {what} cannot be calculated: the figures given make no workable section.") with
        {
            Needs = [subject.Entry.Path],
        };

    private Judgement Judge(Rule rule, ISubject subject, Outcome outcome, Status status, string text, Compared? figures = null) =>
        new(code, rule, subject.Entry, subject.Places, status)
        {
            Section = outcome.Section ?? rule.Section,
            Part = subject.FirstCheck is null ? outcome.Part : SecondCheck.PartFor(outcome.Part),
            IsSecondFinding = subject.FirstCheck is not null,
            Text = text,
            Figures = figures,
            Pointed = figures is null ? null : ((Comparison)outcome).Actual as Stated,
            Amendment = outcome.Amendment,
            Calculation = figures is not null && (status != Status.Pass || options.KeepAllWorking) ? (Comparison)outcome : null,
            Advice = status is Status.Fail or Status.Advisory ? outcome.Advice : null,
        };
}
