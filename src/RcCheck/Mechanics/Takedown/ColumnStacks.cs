using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>Carries load down the columns, a story at a time, to whatever they stand on.</summary>
internal sealed class ColumnStacks(Takedown takedown)
{
    private readonly Dictionary<FramedColumn, ColumnSite> sites = [];
    private readonly Dictionary<ColumnSite, Carried> carried = [];

    private Alike Alike => takedown.Alike;

    public void Carry(Level level)
    {
        foreach (var column in level.Columns)
        {
            var site = sites[column] = Site(column);
            var (total, excess) = carried[site];
            site.Places.Add(column.Place);
            takedown.Sites.Carriers[column.Place] = column;
            takedown.Totals[column] = total;

            // What a mark states is the load at the foot of its stack, so it is handed on only where the mark ends.
            excess = column.Foot?.On.Member == column.Member ? null : excess;
            if (excess is not null)
            {
                column.Loads.Add(new(excess, 0, 0, 1, 1, column.At, LoadKind.Excess));
            }

            HandDown(column, site, excess);
        }
    }

    private static Carried Sum(UprightMember member, Load story, LoadSum? above, Quantity length)
    {
        var total = new LoadSum().Add(above ?? new()).Add(story);
        return new(total, total.Missing.Count > 0 ? null : FactsRead.Unnoted(() => StatedLoads.Excess(
            member,
            member.Loads.Dead + (member.WeightPerLength * length).Or(Pounds(0)) - Pounds(total.Dead),
            member.Loads.Live - Pounds(total.StatedLive))));
    }

    private ColumnSite Site(FramedColumn column)
    {
        var above = column.Above is null ? null : sites[column.Above];
        var clearHeight = takedown.Ends.ClearHeight(column);
        var joint = new ColumnJoint(column);
        List<Load> loads = [.. takedown.LoadsOn(column).Select(takedown.Force)];
        var key = Key.Of([
            column.Level, column.Member, above, clearHeight.Raw, joint.IsEnclosed, joint.HoldsCantilever,
            .. joint.Members.Distinct(), .. loads]);
        return takedown.Sites.Once(takedown.Sites.Columns, key, () =>
        {
            var story = loads.Aggregate((a, b) => a + b);
            var site = new ColumnSite(column.Member, column.Level.Floor.Name, above, story, clearHeight) { Head = joint };
            carried[site] = Sum(column.Member, story, above is null ? null : carried[above].Total, clearHeight);
            above?.Feet.Add(joint);
            return site;
        });
    }

    private void HandDown(FramedColumn column, ColumnSite site, Load? excess)
    {
        if (column.Foundation is { } mark)
        {
            var place = column.Place with { Floor = null };
            var footing = takedown.Sites.Once(takedown.Sites.Footings, Key.Of(mark, site), () => new(mark, site, []) { Excess = excess });
            footing.Places.Add(place);
            takedown.Sites.Carriers[place] = column;
        }

        if (column.Foot is not { } foot)
        {
            return;
        }

        if (foot.On is not FramedColumn below || below.Above != column)
        {
            takedown.Bring(foot, Alike.One(Key.Of("whole", site), () => carried[site].Total.ToLoad($"{column.Member.Name} above")));
        }

        if (excess is not null)
        {
            takedown.Bring(foot, excess);
        }
    }

    /// <summary>All that the plans bring to the foot of a column, and what its own <c>loads</c> add to that.</summary>
    private sealed record Carried(LoadSum Total, Load? Excess);
}
