using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Slices the slabs of a floor that span along one axis into bands, so that each span of each band is a trapezoid.</summary>
internal sealed class SlabBands(FloorPath floor, Axis axis)
{
    private const double Noise = 1e-6;

    /// <summary>A beam that is turned from the span by less than this runs along it.</summary>
    private const double LeastSkew = 0.002;

    /// <summary>An outer support also serves the slab for this many inches past its end, as at the face of an edge beam.</summary>
    private const double PastEnd = 12;

    /// <summary>Or for this share of the span, where a skew edge cuts off the slab's corner.</summary>
    private const double ShareOfSpanPastEnd = 0.25;

    private const double FarthestPastEnd = 72;

    /// <summary>A wall serves the slab across a doorway of up to this many inches.</summary>
    private const double WidestDoorway = 72;

    /// <summary>Over a break in its support of up to this many thicknesses, a slab's ordinary steel is taken to serve.</summary>
    private const double ThicknessesBridged = 7;

    private readonly PlanPoint along = PlanPoint.Along(axis);
    private readonly PlanPoint across = PlanPoint.Along(axis.Across());

    public IEnumerable<SlabBand> Of(List<SlabArea> areas)
    {
        var edges = areas.SelectMany(area => area.Shape.Edges().Where(Crosses).Select(edge => (Area: area, Edge: edge))).ToList();
        var supports = areas.SelectMany(area => floor.Lines.Near(area.Shape.EnvelopeInternal)).Distinct()
            .Where(support => Math.Abs(support.Line.Direction.Dot(across)) > LeastSkew).ToList();
        var doorways = Doorways(supports);
        var openings = areas.SelectMany(area => SlabOpenings.Narrow(floor, area, across)).ToList();
        double[] cuts =
        [
            .. edges.Select(each => each.Edge).Concat(supports.Select(support => support.Line))
                .SelectMany(line => new[] { line.Start, line.End }).Concat(edges.SelectMany(each => SupportsAcross(each.Edge)))
                .Concat(doorways.Select(doorway => doorway.Line.Middle)).Select(across.Dot).Order(),
        ];
        foreach (var (low, high) in cuts.Zip(cuts.Skip(1)).Where(pair => pair.Second - pair.First > Noise))
        {
            var middle = (low + high) / 2;
            var near = supports.FindAll(support => Beyond(support.Line, middle) <= FarthestPastEnd);
            var atDoor = doorways.Where(doorway => Beyond(doorway.Line, middle) < 0).ToLookup(each => each.Jamb, each => each.Line.Length);
            foreach (var pieces in Unbroken(edges.Where(each => Beyond(each.Edge, middle) < 0), openings, low, high))
            {
                var band = new SlabBand(axis, low, high, pieces, Serving(near, atDoor.Contains, pieces, low, high));
                foreach (var (support, cut) in band.Supports.Where(each => FallsShort(band, each.Support, each.Cut, atDoor[each.Support])))
                {
                    floor.AddGap("The slab has no beam or wall under it here, and is not checked for bridging that", pieces[0].Area.Key,
                        floor.Places.Of(floor.Level, band.Along(cut)),
                        $"Its load is put on the end of {support.Carrier.Member.Name} at {support.Carrier.Place.Grid}. Add a beam.");
                }

                yield return band;
            }
        }
    }

    /// <summary>Each break between two walls in one line, once for each of its jambs.</summary>
    private static List<(LineSupport Jamb, PlanLine Line)> Doorways(List<LineSupport> supports)
    {
        var walls = new PlanIndex<LineSupport>(supports.Where(each => each.Carrier is FramedWall), wall => wall.Line.Around(WidestDoorway));
        var breaks =
            from wall in walls.All
            from end in new[] { wall.Line.Start, wall.Line.End }
            let next = walls.Near(end.Around(0))
                .Where(other => other != wall && wall.Line.IsInLineWith(other.Line, wall.Reach))
                .Where(other => (other.Line.Middle - end).Dot(end - wall.Line.Middle) > 0).MinBy(other => other.Line.DistanceTo(end))
            where next is not null
            select (Jamb: wall, Line: new PlanLine(end, next.Line.Nearest(end)));
        return [.. breaks.Where(each => each.Line.Length is > PlanPoint.Tolerance and <= WidestDoorway + Noise)];
    }

