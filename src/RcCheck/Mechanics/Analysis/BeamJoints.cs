using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Joins the spans of a beam to their supports and to one another, as the <c>support</c> of their marks says.</summary>
internal static class BeamJoints
{
    /// <summary>The nodes at the start and the end of each standing span of a line.</summary>
    public static IEnumerable<(FramedSpan Span, FloorNode Start, FloorNode End)> Of(BeamLine line, FloorModel floor, StiffnessSystem system)
    {
        FloorNode? start = null;
        for (var i = 0; i <= line.Spans.Count; i++)
        {
            var before = line.Spans.ElementAtOrDefault(i - 1) is { IsStanding: true } earlier ? End.Of(earlier, floor, false) : null;
            var after = line.Spans.ElementAtOrDefault(i) is { IsStanding: true } later ? End.Of(later, floor, true) : null;
            var (end, next) = Joint(before, after, system);
            if (before is not null)
            {
                yield return (before.Span, start!, end!);
            }

            start = next;
        }
    }

    private static (FloorNode? Before, FloorNode? After) Joint(End? before, End? after, StiffnessSystem system)
    {
        FloorNode Hinged(End end) => end.Node with { SlopeX = system.NewFreedom(), SlopeY = system.NewFreedom() };
        FloorNode? Alone(End? end) => end is null || end.IsBuiltIn || end.IsOfCantilever ? end?.Node : Hinged(end);
        if (before is null || after is null || !before.RunsInto(after))
        {
            return (Alone(before), Alone(after));
        }

        if (before.IsBuiltIn || after.IsBuiltIn)
        {
            return (before.Node, after.Node);
        }

        var over = Hinged(before);
        return (over, after.Node with { SlopeX = over.SlopeX, SlopeY = over.SlopeY });
    }

    private sealed record End(FramedSpan Span, FloorNode Node, bool IsBuiltIn, bool IsSimple)
    {
        public bool IsOfCantilever => Span is { IsCantilever: true, LiesOn: null };

        public bool RunsInto(End next) => IsOfCantilever || next.IsOfCantilever || !(IsSimple || next.IsSimple);

        public static End Of(FramedSpan span, FloorModel floor, bool atStart)
        {
            var bearing = atStart ? span.AtStart : span.AtEnd;
            var node = bearing is null ? floor.Nodes.At(atStart ? span.Line.Start : span.Line.End) : floor.NodeOf(bearing);
            var support = span.Pieces[atStart ? 0 : ^1].Beam.Support.Or(Support.Monolithic);
            return new(span, node, support is not (Support.Simple or Support.Continuous), support == Support.Simple);
        }
    }
}
