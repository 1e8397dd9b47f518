using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The columns of the frame and their foundations, under one code's loads.</summary>
internal sealed class ColumnDemands
{
    private readonly AnalyzedFrame frame;
    private readonly LiveLoads liveLoads;
    private readonly Dictionary<ColumnSite, AxialLoad> axial = [];

    public ColumnDemands(AnalyzedFrame frame, LiveLoads liveLoads)
    {
        this.frame = frame;
        this.liveLoads = liveLoads;
        foreach (var site in frame.Frame.Columns)
        {
            axial[site] = new(site.Above is null ? null : axial[site.Above], site.Floor, site.Story, liveLoads);
        }
    }

    public IEnumerable<ISubject> Columns()
    {
        var carried = frame.Frame.Columns.Select(site => site.Above).ToHashSet();
        return frame.Frame.Columns.Select(site => new LoadedColumn(site.Member, site.Places, site.ClearHeight)
        {
            Derived = axial[site],
            IsExterior = site.IsExterior,
            Bending = new(site.Head, site.Feet, liveLoads),
            IsContinuous = site.Above is not null || carried.Contains(site),
        });
    }

    /// <summary>The foundations of the frame, and those that stand alone, which are surveyed with them.</summary>
    public IEnumerable<ISubject> Footings(IEnumerable<ColumnFoundation> alone)
    {
        var footings = new List<LoadedFooting>();
        footings.AddRange(frame.Frame.Footings.Select(site =>
            new LoadedFooting(site.Member, site.Places, site.Column.Member, footings) { Derived = axial[site.Column] }));
        footings.AddRange(alone.Select(member => new LoadedFooting(member, Place.Nowhere, null, footings)));
        return footings.Concat<ISubject>(footings.Select(footing => new FootingPlan(footing)));
    }
}
