using RcCheck.Input;
using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Tests.Mechanics;

/// <summary>Plate elements against Timoshenko and Woinowsky-Krieger's Theory of Plates and Shells, and against statics.</summary>
public class PlateTests
{
    private const double Side = 240;

    /// <summary>An 8 in slab and 44 psf weigh 1 psi.</summary>
    private const string Marks = """
        format: 1
        materials: {concrete: {C: {strength: 4000 psi}}}
        defaults: {concrete: C}
        members:
          FP: {kind: flat-slab, thickness: 8 in}
          C1: {kind: column, shape: square, size: 18 in}
          W: {kind: masonry-wall, thickness: 12 in, unit_weight: 120 pcf}

        """;

    private static readonly double Rigidity = 57_000 * Math.Sqrt(4000) * 512 / (12 * 0.96);

    public enum Edges
    {
        SimplySupported,
        Clamped,
        AmongLikePanels,
    }

    [Theory]
    [InlineData(Edges.SimplySupported, 0.00406)]
    [InlineData(Edges.Clamped, 0.00126)]
    [InlineData(Edges.AmongLikePanels, 0.00581)]
    public void A_square_plate_deflects_as_the_tables_say(Edges edges, double coefficient)
    {
        var (plate, center) = Square(edges, 16);

        Near(coefficient, -plate.Displacements.Of(center.Rise)[LoadCases.Dead] * Rigidity / Math.Pow(Side, 4), 0.02);
    }

    [Fact]
    public void The_middle_of_a_clamped_edge_takes_the_tabled_moment()
    {
        var cut = CutAt(Square(Edges.Clamped, 16).Plate, 0.01);

        Near(-0.0513, cut.Moment(112.5, 127.5)[LoadCases.Dead] / 15 / (Side * Side), 0.02);
    }

    [Theory]
    [InlineData(6, 0.07)]
    [InlineData(12, 0.01)]
    public void A_panel_on_point_supports_shares_its_static_moment_as_the_series_does(int elements, double within)
    {
        var plate = Square(Edges.AmongLikePanels, elements).Plate;
        var (atColumns, atMidspan) = (CutAt(plate, 0.001), CutAt(plate, (Side / 2) + 0.001));

        Near(Math.Pow(Side, 3) / 8, atMidspan.Moment(0, Side)[LoadCases.Dead] - atColumns.Moment(0, Side)[LoadCases.Dead], 1e-4);
        Near(MiddleStripBySeries(Side / 2), atMidspan.Moment(Side / 4, 3 * Side / 4)[LoadCases.Dead], within);
        Near(-(Math.Pow(Side, 3) / 12) - MiddleStripBySeries(0), 2 * atColumns.Moment(0, Side / 4)[LoadCases.Dead], 2 * within);
    }

    [Fact]
    public void A_turned_plan_has_the_same_forces() => Assert.All(Forces(0).Zip(Forces(25)), pair => Near(pair.First, pair.Second, 0.01));

    [Fact]
    public void A_finer_mesh_changes_little() =>
        Assert.All(Forces(0, meshSize: 10).Zip(Forces(0)), pair => Near(pair.First, pair.Second, 0.04));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_ragged_outline_on_scattered_columns_carries_its_exact_load(int seed)
    {
        var random = new Random(seed);
        PlanPoint Around(int step, int steps, double radius) => Turned(new(radius, 0), (step + (random.NextDouble() / 2)) * 360 / steps);
        PlanPoint[] outline = [.. Enumerable.Range(0, 13).Select(step => Around(step, 13, 250 + (200 * random.NextDouble())))];
        PlanPoint[] columns = [outline[0], .. Enumerable.Range(0, 5).Select(step => Around(step, 5, 120 + (100 * random.NextDouble())))];
        var area = outline.Select((corner, i) => corner.Cross(outline[(i + 1) % outline.Length])).Sum() / 2;

        var plate = OnFixedColumns(Plate(outline, columns), null);

        var sections = plate.Strips.SelectMany(strip => strip.Sections).ToList();
        Assert.All(sections.SelectMany(section => section.Moments), moment => Assert.True(double.IsFinite(moment.Dead)));
        Assert.All(plate.Elements.All, element => Assert.Contains(sections, section => section.Line.DistanceTo(element.Center) < 40));
        Near(area, plate.Plan.Site.Joints.Sum(each => Reaction(plate, each.Joint)), 1e-4);
    }

    private static void Near(double expected, double actual, double within) => Assert.Equal(expected, actual, Math.Abs(expected) * within);

    private static PlanPoint Turned(PlanPoint point, double degrees) =>
        (point * double.CosPi(degrees / 180)) + (point.Left * double.SinPi(degrees / 180));

    private static PlateCut CutAt(AnalyzedPlate plate, double x) => new(plate, new(new(x, 0), new(x, Side)));

