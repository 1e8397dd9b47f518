using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Adds up a floor's loads twice: as the file states them, and as the load path has put them on its members.</summary>
internal static class FloorBalance
{
    private const double Within = 0.002;

    public static bool Holds(Level level)
    {
        var stated = new LoadSum();
        level.Slabs.ForEach(area => stated.Add(area.Fill.Carried, area.Shape.Area));
        foreach (var line in level.Floor.LineLoads)
        {
            stated.Add(Load.Of(line.Dead, line.Live), line.Ends!.Value.Length);
        }

        foreach (var point in level.Floor.PointLoads)
        {
            stated.Add(Load.Of(point.Dead, point.Live));
        }

        var carried = new LoadSum();
        foreach (var load in level.Carriers.SelectMany(carrier => carrier.Loads)
            .Where(load => load.Kind is LoadKind.Slab or LoadKind.Applied or LoadKind.AnalysisOnly or LoadKind.PlateShare))
        {
            carried.Add(load.Unit, load.Total);
        }

        // Making near points one may shorten a line load by an inch at each end.
        var leeway = level.Floor.LineLoads.Sum(line => 2 * PlanPoint.Tolerance * (line.Dead.Raw + line.Live.Or(Plf(0)).Raw));
        bool Agree(double one, double other) => !(Math.Abs(one - other) > (Within * Math.Abs(one)) + leeway);
        return Agree(stated.Dead, carried.Dead) && Agree(stated.StatedLive, carried.StatedLive);
    }
}
