namespace RcCheck.Mechanics;

/// <summary>The worst forces in one span, over every pattern of loaded and unloaded spans. All are sizes, in inches and pounds.</summary>
/// <param name="Positive">The greatest sagging moment.</param>
/// <param name="NegativeAtStart">The greatest hogging moment over the first support.</param>
/// <param name="NegativeAtEnd">The greatest hogging moment over the second support.</param>
/// <param name="NegativeAtMidspan">The greatest hogging moment at midspan, which a short span between long ones may have.</param>
/// <param name="Shear">The greatest shear at either end.</param>
/// <param name="SaggingShear">The greatest shear in the length that sags, under the pattern that sags most.</param>
internal sealed record SpanEnvelope(
    double Positive, double NegativeAtStart, double NegativeAtEnd, double NegativeAtMidspan, double Shear, double ShearUnderPositiveMoment)
{
    /// <summary>The greatest shear at each end.</summary>
    public (double Start, double End) Shears { get; init; }

    /// <summary>The greatest hogging moment anywhere.</summary>
    public double Negative { get; init; } = Math.Max(NegativeAtStart, NegativeAtEnd);

    /// <summary>The greatest sagging moment with no credit for continuity. Only the frame analysis gives it.</summary>
    public double Simple { get; init; }

    /// <summary>The shear that goes with <see cref="Simple"/>.</summary>
    public double SimpleShear { get; init; }

    /// <summary>The greatest force with which each end lifts from its support. It is below zero where the end always bears.</summary>
    public (double Start, double End) Lifts { get; init; }

    /// <summary>The forces at any distance along the span. Only the analysis of a run gives them.</summary>
    public Func<double, SectionForces>? Along { get; init; }
}

/// <summary>The hogging moments that cantilevers put into the two ends of a run.</summary>
internal readonly record struct Overhangs(double Start, double End);

/// <summary>Elastic analysis of a beam over supports that neither settle nor sway, by slope-deflection.</summary>
internal static class ContinuousBeam
{
    private const int Stations = 50;

    /// <summary>The envelope of each span.</summary>
    /// <param name="dead">The load that is always on each span.</param>
    /// <param name="live">The load that may or may not be on each span.</param>
    /// <param name="inertias">Each span's moment of inertia.</param>
    /// <param name="columns">At each support, the sum of I/h for columns whose far ends are fixed. Without it, all are knife edges.</param>
    /// <param name="deadOverhangs">The moments that are always on the ends of the run.</param>
    /// <param name="liveOverhangs">The moments that may or may not be on each end.</param>
    public static SpanEnvelope[] Envelopes(
        IReadOnlyList<SpanLoading> dead, IReadOnlyList<SpanLoading> live, IReadOnlyList<double> inertias,
        IReadOnlyList<double>? columns = null, Overhangs deadOverhangs = default, Overhangs liveOverhangs = default)
    {
        double[] stiffness = [.. dead.Select((span, i) => inertias[i] / span.Length)];
        columns ??= new double[dead.Count + 1];
        var fromDead = EndMoments([.. dead.Select(span => span.FixedEndMoments)], stiffness, columns, deadOverhangs);
        var fromLive = live.Select((span, loaded) =>
            EndMoments([.. live.Select((_, i) => i == loaded ? span.FixedEndMoments : default)], stiffness, columns, default))
            .Concat(new[] { liveOverhangs with { End = 0 }, liveOverhangs with { Start = 0 } }.Where(one => one != default)
                .Select(one => EndMoments(new (double, double)[dead.Count], stiffness, columns, one)))
            .ToArray();
        return [.. dead.Select((_, span) =>
            Envelope(span, dead[span], live[span], fromDead[span], Array.ConvertAll(fromLive, each => each[span])))];
    }

