using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column, a wall or a concentrated load, where it meets a flat plate, under the forces of the analysis.</summary>
internal sealed class LoadedSlabJoint(LoadedPlate plate, AnalyzedPlate forces, PlateJoint joint, IReadOnlyList<Place> places,
    LoadedPanel panel)
    : Loaded(places, isFramed: true)
{
    public LoadedPlate Plate => plate;

    /// <summary>The smallest panel beside it.</summary>
    public LoadedPanel Panel => panel;

    public FlatSlab Member => panel.Member;

    public override Entry Entry => Member;

    public override bool HasLoads => true;

    public override bool SetsStatedForcesAside => plate.SetsStatedForcesAside;

    public JointKind Kind => joint.Kind;

    /// <summary>The column, or null where it is a wall or a load.</summary>
    public UprightMember? Column => joint.Head?.Column.Member;

    public bool IsUnderSlab => joint.IsBeneath;

    /// <summary>What findings call it.</summary>
    public string Name => (Kind, IsUnderSlab) switch
    {
        (JointKind.Column, IsUnderSlab: true) => "column",
        (JointKind.Column, IsUnderSlab: false) => "column above",
        (JointKind.ShortWall, IsUnderSlab: true) => "wall",
        (JointKind.ShortWall, IsUnderSlab: false) => "wall above",
        (JointKind.WallEnd, IsUnderSlab: true) => "end of the wall",
        (JointKind.WallEnd, IsUnderSlab: false) => "end of the wall above",
        (JointKind.PointLoad, _) => "point load",
        (JointKind.GroupOfLoads, _) => "point loads together",
        _ => "line load",
    };

    public bool HasDrop => joint.Drop is not null;

    /// <summary>Whether a thicker slab of another mark lies on some sides of the column.</summary>
    public bool AdjoinsThickerSlab => joint.AdjoinsThickerSlab;

    /// <summary>The paths of the sizes that its point loads do not state.</summary>
    public string[] UnstatedSizes => [.. joint.Loads.Where(load => load.Size.IsMissing).Select(load => load.PathTo("size"))];

    /// <summary>The side of the column or of its capital. A round or octagonal one is the square of equal area.</summary>
    public Quantity Side(Axis axis) => Solve(
        "from the plans", Measure.Length, () => 2 * joint.Section.Half.Dot(PlanPoint.Along(axis)), Column?.Outline.Greatest ?? Inches(0));

    /// <summary>
    /// The critical sections at a distance from the support, or from its drop panel: the shortest and, where that runs out to an edge,
    /// the one that does not.
    /// </summary>
    public IReadOnlyList<SlabPerimeter> Around(Quantity distance, Quantity openingsWithin, bool isAtDrop)
    {
        if (Working.Needs(distance, openingsWithin, Side(Axis.X)) is [_, ..] needs)
        {
            throw new MissingFactException(needs);
        }

        var shortest = forces.Around(joint, distance.Value, openingsWithin.Value, isAtDrop, mayRunOut: true);
        var sections = shortest.Section.RunsOut
            ? [shortest, forces.Around(joint, distance.Value, openingsWithin.Value, isAtDrop, mayRunOut: false)]
            : new[] { shortest };
        return [.. sections.Select(each => new SlabPerimeter(this, each.Section, each.Forces, forces.Cases))];
    }
}

/// <summary>
/// The shear on a critical section, with the unbalanced moments that act along with it, and the point where they add up most.
/// </summary>
/// <param name="Shear">The shear.</param>
/// <param name="AlongX">The moment from the spans along x.</param>
/// <param name="AlongY">The moment from the spans along y.</param>
/// <param name="ArmX">How far the point lies from the centroid along x. It is negative where that moment relieves the shear.</param>
/// <param name="ArmY">The same along y.</param>
internal sealed record PunchingActions(Quantity Shear, Quantity AlongX, Quantity AlongY, Quantity ArmX, Quantity ArmY);

/// <summary>A critical section around a joint, with the forces that cross it. Its axes are those of the bars, or of a wall.</summary>
internal sealed class SlabPerimeter(LoadedSlabJoint joint, PunchingPerimeter section, PunchingForces forces, LoadCases cases)
{
    private readonly ConcurrentDictionary<SlabLoading, double[]> weights = [];

    public Quantity Length => Inches(section.Length).As("bo", note: section.IsCutByOpening ? "less what lies behind an opening" : null);

    /// <summary>The number of its four sides that lie in the slab.</summary>
    public int Faces => 4 - section.OpenSides.Count;

    /// <summary>Whether the slab stops on one side of it, in the direction of an axis.</summary>
    public bool StopsAlong(Axis axis) => section.OpenSides.Any(side => side.Dot(PlanPoint.Along(axis)) != 0);

