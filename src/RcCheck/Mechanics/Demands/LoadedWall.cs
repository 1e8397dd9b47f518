using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A concrete wall under its load: one story of it in the frame, or the wall alone.</summary>
internal sealed class LoadedWall(Wall member, WallTakedown? takedown = null)
    : LoadedByTheFoot(takedown?.Site.Places ?? Place.Nowhere, takedown)
{
    public Wall Member => member;

    public override Entry Entry => member;

    public override LineLoads StatedLoads => member.Loads;

    public override WallForces Forces => member.Forces;

    public override WallForces FactoredForces => member.FactoredForces;

    public override Quantity StatedDead => StatedLoads.Dead + OwnWeight;

    /// <summary>The moments across one foot of its top that the analysis gives, with that of a wall above that is off its center.</summary>
    public IReadOnlyList<WallLoading> FrameMoments { get; init; } = [];

    /// <summary>The clear height that the frame gives, or the stated one where that is greater or the only one.</summary>
    public Quantity UnsupportedLength => (Takedown?.Site.ClearHeight, member.UnsupportedLength) switch
    {
        (null, var stated) => stated,
        (var clear, { IsMissing: true }) => clear,
        ({ IsMissing: true }, var stated) => stated,
        var (clear, stated) => Max(clear, stated),
    };

    /// <summary>The weight of its unsupported height, along its length.</summary>
    public Quantity OwnWeight => (member.Concrete.UnitWeight * member.Thickness * UnsupportedLength).As("own weight");

    /// <summary>The weight, along its length, that grows if the mark is made thicker: that of each story of it down to this one.</summary>
    public Quantity WeightOfMark => Takedown is { } placed
        ? Sum(placed.Stories.Where(story => story.Wall.Member == member).Select(story => story.OwnWeight()))
        : OwnWeight;

    /// <summary>The dead load along its top that can be counted on to hold a crack closed.</summary>
    public Quantity DeadOnTop => Takedown?.MeanDeadOnTop ?? StatedLoads.Dead;

    public bool IsLoadedByPlans => Takedown is { } placed && placed.Site.MayBeLoaded();

    /// <summary>A wall is spared only if the file calls it nonbearing, and neither the file nor the plans give it a service load.</summary>
    public bool MayBearServiceLoad =>
        !member.Role.IsStatedAs(WallRole.NonBearing) || StatedLoads.IsGiven || Forces.IsGiven || IsLoadedByPlans;

    /// <summary>The service moment across a foot: the larger of the stated one and the frame's. It is missing without either.</summary>
    public Quantity ServiceMoment => WithStated(FrameMoments.Select(moment => moment.Total), Forces.Moment);

    /// <summary>The least service load on a foot that may go with its moment: the one stated with it, or else the dead load.</summary>
    public Quantity LoadWithMoment =>
        (LeastOf(Forces.Axial, FrameMoments.Count > 0 ? DeadOnTop : DeadOnTop + OwnWeight) * OneFoot).As("minimum load on a foot");

    /// <summary>The greatest of the frame's moments and a stated one.</summary>
    public Quantity WithStated(IEnumerable<Quantity> ofFrame, Quantity stated)
    {
        if (FrameMoments.Count == 0)
        {
            return stated;
        }

        return stated.IsGiven ? Max(ofFrame.Greatest(), stated) : ofFrame.Greatest();
    }

    /// <summary>The load that is stated with a moment, or else the dead load. With a moment from the frame, it is the lesser.</summary>
    public Quantity LeastOf(Quantity stated, Quantity dead)
    {
        if (!HasLoads)
        {
            return stated;
        }

        return stated.IsGiven && (FrameMoments.Count > 0 || SetsStatedForcesAside) ? Min(stated, dead) : stated.Or(dead);
    }
}
