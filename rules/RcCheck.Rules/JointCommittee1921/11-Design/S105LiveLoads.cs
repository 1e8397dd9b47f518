namespace RcCheck.Rules.JointCommittee1921;

internal sealed class NoLiveLoadReduction() : Rule<Loaded>(
    "jc-1921/105/live-load-reduction", "The text allows no reduction of live load, so members are designed for the full live load.")
{
    protected override bool AppliesTo(Loaded member) => member is not LoadedTransfer;

    protected override Outcome Check(Loaded member) => member.Entry switch
    {
        Beam beam => Compare(beam.LiveLoadReduction, member.IsFramed),
        UprightMember column => Compare(column.LiveLoadReduction, member.IsFramed),
        _ => NotApplicable,
    };

    private static Outcome Compare(Quantity stated, bool isFramed)
    {
        if (stated.IsMissing)
        {
            return NotApplicable;
        }

        // The frame brings the full load whatever the design took, and the member fails under that if it is too weak.
        var reduction = isFramed ? Prefer("reduction of live load", stated) : Require("reduction of live load", stated);
        return reduction.AtMost(Percent(0)).Remedy("Design the member for the full live load, and leave out live_load_reduction.");
    }
}
