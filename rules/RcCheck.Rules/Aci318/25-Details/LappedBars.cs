namespace RcCheck.Rules.Aci318;

/// <summary>Some main bars of a member, with the lap that the file gives for them.</summary>
internal sealed record LappedBars(ConcreteMember Member, Bars Bars, Quantity Lap)
{
    /// <summary>Which bars they are, such as <c>column strip, negative</c>.</summary>
    public string Name => Bars.Path[(Member.Path.Length + 1)..].Replace('_', ' ').Replace(".", ", ", StringComparison.Ordinal);

    public static IEnumerable<LappedBars> In(ConcreteMember member) =>
        from bars in member.MainBars
        let lap = member is SpanningMember span && bars == span.Top ? span.TopLap.Or(member.Lap) : member.Lap
        where lap.IsGiven && !bars.IsNone
        select new LappedBars(member, bars, lap);

    /// <summary>Whether a member's laps are in compression: those of a column, or of a wall whose load lies in its middle third.</summary>
    public static bool AreInCompression(ConcreteMember member) => member switch
    {
        UprightMember => true,
        Wall wall => !new WallStrip(new(wall)).MayBeInBending,
        _ => false,
    };
}