    /// <summary>The moment on the middle half of a section, from the double Fourier series of a plate on a square grid of points.</summary>
    private static double MiddleStripBySeries(double x) => (
        from m in Enumerable.Range(-400, 801)
        from n in Enumerable.Range(-60, 121)
        where m != 0 || n != 0
        let across = n == 0 ? Side / 2 : -Side * double.SinPi(n / 2.0) / (Math.PI * n)
        select -((m * m) + (0.2 * n * n)) / Math.Pow((m * m) + (n * n), 2) * double.CosPi(2 * m * x / Side) * across)
        .Sum() * Math.Pow(Side / (2 * Math.PI), 2);

    private static FlatPlate Plate(PlanPoint[] outline, PlanPoint[] columns)
    {
        PlanPoint[] points = [.. outline.Union(columns)];
        string Names(PlanPoint[] some) => string.Join(", ", some.Select(point => $"P{Array.IndexOf(points, point)}"));
        var grid = points.Select((at, i) => FormattableString.Invariant($"P{i}: {{x: {at.X:F6} in, y: {at.Y:F6} in}}"));
        var supports = columns.Length > 0
            ? $"columns: {{C1: [{Names(columns)}]}}"
            : "walls: [{mark: W, from: P0, to: P1}, {mark: W, from: P2, to: P3}]";
        var yaml = Marks + $$"""
            grid: {points: { {{string.Join(", ", grid)}} } }
            floors:
              - name: L2
                height: 10 ft
                loads: {dead: 44 psf, live: 0 psf}
                slabs: [{mark: FP, outline: [{{Names(outline)}}]}]
                {{supports}}
            """;
        return Frame.Of(BuildingFile.Parse(yaml, "plate.yaml").Building!).Plates.Single();
    }

    private static (AnalyzedPlate Plate, FloorNodes Nodes) Solve(FlatPlate plate, double meshSize, Func<FloorNodes,
        IEnumerable<Freedom>> held)
    {
        var system = new StiffnessSystem();
        var nodes = new FloorNodes(system);
        var cases = new LoadCases((_, _) => 0);
        var model = new PlateModel(plate, nodes, meshSize);
        model.AddTo(system, cases, new(SectionStiffness.Gross));
        held(nodes).ToList().ForEach(freedom => system.AddSpring(freedom, 1e16));
        return (model.Read(system.Solve(cases.Count), cases), nodes);
    }

    private static (AnalyzedPlate Plate, FloorNode Center) Square(Edges edges, int elements)
    {
        IEnumerable<Freedom> Held(FloorNode node) => (edges, OnX: node.At.X % Side == 0, OnY: node.At.Y % Side == 0) switch
        {
            (_, OnX: false, OnY: false) => [],
            (Edges.Clamped, _, _) or (_, OnX: true, OnY: true) => [node.Rise, node.SlopeX, node.SlopeY],
            (Edges.SimplySupported, var onX, _) => [node.Rise, onX ? node.SlopeY : node.SlopeX],
            (_, var onX, _) => [onX ? node.SlopeX : node.SlopeY],
        };
        var corners = new PlanBox(default, new(Side, Side)).Corners;
        var (plate, nodes) = Solve(Plate(corners, []), Side / elements, all => all.All.SelectMany(Held));
        return (plate, nodes.At(new(Side / 2, Side / 2)));
    }

    private static AnalyzedPlate OnFixedColumns(FlatPlate plate, double? meshSize) => Solve(
        plate,
        meshSize ?? plate.Plan.UsualSpan / 12,
        nodes => plate.Plan.Heads.All.Select(head => nodes.At(head.At)).SelectMany(node => new[] { node.Rise, node.SlopeX, node.SlopeY }))
            .Plate;

    private static double Reaction(AnalyzedPlate plate, PlateJoint joint)
    {
        var byCase = new double[plate.Cases.Count];
        foreach (var element in plate.Elements.All)
        {
            foreach (var (corner, at) in element.Corners.Index())
            {
                plate.AddWork(byCase, element, corner, joint.ShareOf(at, plate), default);
            }
        }

        return byCase[LoadCases.Dead];
    }

    /// <summary>
    /// The reactions, and the greatest negative moment of each column strip, of two bays with a balcony and an offset column.
    /// </summary>
    private static List<double> Forces(double degrees, double? meshSize = null)
    {
        PlanPoint[] outline = [new(0, 0), new(480, 0), new(480, 300), new(0, 300)];
        PlanPoint[] columns = [new(0, 0), new(240, 0), new(480, 0), new(0, 228), new(264, 204), new(480, 228)];
        var plan = Plate([.. outline.Select(at => Turned(at, degrees))], [.. columns.Select(at => Turned(at, degrees))]);
        var plate = OnFixedColumns(plan, meshSize);
        var sections = plate.Strips.SelectMany(strip => strip.Sections).Where(section => section.Beside is not null).ToList();
        return
        [
            .. from each in plate.Plan.Site.Joints
               orderby Array.FindIndex(columns, at => Turned(at, degrees).IsAt(each.Joint.At))
               let beside = sections.Where(section => section.Beside == each.Joint.Head)
               from force in new[] { Reaction(plate, each.Joint), beside.Min(section => section.Moments[0].Dead) }
               select force,
        ];
    }
}
