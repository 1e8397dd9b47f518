namespace RcCheck.Rules.Aci318;

/// <summary>The factored load on one foot of a wall, and the moment that bends it out of its plane.</summary>
internal sealed class WallStrip(LoadedWall wall)
{
    /// <summary>The maximum load.</summary>
    public Quantity Load => field ??= Combinations.OnOneFoot(wall);

    /// <summary>The minimum load that goes with the moment.</summary>
    public Quantity MinimumLoad => LoadWithMoment().As("Pu", "5.3.1", "the minimum on one foot of wall");

    /// <summary>0.9D, which goes with a moment from earth or wind.</summary>
    public Quantity ResistingLoad => Combinations.DeadResisting * wall.DeadOnTop * OneFoot;

    public Quantity StatedMoment => wall.FactoredForces.Moment;

    /// <summary>The greater of the stated moment and the one that the floors put into its top.</summary>
    public Quantity Moment =>
        wall.WithStated(wall.FrameMoments.Select(each => Combinations.Greatest(each).As("Mu", "5.3.1")), StatedMoment);

    /// <summary>Whether earth or a service moment bends it, so that it needs a factored moment.</summary>
    public bool LacksMoment => StatedMoment.IsMissing && (WallRule.IsBasement(wall.Member) || wall.Forces.Moment.IsPositive);

    public bool IsOutsideMiddleThird => Moment.IsPositive && Moment.MayBeAbove(MinimumLoad * wall.Member.Thickness / 6);

    /// <summary>Whether its load lies outside the middle third, or might if its moment were given.</summary>
    public bool MayBeInBending => LacksMoment || IsOutsideMiddleThird;

    /// <summary>δ for equal end moments in single curvature (Cm = 1), under a load that is all sustained (1 + βdns = 2).</summary>
    public Quantity Magnifier(Quantity load, Quantity k)
    {
        var inertia = GrossSection.Inertia(OneFoot, wall.Member.Thickness);
        var stiffness = (0.4 * wall.Member.Concrete.ElasticModulus() * inertia / 2).As("EI", "6.6.4");
        return MomentMagnifier.Of(load, MomentMagnifier.CriticalLoad(stiffness, k * wall.UnsupportedLength), 1);
    }

    /// <summary>Mc, the moment with its second-order part.</summary>
    public Quantity Magnified(Quantity load, Quantity k)
    {
        // §6.2.5: slenderness is ignored up to a k·lu/r of 22, with r = 0.3h.
        if (load.IsZero || k * wall.UnsupportedLength <= 22 * 0.3 * wall.Member.Thickness)
        {
            return Moment;
        }

        return (Magnifier(load, k) * Max(Moment, MomentMagnifier.MinimumMoment(load, wall.Member.Thickness))).As("Mc", "6.6.4");
    }

    private Quantity LoadWithMoment()
    {
        var stated = wall.FactoredForces.Axial * OneFoot;
        var isBasement = WallRule.IsBasement(wall.Member);
        if (!wall.HasLoads)
        {
            return stated;
        }

        // Earth pressure acts with 0.9D as well (§5.3.8).
        if (isBasement)
        {
            return stated.IsGiven ? Min(stated, ResistingLoad) : ResistingLoad;
        }

        return wall.LeastOf(stated, Combinations.Dead * wall.DeadOnTop * OneFoot);
    }
}
