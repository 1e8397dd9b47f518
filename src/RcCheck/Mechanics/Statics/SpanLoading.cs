namespace RcCheck.Mechanics;

/// <summary>Loads on one simply supported span, in inches and pounds.</summary>
internal sealed record SpanLoading(double Length, double Uniform, (double At, double Force)[] Points)
{
    public double StartReaction { get; } = (Uniform * Length / 2) + Points.Sum(point => point.Force * (Length - point.At) / Length);

    public double EndReaction { get; } = (Uniform * Length / 2) + Points.Sum(point => point.Force * point.At / Length);

    public double GreatestMoment => MomentAt(Peak(0));

    /// <summary>The hogging moments that would hold both ends against turning.</summary>
    public (double Start, double End) FixedEndMoments => (
        (Uniform * Length * Length / 12) + Points.Sum(point => point.Force * point.At * Math.Pow((Length - point.At) / Length, 2)),
        (Uniform * Length * Length / 12) + Points.Sum(point => point.Force * (Length - point.At) * Math.Pow(point.At / Length, 2)));

    /// <summary>
    /// The factored dead and live loads of a span, on a length that may be shorter than the span between centers.
    /// A point load stays where it stands, and one that is beyond that length goes straight into the support.
    /// </summary>
    public static SpanLoading Of(LoadedSpan span, double length, double deadFactor, double liveFactor)
    {
        const double Noise = 1e-6;
        var start = span.PointLoads.Count == 0 ? 0 : span.StartOf(length);
        var points =
            from point in span.PointLoads
            let at = point.At.Value - start
            where at > -Noise && at < length + Noise
            select (Math.Clamp(at, 0, length), (deadFactor * point.Dead.Value) + (liveFactor * point.Live.Value));
        return new(length, (deadFactor * span.Dead.Value) + (liveFactor * span.Live.Value), [.. points]);
    }

    /// <summary>These loads together with others on the same span.</summary>
    public SpanLoading With(SpanLoading other) => new(Length, Uniform + other.Uniform, [.. Points, .. other.Points]);

    public double MomentAt(double x)
    {
        var moment = Uniform * x * (Length - x) / 2;
        foreach (var (at, force) in Points)
        {
            moment += force * (x <= at ? x * (Length - at) : at * (Length - x)) / Length;
        }

        return moment;
    }

    /// <summary>The greatest moment with these moments at the ends, and the greatest shear within the length that sags.</summary>
    /// <param name="start">The moment at the first support, sagging positive.</param>
    /// <param name="end">The moment at the second.</param>
    public (double Moment, double Shear) Sagging(double start, double end)
    {
        var shift = (end - start) / Length;
        double Moment(double x) => MomentAt(x) + start + (shift * x);
        var peak = Peak(shift);

        // The moment falls steadily on each side of its peak, so bisection finds the point of inflection or else the support.
        double ShearToward(double support)
        {
            var (inside, outside) = (peak, support);
            while (Math.Abs(outside - inside) > 1e-9 * Length)
            {
                var middle = (inside + outside) / 2;
                (inside, outside) = Moment(middle) > 0 ? (middle, outside) : (inside, middle);
            }

            return Math.Abs(ShearPast(inside) + shift);
        }

        return Moment(peak) > 0 ? (Moment(peak), Math.Max(ShearToward(0), ShearToward(Length))) : (0, 0);
    }

    /// <summary>Where the shear changes sign, when the end moments add <paramref name="shift"/> to it.</summary>
    private double Peak(double shift) => Points.Select(point => point.At).Prepend(0).Append(Length)
        .SelectMany(from => new[] { from, Math.Clamp(from + (Uniform > 0 ? (ShearPast(from) + shift) / Uniform : 0), 0, Length) })
        .MaxBy(x => MomentAt(x) + (shift * x));

    public double ShearPast(double x)
    {
        var shear = StartReaction - (Uniform * x);
        foreach (var (at, force) in Points)
        {
            shear -= at <= x ? force : 0;
        }

        return shear;
    }
}