    /// <summary>Whether a band lies too far past the end of a support. A skew edge that turns away from the support needs none.</summary>
    private bool FallsShort(SlabBand band, LineSupport support, BandCut cut, IEnumerable<double> doorways)
    {
        if (doorways.Any())
        {
            return doorways.Min() > (ThicknessesBridged * band.Pieces.Min(piece => piece.Area.Fill.Thickness.Raw)) + Noise;
        }

        var (from, to) = (band.Pieces[0].From, band.Pieces[^1].To);
        var (past, inset) = Beyond(support.Line, band.Low) > Beyond(support.Line, band.High)
            ? (Beyond(support.Line, band.Low), Math.Max(from.AtLow - cut.AtLow, cut.AtLow - to.AtLow))
            : (Beyond(support.Line, band.High), Math.Max(from.AtHigh - cut.AtHigh, cut.AtHigh - to.AtHigh));
        return past > (2 * PastEnd) + Noise && inset < past - PlanPoint.Tolerance;
    }

    private bool Crosses(PlanLine line) => Math.Abs((line.End - line.Start).Dot(across)) > Noise;

    /// <summary>How far a line stops short of a distance across the span; negative where it goes by.</summary>
    private double Beyond(PlanLine line, double distance) => Math.Max(
        Math.Min(line.Start.Dot(across), line.End.Dot(across)) - distance,
        distance - Math.Max(line.Start.Dot(across), line.End.Dot(across)));

    private IEnumerable<PlanPoint> SupportsAcross(PlanLine edge) =>
        from support in floor.Lines.Near(edge.Around(0))
        let point = edge.Crossing(support.Line)
        where point is not null && edge.DistanceTo(point.Value) < Noise && support.Line.DistanceTo(point.Value) < Noise
        select point.Value;

    private BandCut CutOf(PlanLine line, double low, double high)
    {
        var slope = (line.End - line.Start).Dot(along) / (line.End - line.Start).Dot(across);
        double At(double distance) => line.Start.Dot(along) + (slope * (distance - line.Start.Dot(across)));
        return new(At(low), At(high));
    }

    private List<List<BandPiece>> Unbroken(
        IEnumerable<(SlabArea Area, PlanLine Edge)> edges, List<Polygon> goesPast, double low, double high)
    {
        var pieces =
            from each in edges
            group CutOf(each.Edge, low, high) by each.Area into area
            from pair in area.OrderBy(cut => cut.Middle).Chunk(2)
            where pair.Length == 2
            orderby pair[0].Middle
            select new BandPiece(area.Key, pair[0], pair[1]);
        bool IsBreak(double from, double to) => to > from + PlanPoint.Tolerance
            && !goesPast.Exists(opening => opening.Intersects((((along * (from + to)) + (across * (low + high))) * 0.5).ToShape()));
        var lengths = new List<List<BandPiece>>();
        foreach (var piece in pieces)
        {
            if (lengths.Count == 0 || IsBreak(lengths[^1][^1].To.Middle, piece.From.Middle))
            {
                lengths.Add([]);
            }

            lengths[^1].Add(piece);
        }

        return lengths;
    }

    // One that stops short serves only outside those that go by: a beam's end does not reach through the girder into the next bay.
    private List<(LineSupport Support, BandCut Cut)> Serving(
        List<LineSupport> supports, Func<LineSupport, bool> isAtDoorway, List<BandPiece> pieces, double low, double high)
    {
        var from = pieces[0].From;
        var to = pieces[^1].To;
        var under = supports
            .Select(support => (Support: support, Cut: CutOf(support.Line, low, high),
                Short: Math.Max(Beyond(support.Line, (low + high) / 2), 0) / Math.Abs(support.Line.Direction.Dot(across))))
            .Where(each => Math.Max(each.Cut.AtLow - from.AtLow, each.Cut.AtHigh - from.AtHigh) >= -each.Support.Reach
                && Math.Min(each.Cut.AtLow - to.AtLow, each.Cut.AtHigh - to.AtHigh) <= each.Support.Reach)
            .OrderBy(each => each.Short).ToList();
        double[] goingBy = [.. under.Where(each => each.Short == 0).Select(each => each.Cut.Middle).Order()];
        bool Serves(double at, double shortBy)
        {
            if (shortBy == 0 || goingBy.Length == 0)
            {
                return shortBy <= PastEnd;
            }

            var outside = Math.Max(goingBy[0] - at, at - goingBy[^1]);
            return outside > PastEnd && shortBy <= Math.Max(PastEnd, ShareOfSpanPastEnd * outside);
        }

        var kept = new List<(LineSupport Support, BandCut Cut)>();
        foreach (var (support, cut, _) in under.Where(each => isAtDoorway(each.Support) || Serves(each.Cut.Middle, each.Short)))
        {
            var apart = isAtDoorway(support) ? support.Reach : PlanPoint.Tolerance;
            if (!kept.Exists(other => Math.Abs(other.Cut.Middle - cut.Middle) <= apart))
            {
                kept.Add((support, cut));
            }
        }

        return [.. kept.OrderBy(each => each.Cut.Middle)];
    }
}
