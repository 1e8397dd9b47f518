using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;
using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults of a floor's slabs and their openings, and of slabs and bays that overlap.</summary>
internal sealed class SlabChecks(Floor floor, PlanFaults faults)
{
    private const int MostSidesTried = 8;

    private readonly OutlineChecks outlines = new(floor.Building.Grid, faults);

    public void Run()
    {
        var areBaysSound = floor.Bays.All(faults.IsSound);
        if (areBaysSound && floor.Bays.Any(bay => bay.HasNamedEnd))
        {
            areBaysSound = CheckBays();
        }

        List<Area> areas = [.. floor.Slabs.Where(faults.IsSound).Select(AreaOf).OfType<Area>()];
        if (areas.Count > 0 && areBaysSound)
        {
            areas.InsertRange(0, floor.BuiltBays().Select(bay => new Area(bay.Entry, bay.Box, Shapes.Polygon(bay.Box.Corners))));
        }

        foreach (var (slab, other) in faults.Clashes(areas, area => area.Box, (a, b) => a.Entry is PlanSlab && Overlap(a.Shape, b.Shape)))
        {
            faults.Refuse(slab.Entry, other.Entry is Bay bay
                ? $"the slab overlaps the bays {bay.From.Value}-{bay.To.Value}, on line {bay.Source.Line}; "
                    + "stop it at their edge, or leave the bays that it covers `open: yes`"
                : $"the slab overlaps slab {((PlanSlab)other.Entry).Mark.Name}, on line {other.Entry.Source.Line}; "
                    + "stop one at the edge of the other, or give one an opening for the other to fill");
        }
    }

    /// <summary>Whether an area is anywhere wider than the tolerance, and so is more than two edges that were meant to meet.</summary>
    private static bool HasBreadth(Geometry area) => area.Area > 0 && !area.Buffer(-PlanPoint.Tolerance / 2).IsEmpty;

    private static bool Overlap(Geometry a, Geometry b) => !AreParted(a.Coordinates, b.Coordinates) && HasBreadth(a.Intersection(b));

    // Most neighbors lie on either hand of one of the first few sides, which is far quicker to see than their intersection.
    private static bool AreParted(Coordinate[] a, Coordinate[] b) =>
        a.Zip(a.Skip(1), (start, end) => new PlanLine(start.ToPlan(), end.ToPlan())).Take(MostSidesTried).Any(side =>
        {
            var across = side.Direction.Left;
            double Offset(Coordinate point) => across.Dot(point.ToPlan());
            return Math.Min(a.Max(Offset) - b.Min(Offset), b.Max(Offset) - a.Min(Offset)) <= PlanPoint.Tolerance;
        });

    private static bool Overlap(PlanBox a, PlanBox b) =>
        Math.Min(a.High.X, b.High.X) - Math.Max(a.Low.X, b.Low.X) > PlanPoint.Tolerance
        && Math.Min(a.High.Y, b.High.Y) - Math.Max(a.Low.Y, b.Low.Y) > PlanPoint.Tolerance;

    // An entry overrides whole bays. One that covers part of another's bay would leave two slabs in one place.
    private bool CheckBays()
    {
        List<(Bay Entry, PlanBox Box)> bays =
            [.. floor.Bays.SelectMany(bay => bay.Boxes(), (bay, box) => (bay, box)).DistinctBy(each => each.box)];
        foreach (var ((later, _), (earlier, _)) in faults.Clashes(bays, bay => bay.Box, (a, b) => Overlap(a.Box, b.Box)))
        {
            faults.Refuse(
                later,
                $"it covers only part of a bay of {earlier.From.Value}-{earlier.To.Value}, on line {earlier.Source.Line}; "
                + "add a grid line there, or write that part of the floor under slabs and beams");
        }

        return floor.Bays.All(faults.IsSound);
    }

    private Area? AreaOf(PlanSlab slab)
    {
        if (slab.Mark is FlatSlab && slab.Spans.IsGiven)
        {
            faults.Refuse(
                slab, nameof(slab.Spans), $"{slab.Mark.Name} is a flat slab, which spans both ways; remove spans, or name a slab");
        }

        if (outlines.FaultOf(slab.Outline) is { } fault)
        {
            faults.Refuse(slab, nameof(slab.Outline), fault);
            return null;
        }

        if (slab.Openings.Count > 1 && slab.Openings.All(opening => opening.Outline.Count == 1))
        {
            faults.Refuse(slab, nameof(slab.Openings), "each opening is a list of its own; write two brackets, as in [[P1, P2, P3, P4]]");
            return null;
        }

        return LessOpenings(slab, Shapes.Polygon(slab.Corners)) is { } shape ? new(slab, PlanBox.Around(slab.Corners), shape) : null;
    }

    private Geometry? LessOpenings(PlanSlab slab, Polygon whole)
    {
        List<Area> openings = [.. slab.Openings.Where(faults.IsSound).Select(opening => AreaOf(opening, whole)).OfType<Area>()];
        foreach (var (later, earlier) in faults.Clashes(openings, opening => opening.Box, (a, b) => Overlap(a.Shape, b.Shape)))
        {
            faults.Refuse(later.Entry, $"the opening overlaps openings{earlier.Entry.Name}; give the two one outline");
        }

        if (!slab.Openings.All(faults.IsSound))
        {
            return null;
        }

        var rest = openings.Count == 0 ? whole : whole.Difference(UnaryUnionOp.Union(openings.ConvertAll(each => each.Shape)));
        if (openings.Count > 0 && !HasBreadth(rest))
        {
            faults.Refuse(slab, nameof(slab.Openings), "they leave nothing of the slab; remove them, or the slab");
            return null;
        }

        return rest;
    }

    private Area? AreaOf(SlabOpening opening, Polygon slab)
    {
        if (outlines.FaultOf(opening.Outline) is { } fault)
        {
            faults.Refuse(opening, fault);
            return null;
        }

        var shape = Shapes.Polygon(opening.Corners);
        if (HasBreadth(shape.Difference(slab)))
        {
            faults.Refuse(opening, Overlap(shape, slab)
                ? "the opening crosses the edge of its slab; stop it at the edge, and give any other slab its own part"
                : "the opening lies outside its slab; check where its corners lie, or list it under the slab that it is in");
        }

        return faults.IsSound(opening) ? new(opening, PlanBox.Around(opening.Corners), shape) : null;
    }

    private sealed record Area(Entry Entry, PlanBox Box, Geometry Shape);
}
