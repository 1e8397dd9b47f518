using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>Links names to the entries that they stand for, once the whole file is read.</summary>
internal sealed class References(Diagnostics diagnostics)
{
    private const int MostErrorsForOneName = 10;

    private readonly List<Pending> pending = [];
    private readonly Dictionary<Type, Family> families = [];
    private readonly HashSet<string> excused = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> errorsByName = [];

    public void Await(Entry owner, Field field, IReadOnlyList<ScalarNode> names, SourceLocation source) =>
        pending.Add(new(owner, field, names, source));

    public bool Awaits(Entry owner, Field field) =>
        field.Kind == FieldKind.Reference && pending.FindLastIndex(each => each.Owner == owner && each.Field == field) >= 0;

    /// <summary>Spares a second error for each use of an entry that could not be read.</summary>
    public void Excuse(string name) => excused.Add(name);

    /// <summary>The same for a whole list, whose names are not known.</summary>
    public void ExcuseAll(Type type) => FamilyOf(type).IsExcused = true;

    public void Resolve(EntryChecks checks)
    {
        foreach (var entry in checks.Entries)
        {
            if (entry.Name.Length > 0)
            {
                FamilyOf(entry.GetType()).Entries.TryAdd(entry.Name, entry);
            }
        }

        foreach (var (owner, field, names, source) in pending)
        {
            var found = Array.CreateInstance(field.ItemType, names.Count);
            var isWhole = true;
            for (var i = 0; i < names.Count; i++)
            {
                var target = Find(field.ItemType, names[i].Text!, names[i].Source, field.Key, field.Definition.Kinds);
                found.SetValue(target, i);
                isWhole &= target is not null;
            }

            if (!isWhole)
            {
                checks.Excuse(owner);
            }
            else if (field.Multiplicity == Multiplicity.List || names.Count > 0)
            {
                owner.Set(field, field.Multiplicity == Multiplicity.List ? found : found.GetValue(0)!, source);
            }
        }

        foreach (var placement in checks.Entries.OfType<Placement>().Where(each => !each.IsNone))
        {
            var type = placement.Parent is Floor ? typeof(UprightMember) : typeof(Foundation);
            placement.Member = (Member?)Find(type, placement.Name, placement.Source, placement.Slot!.Key);
        }
    }

    private Family FamilyOf(Type type)
    {
        var root = type.IsSubclassOf(typeof(Member)) ? typeof(Member) : type;
        return families.TryGetValue(root, out var family) ? family : families[root] = new();
    }

    private Entry? Find(Type type, string name, SourceLocation source, string key, Type[]? kinds = null)
    {
        diagnostics.Cancellation.ThrowIfCancellationRequested();
        bool Suits(Type kind) => kind.IsAssignableTo(type) && kinds?.Contains(kind) != false;
        var family = FamilyOf(type);
        var entry = family.Entries.GetValueOrDefault(name) ?? (family.InAnyCase[name].Take(2).ToList() is [var only] ? only : null);
        if (entry is not null && Suits(entry.GetType()))
        {
            return entry;
        }

        var isExcused = entry is null && (family.IsExcused || excused.Contains(name));
        if (!isExcused && !diagnostics.IsFull && (errorsByName[name] = errorsByName.GetValueOrDefault(name) + 1) <= MostErrorsForOneName)
        {
            diagnostics.Error(source, $"{key}: {Fault(type, Suits, name, entry, family)}");
        }

        return null;
    }

    private static string Fault(Type type, Func<Type, bool> suits, string name, Entry? entry, Family family)
    {
        if (entry is Member member)
        {
            var kinds = Member.Kinds.Where(kind => suits(kind.Value)).Select(kind => kind.Key);
            return $"'{name}' is a {member.Kind}; name a {PlainText.Series(kinds, "or")}";
        }

        var what = type.IsAssignableTo(typeof(Member)) ? "member" : Words.Split(type.Name, ' ');
        return family.InAnyCase.Contains(name)
            ? $"'{name}' may be {PlainText.Series(family.InAnyCase[name].Select(each => $"'{each.Name}'"), "or")}; "
                + "match the letter case of one"
            : $"there is no {what} '{name}'; "
                + $"{Spelling.Advice(name, family.Entries.Values.Where(each => suits(each.GetType())).Select(each => each.Name))}";
    }

    private sealed record Pending(Entry Owner, Field Field, IReadOnlyList<ScalarNode> Names, SourceLocation Source);

    /// <summary>The entries that share one set of names.</summary>
    private sealed class Family
    {
        public Dictionary<string, Entry> Entries { get; } = [];

        public ILookup<string, Entry> InAnyCase => field ??= Entries.Values.ToLookup(entry => entry.Name, StringComparer.OrdinalIgnoreCase);

        public bool IsExcused { get; set; }
    }
}
