using NRules.Fluent;
using NRules.RuleModel;
using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>When in the work a rule can be decided.</summary>
internal enum Stage
{
    Design,
    BeforePour,
    DuringPour,
    AfterPour,
}

/// <summary>One requirement of one clause, as an NRules rule. Rules are found by scanning, and hold no state.</summary>
internal abstract class Rule : NRules.Fluent.Dsl.Rule
{
    private readonly Lazy<IRuleDefinition> definition;

    /// <summary>Names the rule.</summary>
    /// <param name="id"><c>code/section/name</c>. Reports, waivers and baselines use it, so it never changes.</param>
    /// <param name="summary">The requirement in a sentence of our own.</param>
    protected Rule(string id, string summary)
    {
        (Id, Summary) = (id, summary);
        (Code, Section) = id.Split('/') is [var code, var section, _]
            ? (code, section)
            : throw new ArgumentException($"'{id}' is not code/section/name.");
        definition = new(() => new RuleDefinitionFactory().Create(this));
    }

    public string Id { get; }

    public string Code { get; }

    public string Section { get; }

    /// <summary>The id without its code, as readings name a rule.</summary>
    public string Key => field ??= Id[(Code.Length + 1)..];

    /// <summary>Its place among the rules of its code.</summary>
    public int Position { get; set; }

    public string Summary { get; }

    public abstract Type SubjectType { get; }

    public virtual Stage Stage => Stage.Design;

    /// <summary>Whether the rule only ever asks a question.</summary>
    public virtual bool IsInspection => false;

    /// <summary>
    /// A question to put to a person, in place of <c>missing</c>, when the file lacks the facts. It is for details that
    /// drawings and logs seldom state, and never for anything that a member's strength is calculated from.
    /// </summary>
    public virtual string? QuestionIfUnstated => null;

    public IRuleDefinition Definition => definition.Value;

    /// <summary>
    /// The rule's condition. To NRules an exception here is a non-match, which would be a silent pass; so it is passed on with its
    /// rule and subject, for the session to report.
    /// </summary>
    public bool MayApplyTo(ISubject subject)
    {
        try
        {
            // A second check weighs its condition along with its outcome, so that a fact that both checks lack is asked for once.
            return subject.FirstCheck is null ? Concerns(subject) : !IsInspection;
        }
        catch (Exception error)
        {
            throw new ConditionException(this, subject, error);
        }
    }

    /// <summary>The rule's action.</summary>
    public void Judge(IContext context, ISubject subject) => Record((Ledger)context.Resolve(typeof(Ledger)), subject);

    public void Record(Ledger ledger, ISubject subject)
    {
        try
        {
            var outcome = subject.FirstCheck is { } first
                ? SecondCheck.Beyond(() => Ruling(first), () => Ruling(subject))
                : Decide(subject);
            ledger.Record(this, subject, outcome);
        }
        catch (Exception error)
        {
            ledger.Record(this, subject, error);
        }
    }

    private protected abstract bool Concerns(ISubject subject);

    private protected abstract Outcome Decide(ISubject subject);

    private Outcome Ruling(ISubject subject) => Concerns(subject) ? Decide(subject) : Outcomes.NotApplicable;
}

/// <summary>A rule about every subject of one type.</summary>
internal abstract class Rule<T>(string id, string summary) : Rule(id, summary)
    where T : class, ISubject
{
    public sealed override Type SubjectType => typeof(T);

    public sealed override void Define()
    {
        T subject = null!;
        Name(Id);
        When().Match(() => subject, candidate => MayApplyTo(candidate));
        Then().Do(context => Judge(context, subject));
    }

    protected virtual bool AppliesTo(T subject) => true;

    protected abstract Outcome Check(T subject);

    private protected sealed override bool Concerns(ISubject subject) =>
        AppliesTo((T)subject) || (subject.OtherReading is { } other && AppliesTo((T)other.Subject));

    private protected sealed override Outcome Decide(ISubject subject)
    {
        if (subject.OtherReading is not { } other)
        {
            return Check((T)subject);
        }

        Outcome Under(ISubject reading) => AppliesTo((T)reading) ? Check((T)reading) : Outcomes.NotApplicable;
        var asStated = Under(subject);
        return asStated.Standing != Status.Fail && Under(other.Subject) is { Standing: Status.Fail } otherwise
            ? otherwise.UndecidedIfBroken(other.Reason, other.Need)
            : asStated;
    }
}

/// <summary>A requirement that needs a person's eyes.</summary>
/// <param name="id">The rule's id.</param>
/// <param name="stage">When the question can be answered.</param>
/// <param name="question">A specific question, worded so that yes means that the work complies.</param>
internal abstract class Inspection<T>(string id, Stage stage, string question) : Rule<T>(id, question)
    where T : class, ISubject
{
    private readonly Outcome asked = Outcomes.Inspect(question);

    public sealed override Stage Stage => stage;

    public sealed override bool IsInspection => true;

    protected sealed override Outcome Check(T subject) => asked;
}
