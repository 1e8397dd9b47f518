using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>The faults of the plans that no one entry can see. The building may be half read.</summary>
internal sealed class PlanChecks(Building building, PlanFaults faults)
{
    private const double NarrowestUsualBay = 12;

    public void Run()
    {
        CheckOrder(building.Grid.X);
        CheckOrder(building.Grid.Y);
        if (!faults.IsSound(building.Grid) || !IsWithinLimits())
        {
            return;
        }

        var placements = new PlacementChecks(building, faults);
        placements.CheckWords();
        new NamedPointChecks(building.Grid, faults).Run();
        new PointUseChecks(building, faults).Run();
        foreach (var floor in building.Floors)
        {
            new SlabChecks(floor, faults).Run();
            new LineChecks(floor, faults).Run();
            placements.CheckColumns(floor);
        }

        placements.CheckFoundations();
        new WallFootingChecks(building, faults).Run();
    }

    // A slab and a beam for each space, and two girders. Spaces past their own limit have an error already.
    private static double MembersInEach(Bay bay) => 2 + (bay.Beams.Spaces.Raw is <= 100 and var spaces ? 2 * spaces : 1);

    private static int PointsListedBy(Floor floor) => (2 * floor.Walls.Count) + floor.Beams.Sum(beam => beam.Through.Count)
        + floor.Slabs.Sum(slab => slab.Outline.Count + slab.Openings.Sum(opening => opening.Outline.Count));

    private bool IsWithinLimits()
    {
        var placed = 0.0;
        var columns = 0.0;
        var listed = 0;
        foreach (var floor in building.Floors)
        {
            // A column goes on down through floors that have no bay beside it.
            columns = Math.Max(columns, floor.Bays.Select(bay => bay.Count).DefaultIfEmpty().Max());
            placed += columns + floor.Columns.Sum(placement => placement.At.Count) + floor.Bays.Sum(bay => bay.Count * MembersInEach(bay));
            placed += floor.Slabs.Count + floor.Beams.Count + floor.Walls.Count;
            listed += PointsListedBy(floor);
            if (placed > InputLimits.PlacedMembers || listed > InputLimits.ListedPoints)
            {
                var limit = listed > InputLimits.ListedPoints
                    ? $"{InputLimits.ListedPoints:N0} points in its slabs, beams and walls"
                    : $"{InputLimits.PlacedMembers:N0} placed members";
                faults.Diagnostics.Error(floor.Source, $"by this floor the frame is past the limit of {limit}; check it in parts");
                return false;
            }
        }

        return true;
    }

    /// <summary>Lines that are out of order, or very close, are what comes of giving each bay's width for its line's distance.</summary>
    private void CheckOrder(IReadOnlyList<Labelled> lines)
    {
        var isRising = lines.Count > 1 && lines[1].Value.Raw > lines[0].Value.Raw;
        for (var i = 1; i < lines.Count; i++)
        {
            var (before, line) = (lines[i - 1], lines[i]);
            var step = (line.Value.Raw - before.Value.Raw) * (isRising ? 1 : -1);
            if (step != 0 && step < NarrowestUsualBay)
            {
                var fault = step < 0 ? $"is out of order after {before.Label}" : $"is less than a foot from {before.Label}";
                faults.Diagnostics.Warning(
                    line.Source, $"grid: line {line.Label} at {line.Value} {fault}; give each line's distance from the origin");
                return;
            }
        }
    }
}
