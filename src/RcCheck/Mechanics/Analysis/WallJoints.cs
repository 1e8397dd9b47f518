using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Joins the nodes of a floor to the rigid top of a wall, by springs that stand for the wall's give around each.</summary>
internal sealed class WallJoints
{
    /// <summary>A beam turns in the plane of a wall against E·t times this many square inches: about the square of its depth.</summary>
    private const double Embedment = 900;

    /// <summary>The edge of a wall turns under one beam's moment against about this many times its rigidity per inch.</summary>
    private const double LocalTurn = 3;

    /// <summary>A flat plate turns the whole edge, so its springs are ten times the 4EI/h of the strip of wall at each node.</summary>
    private const double StripTurn = 40;

    /// <summary>A beam's moment spreads over its bearing and this many wall thicknesses, like its load (ACI 318-19 11.2.3.1).</summary>
    private const double Spread = 4;

    private readonly List<(Freedom Turn, double PerInch)> across = [];

    public WallJoints(FramedWall wall, FloorNode top, StructureModel model)
    {
        var floor = model.FloorOf(wall);
        var line = wall.Line;
        var thickness = Rigidities.Thickness(wall);
        var bearing = model.Rigidities.Modulus(wall.Member) * thickness;
        var ofPlates = WallFoot.Tributaries(line, floor.PlatePointsOn(line)).ToList();
        var held = floor.JointsOn(wall).Concat(ofPlates.Select(share => share.At)).DistinctBy(point => point.Key).ToList();
        foreach (var point in held.Concat(Meetings(wall)).DistinctBy(point => point.Key))
        {
            model.System.AddSpring(floor.Nodes.At(point).Rise - top.CarriedTo(line.Nearest(point)).Rise, bearing);
        }

        if (wall.IsMasonry)
        {
            return;
        }

        var strips = ofPlates.ToDictionary(share => share.At.Key, share => share.Length);
        foreach (var point in held)
        {
            Freedom Turn(PlanPoint direction) => floor.Nodes.At(point).Slope(direction) - top.Slope(direction);
            var own = Rigidity(wall, model);
            var both = own + (WallOver(wall, point) is { } upper ? Rigidity(upper, model) : 0);
            var web = WebAt(wall, point);
            var strip = strips.GetValueOrDefault(point.Key);
            var stiffness = both * Math.Max(StripTurn * strip, strip > 0 && web is null ? 0 : LocalTurn * Rigidities.Height(wall.Level));
            model.System.AddSpring(Turn(line.Direction), bearing * Embedment);
            model.System.AddSpring(Turn(line.Direction.Left), stiffness);
            if (web is not null || strip > 0)
            {
                var width = web is null ? strip : Math.Min(web.Value + (Spread * thickness), line.Length);
                across.Add((Turn(line.Direction.Left), stiffness * own / both / width));
            }
        }
    }

    /// <summary>The moment per inch under each beam and each node of a plate. A wall above takes its share of it.</summary>
    public Effect[] AcrossPerInch(Displacements moved, LoadCases cases) =>
        [.. across.Select(joint => cases.Summed(moved.Of(joint.Turn, joint.PerInch)))];

    /// <summary>EI/h of an inch of a wall, bent across its thickness.</summary>
    private static double Rigidity(FramedWall wall, StructureModel model) => model.Rigidities.UprightShare
        * model.Rigidities.Modulus(wall.Member) * Math.Pow(Rigidities.Thickness(wall), 3) / 12 / Rigidities.Height(wall.Level);

    private static FramedWall? WallOver(FramedWall wall, PlanPoint point) => wall.Level.Above?.Walls.Find(upper =>
        upper is { IsStanding: true, IsMasonry: false } && upper.Line.IsInLineWith(wall.Line) && upper.Line.Nearest(point).IsAt(point));

    private static double? WebAt(FramedWall wall, PlanPoint point) => wall.Carries.Where(carried => carried.At.IsAt(point))
        .Select(carried => carried.Member).OfType<FramedSpan>().Max(double? (span) => Rigidities.Size(span.Member.Width, 0));

    /// <summary>The columns that the wall runs into, and the points where it meets other walls.</summary>
    private static IEnumerable<PlanPoint> Meetings(FramedWall wall)
    {
        var level = wall.Level;
        var columns = level.Columns.Where(column => column.IsStanding && column.Covers(wall.Line.Nearest(column.At)));
        var place = level.Walls.IndexOf(wall);

        // Both walls must name the very same point.
        var walls = level.Walls.Select((other, i) => (other.IsStanding, i.CompareTo(place)) switch
        {
            (true, < 0) => Meeting(other.Line, wall.Line),
            (true, > 0) => Meeting(wall.Line, other.Line),
            _ => null,
        });
        return columns.Select(column => column.At).Concat(walls.OfType<PlanPoint>());
    }

    private static PlanPoint? Meeting(PlanLine first, PlanLine second) =>
        new[] { first.Start, first.End, second.Start, second.End, first.Crossing(second) }
            .FirstOrDefault(point => point is { } at && first.Nearest(at).IsAt(at) && second.Nearest(at).IsAt(at));
}
