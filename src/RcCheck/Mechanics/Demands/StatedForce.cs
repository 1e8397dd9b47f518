using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One force of a member, as the file states it in service and factored, and as its loads would give it.</summary>
/// <param name="Name">Which force it is.</param>
/// <param name="Service">The figure under <c>forces</c>.</param>
/// <param name="Factored">The figure under <c>factored_forces</c>.</param>
/// <param name="FromLoads">The most that the loads account for by simple statics, under a dead and a live factor; else null.</param>
internal sealed record StatedForce(string Name, Quantity Service, Quantity Factored, Func<double, double, Quantity>? FromLoads = null)
{
    /// <summary>The most that continuity adds to the shear of a simple span.</summary>
    private const double Continuity = 1.25;

    /// <summary>The section that takes a moment, where a code may check it under less than <see cref="FromLoads"/>.</summary>
    public SpanPart? Section { get; init; }

    /// <summary>Gives the moment that the code allows on that section.</summary>
    public Func<Quantity>? Resisted { get; init; }

    public static IEnumerable<StatedForce> Of(Loaded member) => member switch
    {
        LoadedSpan span => OfSpan(span),
        LoadedPanel panel => OfPanel(panel),
        AxiallyLoaded column =>
        [
            new("axial load", column.Forces.Axial, column.FactoredForces.Axial,
                (dead, live) => (dead * column.Dead) + (live * (column.FloorLive + column.RoofLive))),
            new("moment", column.Forces.Moment, column.FactoredForces.Moment),
            new("cross moment", column.Forces.CrossMoment, column.FactoredForces.CrossMoment),
        ],
        _ => [],
    };

    public static IEnumerable<StatedForce> OnOneFoot(LoadedByTheFoot member)
    {
        // A wall whose weight cannot be found still has the load on its top.
        var loading = member.IsFramed ? member.Loading : member.Loading with { Dead = member.StatedDead.Or(member.StatedLoads.Dead) };
        return
        [
            new("axial load", member.Forces.Axial * OneFoot, member.FactoredForces.Axial * OneFoot,
                (dead, live) => ((dead * loading.Dead) + (live * loading.Live)) * OneFoot),
            new("moment", member.Forces.Moment, member.FactoredForces.Moment),
        ];
    }

    private static IEnumerable<StatedForce> OfSpan(LoadedSpan span)
    {
        var (service, factored) = (span.Member.Forces, span.Member.FactoredForces);
        SpanStatics Under(double dead, double live) => new(span, span.Span, dead, live);
        if (span.Support.IsStatedAs(Support.Cantilever))
        {
            static Quantity AtRoot(SpanForces forces) =>
                Max(forces.NegativeMoment.Or(forces.Moment), forces.Moment.Or(forces.NegativeMoment));
            yield return new("moment", AtRoot(service), AtRoot(factored), (dead, live) => Under(dead, live).CantileverMoment);
            yield return new("shear", service.Shear, factored.Shear, (dead, live) => Under(dead, live).CantileverShear);
            yield break;
        }

        var isSimple = span.Support.IsStatedAs(Support.Simple);
        Quantity Moment(double dead, double live) => Under(dead, live).SimpleMoment;
        yield return new("moment", service.Moment, factored.Moment, Moment) { Section = isSimple ? null : SpanPart.Midspan };
        yield return new("negative moment", service.NegativeMoment, factored.NegativeMoment, isSimple ? null : Moment)
        {
            Section = isSimple ? null : SpanPart.Support,
        };
        yield return new("shear", service.Shear, factored.Shear,
            (dead, live) => (isSimple ? 1 : Continuity) * Under(dead, live).SimpleShear);
        if (span.Member is Slab slab)
        {
            yield return new("moment the long way", slab.CrossMoment, slab.FactoredCrossMoment, Moment) { Section = SpanPart.LongWay };
        }
    }

    // The forces at a flat slab's columns are stated only factored, so only its loads can account for them.
    private static IEnumerable<StatedForce> OfPanel(LoadedPanel panel)
    {
        var (slab, x, y) = (panel.Member, panel.Site.X.Length, panel.Site.Y.Length);
        Quantity Whole(double dead, double live) => ((dead * panel.Dead) + (live * panel.Live)) * x * y;
        Quantity None(Measure measure) => new Absent(measure, slab.PathTo("loads"));
        Quantity Total(StripMoments column, StripMoments middle) =>
            Sum(new[] { column.Positive, column.Negative, middle.Positive, middle.Negative }.Known().DefaultIfEmpty(None(Measure.Moment)));
        foreach (var (axis, length) in new[] { (Axis.X, x), (Axis.Y, y) })
        {
            var service = slab.ForcesAlong(axis);
            var alongY = Total(slab.AlongY.FactoredForces.ColumnStrip, slab.AlongY.FactoredForces.MiddleStrip);
            var factored = axis == Axis.Y && alongY.IsGiven
                ? alongY
                : Total(slab.FactoredForces.ColumnStrip, slab.FactoredForces.MiddleStrip);
            yield return new($"total moment along {Words.For(axis)}", Total(service.ColumnStrip, service.MiddleStrip), factored,
                (dead, live) => Whole(dead, live) * (slab.AlongY.Forces.IsGiven ? length : Max(x, y)) / 8);
        }

        var stated = slab.FactoredForces;
        foreach (var (place, forces) in new[] { ("interior", stated.Interior), ("edge", stated.Edge), ("corner", stated.Corner) })
        {
            Quantity FixedEnd(double dead, double live) => Whole(dead, live) * Max(x, y) / 12;
            yield return new($"shear at {place} columns", None(Measure.Force), forces.Shear, Whole);
            yield return new($"moment at {place} columns", None(Measure.Moment), forces.Moment, FixedEnd);
            yield return new($"cross moment at {place} columns", None(Measure.Moment), forces.CrossMoment, FixedEnd);
        }
    }
}

/// <summary>A section of a span where a moment is greatest.</summary>
internal enum SpanPart
{
    Midspan,
    Support,
    LongWay,
}
