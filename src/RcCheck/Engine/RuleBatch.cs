using RcCheck.Input;
using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>A few subjects, which are judged together in one NRules session for each type of them.</summary>
internal sealed class RuleBatch(RuleSet rules, CheckOptions options, ISubject[] subjects)
{
    /// <summary>The judgements, in the order of the subjects and then of the code.</summary>
    public Judgement[] Judgements { get; private set; } = [];

    /// <summary>The sections that some working cites, and the rules, as <c>section/name</c>, that decided something.</summary>
    public string[] Cited { get; private set; } = [];

    public Type[] SubjectTypes { get; private set; } = [];

    public List<Diagnostic> Refusals { get; private set; } = [];

    public void Judge(CancellationToken cancellation)
    {
        var ledger = new Ledger(rules.Code, options);
        var order = new Dictionary<ISubject, int>(ReferenceEqualityComparer.Instance);
        Array.ForEach(subjects, subject => AddWithAnalyses(subject, order));

        // The analyses hold every calculation, so they must not outlive the session.
        subjects = [];
        var byType = order.Keys.GroupBy(subject => subject.GetType()).ToList();
        foreach (var same in byType)
        {
            if (options.OnlyRules is { } only)
            {
                JudgeByFew(only.Where(rule => rule.SubjectType.IsAssignableFrom(same.Key)), same, ledger);
            }
            else if (rules.For(same.Key).Sessions?.CreateSession() is { } session)
            {
                session.DependencyResolver = ledger;
                session.Events.LhsExpressionFailedEvent += (_, failure) => failure.IsHandled = Report(failure.Exception, ledger);
                session.InsertAll(same);
                session.Fire(cancellation);
            }
        }

        cancellation.ThrowIfCancellationRequested();
        (Judgements, Refusals, SubjectTypes) = (InOrder(ledger, order), ledger.Refusals, [.. byType.Select(same => same.Key)]);
        var deciding = Judgements.Where(judgement => judgement.Status != Status.Missing).Select(judgement => judgement.Rule).Distinct();
        Cited = [.. ledger.Cited.Select(Register.Bare), .. deciding.SelectMany(rule => new[] { rule.Section, rule.Key })];
        if (options is { KeepWorstWorkingOnly: true, KeepAllWorking: false })
        {
            // Wording a remedy checks nothing, and is not done for every format.
            using var pause = FactsRead.Into(null);
            DropLesserWorking();
        }
    }

    // A session would try the condition of every rule.
    private static void JudgeByFew(IEnumerable<Rule> few, IEnumerable<ISubject> subjects, Ledger ledger)
    {
        foreach (var (rule, subject) in few.SelectMany(rule => subjects, (rule, subject) => (rule, subject)))
        {
            try
            {
                if (rule.MayApplyTo(subject))
                {
                    rule.Record(ledger, subject);
                }
            }
            catch (ConditionException undecided)
            {
                Report(undecided, ledger);
            }
        }
    }

    private static bool Report(Exception? error, Ledger ledger)
    {
        if (error is ConditionException undecided)
        {
            ledger.Record(undecided.Rule, undecided.Subject, undecided.Cause);
        }

        return error is ConditionException;
    }

    private static Judgement[] InOrder(Ledger ledger, Dictionary<ISubject, int> order)
    {
        // A key is the subject's place, the rule's place and the judgement's own index, so that sorting plain numbers is enough.
        var keys = new long[ledger.Judgements.Count];
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)order[ledger.Subjects[i]] << 48) + ((long)ledger.Judgements[i].Rule.Position << 32) + i;
        }

        Array.Sort(keys);
        var sorted = new Judgement[keys.Length];
        for (var i = 0; i < keys.Length; i++)
        {
            sorted[i] = ledger.Judgements[(int)keys[i]];
        }

        return sorted;
    }

    // The worst breach of a rule in the whole check is the worst in some batch.
    private void DropLesserWorking()
    {
        var worst = new List<Judgement>();
        foreach (var breach in Judgements.Where(judgement => judgement.Calculation is not null))
        {
            var index = worst.FindIndex(other =>
                other.Rule == breach.Rule && other.Status == breach.Status && other.Amendment == breach.Amendment
                && other.IsSecondFinding == breach.IsSecondFinding);
            if (index < 0)
            {
                worst.Add(breach);
            }
            else if (breach.Gravity > worst[index].Gravity)
            {
                worst[index] = breach;
            }
        }

        var kept = worst.ToHashSet(ReferenceEqualityComparer.Instance);
        Judgements = Array.ConvertAll(Judgements, each => each.Calculation is null || kept.Contains(each) ? each : each.WithoutWorking());
    }

    private void AddWithAnalyses(ISubject subject, Dictionary<ISubject, int> order)
    {
        order.Add(subject, order.Count);
        foreach (var analysis in rules.For(subject.GetType()).Analyses)
        {
            AddWithAnalyses((ISubject)analysis.Invoke(subject), order);
        }
    }
}
