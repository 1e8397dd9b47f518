using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Makes the slab areas of a floor, with their loads, from its bays and from the slabs that it writes out.</summary>
internal sealed class SlabAreas(Level level, PlanPlaces places, Alike alike)
{
    private readonly Occupancy own = Occupancy.Of(level.Floor);

    public IEnumerable<SlabArea> OfBays(List<(PlanBox Box, BayFraming Framing)> bays)
    {
        var occupancies = Occupancy.ByBay(level.Floor, own, places.Names);
        foreach (var (box, framing) in bays)
        {
            var area = OfBox(box, (ConcreteMember?)framing.Slab ?? framing.FlatSlab, occupancies[box], "bays");
            yield return framing.Beams is null ? area : new(area.Shape, area.Fill, area.Place)
            {
                Box = box,
                Key = area.Key,
                Spans = framing.Along.Across(),
                Spaces = framing.Spaces,
            };
        }
    }

    /// <summary>A written slab. A flat slab that is nothing but panels between four columns is divided into them, as bays are.</summary>
    public IEnumerable<SlabArea> Of(PlanSlab slab, IEnumerable<Polygon> shapes)
    {
        var occupancy = own.On(slab, places.Names);
        foreach (var shape in shapes)
        {
            var columns = slab.Mark is FlatSlab ? level.Columns.FindAll(column => column.Touches(shape)) : [];
            if (Panels(shape, columns) is [_, ..] panels)
            {
                foreach (var panel in panels)
                {
                    yield return OfBox(panel, slab.Mark, occupancy, "slabs");
                }

                continue;
            }

            var perColumn = alike.Distance(Math.Sqrt(shape.Area / Math.Max(columns.Count, 1)), "side of the area to a column");
            var place = places.Of(level, shape, places.Names.NameOf(slab.Outline));
            yield return new(shape, Fill(slab.Mark, occupancy, perColumn, perColumn), place)
            {
                Key = "slabs",
                Spans = slab.Spans.IsGiven ? slab.Spans.Value : null,
            };
        }
    }

    private static List<PlanBox> Panels(Polygon shape, List<FramedColumn> columns)
    {
        var points = columns.Select(column => column.At.Key).ToHashSet();
        double[] xs = [.. columns.DistinctBy(column => column.At.Key.X).Select(column => column.At.X).Order()];
        double[] ys = [.. columns.DistinctBy(column => column.At.Key.Y).Select(column => column.At.Y).Order()];
        List<PlanBox> panels =
        [
            .. from x in xs.Zip(xs.Skip(1))
               from y in ys.Zip(ys.Skip(1))
               let box = new PlanBox(new(x.First, y.First), new(x.Second, y.Second))
               where box.Corners.All(corner => points.Contains(corner.Key))
               where shape.Intersection(Shapes.Polygon(box.Corners)).Area > (1 - 1e-6) * box.Length(Axis.X) * box.Length(Axis.Y)
               select box,
        ];
        return panels.Sum(box => box.Length(Axis.X) * box.Length(Axis.Y)) > (1 - 1e-6) * shape.Area ? panels : [];
    }

    /// <summary>What a slab's own <c>loads</c> add to the floor's.</summary>
    private static Load WithStated(Load pressure, ConcreteMember slab, Occupancy occupancy)
    {
        var stated = slab is FlatSlab flat ? flat.Loads : ((Slab)slab).Loads;
        var excess = StatedLoads.Excess(slab, stated.Dead - occupancy.Dead, stated.Live - occupancy.Live);
        return excess is null ? pressure : pressure + excess;
    }

    private SlabArea OfBox(PlanBox box, ConcreteMember? slab, Occupancy occupancy, string key)
    {
        var shape = Shapes.Polygon(box.Corners);
        var fill = Fill(slab, occupancy, alike.Distance(box.Length(Axis.X), "lx"), alike.Distance(box.Length(Axis.Y), "ly"));
        return new(shape, fill, places.Of(level, shape, places.Names.NameOf(box.Low, box.High))) { Box = box, Key = key };
    }

    // The sides matter only to a flat slab, whose drops are spread over them.
    private SlabFill Fill(ConcreteMember? slab, Occupancy stated, Quantity x, Quantity y)
    {
        var occupancy = alike.One(stated);
        return alike.One(slab is FlatSlab ? Key.Of(slab, occupancy, x, y) : Key.Of(slab ?? (Entry)level.Floor, occupancy), () =>
        {
            var unknown = alike.Lacking(level.Floor, Measure.Pressure, "bays");
            var (thickness, weight) = slab switch
            {
                FlatSlab flat => (flat.Thickness, PanelSite.OwnWeight(flat, x, y)),
                Slab plain =>
                    (plain.Thickness, (plain.Concrete.UnitWeight * plain.Thickness).As($"weight of {plain.Name}", Measure.Pressure)),
                _ => (unknown / Pcf(1), unknown),
            };
            var pressure = new Load(weight + occupancy.Dead, [new(occupancy, slab is null ? unknown / Psf(1) : 1)]);
            var carried = slab is null ? pressure : FactsRead.Unnoted(() => WithStated(pressure, slab, occupancy));
            return new SlabFill(slab, occupancy, thickness, weight, pressure, carried);
        });
    }
}
