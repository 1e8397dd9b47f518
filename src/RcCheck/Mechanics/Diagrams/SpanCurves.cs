using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The bounds of the moment and the shear at one section, in inches and pounds.</summary>
/// <remarks>A moment is positive with tension in the bottom, and a shear where the moment grows along the span.</remarks>
internal readonly record struct SectionForces(double GreatestMoment, double LeastMoment, double GreatestShear, double LeastShear)
{
    public static SectionForces Of(double moment, double shear) => new(moment, moment, shear, shear);

    public SectionForces Or(SectionForces other) => new(
        Math.Max(GreatestMoment, other.GreatestMoment), Math.Min(LeastMoment, other.LeastMoment),
        Math.Max(GreatestShear, other.GreatestShear), Math.Min(LeastShear, other.LeastShear));
}

/// <summary>The envelopes of one span. Distances are in inches from the center of its first support.</summary>
/// <param name="From">The start of the length that the code takes for the span.</param>
/// <param name="To">Its end.</param>
/// <param name="Breaks">Where the curves may kink or jump.</param>
/// <param name="At">The forces at a distance.</param>
internal sealed record SpanCurves(double From, double To, IReadOnlyList<double> Breaks, Func<double, SectionForces> At)
{
    /// <summary>Curves that are given from the start of the length that the code takes, under the span's own loads.</summary>
    public static SpanCurves Along(LoadedSpan span, double length, Func<double, SectionForces> at)
    {
        var start = span.StartOf(length);
        return new(start, start + length, [.. span.PointLoads.Select(point => point.At.Value)], x => at(x - start));
    }

    /// <summary>The statics of a simple span or a cantilever.</summary>
    public static SpanCurves ByStatics(LoadedSpan span, Quantity length, double deadFactor = 1, double liveFactor = 1)
    {
        var loads = SpanLoading.Of(span, length.Value, deadFactor, liveFactor);

        // A cantilever is a simple span whose far reaction is taken away.
        var tip = span.IsCantilever ? loads.EndReaction : 0;
        return Along(span, loads.Length, x => SectionForces.Of(loads.MomentAt(x) - (tip * (loads.Length - x)), loads.ShearPast(x) + tip));
    }

    /// <summary>The envelope of several.</summary>
    public static SpanCurves Worst(params IReadOnlyList<SpanCurves> all) => all[0] with
    {
        Breaks = [.. all.SelectMany(each => each.Breaks).Distinct()],
        At = x => all.Select(each => each.At(x)).Aggregate((one, other) => one.Or(other)),
    };

    /// <summary>
    /// The curves of a simple span, moved to meet a code's coefficients: down to the positive moment, down again to the negative moment
    /// at both ends, and out to the end shear. This is how the handbooks draw them.
    /// </summary>
    /// <param name="simple">The moment and the end shear of the simple span.</param>
    /// <param name="positive">The positive moment by its coefficient.</param>
    /// <param name="negative">The size of the negative moment; null where there is none.</param>
    /// <param name="shear">The end shear.</param>
    public SpanCurves MovedTo((Quantity Moment, Quantity Shear) simple, Quantity positive, Quantity? negative, Quantity shear)
    {
        double[] drops = [simple.Moment.Value - positive.Value, negative?.Value ?? 0];
        var added = Math.Max(shear.Value - simple.Shear.Value, 0);
        SectionForces Moved(SectionForces forces) => new(
            forces.GreatestMoment - drops[0], forces.GreatestMoment - drops.Max(), forces.GreatestShear + added, forces.LeastShear - added);
        return this with { At = x => Moved(At(x)) };
    }

    /// <summary>These curves with the negative moments of others.</summary>
    public SpanCurves WithNegativeMomentsOf(SpanCurves other) => this with
    {
        Breaks = [.. Breaks.Union(other.Breaks)],
        At = x => At(x) with { LeastMoment = other.At(x).LeastMoment },
    };
}
