using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The takedown that a reviewer can follow by hand: tributary areas and the reactions of simple spans, from the roof down.
/// It also adds to the layout what members' own <c>loads</c> bring beyond the plans, so that the analysis has that too.
/// </summary>
internal sealed class Takedown(Alike alike)
{
    private readonly Dictionary<Carrier, List<CarriedLoad>> brought = [];

    public Alike Alike => alike;

    public Sites Sites { get; } = new(alike);

    public SpanEnds Ends { get; } = new(alike);

    /// <summary>All that each span, wall, column and plate carries.</summary>
    public Dictionary<Carrier, LoadSum> Totals { get; } = [];

    public void Run(Layout layout, CancellationToken cancellation)
    {
        var walls = new WallStacks(this);
        var columns = new ColumnStacks(this);
        foreach (var level in layout.Levels.Reverse())
        {
            cancellation.ThrowIfCancellationRequested();
            level.Plates.ForEach(CarryPlate);
            new BeamTakedown(this).Carry(level);
            new SlabSites(this).Add(level);
            if (level.Plates.Count > 0)
            {
                new PanelSites(this, level).Add();
            }

            walls.Carry(level);
            columns.Carry(level);
        }
    }

    /// <summary>The loads that are put on a member, and those that the members on it have handed down.</summary>
    public IEnumerable<CarriedLoad> LoadsOn(Carrier carrier) =>
        carrier.Loads.Where(load => load.Kind is not (LoadKind.AnalysisOnly or LoadKind.Excess))
            .Concat(brought.GetValueOrDefault(carrier) ?? []);

    /// <summary>The whole of a load, as a force.</summary>
    public Load Force(CarriedLoad load) =>
        alike.One(Key.Of("force", load.Unit, load.Total), () => SpreadLoad.AsForce(load.Unit, load.Total));

    /// <summary>Hands a force down to what it rests on.</summary>
    public void Bring(Bearing bearing, Load force) => Bring(bearing.On, new(bearing.At, bearing.At), force);

    /// <summary>Hands down a line load or, where the line has no length, a force.</summary>
    public void Bring(Carrier carrier, PlanLine line, Load unit)
    {
        if (carrier is FlatPlate plate)
        {
            BringThrough(plate, line, unit);
            return;
        }

        Bring(carrier, line, unit, 1);
    }

    private void Bring(Carrier carrier, PlanLine line, Load unit, double share)
    {
        var along = (carrier as FramedSpan)?.Line ?? (carrier as FramedWall)?.Line;
        double Distance(PlanPoint point) => along is { } center ? Math.Clamp(center.Along(point), 0, center.Length) : 0;
        var from = Math.Min(Distance(line.Start), Distance(line.End));
        var to = Math.Max(Distance(line.Start), Distance(line.End));
        var total = share * (line.Length > 0 ? line.Length : 1);
        var factor = to - from > 1e-6 ? total / (to - from) : total;
        brought.TryAdd(carrier, []);
        brought[carrier].Add(new(unit, from, to - from > 1e-6 ? to : from, factor, factor, line.Middle, LoadKind.Applied));
    }

    private void BringThrough(FlatPlate plate, PlanLine line, Load unit)
    {
        var nearest = FlatPlates.NearestTo(plate);
        foreach (var (part, _) in AppliedLoads.InShortLengths(line))
        {
            foreach (var (support, _, share) in nearest.Shares(part.Middle))
            {
                Bring(support.Carrier, part, unit, share);
            }
        }

        Totals.TryAdd(plate, new());
        Totals[plate].Add(unit, line.Length > 0 ? line.Length : 1);
    }

    private void CarryPlate(FlatPlate plate)
    {
        Totals.TryAdd(plate, new());
        foreach (var area in plate.Areas)
        {
            Totals[plate].Add(area.Fill.Carried, area.Shape.Area);
        }

        plate.Loads.ForEach(load => Totals[plate].Add(load.Unit, load.Total));
    }
}
