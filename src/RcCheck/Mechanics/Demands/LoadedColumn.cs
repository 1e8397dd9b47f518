using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column of any kind, or a pedestal, under its load.</summary>
internal sealed class LoadedColumn(UprightMember member, IReadOnlyList<Place> places, Quantity? clearHeight)
    : AxiallyLoaded(places, isFramed: clearHeight is not null)
{
    public UprightMember Member => member;

    public override Entry Entry => member;

    public override PointLoads StatedLoads => member.Loads;

    public override ColumnForces Forces => member.Forces;

    public override ColumnForces FactoredForces => member.FactoredForces;

    /// <summary>The clear height that the frame gives, or the stated one where that is greater or the only one.</summary>
    public Quantity UnsupportedLength =>
        clearHeight is null || (clearHeight.IsMissing && member.UnsupportedLength.IsGiven) ? member.UnsupportedLength
        : member.UnsupportedLength.IsGiven ? Max(clearHeight, member.UnsupportedLength)
        : clearHeight;

    /// <summary>The moments that the frame brings, or null for a member that stands alone.</summary>
    public ColumnBending? Bending { get; init; }

    /// <summary>Whether the frame's moments are checked here. A second check has only a greater axial load, from another pattern.</summary>
    public bool IsBentByFrame => Bending is not null && FirstCheck is null;

    /// <summary>The frame's service moments, or the stated ones where they are larger, with the full load.</summary>
    public IEnumerable<ColumnActions> BentWithFullLoad => IsBentByFrame && Bending is { } bending
        ? ColumnActions.Governing(bending.WithFullLoad(LoadFactors.Service, ServiceLoad)
            .Select(actions => WithStated(actions, Forces.AlongWidth, Forces.AlongDepth)))
        : [];

    /// <summary>The frame's service moments under the patterns that most stretch the bars.</summary>
    public IEnumerable<ColumnActions> BentWithLeastLoad =>
        IsBentByFrame && Bending is { } bending ? bending.WithLeastLoad(LoadFactors.Service) : [];

    /// <summary>The least service load that may go with a stated moment: the one stated with it, or else the dead load alone.</summary>
    public Quantity LoadWithStatedMoment => Forces.Axial.Or(HasLoads ? Dead.As("P", note: "dead load alone") : ServiceLoad);

    /// <summary>Whether the frame has another column directly above or beneath this one.</summary>
    public bool IsContinuous { get; init; }

    protected override Quantity OwnWeight => (member.WeightPerLength * UnsupportedLength).As("own weight");

    /// <summary>The frame's moments, with each stated one in its place where that is the larger.</summary>
    public ColumnActions WithStated(ColumnActions frame, Quantity alongWidth, Quantity alongDepth)
    {
        // A section that is alike both ways has no depth of its own, so a lone moment of the right size is the frame's greater one.
        var isTurned = member.IsAlikeBothWays && alongWidth.IsZero
            && frame.AlongWidth.IsKnownAbove(frame.AlongDepth) && alongDepth.IsKnownAtLeast(frame.AlongWidth / 2);
        return isTurned ? frame.AtLeast(alongDepth, alongWidth) : frame.AtLeast(alongWidth, alongDepth);
    }
}
