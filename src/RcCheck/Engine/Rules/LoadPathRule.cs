using RcCheck.Mechanics;
using static RcCheck.Engine.Outcomes;

namespace RcCheck.Engine;

/// <summary>Names each gap in the load path. Every code has one, under its own clause on loads.</summary>
internal abstract class LoadPathRule(string id) : Rule<LoadPathGap>(id, "Every load has a path to the ground that the frame can follow.")
{
    protected sealed override Outcome Check(LoadPathGap gap) =>
        Undecided(gap.Message, gap.Need).At(gap.Description.ToLowerInvariant());
}
