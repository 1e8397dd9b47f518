using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A wall or a wall footing under its load, on the foot of its length where that is greatest.</summary>
/// <param name="places">Where it stands.</param>
/// <param name="takedown">The takedown to the foot of the wall, or null for a member that stands alone.</param>
internal abstract class LoadedByTheFoot(IReadOnlyList<Place> places, WallTakedown? takedown) : Loaded(places, takedown is not null)
{
    public WallTakedown? Takedown => takedown;

    /// <summary>The load per unit of length that the frame brings, or null for a member that stands alone.</summary>
    public WallLoading? Derived
    {
        get => field ?? takedown?.Peak;
        init;
    }

    /// <summary>The forces that walls of other marks state above it.</summary>
    public IReadOnlyList<StatedOnWall> Above { get; init; } = [];

    public abstract LineLoads StatedLoads { get; }

    public abstract WallForces Forces { get; }

    public abstract WallForces FactoredForces { get; }

    public override bool HasLoads => IsFramed || StatedLoads.IsGiven;

    public override bool SetsStatedForcesAside => takedown is { LiveLoads.Rules.ReplacesStatedForces: true };

    /// <summary>The member's own <c>loads.dead</c>, with any weight that is added to it.</summary>
    public abstract Quantity StatedDead { get; }

    /// <summary>The load per unit of length: the frame's, or the member's own where that is larger or the only one.</summary>
    public WallLoading Loading
    {
        get
        {
            if (Derived is not { } derived)
            {
                return new(StatedDead, StatedLoads.Live, Plf(0));
            }

            var countsStatedLive = StatedLoads.Live.IsGiven && takedown is { LiveLoads.Rules.ReplacesStatedLive: false };
            return derived with
            {
                Dead = StatedLoads.Dead.IsGiven ? Max(derived.Dead, StatedDead) : derived.Dead,
                FloorLive = countsStatedLive ? Max(derived.FloorLive, StatedLoads.Live - derived.RoofLive) : derived.FloorLive,
            };
        }
    }

    /// <summary>The service load on a foot: dead and reduced live, or the stated force where that is larger.</summary>
    public Quantity ServiceLoad =>
        (Governing(() => WithStatedAbove(Loading.Total, wall => wall.Forces, deadFactor: 1), Forces, Forces.Axial) * OneFoot)
        .As("load on a foot");

    /// <summary>A derived load, or that which a wall above states, where it is larger.</summary>
    public Quantity WithStatedAbove(Quantity derived, Func<Wall, WallForces> forcesOf, double deadFactor) => SetsStatedForcesAside
        ? derived
        : Above.Aggregate(derived, (load, above) => above.Beside(load, forcesOf(above.Wall).Axial, deadFactor));
}
