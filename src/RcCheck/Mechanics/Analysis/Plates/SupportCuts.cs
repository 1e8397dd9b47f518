using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Cuts a flat plate beside its supports: for shear, and for the moment along a beam or a wall that is skew to the bars.</summary>
internal sealed class SupportCuts(AnalyzedPlate plate)
{
    private readonly PlatePlan plan = plate.Plan;

    public IEnumerable<ShearSection> Shears() => plan.ColumnStrips.SelectMany(AtColumns).Concat(
        from support in plan.Lines.All
        from beside in Beside(support, Depth(plan.AreaNearest(support.Line.Middle)))
        let line = plan.IsShortWall(support) ? AcrossSpan(beside) : beside
        let axis = Math.Abs(line.Direction.Dot(plan.AxisX)) > Math.Sqrt(0.5) ? Axis.Y : Axis.X
        from section in Shear(line, axis, null)
        select section);

    /// <summary>The bars of both directions cross a skew section, so each is held to the whole of its moment.</summary>
    public IEnumerable<StripSection> SkewMoments() =>
        from support in plan.Lines.All
        where Math.Abs(support.Line.Direction.Dot(plan.AxisX) * support.Line.Direction.Cross(plan.AxisX)) >= 1e-3
        from line in Beside(support, StripCuts.Clear)
        let cut = new PlateCut(plate, line)
        where cut.WidthBetween(0, line.Length) > line.Length / 2 && !plan.IsOverSupport(line)
        let scale = line.Length / cut.WidthBetween(0, line.Length)
        let moment = plate.Cases.Summed([.. cut.Moment(0, line.Length).Select(each => each * scale)])
        from axis in new[] { Axis.X, Axis.Y }
        select new StripSection(line, axis, cut.AreaBetween(0, line.Length), null, Math.Max(line.Length, plan.UsualSpan / 2), [moment]);

    /// <summary>The depth to the top bars over the columns. Without the facts the forces are withheld, and any figure will do.</summary>
    private static double Depth(SlabArea area)
    {
        var slab = (FlatSlab)area.Fill.Slab!;
        return Math.Max(slab.EffectiveDepth.Or(slab.Thickness - slab.Cover - slab.ColumnStrip.Negative.Diameter).Or(Inches(1)).Raw, 1);
    }

    /// <summary>Lines on both sides of a beam or a wall, in lengths of at most half a span.</summary>
    private IEnumerable<PlanLine> Beside(SlabLine support, double pastFace)
    {
        var line = support.Line;
        var pieces = (int)Math.Ceiling((2 * line.Length / plan.UsualSpan) - 1e-6);
        return from side in new[] { 1, -1 }
               let offset = line.Direction.Left * (side * ((support.Width / 2) + pastFace))
               from piece in Enumerable.Range(0, pieces)
               select new PlanLine(line.At(line.Length * piece / pieces) + offset, line.At(line.Length * (piece + 1) / pieces) + offset);
    }

    /// <summary>A short wall takes load from all around it, so its section is a span wide, as a column's is.</summary>
    private PlanLine AcrossSpan(PlanLine line) =>
        new(line.At((line.Length - plan.UsualSpan) / 2), line.At((line.Length + plan.UsualSpan) / 2));

    /// <summary>Across the width that each column of a strip carries: to the middle of the panel on each side, or to the edge.</summary>
    private IEnumerable<ShearSection> AtColumns(ColumnStrip strip) =>
        from head in strip.Heads
        let along = plan.Direction(strip.Axis)
        let across = plan.Direction(strip.Axis.Across())
        let distance = (head.Section.Reach(along) + Depth(head.Area)) * Math.Sign((strip.Line.Middle - head.At).Dot(along))
        let center = head.At + (along * distance)
        let line = new PlanLine(center - (across * Carried(head, strip, -1)), center + (across * Carried(head, strip, 1)))
        from section in Shear(line, strip.Axis, strip)
        select section;

    private double Carried(SlabHead head, ColumnStrip strip, int sign) => plan.Reach(head, strip.Axis.Across(), sign) switch
    {
        { IsSupported: true } span => span.Length / 2,
        var overhang => Math.Max(overhang.Length, head.Section.Half.Length),
    };

    private IEnumerable<ShearSection> Shear(PlanLine line, Axis axis, ColumnStrip? strip)
    {
        var cut = new PlateCut(plate, line);
        var width = cut.WidthBetween(0, line.Length);
        return width < Math.Min(plate.MeshSize, line.Length / 2) || plan.IsOverSupport(line)
            ? []
            : [new(line, axis, cut.AreaBetween(0, line.Length), strip, width, plate.Cases.Summed(cut.Shear(0, line.Length)))];
    }
}
