namespace RcCheck.Rules.Aci318;

/// <summary>A reinforced column or pedestal under its factored loads, with the cases of load and moment that it is checked for.</summary>
internal sealed class FactoredColumn(LoadedColumn column) : Analysis<LoadedColumn>(column)
{
    public UprightMember Member => Source.Member;

    public bool IsReinforcedConcrete => IsReinforced(Member);

    /// <summary>Pu, the maximum factored load.</summary>
    public Quantity Axial => field ??= Source.FactoredAxial();

    /// <summary>Its whole section, with the bars as stated or else evenly spread.</summary>
    public ColumnSection Section => new(Member, Member.Outline, Member.Concrete.Strength, Member.UsualPattern);

    /// <summary>Whether anything but its slenderness bends it.</summary>
    public bool IsBent => Source.IsBentByFrame || !StatedAlongWidth.IsZero || !StatedAlongDepth.IsZero;

    /// <summary>Whether it has a stated moment with no stated load, which may come from wind or earth.</summary>
    public bool MayHaveLateralMoment => Source.HasLoads && Member.FactoredForces.IsBending && Member.FactoredForces.Axial.IsMissing;

    /// <summary>The first-order cases to check, at the maximum load and at the minimum.</summary>
    public IReadOnlyList<ColumnActions> Actions => field ??= ColumnActions.Governing(StatedActions().Concat(FromFrame(actions => actions)));

    /// <summary>The same with half of the frame's moments, which is about the least that any accepted model of a flat slab gives.</summary>
    public IReadOnlyList<ColumnActions> ActionsUnderSoftSlab =>
        field ??= ColumnActions.Governing(StatedActions().Concat(FromFrame(Halved)));

    /// <summary>Whether both moments are stated, and together they are no less than that half.</summary>
    public bool StatesSlabMoments => Member.FactoredForces.UnstatedMoments.Length == 0
        && ActionsUnderSoftSlab.All(actions => actions.Moment.IsKnownAtMost(StatedActions().First().Moment));

    /// <summary>The stated moments with 0.9D, where they may come from wind or earth.</summary>
    public IReadOnlyList<ColumnActions> ActionsIfLateral => MayHaveLateralMoment
        ? [new((Combinations.DeadResisting * Source.Dead).As("Pu", "5.3.1", "with 0.9D"), StatedAlongWidth, StatedAlongDepth)]
        : [];

    private Quantity MinimumAxial => (Combinations.Dead * Source.Dead).As("Pu", "5.3.1", "with dead load alone");

    private Quantity StatedAlongWidth => Combinations.StatedMoment(Member.Forces.CrossMoment, Member.FactoredForces.CrossMoment);

    private Quantity StatedAlongDepth => Combinations.StatedMoment(Member.Forces.Moment, Member.FactoredForces.Moment);

    public static bool IsReinforced(UprightMember member) => member is Column || member is Pedestal { IsPlain: false };

    private static ColumnActions Halved(ColumnActions actions) => new(actions.Axial, actions.AlongWidth / 2, actions.AlongDepth / 2);

    private IEnumerable<ColumnActions> StatedActions()
    {
        yield return new(Axial, StatedAlongWidth, StatedAlongDepth);

        // A stated moment acts with its own load too, where it has one, and otherwise with dead load alone.
        if (Source.HasLoads)
        {
            yield return new(Member.FactoredForces.Axial.Or(MinimumAxial), StatedAlongWidth, StatedAlongDepth);
        }
    }

    // The moments of every combination are taken with the maximum load. A stated moment counts about its own axis, where it is larger.
    private IEnumerable<ColumnActions> FromFrame(Func<ColumnActions, ColumnActions> taken) =>
        Source is { IsBentByFrame: true, Bending: { } bending }
            ? Combinations.Gravity.SelectMany(factors => bending.WithFullLoad(factors, Axial))
                .Select(actions => Source.WithStated(taken(actions), StatedAlongWidth, StatedAlongDepth))
                .Concat(Combinations.Gravity.SelectMany(bending.WithLeastLoad).Select(taken))
            : [];
}
