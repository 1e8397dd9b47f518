namespace RcCheck.Rules.Aci318;

/// <summary>The gravity combinations of Table 5.3.1.</summary>
internal static class Combinations
{
    /// <summary>The load factors: 1.4D, 1.2D + 1.6L, and 0.9D where dead load helps.</summary>
    public const double DeadAlone = 1.4, Dead = 1.2, Live = 1.6, DeadResisting = 0.9;

    /// <summary>Equations 5.3.1a to c, for the forces of the frame analysis.</summary>
    public static IReadOnlyList<LoadFactors> Gravity { get; } = [new(DeadAlone, 0, 0), new(Dead, Live, 0.5), new(Dead, 1, Live)];

    /// <summary>Those with live load, where it lifts a member that dead load holds down.</summary>
    public static IReadOnlyList<LoadFactors> Lifting { get; } = [new(DeadResisting, Live, 0.5), new(DeadResisting, 1, Live)];

    /// <summary>For a member of one floor or one roof, whose live load takes 1.6 either way.</summary>
    public static Quantity Greatest(Quantity dead, Quantity live) => Max(DeadAlone * dead, (Dead * dead) + (Live * live));

    /// <summary>The factored load that follows from a column's or a footing's loads.</summary>
    public static Quantity Axial(AxiallyLoaded member) => Greatest(member.Dead, member.FloorLive, member.RoofLive);

    /// <summary>For a member that carries both floors and roofs.</summary>
    public static Quantity Greatest(Quantity dead, Quantity floors, Quantity roof)
    {
        if (roof.IsZero)
        {
            return Greatest(dead, floors);
        }

        return Max(
            DeadAlone * dead, // (5.3.1a) 1.4D
            (Dead * dead) + (Live * floors) + (0.5 * roof), // (5.3.1b) 1.2D + 1.6L + 0.5Lr
            (Dead * dead) + (Live * roof) + floors); // (5.3.1c) 1.2D + 1.6Lr + 1.0L
    }

    public static Quantity FactoredAxial(this AxiallyLoaded member) => member.Factored(
        () => member.WithStatedAbove(Axial(member), column => column.FactoredForces, Dead),
        member.Forces, member.FactoredForces, member.FactoredForces.Axial).As("Pu", "5.3.1");

    /// <summary>A stated factored moment, or none. A service moment cannot be factored, so with only that it is missing.</summary>
    public static Quantity StatedMoment(Quantity service, Quantity factored) => service.IsPositive ? factored : factored.Or(PoundInches(0));

    /// <summary>The larger of a derived and a stated factored force. With only service forces, it is missing.</summary>
    public static Quantity Factored(this Loaded member, Func<Quantity?> derive, Forces service, Forces factored, Quantity stated) =>
        member.Governing(derive, service.IsGiven ? service : factored, stated);

    /// <summary>The factored load on a wall or its footing, or the factored moment, that follows from its parts.</summary>
    public static Quantity Greatest(WallLoading loading) => Greatest(loading.Dead, loading.FloorLive, loading.RoofLive);

    /// <summary>The factored load on one foot of a wall, or of its footing.</summary>
    public static Quantity OnOneFoot(LoadedByTheFoot member) =>
        (member.Factored(
            () => member.WithStatedAbove(Greatest(member.Loading), wall => wall.FactoredForces, Dead),
            member.Forces,
            member.FactoredForces,
            member.FactoredForces.Axial) * OneFoot)
        .As("Pu", "5.3.1", "on one foot of wall");
}
