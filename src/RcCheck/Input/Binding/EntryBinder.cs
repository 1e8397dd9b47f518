using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>Builds entries from nodes, by the fields that their classes declare.</summary>
/// <param name="diagnostics">Where faults go.</param>
/// <param name="tables">The tables that a building may name. No other kind of file has any.</param>
internal sealed class EntryBinder(Diagnostics diagnostics, TableFiles? tables = null)
{
    private readonly ValueBinder values = new(diagnostics);
    private readonly References references = new(diagnostics);
    private readonly EntryChecks checks = new(diagnostics);

    /// <summary>The keys met so far in each entry that is still being read, outermost first.</summary>
    private readonly List<string> keysMet = [];
    private long valueCount;

    /// <summary>Reads a whole file as one entry, resolves its references and reports its impossible values.</summary>
    public T Bind<T>(Node root)
        where T : Entry, new()
    {
        var entry = new T();
        Fill(entry, root, root.Source);
        if (!diagnostics.IsFull)
        {
            references.Resolve(checks);
            checks.Run();
        }

        return entry;
    }

    /// <summary>Whether an entry has drawn no error.</summary>
    public bool IsSound(Entry entry) => checks.IsSound(entry);

    private static string Label(Entry entry) => entry switch
    {
        Member member => $"a {member.Kind}",
        TableSource => "a table",
        _ => entry.Slot is { } slot ? $"'{slot.Key}'" : "the file",
    };

    private static bool IsKind(Entry entry, Pair pair) =>
        entry is Member && pair.Key.Equals(MemberKinds.Key, StringComparison.OrdinalIgnoreCase);

    private static bool IsSchedules(Entry entry, Pair pair) =>
        entry is Building && pair.Key.Equals(TableSource.SchedulesKey, StringComparison.OrdinalIgnoreCase);

    private void Fill(Entry entry, Node node, SourceLocation source)
    {
        (entry.Source, entry.IsGiven) = (source, true);
        checks.Add(entry);
        var (shape, errors, first) = (entry.Definition, diagnostics.ErrorCount, keysMet.Count);
        if (node is MapNode map)
        {
            BindPairs(entry, map, first);
        }
        else if (shape.Shorthand is { } shorthand && (!node.IsBlank || node is CutScalarNode))
        {
            BindField(entry, shorthand, node, node.Source);
        }
        else if (!node.IsBlank)
        {
            diagnostics.Error(node.Source, $"{Label(entry)} must be a map of keys and values, such as {{{shape.Fields[0].Key}: …}}");
        }

        for (var i = 0; i < shape.Fields.Count && errors == diagnostics.ErrorCount; i++)
        {
            if (shape.Fields[i] is { Definition.IsRequired: true } field && !entry.Has(field.Property) && !references.Awaits(entry, field))
            {
                diagnostics.Error(source, $"this entry of {Label(entry)} lacks '{field.Key}'; add it");
            }
        }

        keysMet.RemoveRange(first, keysMet.Count - first);
        if (errors != diagnostics.ErrorCount)
        {
            checks.Excuse(entry);
        }
    }

    private void BindPairs(Entry entry, MapNode map, int first)
    {
        entry.Reserve(Math.Min(map.Pairs.Count, entry.Definition.Fields.Count));
        foreach (var pair in map.Pairs)
        {
            var field = entry.Definition.WithSpelling(pair.Key);
            var isIgnored = pair.Key is ['x' or 'X', '-', ..];
            var key = field?.Key ?? (IsKind(entry, pair) ? MemberKinds.Key : IsSchedules(entry, pair) ? TableSource.SchedulesKey : null);
            if (!HasRoom(pair.Source))
            {
                return;
            }
            else if (key is null && !isIgnored)
            {
                RefuseKey(entry, pair, map);
            }
            else if (key is not null && keysMet.IndexOf(key, first) < 0)
            {
                keysMet.Add(key);
                BindField(entry, field, pair.Value, pair.Source);
            }
            else if (!isIgnored && !pair.IsMerged)
            {
                diagnostics.Error(pair.Source, $"'{key}' is given twice; remove one");
            }
        }

        if (entry is Building building && map[TableSource.SchedulesKey] is { IsBlank: false } schedules)
        {
            var members = building.Definition.WithProperty(nameof(building.Members));
            var rows = schedules.Items.SelectMany(table => RowsOf(table, members, isFirst: false));
            building.Set(members, BindItems(building, members, rows, building.Members), (map[members.Key] ?? schedules).Source);
        }
    }

    private void RefuseKey(Entry entry, Pair pair, MapNode map)
    {
        var keys = entry.Definition.Fields.Select(known => known.Key).Concat(entry is Building ? [TableSource.SchedulesKey] : []).ToList();
        diagnostics.Error(pair.Source, $"'{pair.Key}' is not a key of {Label(entry)}; {Spelling.Advice(pair.Key, keys)}");

        // What a misspelt section defines is still read, so that its uses do not each draw an error.
        if (Spelling.Nearest(pair.Key, keys) is { } meant && Spelling.IsSlip(pair.Key, meant) && map[meant] is null
            && entry.Definition.WithKey(meant) is { Kind: FieldKind.Group } section && pair.Value is not ScalarNode)
        {
            BindField(entry, section, pair.Value, pair.Source);
        }
    }

