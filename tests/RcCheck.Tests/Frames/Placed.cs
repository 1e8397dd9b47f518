using RcCheck.Input;
using RcCheck.Mechanics;

namespace RcCheck.Tests.Frames;

/// <summary>Finds the members of a building as the takedown loads them, with no live load reduced.</summary>
internal static class Placed
{
    public static double Plf(RcCheck.Model.Quantity load) => Math.Round(load.Value * 12, 6);

    public static Frame FrameOf(string yaml)
    {
        var file = BuildingFile.Parse(yaml, "frame.yaml");
        Assert.True(file.IsValid, string.Join('\n', file.Diagnostics));
        return Frame.Of(file.Building);
    }

    public static T At<T>(string yaml, string place, string mark = null)
        where T : Loaded
    {
        var frame = FrameOf(yaml);
        return Demands.Of(frame.Layout.Building, frame, new()).OfType<T>().Single(subject =>
            subject.FirstCheck is null && (mark ?? subject.Entry.Name) == subject.Entry.Name
            && subject.Places.Any(each => each.ToString() == place));
    }
}
