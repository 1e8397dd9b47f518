namespace RcCheck.Rules.JointCommittee1921;

// Forces that are stated for the other method of design. EveryCode/Agreement/OtherForcesRule.cs has the rule.

internal sealed class OtherMemberForces() : OtherMemberForcesRule("jc-1921/105/other-forces", DesignForces.Service)
{
    protected override Quantity StrengthOf(LoadedSpan span, SpanPart section)
    {
        var critical = section switch
        {
            SpanPart.Midspan => CriticalSection.AtMidspan(span, SpanLength.Of(span), PoundInches(0)),
            SpanPart.LongWay when span.Member is Slab slab => CriticalSection.LongWay(slab, PoundInches(0)),
            _ => CriticalSection.AtSupport(span.Member, PoundInches(0)),
        };
        if (critical.Bars.IsNone)
        {
            return PoundInches(0);
        }

        var (concrete, unit) = (critical.Concrete, PoundInches(1));
        var inConcrete = section == SpanPart.Support ? Allowed.ExtremeFiberAtSupport(concrete) : Allowed.ExtremeFiber(concrete);
        return unit * Min(
            Allowed.Tension(span.Member.Steel) / critical.Cracked.SteelStress(unit), inConcrete / critical.Cracked.ConcreteStress(unit));
    }
}

internal sealed class OtherWallForces() : OtherWallForcesRule("jc-1921/105/other-wall-forces", DesignForces.Service);
