using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The shortest critical section around a support, less what the edges of the slab and the openings near it take away. Its points are
/// measured from the center of the support, along the support's own axes.
/// </summary>
internal sealed class PunchingPerimeter
{
    private static readonly PlanPoint[] Outward = [new(0, -1), new(1, 0), new(0, 1), new(-1, 0)];

    private readonly ConcurrentDictionary<PlanPoint, double> rooms = [];
    private readonly PlatePlan plan;
    private readonly PlanRectangle support;

    /// <summary>Half the size of the column or the wall, which is less than the support where that is a drop panel.</summary>
    private readonly PlanPoint column;

    /// <summary>Finds the section.</summary>
    /// <param name="plan">The plate.</param>
    /// <param name="support">The column, capital or drop panel, or the end of a wall.</param>
    /// <param name="distance">How far the section lies from its faces.</param>
    /// <param name="openingsWithin">The distance from the faces within which an opening counts.</param>
    /// <param name="isWallEnd">Whether the wall goes on from the first face along x, so that there is no section there.</param>
    /// <param name="mayRunOut">Whether it may leave out a side by running on to an edge that is close by.</param>
    public PunchingPerimeter(PlatePlan plan, PlanRectangle support, double distance, double openingsWithin, bool isWallEnd, bool mayRunOut)
    {
        this.plan = plan;
        this.support = support;
        column = plan.Heads.Near(support.Center.Around(0)).FirstOrDefault(head => head.At == support.Center)?.Section.Half ?? support.Half;
        var edges = Edges();
        var choices = Array.ConvertAll(Outward, side => mayRunOut ? Distances(side, distance) : [distance]);

        // A section that runs out to three edges is one of one-way shear, and one that runs out to four is none at all.
        var (corners, sides) = (
            from below in choices[0]
            from right in choices[1]
            from above in choices[2]
            from left in isWallEnd ? [0] : choices[3]
            where new[] { below, right, above, left }.Count(each => each > distance) <= 2
            let box = new PlanBox((support.Half + new PlanPoint(left, below)) * -1, support.Half + new PlanPoint(right, above))
            select (box.Corners, Sides: Sides(box).Select((side, i) => isWallEnd && i == 3 ? [] : Kept(side, edges, IsInSlab)).ToList()))
            .OrderBy(each => each.Sides.TrueForAll(side => side.Count == 0))
            .ThenBy(each => Math.Round(each.Sides.Sum(side => side.Sum(piece => piece.Length)), 6)).First();
        RunsOut = corners.Any(corner =>
            Math.Max(Math.Abs(corner.X) - support.Half.X, Math.Abs(corner.Y) - support.Half.Y) > distance + 1e-6);
        Within = [.. corners.Select(support.At)];
        OpenSides = [.. Outward.Where((_, i) => sides[i].Sum(piece => piece.Length) < corners[i].DistanceTo(corners[(i + 1) % 4]) / 3)];
        var whole = sides.SelectMany(side => side).ToList();
        var around = PlanBox.Around(whole.SelectMany(piece => new[] { piece.Start, piece.End }).DefaultIfEmpty());
        Size = around.High - around.Low;
        var openings = OpeningsWithin(openingsWithin);
        var tangents = openings.Select(edge => new PlanLine(default, edge.Start)).Where(ray => ray.Length > 1e-6).ToList();
        Pieces = [.. whole.SelectMany(piece => Kept(piece, tangents, point => !IsShaded(point, openings)))];
        IsCutByOpening = Length < whole.Sum(piece => piece.Length) - 1e-6;
        Center = Pieces.Aggregate(default(PlanPoint), (sum, piece) => sum + (piece.Middle * (piece.Length / Length)));
    }

    public IReadOnlyList<PlanLine> Pieces { get; }

    /// <summary>The corners on the plan, counterclockwise, of the area that it goes around.</summary>
    public IReadOnlyList<PlanPoint> Within { get; }

    public double Length => Pieces.Sum(piece => piece.Length);

    /// <summary>Its centroid.</summary>
    public PlanPoint Center { get; }

    /// <summary>Its whole extent each way, whatever the openings.</summary>
    public PlanPoint Size { get; }

