using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A member under the loads of one code, at every place where those loads are the same.</summary>
internal abstract class Loaded(IReadOnlyList<Place> places, bool isFramed) : ISubject
{
    public abstract Entry Entry { get; }

    public IReadOnlyList<Place> Places => places;

    public bool IsFramed => isFramed;

    public ISubject? FirstCheck { get; init; }

    /// <summary>Whether there are loads to derive forces from: those of the frame, or the member's own.</summary>
    public abstract bool HasLoads { get; }

    /// <summary>Whether a load rating has set aside the stated forces, which cannot follow its trial load.</summary>
    public virtual bool SetsStatedForcesAside { get; protected init; }

    /// <summary>The force to check: the larger of the one derived from the loads and the one that the submission states.</summary>
    /// <param name="derive">Derives it, or gives null where the code has no method for this member.</param>
    /// <param name="forces">The group of stated forces that the code reads.</param>
    /// <param name="stated">The force within that group.</param>
    public Quantity Governing(Func<Quantity?> derive, Forces forces, Quantity stated)
    {
        if ((HasLoads || !forces.IsGiven) && derive() is { } derived)
        {
            return stated.IsGiven && !SetsStatedForcesAside ? Max(derived, stated) : derived;
        }

        return stated.IsGiven && SetsStatedForcesAside
            ? throw new MissingFactException([forces.Path], "Only the stated forces can be checked, and they do not follow a trial load.")
            : stated;
    }
}

/// <summary>A column or a foundation under its axial load.</summary>
internal abstract class AxiallyLoaded(IReadOnlyList<Place> places, bool isFramed) : Loaded(places, isFramed)
{
    /// <summary>The load that the frame brings, or null for a member that stands alone.</summary>
    public AxialLoad? Derived { get; init; }

    /// <summary>The frame analysis's load, which a second check takes in place of the takedown's.</summary>
    public AxialParts? Analyzed { get; init; }

    /// <summary>The column's forces in the frame analysis, or null for a member that stands alone.</summary>
    public ColumnUnderAnalysis? Analysis { get; init; }

    /// <summary>The forces that columns of other marks state above it.</summary>
    public IReadOnlyList<StatedAbove> Above { get; init; } = [];

    public abstract PointLoads StatedLoads { get; }

    public abstract ColumnForces Forces { get; }

    public abstract ColumnForces FactoredForces { get; }

    public override bool HasLoads => IsFramed || StatedLoads.IsGiven;

    public override bool SetsStatedForcesAside => Derived is { Rules.ReplacesStatedForces: true };

    /// <summary>The member's own <c>loads.dead</c>, with its weight.</summary>
    public Quantity StatedDead =>
        OwnWeight is { } weight && (StatedLoads.Dead.IsGiven || !IsFramed) ? StatedLoads.Dead + weight : StatedLoads.Dead;

    public Quantity Dead => FromFrame switch
    {
        null => StatedDead,
        var frame when StatedLoads.Dead.IsGiven => Max(frame.Dead, StatedDead),
        var frame => frame.Dead,
    };

    /// <summary>The reduced live load of floors, without that of roofs.</summary>
    public Quantity FloorLive => FromFrame switch
    {
        null => StatedLoads.Live,
        var frame when StatedLoads.Live.IsGiven && Derived is { Rules.ReplacesStatedLive: false } =>
            Max(frame.FloorLive, StatedLoads.Live - frame.RoofLive),
        var frame => frame.FloorLive,
    };

    public Quantity RoofLive => FromFrame?.RoofLive ?? Pounds(0);

    /// <summary>The service load to check: dead and reduced live, or the stated force where that is larger.</summary>
    public Quantity ServiceLoad => Governing(
        () => WithStatedAbove(RoofLive.Raw == 0 ? Dead + FloorLive : Dead + FloorLive + RoofLive, column => column.Forces, deadFactor: 1),
        Forces,
        Forces.Axial).As("P");

    /// <summary>The weight that is added to a stated dead load.</summary>
    protected abstract Quantity? OwnWeight { get; }

    private AxialParts? FromFrame => Analyzed ?? (Derived is null ? null : new(Derived.Dead, Derived.FloorLive, Derived.RoofLive));

    /// <summary>A derived load, or that which a column above states, where it is larger.</summary>
    public Quantity WithStatedAbove(Quantity derived, Func<UprightMember, ColumnForces> forcesOf, double deadFactor) =>
        Derived is null || SetsStatedForcesAside
            ? derived
            : Above.Aggregate(derived, (load, above) => above.Beside(load, forcesOf(above.Column).Axial, Derived.Dead, deadFactor));
}
