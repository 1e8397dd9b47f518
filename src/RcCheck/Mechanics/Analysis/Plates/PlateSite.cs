using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The parts of a flat plate that findings are reported on, whatever the code and its loads.</summary>
internal sealed class PlateSite
{
    private readonly ConcurrentDictionary<PlanPoint, string> names = [];
    private readonly PlatePlan plan;
    private readonly PlanPlaces places;
    private readonly PlanIndex<PlatePanel> index;

    public PlateSite(PlatePlan plan)
    {
        this.plan = plan;
        places = new(new(plan.Plate.Level.Floor.Building.Grid));
        var plain =
            plan.Plate.Areas.Where(area => area.IsPlainPanel).Select(area => new PlatePanel(area, Outline(area.Box!.Value), area.Place));
        index = new(plain.Concat(new IrregularPanels(plan, places).All()), panel => panel.Outline.Bounds);
        Joints = [.. PlateJoint.AllIn(plan).Select(joint => (joint, new[] { PlaceOf(joint) }))];
    }

    /// <summary>The plain panels, and those that stand for the rest of the plate.</summary>
    public IReadOnlyList<PlatePanel> Panels => index.All;

    public IReadOnlyList<(PlateJoint Joint, Place[] Places)> Joints { get; }

    /// <summary>The nearest panel that has the mark of a slab. Of several, it is the smallest, which earns the least reduction.</summary>
    public PlatePanel PanelNearest(PlanPoint point, SlabArea area)
    {
        bool IsOfMark(PlatePanel panel) => panel.Area.Fill.Slab == area.Fill.Slab;
        var near = index.Near(point.Around(0)).Where(IsOfMark).ToList();
        return (near.Count > 0 ? near : Panels.Where(IsOfMark)).MinBy(panel =>
            (Math.Round(panel.Outline.DistanceTo(point)), panel.IsOverhang, Math.Round(panel.Outline.Half.X * panel.Outline.Half.Y)))!;
    }

    public Place PlaceOf(ColumnStrip strip) => places.Of(plan.Plate.Level, strip.Line);

    public string NameOf(PlanPoint point) => names.GetOrAdd(point, places.Names.NameOf);

    private static PlanRectangle Outline(PlanBox box) => new((box.Low + box.High) * 0.5, new(1, 0), (box.High - box.Low) * 0.5);

    private Place PlaceOf(PlateJoint joint) => places.Of(plan.Plate.Level, joint.At, joint switch
    {
        { Head: { } head } => head.Column.Place.Grid,
        { Kind: JointKind.WallEnd, Line: { } wall } => $"{NameOf(wall.End)} toward {NameOf(wall.Start)}",
        { Line: { } line } => places.Names.NameOf(line.Start, line.End),
        _ => NameOf(joint.At),
    });
}

/// <summary>A panel of a flat plate.</summary>
/// <param name="Area">The slab there.</param>
/// <param name="Outline">The rectangle that it fills, or that stands for it.</param>
/// <param name="Place">Where it is.</param>
internal sealed record PlatePanel(SlabArea Area, PlanRectangle Outline, Place Place)
{
    /// <summary>The site on which its details are checked, where it is not a plain panel and so has none in the frame.</summary>
    public PanelSite? Irregular { get; init; }

    public IReadOnlyList<Place> Places { get; } = [Place];

    public bool IsOverhang => Irregular?.Overhang is not null;
}
