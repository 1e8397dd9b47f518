using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The flat slabs of the frame, under one code's loads.</summary>
internal static class PlateDemands
{
    public static IEnumerable<ISubject> Of(AnalyzedFrame frame, LiveLoads liveLoads)
    {
        var panels = frame.Frame.Panels.Select(panel => new LoadedPanel(panel.Site, panel.Places, liveLoads)).ToList();
        var byPlace = panels.SelectMany(panel => panel.Places.Select(place => (place, panel))).ToDictionary();
        var plates = frame.Frame.Plates.Select(plate => new LoadedPlate(plate, frame, liveLoads, byPlace)).ToList();
        return panels.Concat(plates.SelectMany(plate => plate.Subjects()));
    }
}
