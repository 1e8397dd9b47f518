using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One span of a beam in the analysis: a row of bars between the points at which anything joins it.</summary>
internal sealed class SpanModel
{
    private readonly FramedSpan span;
    private readonly List<(double At, FloorNode Node)> nodes;
    private readonly double[] rigidities;

    public SpanModel(FramedSpan span, FloorNode start, FloorNode end, FloorModel floor, StructureModel model)
    {
        this.span = span;
        var line = span.Line;
        var meetings = span.Carries.Where(carried => carried.Member is FramedSpan { IsStanding: true }).Select(carried => carried.At)
            .Concat(span.LiesOn is null ? floor.PlatePointsOn(line) : []);
        var inner = floor.JointsOn(span).Concat(span.Pieces.Skip(1).Select(piece => line.At(piece.From)))
            .Concat(meetings.Where(point => !IsInColumn(point)))
            .Where(point => point.Key != start.At.Key && point.Key != end.At.Key).DistinctBy(point => point.Key);
        nodes =
        [
            (0, start),
            .. inner.Select(point => (At: Math.Clamp(line.Along(point), 0, line.Length), floor.Nodes.At(point))).OrderBy(node => node.At),
            (line.Length, end),
        ];
        Loads = span.LiesOn is null ? [.. model.LoadsOn(span, line.Length)] : [];
        Faces = (SupportFaces.Reach(span.AtStart, line.Direction), line.Length - SupportFaces.Reach(span.AtEnd, line.Direction * -1));
        rigidities = new double[BarCount];
        for (var i = 0; i < BarCount; i++)
        {
            AddBar(i, model);
        }
    }

    public BarLoad[] Loads { get; }

    /// <summary>The distances from its start to the faces of its supports.</summary>
    public (double Start, double End) Faces { get; }

    public int BarCount => nodes.Count - 1;

    public IEnumerable<Freedom> Freedoms => nodes.SelectMany(node => new[] { node.Node.Rise, node.Node.Slope(span.Line.Direction) });

    /// <summary>The distance from its start to a node. A bar runs from the node of its own number to the next.</summary>
    public double NodeAt(int node) => nodes[node].At;

    public Flexure Bar(int bar) => new(EndAt(bar), EndAt(bar + 1), NodeAt(bar + 1) - NodeAt(bar), rigidities[bar]);

    /// <summary>The part of a load that one bar carries.</summary>
    public LoadMoments OnBar(BarLoad load, int bar) => load.Between(NodeAt(bar), NodeAt(bar + 1), includesEnd: bar == BarCount - 1);

    private BarEnd EndAt(int node) => new(nodes[node].Node.Rise, nodes[node].Node.Slope(span.Line.Direction));

    private bool IsInColumn(PlanPoint point) =>
        (span.AtStart?.On is FramedColumn first && first.Covers(point)) || (span.AtEnd?.On is FramedColumn last && last.Covers(point));

    private void AddBar(int bar, StructureModel model)
    {
        var system = model.System;
        var length = NodeAt(bar + 1) - NodeAt(bar);
        var piece = span.Pieces.FirstOrDefault(piece => piece.To >= NodeAt(bar) + (length / 2)) ?? span.Pieces[^1];
        (rigidities[bar], var torsion) = model.Rigidities.Of(span, piece.Beam);
        Bar(bar).AddTo(system);
        var across = span.Line.Direction.Left;
        system.AddSpring(
            nodes[bar + 1].Node.Slope(across) - nodes[bar].Node.Slope(across), torsion / Math.Max(length, Flexure.ShortestLength));

        var (start, end) = (EndAt(bar), EndAt(bar + 1));
        foreach (var load in Loads)
        {
            if (OnBar(load, bar) is var carried && carried != default)
            {
                var held = carried.FixedEnds(length);
                system.AddLoad(load.Case, start.Shift, -held.StartForce);
                system.AddLoad(load.Case, start.Slope, -held.StartMoment);
                system.AddLoad(load.Case, end.Shift, -held.EndForce);
                system.AddLoad(load.Case, end.Slope, held.EndMoment);
            }
        }
    }
}