    private static SpanEnvelope Envelope(
        int span, SpanLoading dead, SpanLoading live, (double Start, double End) fromDead, (double Start, double End)[] fromLive)
    {
        var length = dead.Length;

        // An effect is its simple-span value and a share of each end moment. Each loaded span counts only where it makes it worse.
        double Worst(int sign, Func<SpanLoading, double> simple, double ofStart, double ofEnd, List<int>? pattern = null)
        {
            var total = sign * (simple(dead) + (ofStart * fromDead.Start) + (ofEnd * fromDead.End));
            for (var loaded = 0; loaded < fromLive.Length; loaded++)
            {
                var effect = sign * ((loaded == span ? simple(live) : 0) + (ofStart * fromLive[loaded].Start)
                    + (ofEnd * fromLive[loaded].End));
                if (effect > 0)
                {
                    total += effect;
                    pattern?.Add(loaded);
                }
            }

            return total;
        }

        double MomentAt(int sign, double x, List<int>? pattern = null) =>
            Worst(sign, load => load.MomentAt(x), 1 - (x / length), x / length, pattern);
        double Moment(int sign, double x, List<int>? pattern = null) => Math.Max(MomentAt(sign, x, pattern), 0);
        double ShearAt(int sign, double x) => Worst(sign, load => load.ShearPast(x), -1 / length, 1 / length);
        double AtStart(int sign) => Worst(sign, load => load.StartReaction, -1 / length, 1 / length);
        double AtEnd(int sign) => Worst(sign, load => load.EndReaction, 1 / length, -1 / length);

        // The stations find the worst pattern, and the peak under that pattern is then exact.
        var worstPattern = new List<int>();
        var stations = Enumerable.Range(0, Stations + 1).Select(i => length * i / Stations)
            .Concat(dead.With(live).Points.Select(point => point.At));
        Moment(1, stations.MaxBy(x => Moment(1, x)), worstPattern);
        var sagging = (worstPattern.Contains(span) ? dead.With(live) : dead).Sagging(
            fromDead.Start + worstPattern.Sum(loaded => fromLive[loaded].Start),
            fromDead.End + worstPattern.Sum(loaded => fromLive[loaded].End));
        var (atStart, atEnd) = (Math.Max(AtStart(1), 0), Math.Max(AtEnd(1), 0));
        return new(sagging.Moment, Moment(-1, 0), Moment(-1, length), Moment(-1, length / 2), Math.Max(atStart, atEnd), sagging.Shear)
        {
            Shears = (atStart, atEnd),
            Lifts = (AtStart(-1), AtEnd(-1)),
            Along = x => new(MomentAt(1, x), -MomentAt(-1, x), ShearAt(1, x), -ShearAt(-1, x)),
        };
    }

    /// <summary>The moments at the ends of each span, sagging positive, by elimination along the tridiagonal system of rotations.</summary>
    private static (double Start, double End)[] EndMoments(
        (double Start, double End)[] fixedEnds, double[] stiffness, IReadOnlyList<double> columns, Overhangs overhangs)
    {
        var count = stiffness.Length;
        var (rotation, carry) = (new double[count + 1], new double[count + 1]);
        for (var i = 0; i <= count; i++)
        {
            var (before, after) = (i > 0 ? stiffness[i - 1] : 0, i < count ? stiffness[i] : 0);
            var unbalanced = (i < count ? fixedEnds[i].Start : overhangs.End)
                - (i > 0 ? fixedEnds[i - 1].End + (2 * before * rotation[i - 1]) : overhangs.Start);
            var pivot = (4 * (before + after + columns[i])) - (i > 0 ? 2 * before * carry[i - 1] : 0);
            (carry[i], rotation[i]) = (2 * after / pivot, unbalanced / pivot);
        }

        for (var i = count - 1; i >= 0; i--)
        {
            rotation[i] -= carry[i] * rotation[i + 1];
        }

        // An outer end takes just what its columns and its overhang do, which on a bare knife edge is exactly nothing.
        return [.. fixedEnds.Select((held, i) => (
            i == 0 ? (-4 * columns[0] * rotation[0]) - overhangs.Start
                : (stiffness[i] * ((4 * rotation[i]) + (2 * rotation[i + 1]))) - held.Start,
            i == count - 1 ? (4 * columns[count] * rotation[count]) - overhangs.End
                : -(stiffness[i] * ((2 * rotation[i]) + (4 * rotation[i + 1]))) - held.End))];
    }
}
