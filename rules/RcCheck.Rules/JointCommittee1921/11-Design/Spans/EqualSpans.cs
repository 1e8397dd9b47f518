namespace RcCheck.Rules.JointCommittee1921;

/// <summary>A moment of wl² over a divisor, and the paragraph that gives it.</summary>
internal sealed record MomentCoefficient(int Divisor, string Paragraph);

/// <summary>One of a run of equal spans under uniform loads, which is what the coefficients of §109 and §110 are for.</summary>
/// <param name="Run">The run.</param>
/// <param name="Load">w.</param>
/// <param name="Length">l.</param>
internal sealed record EqualSpans(Continuity Run, Quantity Load, Quantity Length)
{
    /// <summary>Spans or loads that differ by no more than this share are equal, so that rounding does not change the method.</summary>
    private const double Tolerance = 0.01;

    public int Count => Run.Spans.Count;

    public bool IsFirst => Run.Places[0] == 0;

    public bool IsSecond => Run.Places[0] == 1;

    public bool IsNextToLast => Run.Places[0] == Count - 2;

    /// <summary>Whether every span of the run has the length and the kind of support of the first, and the supports stay level.</summary>
    public static bool Describes(LoadedSpan given, Continuity run)
    {
        // §110 counts on some restraint at the ends. Masonry gives none, and one or two spans then bend more than it allows.
        var lacksRestraint = given.Support.Value == Support.Monolithic && run.Spans.Count <= 2 && run.EndsOnMasonry;
        if (lacksRestraint || !given.SuitsCoefficients(run))
        {
            return false;
        }

        var first = run.Spans[0];
        bool IsLikeFirst(LoadedSpan span) => span.Support.Value == first.Support.Value
            && Abs(span.Span - first.Span).IsKnownAtMost(Tolerance * Max(span.Span, first.Span));
        return run.Spans.All(span => span == first || IsLikeFirst(span));
    }

    public DerivedSpanForces Forces(MomentCoefficient center, MomentCoefficient support)
    {
        var positive = (Load * Square(Length) / center.Divisor).As("positive moment", center.Paragraph);
        var negative = (LoadAtSupport() * Square(Length) / support.Divisor).As("negative moment", support.Paragraph);

        // Under a uniform load, the length between points of inflection is a simple span of its own with the same maximum moment.
        return new(positive, negative, EndShear(), Sqrt(2 * Load * positive));
    }

    // The two spans that meet at a support share one moment there.
    private Quantity LoadAtSupport()
    {
        var neighbors = Run.Neighbors().Select(next => next.Dead + next.Live);
        var heavier = neighbors.Where(load => load.MayBeAbove((1 + Tolerance) * Load)).ToArray();
        return heavier.Length == 0 ? Load : ((Load + Max(heavier)) / 2).As("w at the support", note: "mean of the two spans");
    }

    private Quantity EndShear()
    {
        var reachesFirstInteriorSupport = Run.IsEndSpan || IsSecond || IsNextToLast;
        if (Count == 1 || !reachesFirstInteriorSupport)
        {
            return Load * Length / 2;
        }

        // By the three-moment equation with every span loaded. Past six spans, those for eight are right to three figures.
        var (inEndSpan, inSecondSpan) = Count switch
        {
            2 => (Fraction(5, 8), Fraction(5, 8)),
            3 => (Fraction(3, 5), Fraction(1, 2)),
            4 => (Fraction(17, 28), Fraction(15, 28)),
            5 => (Fraction(23, 38), Fraction(20, 38)),
            6 => (Fraction(63, 104), Fraction(55, 104)),
            _ => (Fraction(235, 388), Fraction(205, 388)),
        };
        return ((Run.IsEndSpan ? inEndSpan : inSecondSpan) * Load * Length).As("shear at the first interior support");
    }
}
