namespace RcCheck.Mechanics;

/// <summary>The shares of a load that go to the supports of a strip of slab., which are given in order along it.</summary>
internal static class StripReactions
{
    /// <summary>By the lever rule, on the two supports beside the load, or on the last two where it overhangs.</summary>
    public static (int First, double ToFirst) OfSimpleSpans(double[] supports, double at)
    {
        if (supports.Length == 1)
        {
            return (0, 1);
        }

        var found = Array.BinarySearch(supports, at);
        var first = Math.Clamp((found >= 0 ? found : ~found) - 1, 0, supports.Length - 2);
        return (first, (supports[first + 1] - at) / (supports[first + 1] - supports[first]));
    }

    /// <summary>What continuity over rigid supports adds to each share, for a load spread evenly in one span or overhang.</summary>
    public static double[] FromContinuity(double[] supports, double from, double to)
    {
        var last = supports.Length - 1;
        double Span(int i) => supports[i + 1] - supports[i];
        var middle = (from + to) / 2;
        var loaded = OfSimpleSpans(supports, middle).First;

        // The three-moment equation, for the hogging moments over the inner supports. Two points of Gauss take a spread load exactly.
        var terms = new double[supports.Length];
        if (middle < supports[0])
        {
            terms[1] = (middle - supports[0]) * Span(0);
        }
        else if (middle > supports[last])
        {
            terms[last - 1] = (supports[last] - middle) * Span(last - 1);
        }
        else
        {
            foreach (var side in (ReadOnlySpan<int>)[-1, 1])
            {
                var a = middle + (side * (to - from) / (2 * Math.Sqrt(3))) - supports[loaded];
                var b = Span(loaded) - a;
                terms[loaded] += a * b * (Span(loaded) + b) / Span(loaded) / 2;
                terms[loaded + 1] += a * b * (Span(loaded) + a) / Span(loaded) / 2;
            }
        }

        var moments = new double[supports.Length];
        var carry = new double[supports.Length];
        for (var i = 1; i < last; i++)
        {
            var pivot = (2 * (Span(i - 1) + Span(i))) - (Span(i - 1) * carry[i - 1]);
            carry[i] = Span(i) / pivot;
            moments[i] = (terms[i] - (Span(i - 1) * moments[i - 1])) / pivot;
        }

        var added = new double[supports.Length];
        for (var i = last - 1; i >= 0; i--)
        {
            moments[i] -= carry[i] * moments[i + 1];
            added[i] += (moments[i] - moments[i + 1]) / Span(i);
            added[i + 1] -= (moments[i] - moments[i + 1]) / Span(i);
        }

        return added;
    }
}
