using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The load at the foot of one story of a column, under one code: the takedown to that point.</summary>
internal sealed class AxialLoad
{
    private readonly AxialLoad? above;
    private readonly string floor;
    private readonly double dead;
    private readonly double area;
    private readonly double areaHere;
    private readonly List<Part> parts;
    private readonly IReadOnlyList<LiveShare> shares;
    private readonly Quantity? missingDead;
    private readonly Quantity? missingLive;

    /// <summary>Adds one story to the load from above.</summary>
    public AxialLoad(AxialLoad? above, string floor, Load story, LiveLoads liveLoads)
    {
        this.above = above;
        this.floor = floor;
        shares = story.Shares;
        Rules = liveLoads.Rules;
        dead = (above?.dead ?? 0) + story.Dead.Raw;
        missingDead = WithMissing(above?.missingDead, story.Dead);
        missingLive = above?.missingLive;
        parts = [.. above?.parts ?? []];
        foreach (var (occupancy, extent) in story.Shares.Where(liveLoads.Counts))
        {
            var terms = occupancy is null ? null : liveLoads.For(occupancy);
            var load = terms is null ? extent : terms.Intensity * extent;
            missingLive = WithMissing(missingLive, load);
            areaHere += terms is null ? 0 : extent.Raw;
            Add(new(terms?.Reduction, occupancy?.IsRoof ?? false, load.Raw, terms is null ? 0 : extent.Raw, 1, this));
            if (terms?.Allowance is { } allowance)
            {
                Add(new(null, false, allowance.Raw * extent.Raw, 0, 1, this));
            }
        }

        area = (above?.area ?? 0) + areaHere;
        Dead = new Step(missingDead ?? Pounds(dead), "D", null, null, "dead load from the takedown") { Table = Table };
        FloorLive = Live(isRoof: false, "L");
        RoofLive = Live(isRoof: true, "Lr");
    }

    public LiveLoadRules Rules { get; }

    public Quantity Dead { get; }

    public Quantity FloorLive { get; }

    public Quantity RoofLive { get; }

    public Quantity Total => Dead + FloorLive + RoofLive;

    /// <summary>The load that this story adds: its floor, with the live load in full, and its length of column.</summary>
    public Quantity OfStory => WithMissing(missingDead, missingLive ?? Pounds(0))
        ?? Pounds(dead + parts.Sum(part => part.Load) - (above is null ? 0 : above.dead + above.parts.Sum(part => part.Load)));

    /// <summary>The area carried on all floors, roofs included.</summary>
    public Quantity Area => missingLive is null ? new Constant(area, Measure.FloorArea, "area carried") : missingLive / Psf(1);

    /// <summary>The most floors that share one reduction of live load.</summary>
    public Quantity FloorsReduced => missingLive is null
        ? new Constant(
            parts.Where(part => part.Reduction is not null && !part.IsRoof).Select(part => part.Floors).DefaultIfEmpty().Max(),
            Measure.Count, "floors")
        : missingLive / Pounds(1);

    /// <summary>The greatest share by which the live load of any floor is reduced, or that of the roof where no floor is carried.</summary>
    public Quantity GreatestReduction => missingLive is null
        ? Max([.. parts.Where(part => !part.IsRoof || parts.TrueForAll(other => other.IsRoof || other.Area == 0))
            .Select(ShareOf).DefaultIfEmpty(Percent(0))])
        : missingLive / Pounds(1);

    /// <summary>What each source of the analysis weighs here. Only one that the takedown brings to the column is reduced.</summary>
    public double[] Weights(IReadOnlyList<LiveSource> sources, LiveLoads liveLoads)
    {
        var brought = new HashSet<Occupancy?>(ReferenceEqualityComparer.Instance);
        for (var story = this; story is not null; story = story.above)
        {
            brought.UnionWith(story.shares.Select(share => share.Occupancy));
        }

        var leftOut = parts.ToDictionary(part => (part.Reduction, part.IsRoof), ShareOf);
        double Weight(LiveSource source) => liveLoads.Weights([source], 0, _ => 1, reduction =>
            brought.Contains(source.Occupancy) ? leftOut.GetValueOrDefault((reduction, source.Occupancy!.IsRoof)) : null).Live[0];
        return [.. sources.Select(Weight)];
    }

    private static Quantity ShareOf(Part part) =>
        part.Reduction?.Invoke(new(Element.Column, new Constant(part.Area, Measure.FloorArea, "area carried"), part.Floors)) ?? Percent(0);

    private static Quantity? WithMissing(Quantity? missing, Quantity term) =>
        !term.IsMissing ? missing : missing is null ? term : missing + term;

    private void Add(Part part)
    {
        var index = parts.FindIndex(other => other.Reduction == part.Reduction && other.IsRoof == part.IsRoof);
        if (index < 0)
        {
            parts.Add(part);
            return;
        }

        var sum = parts[index];
        var floors = sum.Floors + (sum.Last == this ? 0 : 1);
        parts[index] = part with { Load = sum.Load + part.Load, Area = sum.Area + part.Area, Floors = floors };
    }

    private Quantity Live(bool isRoof, string symbol)
    {
        var terms = parts.Where(part => part.IsRoof == isRoof).Select(Reduced);
        return missingLive ?? Sum(terms.DefaultIfEmpty(Pounds(0))).As(symbol, note: isRoof ? "live load of roofs" : "live load of floors");

        static Quantity Reduced(Part part) =>
            ShareOf(part) is { Raw: not 0 } share
                ? new Constant(part.Load, Measure.Force, "full live load") * (1 - share)
                : Pounds(part.Load);
    }

    private WorkingTable Table()
    {
        var rows = new List<IReadOnlyList<string>>();
        for (var story = this; story is not null; story = story.above)
        {
            var (full, reduced) = (story.parts.Sum(part => part.Load), story.FloorLive.Raw + story.RoofLive.Raw);
            var (deadHere, liveHere) = (story.dead - (story.above?.dead ?? 0), full - (story.above?.parts.Sum(part => part.Load) ?? 0));
            Quantity[] cells =
            [
                SquareFeet(story.areaHere / 144), Pounds(deadHere), Pounds(liveHere),
                Pounds(full - reduced), Pounds(story.dead + reduced),
            ];
            rows.Insert(0, [story.floor, .. cells.Select(cell => cell.ToString())]);
        }

        return new("Takedown", ["Floor", "Area", "Dead", "Live", "Reduction so far", "Total so far"], rows);
    }

    /// <summary>The live load so far that shares one reduction. <c>Last</c> is the story that last added to it.</summary>
    private readonly record struct Part(Reduction? Reduction, bool IsRoof, double Load, double Area, int Floors, AxialLoad Last);
}
