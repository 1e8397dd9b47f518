using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A flat plate in the analysis: thin plate elements, which are rigid over each column or capital.</summary>
internal sealed class PlateModel
{
    /// <summary>The elements to a span in a plate that the direct methods cover, and in any other.</summary>
    private const double Coarse = 4, Fine = 12;

    /// <summary>The number of elements in a building past which the mesh grows coarser, down to half as many to a span.</summary>
    private const double Budget = 8000;

    private const double NominalThickness = 8;

    private readonly PlatePlan plan;
    private readonly FloorNodes nodes;
    private readonly MeshPoints points;
    private readonly HashSet<PlanPoint> corners;
    private readonly Dictionary<PlanPoint, SlabHead> rigid = [];
    private readonly List<PlateElement> elements;
    private readonly double size;
    private AnalyzedPlate? analyzed;

    /// <summary>Meshes a plate, and ties the points within each column to it. It must come before any beam or wall of the floor.</summary>
    public PlateModel(FlatPlate plate, FloorNodes nodes, double meshSize)
    {
        plan = plate.Plan;
        this.nodes = nodes;
        size = Math.Max(Math.Min(meshSize, 2 * Wanted(plan)), 4 * PlanPoint.Tolerance);
        List<PlanPoint> joints = [.. plan.Heads.All.Select(head => head.At), .. plan.Lines.All.SelectMany(Joints)];
        var contacts = plan.Heads.All.Where(head => !plan.Covers(head.At)).Select(head => (Head: head, At: NearestEdge(head.At))).ToList();
        points = new(plan, joints.Concat(contacts.Select(contact => contact.At)), size);
        elements = PlateMesh.Cells(points, plan).Select(cell => Array.ConvertAll(cell, index => points.All[index]))
            .Select(cell => new PlateElement(cell, plan.AreaNearest((cell[0] + cell[1] + cell[2]) * (1.0 / 3)))).ToList();
        corners = [.. elements.SelectMany(element => element.Corners)];
        contacts.ForEach(contact => rigid.TryAdd(points.All[points.Add(contact.At)], contact.Head));
        foreach (var corner in corners)
        {
            if (plan.Heads.Near(corner.Around(0)).FirstOrDefault(head => head.Section.Covers(corner, PlanPoint.Tolerance)) is { } head)
            {
                rigid.TryAdd(corner, head);
            }
        }

        // A column that stands on the plate may itself be within one that is beneath it, so those beneath are tied first.
        foreach (var (corner, head) in rigid.OrderBy(tie => !tie.Value.IsBeneath))
        {
            nodes.Tie(corner, head.At);
        }

        foreach (var (joint, point) in joints.Select(joint => (joint, points.All[points.Add(joint)]))
            .Where(pair => corners.Contains(pair.Item2)))
        {
            if (joint.Key != point.Key)
            {
                nodes.Tie(joint, point);
            }
        }
    }

    /// <summary>The side of an element, in inches.</summary>
    public static double MeshSize(Layout layout)
    {
        var plans = layout.Levels.SelectMany(level => level.Plates).Where(plate => plate.IsStanding).Select(plate => plate.Plan).ToList();
        var wanted = plans.Sum(plan => plan.Area / Math.Pow(Wanted(plan), 2));
        return plans.Count == 0 ? 0 : Math.Sqrt(plans.Sum(plan => plan.Area) / Math.Min(wanted, Budget));
    }

    /// <summary>The nodes of the mesh along a beam or a wall, in order.</summary>
    public IReadOnlyList<PlanPoint> PointsOn(PlanLine line) =>
        [.. points.On(line).Select(index => points.All[index]).Where(corners.Contains)];

