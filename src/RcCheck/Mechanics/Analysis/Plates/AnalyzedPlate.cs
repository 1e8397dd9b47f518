using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>
/// The forces in a flat plate. They are read from the forces at the corners of its elements, so they satisfy statics on any mesh.
/// </summary>
internal sealed class AnalyzedPlate(
    PlatePlan plan, IReadOnlyList<PlateElement> elements, IReadOnlyDictionary<PlanPoint, SlabHead> rigid, double meshSize,
    Displacements displacements, LoadCases cases)
{
    private readonly ConcurrentDictionary<PlateElement, double[][]> cornerForces = [];
    private readonly ConcurrentDictionary<(PlateJoint, double, double, bool, bool), (PunchingPerimeter, PunchingForces)> sections = [];
    private object? cutting;

    public PlatePlan Plan => plan;

    public double MeshSize => meshSize;

    public LoadCases Cases => cases;

    public Displacements Displacements => displacements;

    /// <summary>Its strips, with the sections across each. They are cut when they are first asked for.</summary>
    public IReadOnlyList<PlateStrip> Strips => LazyInitializer.EnsureInitialized(ref field, ref cutting, () =>
    {
        var strips = FactsRead.Unnoted(() => PlateStrip.AllIn(this));
        cornerForces.Clear();
        return strips;
    });

    public PlanIndex<PlateElement> Elements => LazyInitializer.EnsureInitialized(ref field, () =>
        new(elements, element => new(element.Corners.Select(Shapes.ToCoordinate))));

    /// <summary>Whether a node of the mesh moves with a column.</summary>
    public bool IsWithin(PlanPoint node, SlabHead head) => ReferenceEquals(rigid.GetValueOrDefault(node), head);

    /// <summary>Adds the work, in each load case, of what the structure puts on one corner of an element when that corner moves.</summary>
    public void AddWork(double[] byCase, PlateElement element, int corner, double rise, PlanPoint slope)
    {
        var forces = cornerForces.GetOrAdd(element, ForcesOn);
        var (force, alongX, alongY) = (forces[3 * corner], forces[(3 * corner) + 1], forces[(3 * corner) + 2]);
        for (var i = 0; i < byCase.Length; i++)
        {
            byCase[i] += (force[i] * rise) + (alongX[i] * slope.X) + (alongY[i] * slope.Y);
        }
    }

    /// <summary>The critical section at a distance from a joint or its drop. It is kept for the trials of a load rating.</summary>
    public (PunchingPerimeter Section, PunchingForces Forces) Around(
        PlateJoint joint, double distance, double openingsWithin, bool isAtDrop, bool mayRunOut) =>
        sections.GetOrAdd((joint, distance, openingsWithin, isAtDrop, mayRunOut), _ =>
        {
            var support = isAtDrop ? joint.Drop!.Value : joint.Section;
            var perimeter = new PunchingPerimeter(plan, support, distance, openingsWithin, joint.Kind == JointKind.WallEnd, mayRunOut);
            return (perimeter, Across(perimeter, joint));
        });

    /// <summary>What a joint puts on the plate, with the pressure within a critical section, and any loads there that add to it.</summary>
    private PunchingForces Across(PunchingPerimeter perimeter, PlateJoint joint)
    {
        var center = joint.Section.At(perimeter.Center);
        var sides = ConvexPart.SidesOf(perimeter.Within).ToList();
        var reach = perimeter.Within.Concat(joint.Head?.Section.Corners ?? []).Max(joint.At.DistanceTo);
        var near = Elements.Near(joint.At.Around(reach + meshSize)).ToList();
        var loads = near.SelectMany(element => element.Loads)
            .Where(load => !joint.IsBeneath && sides.TrueForAll(side => side.Beside(load.At) >= 0)).ToList();
        var within = near.ConvertAll(element => ConvexPart.Of(element.Corners, sides));
        double[] Work(double rise, PlanPoint slope)
        {
            var byCase = new double[displacements.Cases];
            foreach (var (element, part) in near.Zip(within))
            {
                foreach (var (corner, at) in element.Corners.Index().Where(corner => joint.ShareOf(corner.Item, this) > 0))
                {
                    var share = joint.ShareOf(at, this);
                    AddWork(byCase, element, corner, share * (rise + slope.Dot(at - center)), slope * share);
                }

                Array.ForEach(element.Pressures, on => byCase[on.Case] -= on.Size * part.Area * (rise + slope.Dot(part.Center - center)));
            }

            loads.ForEach(load => byCase[load.Case] -= load.Force * (rise + slope.Dot(load.At - center)));
            return byCase;
        }

        // A wall's own length takes its moment, so only the shear is put on its end.
        var axis = joint.Kind == JointKind.WallEnd ? default : joint.Section.AxisX;
        return new(Work(1, default), Work(0, axis), Work(0, axis.Left));
    }

    private double[][] ForcesOn(PlateElement element)
    {
        var stiffness = element.Stiffness();
        var forces = element.Freedoms.Select((_, row) => displacements.Force(stiffness, element.Freedoms, row)).ToArray();
        foreach (var (loadCase, freedom, force) in element.CornerLoads())
        {
            forces[freedom][loadCase] -= force;
        }

        return forces;
    }
}
