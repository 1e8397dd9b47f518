using RcCheck.Model;

namespace RcCheck.Mechanics;

// The load on a base, and where it acts.
internal sealed partial class FootingPlan
{
    public Quantity ServiceLoad => field ??= UnderColumn?.ServiceLoad ?? Wall.ServiceLoad;

    /// <summary>The service load, with the moments that act with it along the length and across it.</summary>
    public ColumnActions ServiceActions =>
        field ??= UnderColumn?.ServiceActions ?? new(ServiceLoad, PoundInches(0), Wall.Forces.Moment.Or(PoundInches(0)));

    /// <summary>The stated moments along the length, and then any across it, in service and factored.</summary>
    public IReadOnlyList<(Quantity Service, Quantity Factored)> StatedMoments => UnderColumn is { } footing
        ? [(footing.Forces.Moment, footing.FactoredForces.Moment), (footing.Forces.CrossMoment, footing.FactoredForces.CrossMoment)]
        : [(Wall.Forces.Moment, Wall.FactoredForces.Moment)];

    /// <summary>The service load with its moments, and each lighter load that acts with a moment and holds the base down less.</summary>
    public IReadOnlyList<ColumnActions> ServiceCases => field ??=
    [
        .. new[] { ServiceActions, WithStatedLoad, UnderColumn?.Moments?.Lifting(LoadFactors.Service) }.OfType<ColumnActions>()
            .Where((actions, index) => index == 0 || actions.IsBent || actions.Axial.IsNegative),
    ];

    /// <summary>Whether an offset or a service moment moves the load off the center of the base.</summary>
    public bool IsLoadedOffCenter => HasOffset || ServiceCases.Any(actions => actions.IsBent);

    /// <summary>From the center of the base to the line of the service load, where the moment adds to the offset.</summary>
    public Quantity ServiceEccentricity => AboutCenter(ServiceActions).Moment / ServiceLoad;

    /// <summary>The service load, raised to that which would give the peak pressure over the whole base.</summary>
    public Quantity ServiceLoadAtPeak => WorstOfLoads(actions => PeakPressure.OnBed(AboutCenter(actions), Base));

    /// <summary>Whether a lighter load acts with a moment, and the two fall outside the base.</summary>
    public bool OverturnsUnderLighterLoad => ServiceCases.Count > 1 && ServiceLoadAtPeak is { IsGiven: true, IsFinite: false };

    private ColumnActions? WithStatedLoad
    {
        get
        {
            if (UnderColumn?.SetsStatedForcesAside ?? Wall.SetsStatedForcesAside)
            {
                return null;
            }

            var stated = UnderColumn is { Forces: var forces }
                ? new(forces.Axial, forces.AlongWidth, forces.AlongDepth)
                : ServiceActions with { Axial = Wall.Forces.Axial * OneFoot };

            // A load of zero has no eccentricity.
            return stated.Axial.IsKnownBelow(ServiceLoad)
                ? stated with { Axial = Max(stated.Axial, Pounds(1)).As("load with the moment") }
                : null;
        }
    }

    /// <summary>The greatest effect among the service cases. One that pulls the base up is left to the rule on uplift.</summary>
    public Quantity WorstOfLoads(Func<ColumnActions, Quantity> effect) =>
        Max([.. ServiceCases.Where((actions, index) => index == 0 || !actions.Axial.IsZeroOrLess).Select(effect)]);

    /// <summary>A load with its moments about the center of the base, where that of its offset adds to the one along the length.</summary>
    public ColumnActions AboutCenter(ColumnActions actions) =>
        HasOffset ? actions with { AlongDepth = (actions.AlongDepth + (actions.Axial * Offset)).As("M") } : actions;

    /// <summary>From the center of the base to the line of the load, with the moment turning one way; null for a central load.</summary>
    private Quantity? Eccentricity(Quantity load, Quantity moment, int sense)
    {
        if (moment.IsZero)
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
