using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The concrete walls and the wall footings, in the frame or alone, under one code's loads.</summary>
internal static class WallDemands
{
    public static IEnumerable<ISubject> Of(
        AnalyzedFrame frame, LiveLoads liveLoads, IReadOnlyList<Member> alone, IReadOnlyList<LoadedFooting> columnFootings)
    {
        var all = new List<LoadedWallFooting>();
        var above = new WallsAbove(frame.Frame, liveLoads);
        LoadedWallFooting Footing(WallFooting member, WallTakedown? takedown, WallLoading? load = null, ISubject? first = null) =>
            new(member, takedown)
            {
                Derived = load,
                Above = takedown is null ? [] : above.StatedOn(member, takedown),
                FirstCheck = first,
                WallFootings = all,
                ColumnFootings = columnFootings,
            };

        List<LoadedWall> walls = [];
        List<LoadedWallFooting> again = [];
        foreach (var site in frame.Frame.Walls)
        {
            var takedown = new WallTakedown(site, liveLoads);
            var analysis = WallUnderAnalysis.Of(frame, takedown);
            var greater = analysis?.PeakBeyondTakedown();
            WallLoading? handedDown = null;
            if (site.Wall.Member is Wall wall)
            {
                var stated = above.StatedOn(wall, takedown);
                walls.Add(new(wall, takedown) { Above = stated });
                handedDown = walls[^1].Loading;
                var moments = above.WithOffset(site.Wall, analysis?.MomentsAcross() ?? []);
                if (greater is not null || moments.Count > 0)
                {
                    walls.Add(new(wall, takedown) { Derived = greater, Above = stated, FrameMoments = moments, FirstCheck = walls[^1] });
                }
            }

            if (site.Wall.Foundation is { } footing)
            {
                all.Add(Footing(footing, takedown, handedDown));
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