    private void BindField(Entry entry, Field? field, Node node, SourceLocation keySource)
    {
        if (field is null || !values.IsIntact(node, field) || node.IsBlank)
        {
            return;
        }

        if (field.Kind == FieldKind.Reference)
        {
            references.Await(entry, field, values.Names(node, field), node.Source);
            return;
        }

        var value = field switch
        {
            { Multiplicity: Multiplicity.One } => BindItem(entry, field, new("", keySource, node)),
            { Multiplicity: Multiplicity.List } => BindItems(entry, field, Listed(entry, field, node), []),
            _ => BindItems(entry, field, Keyed(field, node), []),
        };
        if (value is not null)
        {
            entry.Set(field, value, node.Source);
        }
    }

    private IEnumerable<Pair> Listed(Entry owner, Field field, Node node)
    {
        var tableCount = 0;
        foreach (var (index, item) in (field.Kind == FieldKind.Text ? values.Names(node, field) : node.Items).Index())
        {
            var name = field.Kind == FieldKind.Group && item is MapNode map ? ((map["id"] ?? map["name"]) as ScalarNode)?.Text : null;
            IEnumerable<Pair> pairs = owner is Records && TableSource.IsNamedBy(item) ? RowsOf(item, field, ++tableCount == 1)
                : field.Kind == FieldKind.Group || values.IsIntact(item, field) ? [new(name ?? $"[{index + 1}]", item.Source, item)]
                : [];
            foreach (var pair in pairs)
            {
                yield return pair;
            }
        }
    }

    private IEnumerable<Pair> Keyed(Field field, Node node)
    {
        if (node is not MapNode)
        {
            diagnostics.Error(node.Source, field.ItemType == typeof(Member)
                ? $"'{field.Key}' must be a map from marks to members, as in 'B1: {{kind: beam}}'; "
                    + $"a table goes under '{TableSource.SchedulesKey}'"
                : $"'{field.Key}' must be a map, with a name and a colon before each entry");
            references.ExcuseAll(field.ItemType);
        }

        // Among the user's own names, X-1 and x-1 are marks or grid lines like any other.
        foreach (var pair in (node as MapNode)?.Pairs ?? [])
        {
            if (pair.Key is ['x', '-', >= 'a' and <= 'z', ..])
            {
                diagnostics.Note(pair.Source, $"'{pair.Key}' is left out of {field.Key}, since it starts with 'x-'");
            }
            else
            {
                yield return pair;
            }
        }
    }

    private IEnumerable<Pair> RowsOf(Node node, Field list, bool isFirst)
    {
        var (source, errors) = (new TableSource(), diagnostics.ErrorCount);
        Fill(source, node, node.Source);
        if (errors == diagnostics.ErrorCount && tables is not null && TableImport.Open(source, list, tables, diagnostics) is { } import)
        {
            return import.Rows(isFirst);
        }

        references.ExcuseAll(list.ItemType);
        return [];
    }

    private Array BindItems(Entry owner, Field field, IEnumerable<Pair> pairs, IReadOnlyList<Entry> earlier)
    {
        var (items, limit) = (new List<object>(earlier), InputLimits.Of(field.Key));
        var first = earlier.ToDictionary(entry => entry.Name, entry => entry.Source);
        foreach (var pair in pairs)
        {
            var (name, source, _, _) = pair;
            if (first.Count == limit)
            {
                diagnostics.Stop(source, $"'{field.Key}' is past the limit of {limit:N0} entries; check the work in parts");
            }

            if (!HasRoom(source))
            {
                break;
            }

            if (!first.TryAdd(name, source))
            {
                var place = first[name].File == source.File && source.Sheet is null ? $"on line {first[name].Line}" : $"at {first[name]}";
                diagnostics.Error(source, $"'{name}' is already in {field.Key}, {place}; give each its own name");
            }
            else if (BindItem(owner, field, pair) is { } item)
            {
                items.Add(field.ItemType == typeof(Labelled) ? new Labelled(name, (Quantity)item, source) : item);
            }
        }

        var array = Array.CreateInstance(field.ItemType, items.Count);
        Array.Copy(items.ToArray(), array, items.Count);
        return array;
    }

    private object? BindItem(Entry owner, Field field, Pair pair)
    {
        if (field.Kind != FieldKind.Group)
        {
            return values.Bind(pair.Value, field, owner);
        }

        if ((field.ItemType == typeof(Member) ? MemberKinds.Of(pair, diagnostics) : field.ItemType) is not { } type)
        {
            references.Excuse(pair.Key);
            return null;
        }

        var entry = Shape.Of(type).Create().Named(pair.Key);
        entry.Attach(owner, field);
        Fill(entry, pair.Value, pair.Source);
        return entry;
    }

    private bool HasRoom(SourceLocation source)
    {
        diagnostics.Cancellation.ThrowIfCancellationRequested();
        if (++valueCount > InputLimits.Values)
        {
            diagnostics.Stop(source, $"with its tables written out, the file is past the limit of {InputLimits.Values:N0} values");
        }

        return !diagnostics.IsFull;
    }
}
