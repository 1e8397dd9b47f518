using NetTopologySuite.Geometries;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Carries one-way slabs to the supports that cross their span.</summary>
internal sealed class OneWaySlabs(FloorPath floor)
{
    /// <summary>Sends a force, or a short length of a line load, to the supports of the band that it stands on.</summary>
    public static void SendDirect(List<SlabBand> bands, Load unit, PlanLine line, double factor)
    {
        var along = PlanPoint.Along(bands[0].Axis);
        var across = PlanPoint.Along(bands[0].Axis.Across());
        var band = bands.MinBy(each => Math.Max(each.Low - line.Middle.Dot(across), line.Middle.Dot(across) - each.High))!;
        BandCut Here(BandCut cut)
        {
            double At(PlanPoint point) => cut.AtLow + ((cut.AtHigh - cut.AtLow) * (point.Dot(across) - band.Low) / band.Width);
            return new(At(line.Start), At(line.End));
        }

        var narrowed = band with
        {
            Low = line.Start.Dot(across),
            High = line.End.Dot(across),
            Supports = band.Supports.ConvertAll(each => (each.Support, Here(each.Cut))),
        };
        foreach (var (index, share, kind) in Shares(narrowed, line.Middle.Dot(along), line.Middle.Dot(along), LoadKind.Applied))
        {
            var (support, cut) = narrowed.Supports[index];
            support.Take(unit, narrowed.Along(cut), share * factor, share * factor, line.Middle, kind);
        }
    }

    public void Carry()
    {
        foreach (var areas in floor.Level.Slabs.Where(area => area.Spans is not null).GroupBy(area => area.Spans!.Value))
        {
            var bands = new SlabBands(floor, areas.Key).Of([.. areas]).ToLookup(band => band.Supports.Count > 0);
            foreach (var band in bands[true])
            {
                Send(band);
            }

            new BandSpans(floor).LayOut([.. bands[true]]);
            var supported = bands[true].SelectMany(band => band.Pieces).Select(piece => piece.Area).ToHashSet();
            var strays = from band in bands[false] from piece in band.Pieces group band.Outline(piece.From, piece.To) by piece.Area;
            foreach (var parts in strays)
            {
                Stray(parts.Key, [.. parts], supported.Contains(parts.Key));
            }
        }
    }

    private static void Send(SlabBand band)
    {
        foreach (var (area, from, to) in Enumerable.Range(0, band.Supports.Count + 1).SelectMany(band.PiecesIn))
        {
            var atLow = (to.AtLow - from.AtLow) * band.Width;
            var atHigh = (to.AtHigh - from.AtHigh) * band.Width;
            var origin = band.At((from.Middle + to.Middle) / 2, (band.Low + band.High) / 2);
            foreach (var (index, share, kind) in Shares(band, from.Middle, to.Middle, LoadKind.Slab))
            {
                var (support, cut) = band.Supports[index];
                support.Take(area.Fill.Carried, band.Along(cut), share * atLow, share * atHigh, origin, kind);
            }
        }
    }

    /// <summary>
    /// The share of a load that each support takes. An overhang's relief of the support behind it, and continuity over walls, are
    /// for the analysis alone. Beams yield under a slab, so on them it is taken span by span.
    /// </summary>
    private static IEnumerable<(int Support, double Share, LoadKind Kind)> Shares(SlabBand band, double from, double to, LoadKind kind)
    {
        double[] supports = [.. band.Supports.Select(each => each.Cut.Middle)];
        var middle = (from + to) / 2;
        var (first, toFirst) = StripReactions.OfSimpleSpans(supports, middle);
        var outer = middle < supports[0] ? 0 : supports.Length - 1;
        if (supports.Length == 1 || (toFirst is < 0 or > 1 && Math.Abs(middle - supports[outer]) <= band.Supports[outer].Support.Reach))
        {
            yield return (outer, 1, kind);
            yield break;
        }

        yield return (first, toFirst, toFirst < 0 ? LoadKind.AnalysisOnly : kind);
        yield return (first + 1, 1 - toFirst, toFirst > 1 ? LoadKind.AnalysisOnly : kind);
        var isOnWalls = band.Supports.TrueForAll(each => each.Support.Carrier is FramedWall);
        if (supports.Length > 2 && isOnWalls && band.Pieces.TrueForAll(IsContinuous))
        {
            foreach (var (index, added) in StripReactions.FromContinuity(supports, from, to).Index())
            {
                yield return (index, added, LoadKind.AnalysisOnly);
            }
        }
    }

    private static bool IsContinuous(BandPiece piece) => piece.Area.Fill.Slab is Slab slab && !slab.Support.IsStatedAs(Support.Simple);

    /// <summary>Slab whose span nothing crosses. Beside a part that is supported, its load goes to the nearest beam or wall.</summary>
    private void Stray(SlabArea area, List<Polygon> parts, bool isRestSupported)
    {
        var axis = Words.For(area.Spans!.Value);
        var nearest = new NearestSupports(floor.LinesTouching(area.Shape), []);
        if (!isRestSupported)
        {
            var hint = nearest.IsEmpty ? null : $"None crosses its span along {axis}. If it spans the other way, correct spans.";
            floor.AddGap("The slab has no beams or girders to rest on", area.Key, area.Place, hint);
            floor.LoadUnknown(area.Shape, 0, area.Key);
            return;
        }

        foreach (var part in parts)
        {
            nearest.Spread(part, area.Fill.Carried, LoadKind.Slab);
            if (part.Area > SquareFeet(1).Raw)
            {
                floor.AddGap(
                    "No support crosses the span of this part of the slab, so it is not checked",
                    area.Key,
                    floor.Places.Of(floor.Level, part),
                    "Its load is put on the nearest beam or wall. If it spans the other way, write it as a slab of its own.");
            }
        }
    }
}
