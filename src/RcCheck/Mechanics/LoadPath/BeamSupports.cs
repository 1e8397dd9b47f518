using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Finds what the beams of one floor rest on: columns, walls, and one another.</summary>
internal static class BeamSupports
{
    /// <summary>No support is wider than twice this many inches, so nothing farther from a beam can meet it.</summary>
    private const double Search = 48;

    public static void Find(IReadOnlyList<BeamRun> runs, PlanIndex<FramedColumn> columns, PlanIndex<FramedWall> walls)
    {
        foreach (var run in runs)
        {
            RestOnColumns(run, columns.Near(run.Line.Around(PlanPoint.Tolerance)));
            RestOnWalls(run, [.. walls.Near(run.Line.Around(PlanPoint.Tolerance))]);
        }

        var index = new PlanIndex<(int Index, BeamRun Run)>(runs.Index(), each => each.Run.Line.Around(Search));
        foreach (var (number, run) in runs.Index())
        {
            foreach (var (_, other) in index.Near(run.Line.Around(0)).Where(each => each.Index > number))
            {
                Meet(run, other);
            }
        }

        Settle(runs);
        foreach (var run in runs)
        {
            // A beam whose girders do not stand still spans between them, and is checked so.
            bool Carries(BeamRun? lower) => lower is not null && lower != run && (lower.IsStanding || !run.IsStanding);
            foreach (var meeting in run.Meetings.Where(meeting => Carries(meeting.Lower)))
            {
                AddRest(run, new(meeting.At, meeting.Lower!.HalfWidthAt(meeting.At), null, meeting.Lower));
            }
        }
    }

    private static void RestOnColumns(BeamRun run, IEnumerable<FramedColumn> columns)
    {
        foreach (var column in columns)
        {
            var isOnLine = Math.Abs(run.Line.Beside(column.At)) < 1e-6;
            var point = isOnLine ? column.At : run.Line.At(run.Line.Along(column.At));
            var reach = column.ReachAlong(run.Line.Direction);
            if (column.Covers(point) && run.Reaches(point, reach))
            {
                AddRest(run, new(point, reach, column));
            }
        }
    }

    private static void RestOnWalls(BeamRun run, List<FramedWall> walls)
    {
        var line = run.Line;
        var beneath = walls.FindAll(wall => line.IsInLineWith(wall.Line, wall.HalfThickness + PlanPoint.Tolerance));
        foreach (var wall in walls.Except(beneath))
        {
            if (line.Crossing(wall.Line) is { } point && run.Reaches(point, wall.HalfThickness)
                && wall.Line.DistanceTo(point) <= run.HalfWidthAt(point) + PlanPoint.Tolerance)
            {
                AddRest(run, new(point, wall.HalfThickness, wall));
            }
        }

        foreach (var wall in beneath)
        {
            var from = Math.Max(Math.Min(line.Along(wall.Line.Start), line.Along(wall.Line.End)), 0);
            var to = Math.Min(Math.Max(line.Along(wall.Line.Start), line.Along(wall.Line.End)), line.Length);
            if (to >= from - PlanPoint.Tolerance)
            {
                AddRest(run, new(line.At(from), 0, wall));
                AddRest(run, new(line.At(to), 0, wall));
                run.OnWalls.Add((wall, from, to));
            }
        }
    }

    // Supports that overlap are one, and the first found is kept: a column before a wall, and a wall before a beam.
    private static void AddRest(BeamRun run, BeamRun.Rest rest)
    {
        if (!run.Rests.Exists(other => other.At.DistanceTo(rest.At) <= other.Reach + rest.Reach + PlanPoint.Tolerance))
        {
            run.Rests.Add(rest);
        }
    }

    private static void Meet(BeamRun one, BeamRun other)
    {
        if (one.Line.Crossing(other.Line) is not { } point
            || !one.Reaches(point, other.HalfWidthAt(point)) || !other.Reaches(point, one.HalfWidthAt(point)))
        {
            return;
        }

        var isOneHeld = IsHeldAt(one, point);
        var isOtherHeld = IsHeldAt(other, point);
        if (isOneHeld && isOtherHeld)
        {
            return;
        }

        var meeting = new BeamRun.Meeting(one, other, point);
        meeting.Lower = (isOneHeld, isOtherHeld) switch
        {
            (true, _) => one,
            (_, true) => other,
            _ => Lower(one, other, point),
        };
        one.Meetings.Add(meeting);
        other.Meetings.Add(meeting);
    }

    private static bool IsHeldAt(BeamRun run, PlanPoint point) =>
        run.Rests.Exists(rest => rest.At.DistanceTo(point) <= rest.Reach + PlanPoint.Tolerance)
        || run.OnWalls.Exists(length => run.Line.Along(point) >= length.From && run.Line.Along(point) <= length.To);

    /// <summary>
    /// The beams within a bay rest on its girders. Otherwise the shallower rests on the deeper; of two equally deep, one that ends
    /// rests on one that goes by, and then a beam on a girder. Where nothing tells them apart, neither is the other's support.
    /// </summary>
    private static BeamRun? Lower(BeamRun one, BeamRun other, PlanPoint point)
    {
        var canCompareDepths = new[] { one, other }.All(run => run.PieceAt(run.Line.Along(point)).Beam.Depth.IsGiven);
        (bool, double, bool, bool) Standing(BeamRun run, BeamRun beside)
        {
            var distance = run.Line.Along(point);
            var piece = run.PieceAt(distance);
            var isOnBayLine = piece.Rank.Origin is BeamOrigin.BayBeam or BeamOrigin.BayGirder
                && beside.PieceAt(beside.Line.Along(point)).Rank.Origin == BeamOrigin.WithinBay;
            var goesBy = Math.Min(distance, run.Line.Length - distance) > beside.HalfWidthAt(point) + PlanPoint.Tolerance;
            return (isOnBayLine, canCompareDepths ? Math.Round(piece.Beam.Depth.Raw, 3) : 0, goesBy, piece.Beam is Girder);
        }

        return Standing(one, other).CompareTo(Standing(other, one)) switch
        {
            > 0 => one,
            < 0 => other,
            _ => null,
        };
    }

    /// <summary>Works up from the columns and walls to the runs that stand, trying the plainest way to stand first.</summary>
    private static void Settle(IReadOnlyList<BeamRun> runs)
    {
        int Supports(BeamRun run, Func<BeamRun.Meeting, bool> counts) => run.Rests.Count + run.Meetings.Count(counts);
        bool OnTwo(BeamRun run) => Supports(run, meeting => meeting.Lower is { IsStanding: true } lower && lower != run) >= 2;
        bool OnAnyStanding(BeamRun run, int least)
        {
            if (Supports(run, meeting => meeting.OtherThan(run).IsStanding) < least)
            {
                return false;
            }

            foreach (var meeting in run.Meetings.Where(meeting => meeting.OtherThan(run).IsStanding))
            {
                meeting.Lower = meeting.OtherThan(run);
            }

            return true;
        }

        bool IsBuiltIn(BeamRun run) => run.Rests is [{ On: not FramedWall { IsMasonry: true } }];
        Func<BeamRun, bool>[] ways =
        [
            OnTwo,
            run => OnAnyStanding(run, least: 2),
            IsBuiltIn,
            run => run.Rests.Count == 0 && OnAnyStanding(run, least: 1),
        ];
        for (var way = 0; way < ways.Length;)
        {
            var found = runs.Where(run => !run.IsStanding && ways[way](run)).ToList();
            found.ForEach(run => run.IsStanding = true);
            way = found.Count > 0 ? 0 : way + 1;
        }
    }
}
