using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>Reports the faults of the plans, and knows which entries have one, so that one cause draws one error.</summary>
/// <param name="diagnostics">Where faults go.</param>
/// <param name="wasRead">Whether an entry was read without an error.</param>
internal sealed class PlanFaults(Diagnostics diagnostics, Func<Entry, bool> wasRead)
{
    private readonly HashSet<Entry> faulty = [];
    private readonly HashSet<(SourceLocation, string)> reported = [];

    public Diagnostics Diagnostics => diagnostics;

    /// <summary>A length for a message: in inches if it is small, and otherwise in feet.</summary>
    public static Quantity Distance(double inches) => new Constant(inches, inches < 24 ? Measure.Length : Measure.Distance);

    public bool IsSound(Entry entry) => wasRead(entry) && !faulty.Contains(entry);

    /// <summary>Leaves an entry out of further checks, because of a fault that is reported elsewhere.</summary>
    public void Excuse(Entry entry) => faulty.Add(entry);

    public void Refuse(Entry entry, string message) => Refuse(entry, entry.Source, entry.Path, message);

    public void Refuse(Entry entry, string property, string message)
    {
        var field = entry.Definition.WithProperty(property);
        Refuse(entry, entry.SourceOf(property), field.Definition.IsShorthand ? entry.Path : entry.PathTo(field.Key), message);
    }

    public void Warn(Entry entry, string message)
    {
        if (reported.Add((entry.Source, message)))
        {
            diagnostics.Warning(entry.Source, $"{entry.Path}: {message}");
        }
    }

    /// <summary>Pairs of items that clash, the later one first. Only neighbors are compared, and no item is in two pairs.</summary>
    public IEnumerable<(T Later, T Earlier)> Clashes<T>(IReadOnlyList<T> items, Func<T, PlanBox> around, Func<T, T, bool> clash)
    {
        if (items.Count < 2)
        {
            yield break;
        }

        var index = new STRtree<int>();
        var boxes = items.Select(around).Select(box => new Envelope(box.Low.X, box.High.X, box.Low.Y, box.High.Y)).ToList();
        foreach (var (i, box) in boxes.Index())
        {
            box.ExpandBy(PlanPoint.Tolerance);
            index.Insert(box, i);
        }

        var isPaired = new bool[items.Count];
        for (var later = 1; later < items.Count && !diagnostics.IsFull; later++)
        {
            diagnostics.Cancellation.ThrowIfCancellationRequested();
            var earlier = index.Query(boxes[later]).Where(i => i < later && !isPaired[i])
                .FirstOrDefault(i => clash(items[later], items[i]), -1);
            if (earlier >= 0)
            {
                isPaired[earlier] = true;
                isPaired[later] = true;
                yield return (items[later], items[earlier]);
            }
        }
    }

    // An alias repeats an entry on other floors, at the same place in the file.
    private void Refuse(Entry entry, SourceLocation source, string path, string message)
    {
        Excuse(entry);
        if (reported.Add((source, message)))
        {
            diagnostics.Error(source, $"{path}: {message}");
        }
    }
}
