namespace RcCheck.Rules.EveryCode;

/// <summary>A stated force has no dead and live parts to analyze, so the member beneath is checked under the frame's load alone.</summary>
internal static class StatedOnTransfer
{
    /// <summary>A stated force within this multiple of the frame's is the same load, rounded.</summary>
    private const double Rounding = 1.01;

    /// <summary>Leaves the member undecided where a column on it is checked under more than the frame brings.</summary>
    /// <param name="transfer">The member.</param>
    /// <param name="governing">The load that a column is checked under.</param>
    /// <param name="derived">The load that follows from its loads.</param>
    public static Outcome Check(LoadedTransfer transfer, Func<LoadedColumn, Quantity> governing, Func<LoadedColumn, Quantity> derived)
    {
        if (transfer.Columns.FirstOrDefault(each => governing(each).IsKnownAbove(Rounding * derived(each))) is not { } column)
        {
            return NotApplicable;
        }

        return Undecided(
            $"{column.Member.Name} stands on it with a stated force of {governing(column)}, and the frame gives that column only "
            + $"{derived(column)}. The rest is not carried down. State the column's dead and live loads, which are.",
            column.Member.PathTo("loads")).At("column above");
    }
}
