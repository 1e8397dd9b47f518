using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// Cuts a flat plate from edge to edge across the bars of one direction, at the faces of its supports and at close steps between.
/// Each cut is divided into column strips and the middle strips between them, so no part of the plate is left out.
/// </summary>
internal sealed class StripCuts(AnalyzedPlate plate, Axis axis)
{
    /// <summary>How far a cut is kept from a face or an edge, so that it is clear which side it is on.</summary>
    public const double Clear = 0.01;

    private readonly PlatePlan plan = plate.Plan;
    private readonly PlanPoint along = plate.Plan.Direction(axis);
    private readonly PlanPoint across = plate.Plan.Direction(axis.Across());

    /// <summary>A remnant of a strip that is narrower than this joins the strip next to it.</summary>
    private double Narrowest => Math.Min(plate.MeshSize, plan.UsualSpan / 8);

    /// <summary>The loads, columns and short walls that stand on the plate, each with its distance from the nearest support.</summary>
    private List<(PlanPoint At, double Reach)> Concentrated => field ??=
    [
        .. from joint in plan.Site.Joints.Select(each => each.Joint)
           where !joint.IsBeneath && joint.Kind != JointKind.WallEnd
           let toLines = plan.Lines.All.Where(line => line.IsBeneath).Select(line => line.Line.DistanceTo(joint.At))
           let toColumns = plan.Heads.All.Where(head => head.IsBeneath).Select(head => head.At.DistanceTo(joint.At))
           select (joint.At, toLines.Concat(toColumns).DefaultIfEmpty().Min()),
    ];

    public IEnumerable<StripSection> Sections()
    {
        var sides = plan.Edges.All.Select(edge => edge.Start.Dot(across)).ToList();
        return Stations().SelectMany(station =>
            SectionsOn(new((along * station) + (across * (sides.Min() - 1)), (along * station) + (across * (sides.Max() + 1)))));
    }

    private static (double From, double To) Extent(ColumnStrip strip, PlanLine line)
    {
        var center = line.Along(strip.Line.Crossing(line)!.Value);
        return (center - strip.Low, center + strip.High);
    }

    private IEnumerable<double> Stations()
    {
        double[] Faces(PlanPoint center, double half) => [center.Dot(along) - half - Clear, center.Dot(along) + half + Clear];
        var ends = plan.Edges.All.Select(edge => edge.Start.Dot(along)).ToList();
        var (first, last) = (ends.Min(), ends.Max());
        var steps = (int)Math.Ceiling((last - first) / Math.Min(plate.MeshSize, plan.UsualSpan / 12));
        IEnumerable<double> stations =
        [
            .. plan.Heads.All.SelectMany(head => Faces(head.At, head.Section.Reach(along))),
            .. plan.Heads.All.Select(head => head.Drop).OfType<PlanRectangle>().SelectMany(drop => Faces(drop.Center, drop.Reach(along))),
            .. plan.Lines.All.Where(line => IsAcross(line.Line)).SelectMany(line => Faces(line.Line.Start, line.Width / 2)),
            .. plan.Plate.Areas.SelectMany(area => area.Shape.Edges()).Where(IsAcross).SelectMany(edge => Faces(edge.Start, 0)),
            .. plan.Plate.DirectLoads.Select(load => load.Line.Start.Dot(along) + Clear),
            .. plan.ColumnStrips.Where(strip => strip.Axis == axis).Select(strip => strip.Line.Middle.Dot(along) + Clear),
            .. Enumerable.Range(0, steps).Select(step => first + ((last - first) * (step + 0.5) / steps) + Clear),
        ];
        return stations.Where(station => station > first + PlanPoint.Tolerance && station < last - PlanPoint.Tolerance)
            .DistinctBy(station => Math.Round(station / Clear)).Order();
    }

    private bool IsAcross(PlanLine line) => Math.Abs(line.Direction.Dot(along)) < 1e-3;

