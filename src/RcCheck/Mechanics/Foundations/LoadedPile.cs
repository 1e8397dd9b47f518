using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>One pile under a cap.</summary>
/// <param name="Load">Its share of the load.</param>
/// <param name="ToEnd">From its center to the nearer end of the cap.</param>
/// <param name="ToSide">From its center to the nearer side of the cap.</param>
internal sealed record LoadedPile(Quantity Load, Quantity ToEnd, Quantity ToSide)
{
    /// <summary>The piles whose centers are not under the support, once for each way that the moment may turn.</summary>
    public static IEnumerable<LoadedPile> Outside(PlanSize support, IReadOnlyList<Overhang> overhangs)
    {
        var plan = overhangs[0].Plan;
        bool IsOutside(Pile pile) =>
            2 * Math.Abs(pile.Along - plan.Offset.Value) > support.Length.Value || 2 * Math.Abs(pile.Across) > support.Breadth.Value;

        // The first two overhangs have between them every reaction that the others have.
        return
            from reaction in overhangs.Take(2).SelectMany(overhang => ((PileReaction)overhang.Reaction).EachSense)
            from each in reaction.Piles
            where IsOutside(each.Pile)
            select new LoadedPile(
                (each.Share * reaction.Mean).As("load on the pile"),
                (plan.Base.Length / 2) - Inches(Math.Abs(each.Pile.Along)),
                (plan.Base.Breadth / 2) - Inches(Math.Abs(each.Pile.Across)));
    }
}