    /// <summary>The directions in which it has no side, since the slab stops.</summary>
    public IReadOnlyList<PlanPoint> OpenSides { get; }

    public bool IsCutByOpening { get; }

    /// <summary>Whether it runs on to an edge. It then leaves out the load of the overhang, and may not be the most stressed.</summary>
    public bool RunsOut { get; }

    /// <summary>
    /// Jc for a moment in one direction: the bending of each piece about the centroid, and the twisting of those along it.
    /// </summary>
    public double Inertia(PlanPoint direction, double depth) => Pieces.Sum(piece =>
    {
        var arm = (piece.Middle - Center).Dot(direction);
        var run = Math.Abs((piece.End - piece.Start).Dot(direction));
        return (depth * piece.Length * ((arm * arm) + (run * run / 12))) + (run * Math.Pow(depth, 3) / 12);
    });

    /// <summary>How far the slab goes on past one face of the support, to an edge or an opening.</summary>
    public double Room(PlanPoint outward) => rooms.GetOrAdd(outward, side => Room(side, plan.Covers));

    private static IEnumerable<PlanLine> Sides(PlanBox box) => ConvexPart.SidesOf(box.Corners);

    /// <summary>The parts of a line that pass a test, which can change only where some other lines, produced, cross it.</summary>
    private static List<PlanLine> Kept(PlanLine line, IEnumerable<PlanLine> others, Func<PlanPoint, bool> test)
    {
        var cuts = others.Select(line.Crossing).OfType<PlanPoint>().Select(line.Along).Where(at => at > 0 && at < line.Length)
            .Append(0).Append(line.Length).Order().ToList();
        return [.. cuts.Zip(cuts.Skip(1), (from, to) => new PlanLine(line.At(from), line.At(to)))
            .Where(part => part.Length > 1e-6 && test(part.Middle))];
    }

    private static bool IsShaded(PlanPoint point, List<PlanLine> openings) => openings.Exists(edge =>
        edge.Crossing(new(default, point)) is { } at && edge.DistanceTo(at) < 1e-6 && at.Dot(point) > 1e-6);

    /// <summary>A side lies at the usual distance, or is left out where the others can run on to an edge that is close by.</summary>
    private double[] Distances(PlanPoint outward, double usual) =>
        Room(outward, point => plan.IsNear(point, 1e-3)) is var room && room >= usual && room < 2 * (usual + support.Half.Length)
            ? [usual, room + StripCuts.Clear]
            : [usual];

    private double Room(PlanPoint outward, Func<PlanPoint, bool> isSlab)
    {
        var direction = support.At(outward) - support.Center;
        var face = support.Center + (direction * support.Reach(direction));
        double From(PlanPoint start) =>
            PlateReach.Crossings(start, direction, plan.Edges.Near(start.Around(plan.UsualSpan))).Append(0).Order()
            .FirstOrDefault(distance => !isSlab(start + (direction * (distance + StripCuts.Clear))), double.PositiveInfinity);
        return Enumerable.Range(-1, 3).Max(side => From(face + (direction.Left * (side * support.Reach(direction.Left)))));
    }

    private List<PlanLine> Edges() =>
        [.. plan.Edges.Near(support.Center.Around(plan.UsualSpan)).Select(Local), .. Sides(new(column * -1, column))];

    private PlanLine Local(PlanLine line) => new(support.OffsetOf(line.Start), support.OffsetOf(line.End));

    /// <summary>A slab whose edge is drawn through a column is taken to reach the column's outer face.</summary>
    private bool IsInSlab(PlanPoint point)
    {
        var drawnIn = new PlanPoint(Math.Abs(point.X) < column.X ? 0 : point.X, Math.Abs(point.Y) < column.Y ? 0 : point.Y);
        return plan.Covers(support.At(point)) || plan.Covers(support.At(drawnIn));
    }

    private List<PlanLine> OpeningsWithin(double distance)
    {
        var faces = Shapes.Polygon(support.Corners);
        return [.. plan.Openings.Where(opening => opening.Distance(faces) < distance - 1e-6).SelectMany(opening => opening.Edges())
            .Select(Local)];
    }
}
