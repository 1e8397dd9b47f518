namespace RcCheck.Rules.EveryCode;

internal static class SlabJointChecks
{
    /// <summary>A breach at a joint of a flat plate is undecided where its section was assumed for the worse.</summary>
    public static Outcome AsFarAsKnown(this Outcome check, LoadedSlabJoint joint) => joint switch
    {
        { UnstatedSizes: [_, ..] sizes } => check.UndecidedIfBroken(
            "The load would punch through if it bore on 1 in square, and the size that it bears on is not given.", sizes),
        { AdjoinsThickerSlab: true } => check.UndecidedIfBroken(
            "This slab would be too weak if it lay all around the column, but a thicker one lies on some sides.",
            joint.Member.PathTo("thickness")),
        _ => check,
    };
}
