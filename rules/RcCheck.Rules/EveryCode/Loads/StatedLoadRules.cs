namespace RcCheck.Rules.EveryCode;

/// <summary>Compares the loads that a member states with those that the frame brings. Every code has one.</summary>
internal abstract class StatedLoadsRule(string id)
    : Rule<Loaded>(id, "The loads stated for a member are no less than those that the frame brings to it.")
{
    protected sealed override bool AppliesTo(Loaded member) => member.IsFramed;

    protected sealed override Outcome Check(Loaded member) => member switch
    {
        LoadedSpan span => OfSpan(span),
        LoadedPanel panel => OfPanel(panel),
        AxiallyLoaded column => OfColumn(column),
        LoadedByTheFoot wall => OfWall(wall),
        _ => NotApplicable,
    };

    private static Outcome OfSpan(LoadedSpan span)
    {
        if (span.DerivedLoads is not { } derived || !span.Member.Loads.IsGiven)
        {
            return NotApplicable;
        }

        return Each(
            Shortfall.Of("dead load on the span", span.StatedLoads.Dead, derived.Dead, span.Span),
            Shortfall.Of("live load on the span", span.StatedLoads.Live, derived.Live, span.Span));
    }

    private static Outcome OfPanel(LoadedPanel panel)
    {
        if (panel.DerivedLoads is not { } derived)
        {
            return NotApplicable;
        }

        return Each(
            Shortfall.Of("dead load", panel.Member.Loads.Dead, derived.Dead),
            Shortfall.Of("live load", panel.Member.Loads.Live, derived.Live));
    }

    private static Outcome OfColumn(AxiallyLoaded column)
    {
        if (column is not { Derived: { } derived, FirstCheck: null })
        {
            return NotApplicable;
        }

        return Each(
            Shortfall.Of("dead load", column.StatedDead, derived.Dead),
            Shortfall.Of("live load", column.StatedLoads.Live, derived.FloorLive + derived.RoofLive));
    }

    private static Outcome OfWall(LoadedByTheFoot wall)
    {
        if (wall.Derived is not { } derived)
        {
            return NotApplicable;
        }

        return Each(
            Shortfall.Of("dead load on a foot", wall.StatedDead, derived.Dead, OneFoot),
            Shortfall.Of("live load on a foot", wall.StatedLoads.Live, derived.Live, OneFoot));
    }
}

/// <summary>Compares a stated service force with the takedown, for the codes that design by working stress.</summary>
internal abstract class StatedAxialLoadRule(string id) : Rule<Loaded>(
    id, "The load stated for a column, a wall or a footing is no less than that which the frame brings to it.")
{
    protected sealed override bool AppliesTo(Loaded member) => member.IsFramed;

    protected sealed override Outcome Check(Loaded member) => member switch
    {
        AxiallyLoaded { Forces.Axial.IsGiven: true, FirstCheck: null } column =>
            Shortfall.Of("axial load", column.Forces.Axial, column.Dead + column.FloorLive + column.RoofLive),
        LoadedByTheFoot wall => Shortfall.Of("axial load on a foot", wall.Forces.Axial, wall.Loading.Total, OneFoot),
        LoadedTransfer transfer =>
            StatedOnTransfer.Check(transfer, column => column.ServiceLoad, column => column.Dead + column.FloorLive + column.RoofLive),
        _ => NotApplicable,
    };
}

internal static class Shortfall
{
    /// <summary>
    /// Holds a stated load or force to the derived one. A shortfall is an advisory, since the member is checked under the
    /// larger of the two and fails there if it is too weak.
    /// </summary>
    /// <param name="what">The load or force.</param>
    /// <param name="stated">What the submission gives.</param>
    /// <param name="derived">What follows from the loads, or null where the code has no method.</param>
    /// <param name="extent">A length to multiply both by, for loads per unit of length.</param>
    public static Outcome Of(string what, Quantity stated, Quantity? derived, Quantity? extent = null)
    {
        if (stated.IsMissing || derived is null)
        {
            return NotApplicable;
        }

        var given = extent is null ? stated : stated * extent;
        var required = extent is null ? derived : derived * extent;
        return Prefer($"stated {what}", given).AtLeast(required).At(what)
            .Remedy(() => $"Revise the calculations: the {what} comes to {required.RoundedUp()}. The member is checked under that.");
    }
}
