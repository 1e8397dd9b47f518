namespace RcCheck.Model;

/// <summary>A use and its loads: those of a floor, or of the bays or the slab that differ from it.</summary>
internal sealed record Occupancy(Floor Floor, Fact<Use> Use, Quantity Dead, Quantity Live) : ISubject
{
    public Entry Entry => Floor;

    public IReadOnlyList<Place> Places { get; init; } = [new(Floor.Name, null)];

    public bool IsRoof => Use.IsStatedAs(Model.Use.Roof);

    public static Occupancy Of(Floor floor)
    {
        var use = floor.Use.IsGiven || !floor.Building.Structure.Use.IsGiven ? floor.Use : floor.Building.Structure.Use;
        return new(floor, use, floor.Loads.Dead, floor.Loads.Live);
    }

    /// <summary>The occupancy of each bay of a floor that has one.</summary>
    public static Dictionary<PlanBox, Occupancy> ByBay(Floor floor, Occupancy own, PointNames names)
    {
        var bays = new Dictionary<PlanBox, Occupancy>();
        foreach (var bay in floor.Bays)
        {
            var boxes = bay.Boxes().ToList();
            var changed = new Dictionary<Occupancy, Occupancy>(ReferenceEqualityComparer.Instance);
            foreach (var box in boxes)
            {
                var before = bays.GetValueOrDefault(box, own);
                bays[box] = changed.TryGetValue(before, out var after)
                    ? after
                    : changed[before] = before.ChangedBy(bay.Use, bay.Loads, () => names.NameOf(box.Low, boxes[^1].High));
            }
        }

        return bays;
    }

    public static IReadOnlyList<Occupancy> AllOf(Floor floor)
    {
        var own = Of(floor);
        if (floor.Bays.Count == 0 && floor.Slabs.Count == 0)
        {
            return [own];
        }

        var names = new PointNames(floor.Building.Grid);
        var ofSlabs = floor.Slabs.Select(slab => own.On(slab, names));
        return [.. ByBay(floor, own, names).Values.Concat(ofSlabs).Distinct<Occupancy>(ReferenceEqualityComparer.Instance)];
    }

    /// <summary>This floor's occupancy as one of its slabs changes it.</summary>
    public Occupancy On(PlanSlab slab, PointNames names) => ChangedBy(slab.Use, slab.Loads, () => names.NameOf(slab.Outline));

    private Occupancy ChangedBy(Fact<Use> use, AreaLoads loads, Func<string> place) => !use.IsGiven && !loads.IsGiven
        ? this
        : new(Floor, use.IsGiven ? use : Use, loads.Dead.Or(Dead), loads.Live.Or(Live)) { Places = [new(Floor.Name, place())] };
}
