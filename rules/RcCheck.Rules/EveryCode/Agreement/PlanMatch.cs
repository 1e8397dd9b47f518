namespace RcCheck.Rules.EveryCode;

/// <summary>
/// Matches a stated fact with the plans at each place where a mark stands. It passes if it fits every place, draws an advisory if it
/// fits only some, and fails if it fits none.
/// </summary>
/// <param name="places">The spans, panels or stories at which the mark stands.</param>
internal sealed class PlanMatch<TPlace>(IReadOnlyList<TPlace> places)
{
    /// <summary>A distance agrees to within an inch.</summary>
    public Outcome Distance(string key, Quantity stated, Func<TPlace, IEnumerable<Quantity>> onPlans) =>
        Figure(key, stated, tolerance: Inches(1), onPlans);

    public Outcome Count(string key, Quantity stated, Func<TPlace, IEnumerable<Quantity>> onPlans) =>
        Figure(key, stated, tolerance: 0, onPlans);

    /// <summary>A figure fits a place if it is close to any of those that the plans give there.</summary>
    public Outcome Figure(string key, Quantity stated, Quantity tolerance, Func<TPlace, IEnumerable<Quantity>> onPlans)
    {
        if (stated.IsMissing)
        {
            return NotApplicable;
        }

        return Verdict(key, $"{stated}",
            from place in places
            let figures = onPlans(place).Known().ToList()
            where figures.Count > 0
            select (figures.Exists(figure => Abs(figure - stated) <= tolerance), $"{figures[0]}"));
    }

    /// <summary>Engineers round a tributary area, and differ on what it includes, so it has a range and 10% to spare.</summary>
    public Outcome FloorArea(Quantity stated, Func<TPlace, (Quantity Minimum, Quantity Maximum)> onPlans)
    {
        if (stated.IsMissing)
        {
            return NotApplicable;
        }

        var areas = places.Select(onPlans).ToList();
        var whereKnown = Verdict("floor_area", $"{stated}",
            from area in areas
            where area.Minimum.IsFinite
            select (stated >= 0.9 * area.Minimum && stated.MayBeAtMost(1.1 * area.Maximum), $"{area.Minimum}"));
        var lacking = Working.Needs([.. areas.SelectMany(area => new[] { area.Minimum, area.Maximum })]);
        return lacking.Length == 0 ? whereKnown : whereKnown.UndecidedIfMet("The plans do not give its area at every place.", lacking);
    }

    public Outcome Word<TWord>(string key, Fact<TWord> stated, Func<TPlace, IEnumerable<TWord>> onPlans)
        where TWord : notnull
    {
        static string Text(TWord word) => word switch
        {
            true => "yes",
            false => "no",
            _ => $"{new Fact<TWord>(word)}",
        };

        if (!stated.IsGiven)
        {
            return NotApplicable;
        }

        return Verdict(key, Text(stated.Value),
            from place in places
            let words = onPlans(place).ToList()
            where words.Count > 0
            select (words.Contains(stated.Value), Text(words[0])));
    }

    /// <summary>Any other fact, with its own test of a place and its own words for what the plans give there.</summary>
    public Outcome Other(string key, string stated, Func<TPlace, bool> fits, Func<TPlace, string> onPlans) =>
        Verdict(key, stated, places.Select(place => (fits(place), onPlans(place))));

    private static Outcome Verdict(string key, string stated, IEnumerable<(bool Fits, string OnPlans)> atEachPlace)
    {
        var results = atEachPlace.ToList();
        if (results.Count == 0)
        {
            return NotApplicable;
        }

        var misfits = results.Where(place => !place.Fits).Select(place => place.OnPlans).ToList();
        if (misfits.Count == 0)
        {
            return Met($"Its {key} agrees with the plans.").At(key);
        }

        var others = string.Join(" or ", misfits.Distinct().Order(StringComparer.Ordinal).Take(4));
        var remedy = $"Correct the plans if they are wrong. Otherwise leave {key} out, since the member is checked by the plans.";
        if (misfits.Count < results.Count)
        {
            return Advise($"It states {key}: {stated}, but at some of its places the plans give {others}.", remedy).At(key);
        }

        return Broken($"It states {key}: {stated}, but the plans give {others}.", remedy).At(key);
    }
}
