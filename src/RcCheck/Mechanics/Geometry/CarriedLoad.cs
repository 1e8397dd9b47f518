using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// A load on a span, on the top of a wall, or on the head of a column. It is <paramref name="Unit"/> times a factor that varies in a
/// straight line: a pressure times a tributary width, a line load times one, or, where it has no length, a force or a pressure times
/// one or an area.
/// </summary>
/// <param name="Unit">The pressure, line load or force.</param>
/// <param name="From">Where it starts, in inches along the span or wall.</param>
/// <param name="To">Where it ends. A concentrated load ends where it starts.</param>
/// <param name="AtFrom">The factor at its start.</param>
/// <param name="AtTo">The factor at its end.</param>
/// <param name="Origin">The middle of the floor that it comes from, by which live load is patterned.</param>
/// <param name="Kind">What it is.</param>
internal sealed record CarriedLoad(Load Unit, double From, double To, double AtFrom, double AtTo, PlanPoint Origin, LoadKind Kind)
{
    public bool IsConcentrated => To <= From;

    /// <summary>The whole load over <see cref="Unit"/>.</summary>
    public double Total => IsConcentrated ? AtFrom : (AtFrom + AtTo) / 2 * (To - From);

    /// <summary>Where its resultant acts.</summary>
    public double Center =>
        IsConcentrated || AtFrom + AtTo == 0 ? From : From + ((To - From) * (AtFrom + (2 * AtTo)) / (3 * (AtFrom + AtTo)));

    public bool IsInAnalysis => Kind is not (LoadKind.PlateShare or LoadKind.PanelShare or LoadKind.ShortWay);

    public double FactorAt(double distance) => IsConcentrated ? AtFrom : AtFrom + ((AtTo - AtFrom) * (distance - From) / (To - From));

    /// <summary>The part of a spread load that lies between two distances.</summary>
    public CarriedLoad Between(double from, double to) => this with { From = from, To = to, AtFrom = FactorAt(from), AtTo = FactorAt(to) };
}

internal enum LoadKind
{
    /// <summary>The member's own weight.</summary>
    Weight,

    /// <summary>The tributary load of a slab on beams or walls.</summary>
    Slab,

    /// <summary>A line or point load of the floor.</summary>
    Applied,

    /// <summary>A missing force, where a gap in the load path may bring the member more than the frame can tell.</summary>
    Unknown,

    /// <summary>One of the member's own <c>point_loads</c>.</summary>
    OwnPoint,

    /// <summary>What the member's own <c>loads</c> add to those that the plans bring it.</summary>
    Excess,

    /// <summary>What a slab's elastic bending adds to the loads of the takedown, or takes from them.</summary>
    AnalysisOnly,

    /// <summary>The load of a slab on four sides that lacks the steel to span both ways. Only the takedown applies it.</summary>
    ShortWay,

    /// <summary>The tributary load of a flat plate. Only the takedown applies it, since the analysis has the plate itself.</summary>
    PlateShare,

    /// <summary>A load that a beam is designed for, but which reaches the columns another way.</summary>
    PanelShare,
}
