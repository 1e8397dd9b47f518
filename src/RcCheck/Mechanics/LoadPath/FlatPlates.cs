using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Joins the flat slabs of a floor into plates, and gives their supports the tributary loads of the takedown.</summary>
internal sealed class FlatPlates(FloorPath floor)
{
    /// <summary>Finds the plates. Their loads wait until all that stands on them is known.</summary>
    public void Find()
    {
        static bool IsFlat(SlabArea area) => area.Fill.Slab is FlatSlab;
        IEnumerable<SlabArea> Adjoining(SlabArea area) => floor.Slabs.Near(area.Shape.EnvelopeInternal)
            .Where(other => IsFlat(other) && other.Shape.IsWithinDistance(area.Shape, 1e-3));
        foreach (var areas in Groups.Of(floor.Level.Slabs.FindAll(IsFlat), Adjoining))
        {
            var plate = new FlatPlate(floor.Level, areas[0].Place, areas);
            var touching = areas.SelectMany(area =>
                floor.ColumnsTouching(area.Shape).Concat(floor.LinesTouching(area.Shape).Select(support => support.Carrier)));
            plate.Supports.AddRange(touching.Where(support => support.IsStanding).Distinct());
            plate.IsStanding = plate.Supports.Count > 0;
            floor.Level.Plates.Add(plate);
            areas.ForEach(area => area.IsPlainPanel = IsOnCornerColumnsAlone(area));
        }
    }

    public void Carry()
    {
        foreach (var plate in floor.Level.Plates)
        {
            if (!plate.IsStanding)
            {
                floor.AddGap("The flat slab has no column, wall or beam to rest on", "columns", plate.Place);
                floor.LoadUnknown([plate], floor.Alike.Lacking(floor.Level.Floor, Measure.Force, "columns"));
                continue;
            }

            var nearest = NearestTo(plate);
            foreach (var area in plate.Areas)
            {
                if (area.IsPlainPanel)
                {
                    SendToCorners(area, area.Box!.Value);
                }
                else
                {
                    nearest.Spread(area.Shape, area.Fill.Carried, LoadKind.PlateShare);
                }
            }

            foreach (var (line, load) in plate.DirectLoads)
            {
                foreach (var (part, factor) in AppliedLoads.InShortLengths(line))
                {
                    nearest.Send(load, part, factor, LoadKind.PlateShare);
                }
            }
        }
    }

    /// <summary>The supports of a plate, for finding the nearest.</summary>
    public static NearestSupports NearestTo(FlatPlate plate) => new(
        plate.Supports.OfType<FramedWall>().Select(LineSupport.Of).Concat(plate.Supports.OfType<FramedSpan>().Select(LineSupport.Of)),
        plate.Supports.OfType<FramedColumn>());

    private static PlanLine[] SidesOf(PlanBox box) =>
        [.. box.Corners.Zip(box.Corners.Skip(1).Append(box.Low), (start, end) => new PlanLine(start, end))];

    // Beams along its sides are allowed, as marginal beams, if they too span from corner to corner.
    private bool IsOnCornerColumnsAlone(SlabArea area)
    {
        if (area.Box is not { } box)
        {
            return false;
        }

        var columns = floor.ColumnsTouching(area.Shape)
            .FindAll(column => area.Shape.IsWithinDistance(column.At.ToShape(), PlanPoint.Tolerance));
        bool IsCorner(PlanPoint point) => box.Corners.Any(point.IsAt);
        bool KeepsOff(LineSupport support) => area.Shape.Intersection(support.Line.ToShape()).Length <= PlanPoint.Tolerance
            ? support.Carrier is FramedSpan || SidesOf(box).All(side => support.Under(side) is null)
            : support.Carrier is FramedSpan && IsCorner(support.Line.Start) && IsCorner(support.Line.End)
                && SidesOf(box).Any(side => support.Under(side) is not null);
        return columns.Count == 4 && columns.TrueForAll(column => IsCorner(column.At))
            && floor.LinesTouching(area.Shape).TrueForAll(KeepsOff);
    }

    /// <summary>
    /// A quarter goes to each corner. A beam along a side is designed for a quarter of the panel as well, or for half where beams
    /// lie on two opposite sides and no others share the load.
    /// </summary>
    private void SendToCorners(SlabArea area, PlanBox box)
    {
        var whole = box.Length(Axis.X) * box.Length(Axis.Y);
        var center = (box.Low + box.High) * 0.5;
        foreach (var corner in box.Corners)
        {
            floor.ColumnAt(corner)!.Loads.Add(new(area.Fill.Carried, 0, 0, whole / 4, whole / 4, center, LoadKind.PlateShare));
        }

        var sides = SidesOf(box);
        var beams = Array.ConvertAll(sides, side =>
            floor.Lines.Near(side.Around(0)).FirstOrDefault(support => support.Under(side) is not null));
        bool HasPair(int side) => beams[side % 2] is not null && beams[(side % 2) + 2] is not null;
        for (var i = 0; i < sides.Length; i++)
        {
            var share = whole / (HasPair(i) && !HasPair(i + 1) ? 2 : 4);
            beams[i]?.Take(area.Fill.Carried, sides[i], share, share, center, LoadKind.PanelShare);
        }
    }
}
