using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One story of a wall in the analysis: a wide column that deforms in shear, whose top edge is a rigid line.</summary>
internal sealed class WallModel
{
    /// <summary>A rectangle's area over its shear area.</summary>
    private const double ShearShape = 1.2;

    private readonly FloorNode foot;
    private readonly Flexure inPlane;
    private readonly WallJoints joints;

    public WallModel(FramedWall wall, StructureModel model)
    {
        var system = model.System;
        var floor = model.FloorOf(wall);
        var line = wall.Line;
        var height = Rigidities.Height(wall.Level);
        var thickness = Rigidities.Thickness(wall);
        var area = thickness * line.Length;
        var modulus = model.Rigidities.Modulus(wall.Member);
        var bending = modulus * model.Rigidities.UprightShare;

        // The slopes are measured along the wall and across it, so that masonry's lack of stiffness across it stands alone.
        var (along, across) = (system.NewFreedom(), system.NewFreedom());
        var (x, y) = line.Direction;
        Top = new(line.Middle, system.NewFreedom(), (along * x).Plus(across, -y), (along * y).Plus(across, x));
        foot = WallFoot.Of(wall, model);
        var above = floor.Diaphragms.Of(wall, line.Middle);
        var below = wall.Seats is [{ On: var seat }, ..] ? model.FloorOf(seat).Diaphragms.Of(seat, line.Middle) : Diaphragm.Ground;

        Flexure Bending(PlanPoint direction, double depth, double shearRigidity) => new(
            Upright.End(below.Shift(line.Middle, direction), foot.Slope(direction)),
            Upright.End(above.Shift(line.Middle, direction), Top.Slope(direction)),
            height, bending * area * depth * depth / 12, shearRigidity);
        inPlane = Bending(line.Direction, line.Length, modulus / Rigidities.ModulusOverShear * area / ShearShape);
        Shaft = new(foot.Rise - Top.Rise, modulus * area / height);
        inPlane.AddTo(system);
        Shaft.AddTo(system);
        if (!wall.IsMasonry)
        {
            Bending(line.Direction.Left, thickness, double.PositiveInfinity).AddTo(system);
            var torsion = bending / Rigidities.ModulusOverShear * Rigidities.TorsionConstant(thickness, line.Length);
            system.AddSpring(above.Twist - below.Twist, torsion / height);
        }

        joints = new(wall, Top, model);
        AddLoads(wall, line, model);
        foreach (var span in wall.Level.Spans.Where(span => span.LiesOn == wall && span.IsStanding))
        {
            AddLoads(span, span.Line, model);
        }
    }

    /// <summary>Its top edge as a rigid body, at its middle.</summary>
    public FloorNode Top { get; }

    public Upright Shaft { get; }

    public IEnumerable<Freedom> Freedoms => [Top.Rise, Top.SlopeX, Top.SlopeY, foot.Rise];

    public AnalyzedWall Read(Displacements moved, LoadCases cases) => new(
        cases.Summed(Shaft.Axial(moved)), Upright.Read(inPlane, (0, 0), moved, cases), joints.AcrossPerInch(moved, cases));

    private void AddLoads(Carrier loaded, PlanLine line, StructureModel model)
    {
        var wall = (loaded as FramedWall ?? ((FramedSpan)loaded).LiesOn!).Line;
        var rise = Top.CarriedTo(wall.At(wall.Along(line.Start))).Rise;
        var slope = Top.Slope(wall.Direction) * wall.Direction.Dot(line.Direction);
        foreach (var load in model.LoadsOn(loaded, line.Length))
        {
            var whole = load.Between(0, line.Length, includesEnd: true);
            model.System.AddLoad(load.Case, rise, -whole.Total);
            model.System.AddLoad(load.Case, slope, -whole.First);
        }
    }
}
