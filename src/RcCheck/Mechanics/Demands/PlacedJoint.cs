using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A joint with the spans that it may lie in.</summary>
internal sealed class PlacedJoint(Joint joint, Frame frame) : ISubject
{
    public Joint Member => joint;

    public Entry Entry => joint;

    public IReadOnlyList<Place> Places => Place.Nowhere;

    /// <summary>The shortest span that it may lie in, which is missing where neither the file nor the frame gives one.</summary>
    public Quantity ShortestSpan => Spans().Least();

    public Quantity LongestSpan => Spans().Greatest();

    // Where the joint and its member both state a span, the lesser holds.
    private Quantity[] Spans()
    {
        Quantity[] ofMember = [.. SpansOfMember().Known()];
        if (ofMember.Length == 0)
        {
            return [joint.Span];
        }

        return joint.Span.IsGiven ? [new[] { joint.Span, ofMember.Greatest() }.Least()] : ofMember;
    }

    private IEnumerable<Quantity> SpansOfMember() => joint.Cuts switch
    {
        SpanningMember member when frame.Places(member) =>
            frame.Runs.SelectMany(run => run.Sites).Where(site => site.Member == member).Select(site => site.Span),
        SpanningMember member => [member.Span, .. member.SpanLengths],
        FlatSlab slab when frame.Places(slab) =>
            frame.PanelSites.Where(site => site.Member == slab)
                .SelectMany(site => new[] { site.X.Length, site.Y.Length }),
        FlatSlab slab => [slab.Panel.X, slab.Panel.Y],
        _ => [],
    };
}
