using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// Divides the parts of a flat plate that are not plain panels into rectangles between its supports. Each stands for a panel in the
/// checks of thickness, minimum steel and the lengths of bars. Its strength is left to the analysis.
/// </summary>
internal sealed class IrregularPanels(PlatePlan plan, PlanPlaces places)
{
    private static readonly int[] Signs = [1, -1];

    private readonly List<PlatePanel> panels = [];

    public List<PlatePanel> All()
    {
        var irregular = plan.Plate.Areas.Where(area => !area.IsPlainPanel).ToList();
        if (irregular.Count > 0)
        {
            BesideColumns();
            irregular.ForEach(BetweenWalls);
        }

        return panels;
    }

    private static Quantity Distance(double inches, string symbol) => new Constant(inches, Measure.Distance).As(symbol);

    /// <summary>Each column has up to four quarters of slab around it, and those that fall together are one panel.</summary>
    private void BesideColumns()
    {
        var quarters =
            from head in plan.Heads.All
            where head.IsBeneath
            from x in Signs
            from y in Signs
            let quarter = new Quarter(head, x, y, plan.Reach(head, Axis.X, x), plan.Reach(head, Axis.Y, y), plan.AxisX)
            where !quarter.AlongX.IsNone && !quarter.AlongY.IsNone
            orderby quarter.AlongX.IsSupported
                && quarter.AlongY.IsSupported descending, Math.Round(quarter.AlongX.Length * quarter.AlongY.Length) descending
            select quarter;
        List<List<Quarter>> groups = [];
        foreach (var quarter in quarters)
        {
            if (groups.Find(group => group[0].Outline.Covers(quarter.Outline.Center)) is { } same)
            {
                same.Add(quarter);
            }
            else
            {
                groups.Add([quarter]);
            }
        }

        foreach (var group in groups)
        {
            var outline = group[0].Outline;
            var samples = outline.Corners.Select(corner => (corner + outline.Center) * 0.5).Prepend(outline.Center);
            foreach (var area in samples.Select(plan.AreaAt).OfType<SlabArea>().Where(area => !area.IsPlainPanel)
                .DistinctBy(area => area.Fill.Slab))
            {
                Add(area, outline, Site(area, group));
            }
        }
    }

    private PanelSite Site(SlabArea area, List<Quarter> group)
    {
        Quantity? Beyond(Quarter quarter, Axis axis) =>
            plan.Reach(quarter.Head, axis, -quarter.Sign(axis)) is { IsSupported: true } next ? Distance(next.Length, "next span") : null;
        var first = group[0];
        var overhangs = new[] { first.AlongX, first.AlongY }.Where(reach => !reach.IsSupported).Select(reach => reach.Length).ToList();
        return Site(area, Direction(group, Axis.X), Direction(group, Axis.Y), overhangs) with
        {
            Columns = [.. group.Select(quarter => quarter.Head.Column.Member).Distinct()],
            Corners =
                [.. group.Select(quarter => new PanelCorner(quarter.Head.Column.Member, Beyond(quarter, Axis.X), Beyond(quarter, Axis.Y)))],
        };
    }

    private static PanelSite Site(SlabArea area, PanelDirection x, PanelDirection y, List<double> overhangs)
    {
        var slab = (FlatSlab)area.Fill.Slab!;
        return new(slab, x, y, area.Fill.Pressure with { Dead = PanelSite.OwnWeight(slab, x.Length, y.Length) + area.Fill.Occupancy.Dead })
        {
            IsIrregular = true,
            Overhang = overhangs.Count == 0 ? null : Distance(overhangs.Max(), "overhang"),
        };
    }

    /// <summary>The longest span of a panel one way. An overhang has the strips of the span behind it.</summary>
    private PanelDirection Direction(List<Quarter> group, Axis axis)
    {
        IEnumerable<Quantity> Spans(int sign)
        {
            for (var reach = plan.Reach(group[0].Head, axis, sign); reach.IsSupported; reach = plan.Reach(reach.Head, axis, sign))
            {
                yield return Distance(reach.Length, "span");
                if (reach.Head is null)
                {
                    yield break;
                }
            }
        }

        var length = group.Max(quarter => plan.SpanBeside(quarter.Head, axis, quarter.Sign(axis)));
        return Direction(group[0].Outline, axis, length) with { Row = [.. Spans(-1).Reverse(), .. Spans(1)] };
    }

