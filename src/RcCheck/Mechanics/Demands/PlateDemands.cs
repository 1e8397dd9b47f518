using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The flat slabs of the frame, under one code's loads.</summary>
internal static class PlateDemands
{
    public static IEnumerable<ISubject> Of(AnalyzedFrame frame, LiveLoads liveLoads) =>
        frame.Frame.Panels.Select(panel => new LoadedPanel(panel.Site, panel.Places, liveLoads));
}
