namespace RcCheck.Rules.EveryCode;

/// <summary>
/// A code reads either the service forces or the factored ones. The others may be there for another code, but they are evidence
/// of demand too, and the member cannot pass under less than they imply. Every code has one for each kind of subject.
/// </summary>
internal abstract class OtherForcesRule<T>(string id, DesignForces reads, string what) : Rule<T>(id, SummaryOf(reads, what))
    where T : class, ISubject
{
    // The load factors of strength design. No mix of dead and live load has an overall factor under 1.2, or over 1.6.
    private const double OnDeadAlone = 1.4;
    private const double OnDead = 1.2;
    private const double OnLive = 1.6;

    private bool IsFactored => reads == DesignForces.Factored;

    protected sealed override bool AppliesTo(T subject)
    {
        string[] others = IsFactored
            ? [nameof(Slab.Forces), nameof(Slab.CrossMoment), nameof(FlatSlab.AlongY)]
            : [nameof(Slab.FactoredForces), nameof(Slab.FactoredCrossMoment), nameof(FlatSlab.AlongY)];
        return others.Any(subject.Entry.Has);
    }

    protected abstract IEnumerable<StatedForce> ForcesOf(T subject);

    protected sealed override Outcome Check(T subject) =>
        Each(ForcesOf(subject).Select(force => Compare(subject.Entry, force).At(force.Name)));

    private static string SummaryOf(DesignForces reads, string what) => reads switch
    {
        DesignForces.Factored => $"The factored forces of {what} are at least 1.2 times any service forces that it states.",
        _ => $"The service forces of {what} are at least any factored forces that it states, divided by 1.6.",
    };

    private Outcome Compare(Entry member, StatedForce force)
    {
        var kind = IsFactored ? "factored" : "service";
        var stated = IsFactored ? force.Factored : force.Service;
        var implied = IsFactored ? OnDead * force.Service : force.Factored / OnLive;
        if (implied.IsMissing || implied.IsZero)
        {
            return NotApplicable;
        }

        Outcome NotShown(string why) => Undecided(
            $"The forces stated for another method of design imply a {kind} {force.Name} of at least {implied.RoundedUp()}, {why}. "
            + "State it, or correct the figure that is wrong.",
            stated.IsGiven ? [member.PathTo(IsFactored ? "factored_forces" : "forces")] : Working.Needs(stated));

        // Simple statics is the most that a restrained span can take, and it may have been checked under far less.
        if (stated.MayBeBelow(implied) && force.Resisted?.Invoke() is { } resisted && resisted.IsKnownBelow(implied))
        {
            return NotShown($"and the section is good for {resisted.RoundedDown()}");
        }

        var derived = force.FromLoads is { } loads ? Combined(loads) : stated;
        var checkedUnder = Max(stated.Or(derived), derived.Or(stated));
        if (checkedUnder.IsMissing || checkedUnder < implied)
        {
            return NotShown($"which the loads and the {kind} forces do not reach");
        }

        return Require($"{kind} {force.Name}", checkedUnder).AtLeast(implied);
    }

    private Quantity Combined(Func<double, double, Quantity> loads) =>
        IsFactored ? Max(loads(OnDeadAlone, 0), loads(OnDead, OnLive)) : loads(1, 1);
}

internal abstract class OtherMemberForcesRule(string id, DesignForces reads)
    : OtherForcesRule<Loaded>(id, reads, "a beam, a slab, a column or its footing")
{
    protected sealed override IEnumerable<StatedForce> ForcesOf(Loaded member) => StatedForce.Of(member).Select(force =>
        member is LoadedSpan span && force.Section is { } section ? force with { Resisted = () => StrengthOf(span, section) } : force);

    /// <summary>The moment that the code allows on one section of a span.</summary>
    protected abstract Quantity StrengthOf(LoadedSpan span, SpanPart section);
}

internal abstract class OtherWallForcesRule(string id, DesignForces reads)
    : OtherForcesRule<LoadedByTheFoot>(id, reads, "a wall or its footing")
{
    protected sealed override IEnumerable<StatedForce> ForcesOf(LoadedByTheFoot member) => StatedForce.OnOneFoot(member);
}

/// <summary>The stated forces that a code designs with.</summary>
internal enum DesignForces
{
    Service,
    Factored,
}