    private IEnumerable<StripSection> SectionsOn(PlanLine line)
    {
        var cut = new PlateCut(plate, line);
        var strips =
            plan.ColumnStrips.Where(strip => strip.Axis == axis && line.Beside(strip.Line.Start) > 0 != line.Beside(strip.Line.End) > 0)
            .Select(strip => (Strip: strip, Extent: Extent(strip, line))).OrderBy(each => each.Extent.From).ToList();
        double[] borders = [.. strips.SelectMany(each => new[] { each.Extent.From, each.Extent.To })];
        foreach (var (from, to) in cut.Chords.SelectMany(chord => Pieces(chord, [.. cut.ChangesOfMark, .. borders])))
        {
            var middle = (from + to) / 2;
            var strip = strips.Where(each => each.Extent.From < middle && middle < each.Extent.To)
                .OrderBy(each => Math.Abs(each.Extent.From + each.Extent.To - (2 * middle))).Select(each => each.Strip).FirstOrDefault();

            // A wide middle strip is checked in parts, since its moment is not evenly spread.
            var parts = strip is null ? Math.Ceiling((to - from) / (0.65 * plan.UsualSpan)) : 1;
            var fullWidth = strip is null ? MiddleWidth(from, to, borders) : strip.Low + strip.High;
            var width = (to - from) / parts;
            var even = Enumerable.Range(0, (int)parts).Select(part => (from + (width * part), from + (width * (part + 1))));
            foreach (var (start, end) in parts > 1 ? even.Concat(AtLoads(line, (from, to), width)) : even)
            {
                var section = new PlanLine(line.At(start), line.At(end));
                if (!plan.IsOverSupport(section))
                {
                    yield return Section(cut, (start, end), section, strip, Math.Max(fullWidth, to - from));
                }
            }
        }
    }

    /// <summary>
    /// The parts of a wide strip that are centered on the loads close by, so that none is shared between two parts. Each is 1.2 times
    /// as wide as its load is far from a support, as on a one-way slab.
    /// </summary>
    private IEnumerable<(double From, double To)> AtLoads(PlanLine line, (double From, double To) piece, double widest) =>
        from load in Concentrated
        let center = line.Along(load.At)
        where center > piece.From - PlanPoint.Tolerance && center < piece.To + PlanPoint.Tolerance
        where Math.Abs(line.Beside(load.At)) <= load.Reach
        let width = Math.Min(Math.Max(1.2 * load.Reach, 2 * Narrowest), widest)
        let start = Math.Max(Math.Min(center - (width / 2), piece.To - width), piece.From)
        select (start, start + width);

    private IEnumerable<(double From, double To)> Pieces((double From, double To) chord, double[] borders)
    {
        List<double> kept = [chord.From, chord.To];
        foreach (var border in borders.Where(border => border > chord.From && border < chord.To))
        {
            if (kept.TrueForAll(other => Math.Abs(other - border) >= Narrowest))
            {
                kept.Add(border);
            }
        }

        kept.Sort();
        return kept.Zip(kept.Skip(1)).Where(piece => piece.Second - piece.First > PlanPoint.Tolerance);
    }

    /// <summary>From one column strip to the next. Past the last, it is as wide as the slab there, and at least half a span.</summary>
    private double MiddleWidth(double from, double to, double[] borders)
    {
        var middle = (from + to) / 2;
        return borders.Any(border => border < middle) && borders.Any(border => border > middle)
            ? Math.Min(borders.Where(border => border > middle).Min() - borders.Where(border => border < middle).Max(), 2 * plan.UsualSpan)
            : plan.UsualSpan / 2;
    }

    private StripSection Section(PlateCut cut, (double From, double To) piece, PlanLine line, ColumnStrip? strip, double fullWidth)
    {
        double Distance(SlabHead head) => Math.Abs(line.Beside(head.At));
        var nearest = strip?.Heads.MinBy(Distance);
        var span = strip is null ? plan.UsualSpan : Math.Max(strip.Reach.Length, 2 * (strip.Low + strip.High));
        var pastFace = nearest is null ? double.PositiveInfinity : Distance(nearest) - nearest.Section.Reach(along);

        // Beside a column, the twisting moment is the unbalanced moment on its way to the column, which is checked as such.
        var moment = cut.Moment(piece.From, piece.To);
        var twisting = pastFace < span / 4 ? null : cut.Twisting(piece.From, piece.To);
        Effect With(int sign) => plate.Cases.Summed([.. moment.Select((each, i) => each + (sign * twisting[i]))]);
        Effect[] moments = twisting is null ? [plate.Cases.Summed(moment)] : [With(1), With(-1)];
        return new(line, axis, cut.AreaBetween(piece.From, piece.To), strip, fullWidth, moments)
        {
            Beside = pastFace < span / 6 ? nearest : null,
            InDrop = nearest?.Drop is { } drop && Distance(nearest) < drop.Reach(along) ? Overlap(line, drop) : 0,
            IsAtEdge = !plan.Covers(line.Middle + (along * (span / 6))) || !plan.Covers(line.Middle - (along * (span / 6))),
            IsPastUsualBars =
                nearest is not null && strip!.Reach is not { IsSupported: true, Head: null } && Distance(nearest) > 0.4 * span,
        };
    }

    private double Overlap(PlanLine line, PlanRectangle drop) =>
        Math.Max(Math.Min(line.Along(drop.Center) + drop.Reach(across),
            line.Length) - Math.Max(line.Along(drop.Center) - drop.Reach(across), 0), 0);
}
