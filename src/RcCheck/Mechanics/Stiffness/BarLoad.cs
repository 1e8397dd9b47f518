namespace RcCheck.Mechanics;

/// <summary>A downward load on a bar in one load case. It varies in a straight line, or is concentrated where it has no length.</summary>
internal readonly record struct BarLoad(int Case, double From, double To, double AtFrom, double AtTo)
{
    private static readonly (double Share, double Weight)[] Gauss =
        [(0.5 - Math.Sqrt(0.15), 5.0 / 18), (0.5, 8.0 / 18), (0.5 + Math.Sqrt(0.15), 5.0 / 18)];

    public bool IsConcentrated => To <= From;

    /// <summary>The integrals of the load times the powers of the distance past <paramref name="from"/>.</summary>
    /// <param name="from">The start of the length that counts. A concentrated load there counts.</param>
    /// <param name="to">Its end.</param>
    /// <param name="includesEnd">Whether a concentrated load at its end counts.</param>
    public LoadMoments Between(double from, double to, bool includesEnd)
    {
        if (IsConcentrated)
        {
            return From >= from && (From < to || (includesEnd && From == to)) ? default(LoadMoments).With(AtFrom, From - from) : default;
        }

        var start = Math.Max(from, From);
        var length = Math.Min(to, To) - start;
        var sum = default(LoadMoments);
        if (length <= 0)
        {
            return sum;
        }

        // Three of Gauss's points are exact for a straight line times a cubic.
        foreach (var (share, weight) in Gauss)
        {
            var at = start + (share * length);
            sum = sum.With((AtFrom + ((AtTo - AtFrom) * (at - From) / (To - From))) * weight * length, at - from);
        }

        return sum;
    }
}

/// <summary>A load, and its first three moments about the start of a bar. They settle what fixed ends must supply.</summary>
internal readonly record struct LoadMoments(double Total, double First, double Second, double Third)
{
    public LoadMoments With(double force, double at) =>
        new(Total + force, First + (force * at), Second + (force * at * at), Third + (force * at * at * at));

    /// <summary>The upward reactions and the hogging moments at the ends of a bar that is fixed at both.</summary>
    public (double StartForce, double StartMoment, double EndForce, double EndMoment) FixedEnds(double length)
    {
        if (length <= 0)
        {
            return (Total, 0, 0, 0);
        }

        var second = Second / length;
        var third = Third / (length * length);
        var endForce = ((3 * second) - (2 * third)) / length;
        return (Total - endForce, First - (2 * second) + third, endForce, second - third);
    }
}
