namespace RcCheck.Mechanics;

/// <summary>Moment coefficients are for supports that stay level. This finds the spans whose supports do not.</summary>
internal static class YieldingSupports
{
    // As shares of the simple-span moment. On level supports, equal spans sag by at most 0.36 within the run and 0.64 at its ends,
    // and hog by at most 1; the coefficients allow 0.5, 0.57 to 0.8, and 0.67 to 1.
    private const double InteriorSagging = 0.625;
    private const double EndSagging = 0.8;
    private const double Hogging = 1.1;

    /// <summary>
    /// Whether a support of the run stands on a transfer, or dead load alone bends the span well beyond the coefficients.
    /// </summary>
    public static bool Under(LoadedSpan span, PlaceGroup<AnalyzedSpan> group) =>
        group.Carriers.OfType<FramedSpan>().Any(RestsOnTransfer) || (group.IsKnown && IsBentBeyond(span, group.Forces[0]));

    private static bool RestsOnTransfer(FramedSpan span) =>
        span.Run.Spans.Any(each => StandsOnTransfer(each.AtStart?.On) || StandsOnTransfer(each.AtEnd?.On));

    private static bool StandsOnTransfer(Carrier? support) => support switch
    {
        FramedColumn { Foot.On: var below } => IsTransfer(below),
        FramedWall wall => wall.Seats.Exists(seat => IsTransfer(seat.On)),
        _ => false,
    };

    private static bool IsTransfer(Carrier below) => below is FramedSpan { LiesOn: null } or FlatPlate || StandsOnTransfer(below);

    private static bool IsBentBeyond(LoadedSpan span, AnalyzedSpan forces)
    {
        if (Continuity.Of(span) is not { Spans.Count: > 1 } run)
        {
            return false;
        }

        var (from, to) = (span.Site.Start.Width.Raw / 2, span.Span.Raw - (span.Site.End.Width.Raw / 2));
        var simple = forces.Stations.Max(station => station.SimpleMoment.Dead);
        return forces.Stations.Where(station => station.At > from - 1e-3 && station.At < to + 1e-3).Any(station =>
            station.Moment.Dead > (run.IsEndSpan ? EndSagging : InteriorSagging) * simple || -station.Moment.Dead > Hogging * simple);
    }
}
