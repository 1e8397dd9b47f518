using RcCheck.Model;

namespace RcCheck.Mechanics;

// The load on a base, and where it acts.
internal sealed partial class FootingPlan
{
    public Quantity ServiceLoad => field ??= UnderColumn?.ServiceLoad ?? Wall.ServiceLoad;

    public Quantity ServiceMoment => UnderColumn?.Forces.Moment ?? Wall.Forces.Moment;

    /// <summary>The path of the field that would state the service moment, where the file does not.</summary>
    public string[] ServiceMomentNeeds => Working.Needs(ServiceMoment);

    public Quantity FactoredMoment => UnderColumn?.FactoredForces.Moment ?? Wall.FactoredForces.Moment;

    /// <summary>Whether an offset or a service moment moves the load off the center of the base.</summary>
    public bool IsLoadedOffCenter => Eccentricity(ServiceLoad, ServiceMoment, 1) is not null;

    /// <summary>From the center of the base to the line of the service load, where the moment adds to the offset.</summary>
    public Quantity ServiceEccentricity => Eccentricity(ServiceLoad, ServiceMoment, 1) ?? Inches(0);

    /// <summary>The load that is stated with the service moment, where it is the lighter, and so does less to hold the base down.</summary>
    public Quantity? LighterLoad
    {
        get
        {
            if (!ServiceMoment.IsPositive || (UnderColumn?.SetsStatedForcesAside ?? Wall.SetsStatedForcesAside))
            {
                return null;
            }

            // A load of zero has no eccentricity.
            var stated = UnderColumn?.Forces.Axial ?? Wall.Forces.Axial * OneFoot;
            return stated.IsKnownBelow(ServiceLoad) ? Max(stated, Pounds(1)).As("load with the moment") : null;
        }
    }

    /// <summary>The service load, raised to that which would give the peak pressure over the whole base.</summary>
    public Quantity ServiceLoadAtPeak => WorstOfLoads(load => PeakPressure.OnBed(load, Eccentricity(load, ServiceMoment, 1), Base.Length));

    /// <summary>Whether a lighter load is stated with the moment, and the two fall outside the base.</summary>
    public bool OverturnsUnderLighterLoad => LighterLoad is not null && !ServiceLoadAtPeak.IsFinite;

    /// <summary>The greater effect of the service load, and of any lighter load that is stated with the moment.</summary>
    public Quantity WorstOfLoads(Func<Quantity, Quantity> effect) =>
        LighterLoad is { } lighter ? Max(effect(ServiceLoad), effect(lighter)) : effect(ServiceLoad);

    /// <summary>The service moment about the center of the base, with that of the load's offset.</summary>
    public Quantity MomentAboutCenter(Quantity load) =>
        HasOffset ? (ServiceMoment.Or(PoundInches(0)) + (load * Offset)).As("M") : ServiceMoment;

    /// <summary>From the center of the base to the line of the load, with the moment turning one way; null for a central load.</summary>
    public Quantity? Eccentricity(Quantity load, Quantity moment, int sense)
    {
        if (!moment.IsPositive)
        {
            return HasOffset ? Offset : null;
        }

        if (!HasOffset)
        {
            return (sense > 0 ? moment / load : -1 * moment / load).As("e");
        }

        return (sense > 0 ? Offset + (moment / load) : Offset - (moment / load)).As("e");
    }
}
