using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Carries load down the walls. Each is followed in short lengths, so that no heavy part is averaged away.</summary>
internal sealed class WallStacks(Takedown takedown)
{
    private const double LengthFollowed = 12;
    private const int MostLengths = 100;

    private readonly Dictionary<FramedWall, List<(PlanLine Line, LoadSum PerInch, FramedWall From)>> fromWalls = [];
    private readonly Dictionary<FramedWall, WallSite> sites = [];

    public void Carry(Level level)
    {
        foreach (var wall in level.Walls)
        {
            var count = Math.Clamp((int)Math.Round(wall.Line.Length / LengthFollowed), 1, MostLengths);
            var lengths = new Lengths(wall.Line.Length, count);
            var received = fromWalls.GetValueOrDefault(wall) ?? [];
            var above = received.Select(each => each.From).FirstOrDefault(other => HasSameEnds(other.Line, wall.Line));
            var story = new LoadSum();
            foreach (var (line, perInch, from) in received)
            {
                var ends = new[] { wall.Line.Along(line.Start), wall.Line.Along(line.End) };
                lengths.Add(perInch, ends.Min(), ends.Max(), 1, 1);
                story.Add(perInch, from == above ? 0 : line.Length);
            }

            foreach (var load in takedown.LoadsOn(wall))
            {
                lengths.Add(new LoadSum().Add(load.Unit), Spread(wall, load));
                story.Add(load.Unit, load.Total);
            }

            var total = takedown.Totals[wall] = lengths.Total();
            sites[wall] = Site(wall, above is null ? null : sites[above], story, lengths);
            AddExcess(wall, lengths, total);
            HandDown(wall, lengths);
        }
    }

    private static bool HasSameEnds(PlanLine one, PlanLine other) =>
        (one.Start.IsAt(other.Start) && one.End.IsAt(other.End)) || (one.Start.IsAt(other.End) && one.End.IsAt(other.Start));

    /// <summary>By the foot of its story, a concentrated load has spread over four thicknesses and the story's height.</summary>
    private static CarriedLoad Spread(FramedWall wall, CarriedLoad load)
    {
        if (!load.IsConcentrated)
        {
            return load;
        }

        var reach = Math.Max((4 * wall.HalfThickness) + (wall.Level.Height.Or(Inches(0)).Raw / 2), PlanPoint.Tolerance);
        var from = Math.Max(load.From - reach, 0);
        var to = Math.Min(load.From + reach, wall.Line.Length);
        return load with { From = from, To = to, AtFrom = load.Total / (to - from), AtTo = load.Total / (to - from) };
    }

    // What a mark states is the load at the foot of its stack, so it is handed on only where the mark ends.
    private static void AddExcess(FramedWall wall, Lengths lengths, LoadSum total)
    {
        if (wall.Member is not Wall stated || total.Missing.Count > 0 || wall.Seats.Exists(seat => seat.On.Member == stated))
        {
            return;
        }

        var length = wall.Line.Length;
        var weight = wall.Loads.First(load => load.Kind == LoadKind.Weight).Unit.Dead;
        var excess = FactsRead.Unnoted(() => StatedLoads.Excess(
            stated,
            stated.Loads.Dead + weight - new Constant(total.Dead / length, Measure.LineLoad),
            stated.Loads.Live - new Constant(total.StatedLive / length, Measure.LineLoad)));
        if (excess is not null)
        {
            wall.Loads.Add(new(excess, 0, length, 1, 1, wall.Line.Middle, LoadKind.Excess));
            lengths.Add(new LoadSum().Add(excess), wall.Loads[^1]);
        }
    }

    private WallSite Site(FramedWall wall, WallSite? above, LoadSum story, Lengths lengths)
    {
        var name = wall.Member.Name;
        var overhead = wall.Slabs.Select(slab => slab.Fill.Thickness).Distinct().DefaultIfEmpty(Inches(0));
        var clearHeight = (wall.Level.Height - Min([.. overhead])).As("lu", Measure.Distance, note: "clear height from the frame");
        IReadOnlyList<Place> footing = wall.Foundation is null ? [] : [wall.Place with { Floor = null }];
        var peak = lengths.Greatest().ToLoad(name, isPerLength: true);
        var site = new WallSite(wall, above, story.ToLoad(name), peak, clearHeight, [wall.Place], footing);
        takedown.Sites.Walls.Add(site);
        foreach (var place in site.Places.Concat(footing))
        {
            takedown.Sites.Carriers[place] = wall;
        }

        return site;
    }

    /// <summary>Each length goes to the seat under it. One that has none goes to the nearest, and is spread over all of that.</summary>
    private void HandDown(FramedWall wall, Lengths lengths)
    {
        foreach (var seat in wall.Seats)
        {
            var bridged = new LoadSum();
            var parts = new List<(PlanLine Line, LoadSum PerInch)>();
            foreach (var (from, to, perInch) in lengths.All())
            {
                var start = Math.Max(from, seat.From);
                var end = Math.Min(to, seat.To);
                if (end - start > 1e-6)
                {
                    parts.Add((new(wall.Line.At(start), wall.Line.At(end)), perInch));
                }

                var bare = to - from - wall.Seats.Sum(each => Math.Max(Math.Min(to, each.To) - Math.Max(from, each.From), 0));
                if (bare > 1e-6 && wall.Seats.MinBy(each => Math.Max(each.From - ((from + to) / 2), ((from + to) / 2) - each.To)) == seat)
                {
                    bridged.Add(perInch, bare / (seat.To - seat.From));
                }
            }

            parts.Add((new(wall.Line.At(seat.From), wall.Line.At(seat.To)), bridged));
            if (seat.On is FramedWall below)
            {
                fromWalls.TryAdd(below, []);
                fromWalls[below].AddRange(parts.Select(part => (part.Line, part.PerInch, wall)));
                continue;
            }

            var whole = parts.Aggregate(new LoadSum(), (sum, part) => sum.Add(part.PerInch, part.Line.Length / parts[^1].Line.Length));
            takedown.Bring(seat.On, parts[^1].Line, whole.ToLoad($"{wall.Member.Name} above", isPerLength: true));
        }
    }

    /// <summary>The load per inch in each of the equal lengths of a wall.</summary>
    private sealed class Lengths(double whole, int count)
    {
        private readonly LoadSum[] sums = [.. Enumerable.Range(0, count).Select(_ => new LoadSum())];
        private readonly double step = whole / count;

        public IEnumerable<(double From, double To, LoadSum PerInch)> All() => sums.Select((sum, i) => (i * step, (i + 1) * step, sum));

        public LoadSum Greatest() => LoadSum.Greatest(sums);

        public LoadSum Total() => sums.Aggregate(new LoadSum(), (total, sum) => total.Add(sum, step));

        public void Add(LoadSum unit, CarriedLoad load) => Add(unit, load.From, load.To, load.AtFrom, load.AtTo);

        public void Add(LoadSum unit, double from, double to, double atFrom, double atTo)
        {
            for (var i = Math.Max((int)(from / step), 0); i < count && i * step < to; i++)
            {
                var start = Math.Max(from, i * step);
                var end = Math.Min(to, (i + 1) * step);
                if (end > start)
                {
                    sums[i].Add(unit, (atFrom + ((atTo - atFrom) * (((start + end) / 2) - from) / (to - from))) * (end - start) / step);
                }
            }
        }
    }
}