    public void AddTo(StiffnessSystem system, LoadCases cases, Rigidities rigidities)
    {
        PlacePressures(cases);
        PlaceDirectLoads(cases);
        foreach (var element in elements)
        {
            element.Freedoms = [.. element.Corners.Select(nodes.At).SelectMany(node => new[] { node.Rise, node.SlopeX, node.SlopeY })];
            if (!rigid.TryGetValue(element.Corners[0], out var head) || element.Corners.Any(at => rigid.GetValueOrDefault(at) != head))
            {
                element.Rigidity = RigidityOf(element, rigidities);
                system.Add(element.Stiffness(), element.Freedoms);
            }

            foreach (var (loadCase, freedom, force) in element.CornerLoads())
            {
                system.AddLoad(loadCase, element.Freedoms[freedom], force);
            }
        }
    }

    public AnalyzedPlate Read(Displacements displacements, LoadCases cases) =>
        LazyInitializer.EnsureInitialized(ref analyzed, () => new(plan, elements, rigid, size, displacements, cases));

    private static double Wanted(PlatePlan plan) => plan.UsualSpan / (plan.IsRegular ? Coarse : Fine);

    /// <summary>The points at which other members meet a beam or a wall.</summary>
    private static IEnumerable<PlanPoint> Joints(SlabLine line) => line.Carrier switch
    {
        FramedSpan span => [line.Line.Start, line.Line.End, .. span.Carries.Select(carried => carried.At)],
        FramedWall wall when line.IsBeneath => [line.Line.Start, line.Line.End, .. wall.Carries.Select(carried => carried.At)],
        _ => [line.Line.Start, line.Line.End],
    };

    private PlanPoint NearestEdge(PlanPoint point) => plan.Edges.All.Select(edge => edge.Nearest(point)).MinBy(point.DistanceTo);

    private double RigidityOf(PlateElement element, Rigidities rigidities)
    {
        var fill = element.SlabArea.Fill;
        var dropped = plan.Heads.Near(element.Center.Around(0)).FirstOrDefault(head => head.Drop?.Covers(element.Center) is true);
        var thickness = Rigidities.Size((dropped?.Slab.Drop.Thickness ?? fill.Thickness).Or(fill.Thickness), NominalThickness);
        return rigidities.PlateShare * PlateTriangle.Rigidity(rigidities.Modulus(fill.Slab!), thickness);
    }

    /// <summary>Points within an inch of one another are merged, so each pressure is scaled to keep the whole load exact.</summary>
    private void PlacePressures(LoadCases cases)
    {
        var meshed = elements.ToLookup(element => element.SlabArea);
        foreach (var area in plan.Plate.Areas)
        {
            var scale = area.Shape.Area / meshed[area].Sum(element => element.Area);
            foreach (var element in meshed[area])
            {
                element.Pressures =
                    [.. cases.Of(area.Fill.Carried, plan.Plate.Level, element.Center).Select(on => (on.Case, on.Size * scale))];
            }

            if (!meshed.Contains(area))
            {
                Place(area.Fill.Carried, area.Shape.Centroid.Coordinate.ToPlan(), area.Shape.Area, elements, cases);
            }
        }
    }

    private void PlaceDirectLoads(LoadCases cases)
    {
        foreach (var (line, load) in plan.Plate.DirectLoads)
        {
            if (line.Length == 0)
            {
                Place(load, line.Start, 1, elements, cases);
                continue;
            }

            var near = elements.FindAll(element => line.DistanceTo(element.Center) < 3 * size);
            var pieces = (int)Math.Ceiling(4 * line.Length / size);
            for (var i = 0; i < pieces; i++)
            {
                Place(load, line.At((i + 0.5) * line.Length / pieces), line.Length / pieces, near.Count > 0 ? near : elements, cases);
            }
        }
    }

    private void Place(Load load, PlanPoint at, double times, List<PlateElement> among, LoadCases cases)
    {
        var element = among.Where(each => each.Center.DistanceTo(at) < 2 * size).MinBy(each => each.Outside(at))
            ?? among.MinBy(each => each.Outside(at))!;
        element.Loads.AddRange(cases.Of(load, plan.Plate.Level, at).Select(on => (at, on.Case, on.Size * times)));
    }
}
