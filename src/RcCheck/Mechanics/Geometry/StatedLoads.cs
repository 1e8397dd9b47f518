using RcCheck.Model;

namespace RcCheck.Mechanics;

internal static class StatedLoads
{
    /// <summary>What a placed member's own <c>loads</c> add to those of the plans, and so goes down with them; else null.</summary>
    /// <param name="member">The member.</param>
    /// <param name="dead">Its stated dead load less that of the plans, which is missing where it states none.</param>
    /// <param name="live">The same for live load.</param>
    public static Load? Excess(Member member, Quantity dead, Quantity live)
    {
        const double Noise = 1e-9;
        if (!(dead.Raw > Noise || live.Raw > Noise))
        {
            return null;
        }

        Quantity Named(Quantity excess, string kind) =>
            new Constant(excess.Raw > Noise ? excess.Raw : 0, excess.Measure!.Value, $"added {kind} load stated on {member.Name}");
        return new(Named(dead, "dead"), live.Raw > Noise ? [new(null, Named(live, "live")) { IsExcess = true }] : []);
    }
}
