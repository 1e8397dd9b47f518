using System.Security.Cryptography;
using System.Text.RegularExpressions;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using RcCheck.Rules;
using RcCheck.Tests.Rules;

namespace RcCheck.Tests.HardToFool;

/// <summary>A building file that can be altered one field at a time. The rule cases supply them, so a new rule is tried at once.</summary>
internal sealed record Specimen(string Name, string Code, string Rule, string Expected, string Yaml)
{
    public static IReadOnlyList<Specimen> All { get; } =
    [
        .. from rule in RuleCases.All.OrderBy(pair => pair.Key, StringComparer.Ordinal)
           from each in rule.Value.Cases.Index()
           select new Specimen(
               $"{rule.Key} case {each.Index + 1}", rule.Key.Split('/')[0], rule.Key, each.Item.Expected, rule.Value.Yaml(each.Item)),
    ];

    private static Dictionary<string, Rule> Rules { get; } = Check.AllRules.ToDictionary(rule => rule.Id);

    /// <summary>The seed of every draw. HARD_TO_FOOL_SEED gives another.</summary>
    private static string Seed { get; } = Environment.GetEnvironmentVariable("HARD_TO_FOOL_SEED") ?? "1921";

    /// <summary>For each rule of a code, one of its cases with such a status.</summary>
    public static IEnumerable<Specimen> Drawn(string code, params string[] expected)
    {
        var cases = All.Where(each => each.Code == code && (expected.Length == 0 || expected.Contains(each.Expected))).ToList();
        Assert.NotEmpty(cases);
        return cases.GroupBy(each => each.Rule).SelectMany(rule => IsWhole(rule.Key) ? rule : Few(rule, 1));
    }

    /// <summary>For each rule of a code and each set of member kinds that its cases have, one case with such a status.</summary>
    public static IEnumerable<Specimen> DrawnByKind(string code, params string[] expected) =>
        from each in All
        where each.Code == code && expected.Contains(each.Expected)
        let kinds = Regex.Matches(each.Yaml, "\"kind\": \"([\\w-]+)").Select(kind => kind.Groups[1].Value).Distinct().Order()
        group each by (each.Rule, string.Join(' ', kinds)) into same
        from drawn in IsWhole(same.Key.Rule) ? same : Few(same, 1)
        select drawn;

    /// <summary>Some of this file's fields.</summary>
    public IEnumerable<Slot> Some(Func<Slot, bool> wanted, int count) => Few(Slots().Where(wanted), IsWhole(Rule) ? int.MaxValue : count);

    /// <summary>The result, or null where the file is refused.</summary>
    public CheckResult Result(bool byItsRuleAlone = false)
    {
        try
        {
            // The search for unchecked facts needs every rule to have run.
            var only = byItsRuleAlone && Rules[Rule] is not UncheckedFactRule ? new[] { Rules[Rule] } : null;
            var options = new CheckOptions { Codes = [Code], Threads = 1, OnlyRules = only };
            var result = StandardCodes.Checker.Check(BuildingFile.Parse(Yaml, "building.yaml"), options);
            Assert.True(result.FaultyRules.Count == 0, $"{Name}: {result.Judgements.FirstOrDefault(each => each.IsFault)?.Message} {Yaml}");

            // Remedies and working are worded only when they are read, and that must not throw either.
            Assert.All(
                result.With(Status.Fail).Concat(result.With(Status.Advisory)),
                breach => Assert.NotEmpty(string.Concat(breach.Steps.Select(step => $"{step}").Prepend(breach.Remedy))));
            return result;
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    /// <summary>The findings of the rule that the case is about, by id.</summary>
    public Dictionary<string, Finding> Findings() =>
        Result(byItsRuleAlone: true)?.Findings.Where(finding => finding.Rule == Rule).ToDictionary(finding => finding.Id) ?? [];

    public List<Slot> Slots() => [.. Walk(BuildingFile.Parse(Yaml, "building.yaml").Building, YamlTree.Read<object>(Yaml), [])];

    /// <summary>This file with some fields set, or removed where the value is null.</summary>
    public Specimen With(params IEnumerable<(Slot Slot, string Value)> changes)
    {
        var tree = YamlTree.Read<object>(Yaml);
        foreach (var (slot, value) in changes)
        {
            var map = (Dictionary<object, object>)slot.Path[..^1].Aggregate(
                tree, (node, step) => node is List<object> list ? list[(int)step] : ((Dictionary<object, object>)node)[step]);
            YamlTree.Set(map, (string)slot.Path[^1], value is ['{' or '[', ..] ? YamlTree.Read<object>(value) : value);
        }

        return this with { Yaml = YamlTree.Write(tree) };
    }

    public override string ToString() => Name;

    /// <summary>Whether HARD_TO_FOOL_ALL, a pattern of rule ids, asks for every case and field of a rule.</summary>
    private static bool IsWhole(string rule) =>
        Environment.GetEnvironmentVariable("HARD_TO_FOOL_ALL") is { } rules && Regex.IsMatch(rule, rules);

    private static IEnumerable<T> Few<T>(IEnumerable<T> items, int count) =>
        items.OrderBy(item => Convert.ToHexString(SHA256.HashData($"{Seed} {item}".Bytes())), StringComparer.Ordinal).Take(count);

    private static IEnumerable<Slot> Walk(Entry entry, object node, object[] path)
    {
        foreach (var (key, child) in node as Dictionary<object, object> ?? [])
        {
            if (entry?.Definition.WithSpelling((string)key) is not { } field)
            {
                continue;
            }

            var value = entry.Find(field.Property);
            yield return new(entry, field, value, child, [.. path, key]);
            var inner = (value, child) switch
            {
                _ when field.Kind != FieldKind.Group => [],
                (Entry group, string) when group.Definition.Shorthand is { } only =>
                    [new(group, only, group.Find(only.Property), child, [.. path, key])],
                (Entry group, _) => Walk(group, child, [.. path, key]),
                (Entry[] items, List<object> list) => items.SelectMany((item, i) => Walk(item, list[i], [.. path, key, i])),
                (Entry[] items, Dictionary<object, object> map) =>
                    items.SelectMany(item => Walk(item, map.GetValueOrDefault(item.Name), [.. path, key, item.Name])),
                _ => [],
            };
            foreach (var slot in inner)
            {
                yield return slot;
            }
        }
    }
}

/// <summary>A field of one file: what it was read as, how it is written, and the keys and indexes that lead to it.</summary>
internal sealed record Slot(Entry Owner, Field Field, object Value, object Written, object[] Path)
{
    /// <summary>The field with the key of what holds it: <c>forces.moment</c>, <c>members.top</c>.</summary>
    public string Name => $"{Owner.Slot?.Key}.{Field.Key}".TrimStart('.');

    /// <summary>Whether a name is its key, or the end of its path.</summary>
    public bool IsNamed(string name) => name == Field.Key || name == Name || $"{this}".EndsWith($".{name}", StringComparison.Ordinal);

    /// <summary>The value, where it is one figure that may have a fraction.</summary>
    public Stated Figure => Value is Stated stated && Written is string && Field.Measure != Measure.Count ? stated : null;

    /// <summary>The figure multiplied, written in the unit of the trade.</summary>
    public (Slot, string) Times(double factor) =>
        (this, $"{Figure.Raw * factor / Field.Measure.Info().Size:0.###############} {Field.Measure.Info().Unit}");

    public override string ToString() => string.Join('.', Path);
}
