using RcCheck.Model;
using static RcCheck.Engine.Outcomes;

namespace RcCheck.Engine;

/// <summary>Reports the members and the stated forces that a code has no method for, so that they cannot pass unchecked.</summary>
internal abstract class NotCoveredRule(string id)
    : Rule<Member>(id, "A kind of member, or a stated force, that this rule set has no method for is reported as undecided.")
{
    // A masonry wall has a rule of its own.
    protected sealed override bool AppliesTo(Member member) =>
        member is not MasonryWall && (!Covers(member) || Forces.UncheckedIn(member).Any());

    protected abstract bool Covers(Member member);

    protected sealed override Outcome Check(Member member) => Covers(member)
        ? Undecided(
            $"This rule set has no method for this force on a {member.Kind}. Provide for it in the calculations, and then leave it out.",
            [.. Forces.UncheckedIn(member)])
        : Undecided(
            $"This rule set has no method for the strength of a {(member is ConcreteMember { IsPlain: true } ? "plain " : "")}"
            + $"{member.Kind}. Check it under a code that has one.",
            "codes");
}