    public Quantity Size(Axis axis) => Inches(section.Size.Dot(PlanPoint.Along(axis)));

    /// <summary>How far the slab goes on past each of the two faces that an axis crosses, up to a limit.</summary>
    public Quantity[] Room(Axis axis, Quantity limit) =>
        [.. new[] { 1, -1 }.Select(sign => Inches(Math.Min(section.Room(PlanPoint.Along(axis) * sign), limit.Value)))];

    /// <summary>Jc, about the centroid, for the moment from the spans along an axis.</summary>
    public Quantity Inertia(Axis axis, Quantity depth) =>
        Pow(Inches(1), 4) * Solve("sum over the sides", Measure.Number, () => section.Inertia(PlanPoint.Along(axis), depth.Raw), depth);

    public Quantity Shear(IReadOnlyList<SlabLoading> loadings) => Greatest(forces.Shear, Measure.Force, loadings);

    public Quantity Moment(Axis axis, IReadOnlyList<SlabLoading> loadings) =>
        Greatest(axis == Axis.X ? forces.AlongX : forces.AlongY, Measure.Moment, loadings);

    /// <summary>
    /// The actions that give the greatest stress, where each moment adds its own multiple of the arm to the direct stress.
    /// </summary>
    /// <param name="loadings">The loadings to try.</param>
    /// <param name="area">The area that the shear is spread over.</param>
    /// <param name="perMomentX">The stress from a unit moment along x, at a unit arm.</param>
    /// <param name="perMomentY">The same along y.</param>
    public PunchingActions Worst(IReadOnlyList<SlabLoading> loadings, Quantity area, Quantity perMomentX, Quantity perMomentY)
    {
        double[] Stress(PlanPoint arm) =>
        [
            .. forces.Shear.Select((shear, i) =>
                (shear / area.Value) + (perMomentX.Value * forces.AlongX[i] * arm.X) + (perMomentY.Value * forces.AlongY[i] * arm.Y)),
        ];
        var arms = section.Pieces.SelectMany(piece => new[] { piece.Start, piece.End }).DistinctBy(point => point.Key)
            .Select(point => point - section.Center).DefaultIfEmpty();
        var (arm, worst) = arms.Select(arm => (Arm: arm, Pattern: Worst(Stress(arm), loadings))).MaxBy(each => each.Pattern.Size);
        var (shear, alongX, alongY) = (Under(worst, forces.Shear), Under(worst, forces.AlongX), Under(worst, forces.AlongY));
        var sign = shear < 0 ? -1 : 1;
        return new(
            Figure(Measure.Force, shear, worst), Figure(Measure.Moment, alongX, worst), Figure(Measure.Moment, alongY, worst),
            Inches(arm.X * sign * Math.Sign(alongX)), Inches(arm.Y * sign * Math.Sign(alongY)));
    }

    private Quantity Greatest(double[] byCase, Measure measure, IReadOnlyList<SlabLoading> loadings)
    {
        var worst = Worst(byCase, loadings);
        return Figure(measure, worst.Size, worst);
    }

    private static double Under(Pattern pattern, double[] byCase)
    {
        var force = 0.0;
        for (var i = 0; i < byCase.Length; i++)
        {
            var isLoaded = i == LoadCases.Dead || pattern.Sign * pattern.Chosen[i] >= 0;
            force += isLoaded ? pattern.Weights[i] * byCase[i] : 0;
        }

        return force;
    }

    /// <summary>The loading, and the panels to load, that make a force greatest in size.</summary>
    private Pattern Worst(double[] byCase, IReadOnlyList<SlabLoading> loadings) => (
        from loading in loadings
        let factors = weights.GetOrAdd(loading, each => cases.ByCase(joint.Plate.Weights(joint.Panel, each)))
        from sign in loading.IsPatterned ? new[] { 1, -1 } : [0]
        let pattern = new Pattern(loading, factors, byCase, sign, 0)
        select pattern with { Size = Math.Abs(Under(pattern, byCase)) }).MaxBy(pattern => pattern.Size)!;

    private Quantity Figure(Measure measure, double force, Pattern pattern) => Solve(
        $"plate analysis under {pattern.Loading.Name}", measure, () =>
            Math.Abs(force), joint.Plate.Basis(joint.Panel, [cases.Summed(forces.Shear)]));

    /// <summary>A loading on the cases in which some chosen force has a sign, or on all of them where that is zero.</summary>
    private sealed record Pattern(SlabLoading Loading, double[] Weights, double[] Chosen, int Sign, double Size);
}
