using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Names the parts of a floor that do not stand, or that stand only by a strength that is not checked.</summary>
internal sealed class FramingFaults(FloorPath floor)
{
    public void Report()
    {
        foreach (var area in floor.Level.Slabs.Where(area => area.Fill.Slab is null))
        {
            floor.AddGap("The bay has no slab", area.Key, area.Place);
        }

        var loads = floor.Level.Floor.Loads;
        if (floor.Level.Slabs.Count == 0 && floor.Level.Floor.Beams.Count > 0 && (loads.Dead.IsPositive || loads.Live.IsPositive))
        {
            Slabless();
        }

        floor.Level.Columns.FindAll(column => column.Spans.Count == 0 && floor.LineAt(column.At)?.Carrier is not FramedWall)
            .ForEach(Beamless);
        foreach (var line in floor.Level.BeamLines)
        {
            var bearings = line.Bearings.ToList();
            var isOnNamedFault = bearings.Exists(bearing => bearing.On is FramedSpan { Run.LacksSupport: true });
            if (line.LacksSupport || (!line.Spans[0].IsStanding && !isOnNamedFault))
            {
                line.Spans.ForEach(span => Unstable(span, bearings.Count));
            }
            else if (bearings is [{ On: FramedSpan twisted }])
            {
                floor.AddGap("The beam is held only by the twisting of another, and torsion is not checked", line.Spans[0].Source.Key,
                    line.Spans[0].Place,
                    $"It rests on {twisted.Member.Name} at {twisted.Place.Grid}. Give it a back span or a second support.");
            }
        }
    }

    private void Slabless()
    {
        var level = floor.Level;
        floor.AddGap("The floor has loads but no slab to carry them to its beams", "slabs", new(level.Floor.Name, null),
            "Give its slabs, or put its loads on the beams as line_loads and leave out the floor's own.");
        floor.LoadUnknown(level.Carriers, floor.Alike.Lacking(level.Floor, Measure.Force, "slabs"));
    }

    /// <summary>A column under no beam must hold up a flat slab, or something above.</summary>
    private void Beamless(FramedColumn column)
    {
        var underSlab = column.Slabs.Count > 0 && !column.Slabs.Exists(slab => slab.Fill.Slab is FlatSlab or null);
        if (underSlab && floor.Level.SlabSpans.Exists(span => column.Touches(span.Shape)))
        {
            floor.AddGap("The slab bears directly on this column, and its punching there is not checked", "columns", column.Place,
                $"A slab that rests on columns is a flat-slab. {floor.NearMiss(column.At, other => other is FramedSpan)}".TrimEnd());
            floor.LoadUnknown([column], floor.Alike.Lacking(floor.Level.Floor, Measure.Force, "columns"));
        }
        else if (column.Slabs.Count == 0 && column.Above is null && column.Loads.Count == 1 && floor.Level.Floor.HasFraming
            && !FactsRead.Unnoted(() => column.Member.Loads.IsGiven || column.Member.UnsupportedLength.IsGiven))
        {
            floor.AddGap("The column carries nothing", "columns", column.Place,
                $"No slab, beam or column reaches it. {floor.NearMiss(column.At, other => other != column)}".TrimEnd());
        }
    }

    private void Unstable(FramedSpan span, int supports)
    {
        var free = span.AtEnd is null ? span.Line.End : span.Line.Start;
        if (span.Source.Rank.Origin == BeamOrigin.WithinBay && floor.SlabAt(span.Source.Line.Middle) is { } bay)
        {
            floor.AddGap("The beams within the bay have no girders to rest on", "bays", bay.Place);
        }
        else
        {
            var description = supports switch
            {
                0 => "The beam rests on nothing",
                1 => "The beam has one support, which cannot hold it from turning",
                _ => "The beam rests on beams that do not stand",
            };
            floor.AddGap(description, span.Source.KeyOfSupports, span.Place, floor.NearMiss(free) ?? floor.NearMiss(span.Line.Start));
        }

        // Its slab may hand its load to the next supports, which are four times as far off as the middle of its own share.
        var reach = span.Loads.Where(load => load.Kind == LoadKind.Slab).Select(load => 4 * span.Line.DistanceTo(load.Origin))
            .DefaultIfEmpty().Max();
        floor.LoadUnknown(MayTakeLoadOf(span, reach), floor.Alike.Lacking(floor.Level.Floor, Measure.Force, span.Source.Key));
    }

    /// <summary>Of the members within reach of a beam, those that it nearly meets, and those that hold the slabs on it.</summary>
    private List<Carrier> MayTakeLoadOf(FramedSpan span, double reach)
    {
        const double NearlyMeets = 60;
        var line = span.Line.ToShape();
        var slabs = floor.Level.SlabSpans.FindAll(slab => slab.Shape.IsWithinDistance(line, LineSupport.Of(span).Reach));
        var near = floor.Within(line, reach);
        var likely = slabs.SelectMany(slab => floor.LinesAlong(slab.Shape)).Select(support => support.Carrier)
            .Concat(floor.Within(line, NearlyMeets));
        return slabs.Count == 0 || floor.Level.Plates.Count > 0 ? near : [.. near.Intersect(likely)];
    }
}
