using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The beams, girders and slab strips of the frame, under one code's loads.</summary>
internal static class SpanDemands
{
    public static IEnumerable<ISubject> Of(AnalyzedFrame frame, LiveLoads liveLoads)
    {
        var spans = frame.Frame.Runs.SelectMany(run => new SpanRun(run.Sites, run.Places, liveLoads).Spans).ToList();
        return spans.Concat<ISubject>(PlacedSpans.Of(spans));
    }
}
