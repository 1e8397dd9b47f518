using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>Asks each entry for its impossible values, once the file is read. An entry that already has an error is not asked.</summary>
internal sealed class EntryChecks(Diagnostics diagnostics)
{
    private readonly List<Entry> entries = [];
    private readonly HashSet<Entry> excused = [];

    public IReadOnlyList<Entry> Entries => entries;

    public void Add(Entry entry) => entries.Add(entry);

    /// <summary>Marks an entry as half read, so that what it lacks draws no further error.</summary>
    public void Excuse(Entry entry) => excused.Add(entry);

    /// <summary>Whether an entry, with all that is in it, was read whole and has no impossible value.</summary>
    public bool IsSound(Entry entry) => !excused.Contains(entry);

    public void Run()
    {
        // Nothing can be said of what stands on a faulty grid.
        var grid = entries.Find(entry => entry is Grid);
        foreach (var entry in grid is null ? entries : entries.Where(entry => entry != grid).Prepend(grid))
        {
            if (!diagnostics.IsFull && IsSound(entry) && (entry is not GridRange || grid is null || IsSound(grid)))
            {
                Ask(entry);
            }
        }
    }

    private void Ask(Entry entry)
    {
        diagnostics.Cancellation.ThrowIfCancellationRequested();
        try
        {
            var incomplete = entry.Complete();
            List<string>? reported = null;
            foreach (var (property, message) in incomplete.Count > 0 ? incomplete : entry.Problems())
            {
                // One wrong figure may clash with several others, but a list may have a fault in each item.
                var field = entry.Definition.WithProperty(property);
                if (reported?.Contains(property) != true || field.Multiplicity != Multiplicity.One)
                {
                    diagnostics.Error(entry.SourceOf(property), $"{entry.PathTo(field.Key)}: {message}");
                }

                (reported ??= []).Add(property);
                Excuse(entry);
            }
        }
        catch (MissingFactException)
        {
            // An absent fact is for the rules to report, and is no error in the file.
        }
    }
}
