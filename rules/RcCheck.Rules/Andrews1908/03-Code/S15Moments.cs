namespace RcCheck.Rules.Andrews1908;

/// <summary>
/// Rules 15 and 16: the bending moments that a span must carry. Rules 2 and 5 then check each section under its moment.
/// The book's W is the whole load on the span, so its Wl is wl² here, with w the dead and live load per foot and l between centers.
/// </summary>
internal static class BendingMoments
{
    /// <summary>Rule 15. A span is taken as supported at its ends, with no allowance for continuity: Wl/8.</summary>
    public static Quantity SupportedAtEnds(SpanDesign span)
    {
        if (span.HasPointLoads || span.Source.IsAnalyzed)
        {
            return span.Statics.SimpleMoment.As("moment of the combined loads", "I.moments");
        }

        return (span.UniformLoad * Square(span.Length) / 8).As("Wl/8", "III.15");
    }

    /// <summary>Rule 16. A continuous slab with steel in its top over the supports may take Wl/10, at midspan and over them.</summary>
    private static Treatment Continuous(SpanDesign slab)
    {
        var wl = slab.UniformLoad * Square(slab.Length);
        if (!slab.HasPointLoads)
        {
            var moment = (wl / 10).As("Wl/10", "III.16");
            return Treatment.Of(slab, atMidspan: moment, overSupports: moment);
        }

        // The rule is "for uniformly distributed loads", so only those are relieved at midspan, from Wl/8 to Wl/10.
        var simple = SupportedAtEnds(slab);
        return Treatment.Of(
            slab,
            atMidspan: (simple - (wl / 40)).As("Wl/10 with the point loads", "III.16"),
            overSupports: (Fraction(8, 10) * simple).As("Wl/10", "III.16"));
    }

    /// <summary>Rule 16. One that is also supported on four sides and reinforced both ways may take Wl/20, each way on its span.</summary>
    private static Treatment OnFourSides(SpanDesign slab, Quantity longSpan)
    {
        var shortWay = (slab.UniformLoad * Square(slab.Length) / 20).As("Wl/20", "III.16");
        var longWay = (slab.UniformLoad * Square(longSpan) / 20).As("Wl/20 across", "III.16");
        return Treatment.Of(slab, atMidspan: shortWay, overSupports: shortWay, acrossSpan: longWay);
    }

    /// <summary>Neither rule covers a cantilever. It takes the moment of Chapter I: Wl/2, and each point load times its arm.</summary>
    public static Quantity OfCantilever(SpanDesign span) => span.Statics.CantileverMoment.As("moment of the cantilever", "I.moments");

    /// <summary>The treatment that a span is checked under. Wherever the engineer states a larger moment, that is used.</summary>
    public static Treatment For(SpanDesign span)
    {
        if (span.IsCantilever)
        {
            return Treatment.AtRootOnly(span, OfCantilever);
        }

        // Rule 15 is the only treatment for a beam or a girder, and for a slab that has no top steel or gives no loads.
        var rule15 = Treatment.AtMidspanOnly(span, SupportedAtEnds);
        if (span.Member is not Slab slab || slab.Top.IsNone || !span.Source.HasLoads)
        {
            return rule15;
        }

        // Rule 16 is for two spans or more. The file need not count them for a slab that is strong enough under rule 15.
        var spans = span.NumberOfSpans;
        if (spans.IsMissing && rule15.IsStrongEnough)
        {
            return rule15;
        }

        if (spans < 2)
        {
            return rule15;
        }

        if (span.Source.Site.CrossSpan is { } longSpan && !slab.Transverse.IsNone && !span.HasPointLoads)
        {
            return FirstThatServes(OnFourSides(span, longSpan), Continuous(span), rule15);
        }

        return FirstThatServes(Continuous(span), rule15);
    }

    /// <summary>Rule 16 says "may", so a slab passes on any treatment open to it. They are tried from the lightest moment up.</summary>
    private static Treatment FirstThatServes(params Treatment[] treatments)
    {
        // First choice: every section carries its moment (rule 2), and its steel decides its strength (rule 5).
        foreach (var treatment in treatments)
        {
            if (treatment.IsStrongEnough && treatment.IsGovernedBySteel)
            {
                return treatment;
            }
        }

        // Second choice: every section carries its moment, so that only rule 5 is broken.
        foreach (var treatment in treatments)
        {
            if (treatment.IsStrongEnough)
            {
                return treatment;
            }
        }

        // None serves. The slab is reported under the lightest moment.
        return treatments[0];
    }
}
