using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column or the end of a wall, where it meets a flat plate, under the forces of the analysis.</summary>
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

    /// <summary>The column, or null at the end of a wall.</summary>
    public UprightMember? Column => joint.Head?.Column.Member;

    public bool IsUnderSlab => joint.IsBeneath;

    /// <summary>What findings call it.</summary>
    public string Name => (Column, IsUnderSlab) switch
    {
        (Column: null, IsUnderSlab: true) => "end of the wall",
        (Column: null, IsUnderSlab: false) => "end of the wall above",
        (_, IsUnderSlab: true) => "column",
        _ => "column above",
    };

    public bool HasDrop => joint.Head?.Drop is not null;

    /// <summary>The side of the column or of its capital. A round or octagonal one is the square of equal area.</summary>
    public Quantity Side(Axis axis) => Solve(
        "from the plans", Measure.Length, () => 2 * joint.Section.Half.Dot(PlanPoint.Along(axis)), Column?.Outline.Greatest ?? Inches(0));

    /// <summary>The critical section at a distance from the support, or from its drop panel.</summary>
    public SlabPerimeter Around(Quantity distance, Quantity openingsWithin, bool isAtDrop = false)
    {
        if (Working.Needs(distance, openingsWithin, Side(Axis.X)) is [_, ..] needs)
        {
            throw new MissingFactException(needs);
        }

        var support = isAtDrop ? joint.Head!.Drop!.Value : joint.Section;
        var perimeter = new PunchingPerimeter(forces.Plan, support, distance.Value, openingsWithin.Value, isWallEnd: Column is null);
        return new(this, perimeter, forces.Across(perimeter, joint), forces.Cases);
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

    /// <summary>The loading, and the panels to load, that make a force greatest in size.</summary>
    private Pattern Worst(double[] byCase, IReadOnlyList<SlabLoading> loadings) => (
        from loading in loadings
        from sign in loading.IsPatterned ? new[] { 1, -1 } : [0]
        let pattern = new Pattern(loading, [.. byCase.Select((each, i) => i == LoadCases.Dead || sign * each >= 0)], 0)
        select pattern with { Size = Math.Abs(Under(pattern, byCase)) }).MaxBy(pattern => pattern.Size)!;

    private double Under(Pattern pattern, double[] byCase) => cases.Summed([.. byCase.Select((each, i) => pattern.IsLoaded[i] ? each : 0)])
        .Full(joint.Plate.Weights(joint.Panel, pattern.Loading));

    private Quantity Figure(Measure measure, double force, Pattern pattern) => Solve(
        $"plate analysis under {pattern.Loading.Name}", measure, () =>
            Math.Abs(force), joint.Plate.Basis(joint.Panel, [cases.Summed(forces.Shear)]));

    private sealed record Pattern(SlabLoading Loading, bool[] IsLoaded, double Size);
}
