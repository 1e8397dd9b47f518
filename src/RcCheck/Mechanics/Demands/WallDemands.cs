using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The concrete walls and the wall footings, in the frame or alone, under one code's loads.</summary>
internal static class WallDemands
{
    public static IEnumerable<ISubject> Of(
        AnalyzedFrame frame, LiveLoads liveLoads, IReadOnlyList<Member> alone, IReadOnlyList<LoadedFooting> columnFootings)
    {
        var all = new List<LoadedWallFooting>();
        LoadedWallFooting Footing(WallFooting member, WallTakedown? takedown, WallLoading? analyzed = null, ISubject? first = null) =>
            new(member, takedown) { Derived = analyzed, FirstCheck = first, WallFootings = all, ColumnFootings = columnFootings };

        List<LoadedWall> walls = [];
        List<LoadedWallFooting> again = [];
        foreach (var site in frame.Frame.Walls)
        {
            var takedown = new WallTakedown(site, liveLoads);
            var analysis = WallUnderAnalysis.Of(frame, takedown);
            var greater = analysis?.PeakBeyondTakedown();
            if (site.Wall.Member is Wall wall)
            {
                walls.Add(new(wall, takedown));
                var moments = analysis?.MomentsAcross() ?? [];
                if (greater is not null || moments.Count > 0)
                {
                    walls.Add(new(wall, takedown) { Derived = greater, FrameMoments = moments, FirstCheck = walls[^1] });
                }
            }

            if (site.Wall.Foundation is { } footing)
            {
                all.Add(Footing(footing, takedown));
                again.AddRange(greater is null ? [] : [Footing(footing, takedown, greater, all[^1])]);
            }
        }

        walls.AddRange(alone.OfType<Wall>().Select(wall => new LoadedWall(wall)));
        all.AddRange(alone.OfType<WallFooting>().Select(footing => Footing(footing, null)));
        foreach (var footing in columnFootings)
        {
            footing.WallFootings = all;
        }

        return [.. walls, .. all, .. again, .. all.Concat(again).Select(footing => new FootingPlan(footing))];
    }
}