    /// <summary>An end is free unless the slab goes on for a fifth of the span past it.</summary>
    private PanelDirection Direction(PlanRectangle outline, Axis axis, double length)
    {
        var along = plan.Direction(axis);
        var free = Signs.Where(sign => !plan.IsNear(outline.Center + (along * (sign * (outline.Reach(along) + (length / 5)))), 0))
            .Select(sign => outline.Center + (along * (sign * outline.Reach(along)))).ToList();
        var beams = free.Select(end => plan.Lines.Near(end.Around(length / 8)).FirstOrDefault(line =>
            line.Carrier is FramedSpan && line.Line.DistanceTo(end) < length / 8 && Math.Abs(line.Line.Direction.Dot(along)) < 0.5));
        var span = Distance(length, axis == Axis.X ? "lx" : "ly");
        return new(span, [span], free.Count, [.. beams.Select(line => line?.Carrier.Member).OfType<Beam>()]);
    }

    /// <summary>What no column reaches spans between beams, walls and edges. Every mark is given one panel at least.</summary>
    private void BetweenWalls(SlabArea area)
    {
        var box = area.Shape.EnvelopeInternal;
        var step = plan.UsualSpan / 4;
        var points =
            from x in Enumerable.Range(0, (int)Math.Ceiling(box.Width / step))
            from y in Enumerable.Range(0, (int)Math.Ceiling(box.Height / step))
            select new PlanPoint(box.MinX + ((x + 0.51) * step), box.MinY + ((y + 0.51) * step));
        foreach (var point in points.Where(point => plan.Lines.All.Count > 0 && plan.AreaAt(point) == area))
        {
            if (!panels.Exists(panel => panel.Outline.Covers(point, panel.Irregular!.Columns.Count > 0 ? step : 0)))
            {
                Around(point, area);
            }
        }

        if (!panels.Exists(panel => panel.Area.Fill.Slab == area.Fill.Slab))
        {
            Around(area.Shape.InteriorPoint.Coordinate.ToPlan(), area);
        }
    }

    private void Around(PlanPoint point, SlabArea area)
    {
        var bounds = ConvexPart.SidesOf(area.Shape.ExteriorRing.Corners());
        var others = panels.Where(panel => !panel.Outline.Covers(point)).SelectMany(panel => panel.Outline.Sides).ToList();
        PlateReach Reach(PlanPoint direction)
        {
            var length = PlateReach.Crossings(point, direction, others.Concat(bounds)).DefaultIfEmpty().Min();
            var isFree = !plan.Covers(point + (direction * (length + PlanPoint.Tolerance)));
            return PlateReach.ToSupport(point, direction, 0, plan) is { } span && span.Length <= length + PlanPoint.Tolerance
                ? span
                : new(length, point + (direction * length), IsSupported: !isFree);
        }

        var (x, y) =
            (Array.ConvertAll(Signs, sign => Reach(plan.AxisX * sign)), Array.ConvertAll(Signs, sign => Reach(plan.AxisX.Left * sign)));
        var size = new PlanPoint(x.Sum(reach => reach.Length), y.Sum(reach => reach.Length));
        var outline = new PlanRectangle(((x[0].End + x[1].End + y[0].End + y[1].End) * 0.5) - point, plan.AxisX, size * 0.5);
        var spans = x.All(reach => reach.IsSupported) || y.All(reach => reach.IsSupported);
        List<double> overhangs =
            [.. new[] { x, y }.Where(way => !spans && way.Any(end => end.IsSupported)).Select(way => way.Sum(end => end.Length))];
        Add(area, outline, Site(area, Direction(outline, Axis.X, size.X), Direction(outline, Axis.Y, size.Y), overhangs));
    }

    private void Add(SlabArea area, PlanRectangle outline, PanelSite site)
    {
        // It goes by the columns that stand near two opposite corners.
        var corners = outline.Corners;
        var reach = 0.6 * Math.Min(outline.Half.X, outline.Half.Y);
        PlanPoint Named(PlanPoint corner) => plan.Heads.Near(corner.Around(reach)).Select(head => head.At)
            .Where(at => at.DistanceTo(corner) < reach).DefaultIfEmpty(corner).MinBy(corner.DistanceTo);
        var name = places.Names.NameOf(Named(corners[0]), Named(corners[2]));
        var place = places.OfSlabSpan(plan.Plate.Level, Shapes.Polygon(corners), name);
        panels.Add(new(area, outline, place) { Irregular = site });
    }

    /// <summary>The slab on one side of a column along x, and on one side along y.</summary>
    private sealed record Quarter(SlabHead Head, int SignX, int SignY, PlateReach AlongX, PlateReach AlongY, PlanPoint AxisX)
    {
        public PlanRectangle Outline { get; } = new(
            Head.At + (AxisX * (SignX * AlongX.Length / 2)) + (AxisX.Left * (SignY * AlongY.Length / 2)),
            AxisX,
            new(AlongX.Length / 2, AlongY.Length / 2));

        public int Sign(Axis axis) => axis == Axis.X ? SignX : SignY;
    }
}
