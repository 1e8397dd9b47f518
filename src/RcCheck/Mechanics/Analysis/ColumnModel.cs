using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One story of a column in the analysis: a bar from the center line of one floor to that of the next.</summary>
internal sealed class ColumnModel
{
    private readonly FloorNode head;
    private readonly FloorNode foot;
    private readonly Plane alongX;
    private readonly Plane alongY;
    private readonly PlanPoint section;
    private readonly PlanPoint? footing;

    public ColumnModel(FramedColumn column, StructureModel model)
    {
        var system = model.System;
        var floor = model.FloorOf(column);
        var height = Rigidities.Height(column.Level);
        var rigidity = model.Rigidities.Of(column.Member);
        head = floor.Nodes.At(column.At);
        foot = Foot(column, model);
        section = column.HalfSize * 2;
        footing = column.Foundation is { } mark ? new(mark.ShortSide.Or(Feet(6)).Raw, mark.LongSide.Or(Feet(6)).Raw) : null;
        var above = floor.Diaphragms.Of(column, column.At);
        var below = column.Foot?.On is { } support ? model.FloorOf(support).Diaphragms.Of(support, column.At) : Diaphragm.Ground;

        Plane Bending(PlanPoint direction, double bending) => new(
            new(Upright.End(below.Shift(column.At, direction), foot.Slope(direction)),
                Upright.End(above.Shift(column.At, direction), head.Slope(direction)), height, bending),
            (SupportFaces.Over(column.Foot?.On, direction), SupportFaces.Under(column, direction)));
        alongX = Bending(PlanPoint.Along(Axis.X), rigidity.AlongX);
        alongY = Bending(PlanPoint.Along(Axis.Y), rigidity.AlongY);
        Shaft = new(foot.Rise - head.Rise, rigidity.Axial / height);

        Shaft.AddTo(system);
        alongX.Bar.AddTo(system);
        alongY.Bar.AddTo(system);
        system.AddSpring(above.Twist - below.Twist, rigidity.Torsion / height);
        foreach (var load in model.LoadsOn(column, 0))
        {
            system.AddLoad(load.Case, head.Rise, -load.AtFrom);
        }
    }

    public Upright Shaft { get; }

    public IEnumerable<Freedom> Freedoms => [head.Rise, head.SlopeX, head.SlopeY, foot.Rise, foot.SlopeX, foot.SlopeY];

    public AnalyzedColumn Read(Displacements moved, LoadCases cases)
    {
        var axial = Shaft.Axial(moved);
        var atFoot = new ColumnCut(cases, axial, alongX.OverFloor(moved), alongY.OverFloor(moved));
        var atHead = new ColumnCut(cases, axial, alongX.UnderFloor(moved), alongY.UnderFloor(moved));
        return new(cases.Summed(axial),
            Upright.Read(alongX.Bar, alongX.Faces, moved, cases), Upright.Read(alongY.Bar, alongY.Faces, moved, cases))
        {
            Stretching = [.. atFoot.Stretching(section), .. atHead.Stretching(section)],
            OnBase = footing is { } sides ? [.. atFoot.OnCorners(sides)] : [],
        };
    }

    private static FloorNode Foot(FramedColumn column, StructureModel model)
    {
        if (column.Foot is not { } bearing)
        {
            return new(column.At, column.IsOnGround ? Freedom.Held : model.System.NewFreedom(), model.BaseSlope(), model.BaseSlope());
        }

        // Masonry could not hold the moment of a column that is off its center line.
        var node = model.FloorOf(bearing.On).NodeOf(bearing);
        return bearing.On is FramedWall { IsMasonry: true } or FramedSpan { LiesOn.IsMasonry: true } ? node : node.CarriedTo(column.At);
    }

    private sealed record Plane(Flexure Bar, (double Over, double Under) Faces)
    {
        public double[] OverFloor(Displacements moved) => Bar.Moment(moved, Math.Min(Faces.Over, Bar.Length / 2));

        public double[] UnderFloor(Displacements moved) => Bar.Moment(moved, Bar.Length - Math.Min(Faces.Under, Bar.Length / 2));
    }
}
