using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The walls of the frame and their footings, under one code's loads.</summary>
internal static class WallDemands
{
    public static IEnumerable<ISubject> Of(AnalyzedFrame frame, LiveLoads liveLoads) => [];
}
