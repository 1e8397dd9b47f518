using RcCheck.Engine;
using RcCheck.Rules;

namespace RcCheck.Tests.Rules;

public class RegisterTests
{
    public static TheoryData<string> Codes => [.. Check.Catalog.CodeIds];

    [Fact]
    public void Every_rule_class_is_found_and_has_an_id_of_its_own()
    {
        var classes = typeof(StandardCodes).Assembly.GetTypes().Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Rule)));

        Assert.Empty(classes.Except(Check.AllRules.Select(rule => rule.GetType())));
        Assert.Empty(Check.AllRules.GroupBy(rule => rule.Id).Where(same => same.Count() > 1).Select(same => same.Key));
        Assert.All(Check.AllRules, rule => Assert.Matches("^[a-z0-9-]+/[A-Za-z0-9.-]+/[a-z0-9-]+$", rule.Id));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Every_rule_cites_a_section_of_its_own_code(string code)
    {
        var set = Check.Catalog.Find(code);

        Assert.Empty(set.Rules.Where(rule => rule.Code != code || set.Code.Register.Find(rule.Section) is null).Select(rule => rule.Id));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Every_section_gets_the_treatment_of_its_kind(string code)
    {
        var set = Check.Catalog.Find(code);
        var rules = set.Rules.ToLookup(rule => rule.Section);
        var uncited = set.Code.Register.Clauses.Where(clause => clause.Kind == ClauseKind.Method)
            .Select(clause => clause.Section).ToHashSet();
        var files =
            from rule in set.Rules
            where RuleCases.All.ContainsKey(rule.Id)
            from each in RuleCases.All[rule.Id].Cases.Index()
            orderby each.Index
            select (Cases: RuleCases.All[rule.Id], Case: each.Item);
        foreach (var (cases, each) in files.TakeWhile(_ => uncited.Count > 0))
        {
            uncited.ExceptWith(Check.Yaml(cases.Yaml(each), code).Runs[0].Cited);
        }

        var untreated = set.Code.Register.Clauses.Where(clause => clause.Kind switch
        {
            ClauseKind.Computed => rules[clause.Section].All(rule => rule.IsInspection),
            ClauseKind.Inspection => !rules.Contains(clause.Section),
            ClauseKind.Method => uncited.Contains(clause.Section),
            _ => false,
        });

        Assert.Empty(untreated.Select(clause => clause.Section));
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Every_reading_bears_on_a_real_section_or_rule(string code)
    {
        var set = Check.Catalog.Find(code);
        var register = set.Code.Register;

        Assert.Empty(register.Readings.SelectMany(reading => reading.Applies)
            .Except(register.Clauses.Select(clause => clause.Section))
            .Except(set.Rules.Select(rule => rule.Key)));
        Assert.Empty(register.Readings.GroupBy(reading => reading.Id).Where(same => same.Count() > 1).Select(same => same.Key));
    }
}
