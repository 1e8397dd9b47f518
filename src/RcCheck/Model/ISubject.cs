namespace RcCheck.Model;

/// <summary>Something that rules judge: an entry of the file, or a member under the loads of some places.</summary>
internal interface ISubject
{
    /// <summary>The entry whose name and location the findings carry.</summary>
    Entry Entry { get; }

    /// <summary>The places at which this same subject stands. It is checked once for all of them.</summary>
    IReadOnlyList<Place> Places { get; }

    /// <summary>Another way to read the same subject, where the file leaves two open.</summary>
    OtherReading? OtherReading => null;

    /// <summary>
    /// The subject, of the same type, of which this one is the same member under the greater forces of the frame analysis. This one then
    /// has a finding only where that says more than the first check's.
    /// </summary>
    ISubject? FirstCheck => null;
}

/// <summary>A subject as the file may also mean it. A check that fails only under this reading is undecided.</summary>
/// <param name="Subject">The subject, of the same type.</param>
/// <param name="Reason">What is in doubt.</param>
/// <param name="Need">The path of the field that would settle it.</param>
internal sealed record OtherReading(ISubject Subject, string Reason, string Need);

/// <summary>A place in the frame: a floor, and a point (<c>B/2</c>) or a span (<c>B/2-C/2</c>) of the grid.</summary>
internal sealed record Place(string? Floor, string? Grid)
{
    /// <summary>The one place of a subject that the frame does not place.</summary>
    public static IReadOnlyList<Place> Nowhere { get; } = [new(null, null)];

    /// <summary>Where it is drawn on the plan: a point, a line, or a panel.</summary>
    public Footprint? Footprint { get; init; }

    public override string ToString() => Floor is null || Grid is null ? Floor ?? Grid ?? "" : $"{Floor} {Grid}";
}

/// <summary>A point, the two ends of a line, or the corners of the box around a panel, in inches along the grid's axes.</summary>
internal sealed record Footprint(double X1, double Y1, double X2, double Y2)
{
    /// <summary>The outline of a panel, and then that of each opening in it. A point or a line has none.</summary>
    public IReadOnlyList<IReadOnlyList<PlanPoint>> Rings { get; init; } = [];
}
