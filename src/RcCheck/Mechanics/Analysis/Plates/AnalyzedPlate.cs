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

    public PlatePlan Plan => plan;

    public double MeshSize => meshSize;

    public LoadCases Cases => cases;

    public PlanIndex<PlateElement> Elements => LazyInitializer.EnsureInitialized(ref field, () =>
        new(elements, element => new(element.Corners.Select(Shapes.ToCoordinate))));

    /// <summary>Whether a node of the mesh moves with a column.</summary>
    public bool IsWithin(PlanPoint node, SlabHead head) => ReferenceEquals(rigid.GetValueOrDefault(node), head);

    /// <summary>What the rest of the structure puts on an element along each of its freedoms, in each load case.</summary>
    public double[][] ForcesOn(PlateElement element) => cornerForces.GetOrAdd(element, Calculate);

    private double[][] Calculate(PlateElement element)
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
