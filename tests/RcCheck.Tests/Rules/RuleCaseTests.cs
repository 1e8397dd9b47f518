using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;

namespace RcCheck.Tests.Rules;

public class RuleCaseTests
{
    /// <summary>Expected figures are written to four digits.</summary>
    private const double Tolerance = 1e-3;

    public static TheoryData<string> RuleIds => [.. Check.AllRules.Select(rule => rule.Id).Union(RuleCases.All.Keys)];

    [Theory]
    [MemberData(nameof(RuleIds))]
    public void A_rule_holds_on_its_cases(string id)
    {
        var rule = Check.Catalog.FindRule(id);
        Assert.True(rule is not null, "These cases name no rule.");
        Assert.True(RuleCases.All.TryGetValue(id, out var cases), "The rule has no cases under tests/rules.");

        var faults = cases.Cases.Select((each, index) => Fault(rule, cases, each) is { } fault ? $"case {index + 1}: {fault}" : null)
            .Concat(KindsLacking(rule, cases).Select(kind => $"no case that {kind}")).OfType<string>().ToList();

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static IEnumerable<string> KindsLacking(Rule rule, RuleCases cases)
    {
        bool Has(params string[] kinds) => cases.Cases.Exists(each => kinds.Contains(each.Expected));
        var onlyAsks = rule.IsInspection || rule is LoadPathRule or NotCoveredRule or UncheckedFactRule
            or OtherMemberForcesRule or OtherWallForcesRule or WallSeatRule or UpliftRule or ColumnShearRule;
        (string Kind, bool IsMet)[] wanted = onlyAsks ? [("raises it", Has("inspect", "missing"))] :
        [
            ("passes", Has("pass")),
            ("fails", Has("fail", "advisory") || cases.Cases.Exists(each => each is { Is: "missing", Why: not null })),
            ("sits on the limit", Has("limit") || cases.Cases.TrueForAll(each => each.Limit is null)
                || cases.Cases.Exists(each => each.Actual is not null && each.Actual == each.Limit)),
            ("lacks a fact", cases.Cases.Exists(each => each.Lacks is not null)),
            ("says where its figures come from", cases.Working is not null),
        ];
        return wanted.Where(each => !each.IsMet).Select(each => each.Kind);
    }

    private static string Fault(Rule rule, RuleCases cases, RuleCase each)
    {
        CheckResult result;
        try
        {
            result = Check.Yaml(cases.Yaml(each), rule.Code);
        }
        catch (InvalidInputException invalid)
        {
            return invalid.Message;
        }

        var subject = cases.Subject ?? cases.About.Split('.')[^1];
        var found = result.Findings.Where(finding => finding.Rule == rule.Id && finding.Subject == subject).ToList();
        var part = each.Part ?? cases.Part;

        // The breach of an unconfirmed figure has a second finding, which keeps the verdict from passing.
        found.RemoveAll(finding => finding.Judgement.IsUnconfirmedBreach && part != finding.Part);
        var matching = found.FindAll(finding =>
            (part is null || (finding.Part ?? "") == part || (finding.Part is null && finding.Status is Status.Missing or Status.Inspect))
            && (each.Grid ?? finding.Grid) == finding.Grid && (each.Floor ?? finding.Floor) == finding.Floor);
        var account = string.Join("; ", found.Take(8).Select(finding =>
            $"[{finding.Status} {finding.Place} {finding.Part}] {finding.Message} {string.Join(' ', finding.Needs)}"));
        var fault = each.Expected == "none" ? (matching.Count == 0 ? null : "expected no finding")
            : matching.Count == 0 ? "no finding"
            : matching.Select(finding => Fault(each, finding)).FirstOrDefault(text => text is not null);
        var twice = result.Findings.GroupBy(finding => finding.Id).FirstOrDefault(same => same.Count() > 1);
        return twice is not null ? $"two findings share the id {twice.Key}" : fault is null ? null : $"{fault}; found {account}";
    }

    private static string Fault(RuleCase each, Finding finding)
    {
        var need = each.Needs ?? each.Lacks?.TrimStart('/');
        if (Words.For(finding.Status) != (each.Expected == "limit" ? "pass" : each.Expected))
        {
            return $"expected {each.Expected}";
        }

        if (finding.Status == Status.Missing && need is not null
            && !finding.Needs.Any(path => path.EndsWith(need, StringComparison.Ordinal) || path.Contains(need + ".")))
        {
            return $"expected it to need {need}";
        }

        if (finding.Status is Status.Fail or Status.Advisory
            && (string.IsNullOrEmpty(finding.Remedy) || !finding.Remedy.Contains(each.Remedy ?? "")))
        {
            return $"expected a remedy with '{each.Remedy}', not '{finding.Remedy}'";
        }

        var clauses = finding.Judgement.Code.Register.Clauses;
        bool IsRegistered(string cite) => clauses.Any(clause => cite.StartsWith(clause.Cite, StringComparison.Ordinal));
        if (finding.Steps.Any(step => step.Clause is not null && !IsRegistered(step.Clause)))
        {
            return "the working cites a section that is not in the register";
        }

        return finding.Judgement.Figures is not { } figures ? (each.Limit is null ? null : "expected figures")
            : each.Limit is null || (each.Actual is null && each.Expected != "limit") ? "the case must give actual and limit"
            : !Agrees(each.Actual ?? each.Limit, figures.Actual, figures.Measure) ? $"expected actual {each.Actual ?? each.Limit}"
            : !Agrees(each.Limit, figures.Limit, figures.Measure) ? $"expected limit {each.Limit}"
            : null;
    }

    private static bool Agrees(string expected, double value, Measure measure) => expected == "unbounded"
        ? double.IsInfinity(value)
        : QuantityParser.Parse(expected, measure == Measure.Count ? Measure.Number : measure) is { Error: null } parsed
            && Math.Abs(parsed.Value - value) <= (Tolerance * Math.Abs(parsed.Value)) + 1e-9;
}
