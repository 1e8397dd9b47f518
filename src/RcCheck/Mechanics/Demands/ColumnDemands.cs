using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The columns of the frame and their foundations, under one code's loads.</summary>
internal sealed class ColumnDemands
{
    /// <summary>The analysis earns a second check where it gives more than this multiple of the first one's load.</summary>
    private const double Beyond = 1.01;

    /// <summary>Moments are told apart by how they compare with the dead load at this many inches from the center.</summary>
    private const double Lever = 6;

    private readonly AnalyzedFrame frame;
    private readonly LiveLoads liveLoads;
    private readonly Dictionary<ColumnSite, AxialLoad> axial = [];
    private readonly Dictionary<ColumnSite, IReadOnlyList<StatedAbove>> stated = [];
    private readonly ILookup<UprightMember, ColumnSite> sitesOf;

    public ColumnDemands(AnalyzedFrame frame, LiveLoads liveLoads)
    {
        this.frame = frame;
        this.liveLoads = liveLoads;
        sitesOf = frame.Frame.Columns.ToLookup(site => site.Member);
        foreach (var site in frame.Frame.Columns)
        {
            axial[site] = new(site.Above is null ? null : axial[site.Above], site.Floor, site.Story, liveLoads);
        }

        foreach (var site in frame.Frame.Columns)
        {
            stated[site] = site.Above is { } above ? StatedOn(site.Member, above) : [];
        }
    }

    public IEnumerable<LoadedColumn> Columns()
    {
        var carried = frame.Frame.Columns.Select(site => site.Above).ToHashSet();
        foreach (var site in frame.Frame.Columns)
        {
            foreach (var analysis in Analyses(site.Places, axial[site]))
            {
                LoadedColumn Column(LoadedColumn? first, AxialParts? load) => new(site.Member, analysis.Places, site.ClearHeight)
                {
                    Derived = axial[site],
                    Analyzed = load,
                    Analysis = analysis,
                    Above = stated[site],
                    Bending = new(site, analysis),
                    IsContinuous = site.Above is not null || carried.Contains(site),
                    FirstCheck = first,
                };
                var cited = Column(null, null);
                yield return cited;
                if (analysis.HasResult && analysis.GreatestLoad is var greatest && Exceeds(greatest, cited))
                {
                    yield return Column(cited, greatest);
                }
            }
        }
    }

    /// <summary>The foundations of the frame, and those that stand alone, which are surveyed with them.</summary>
    public IEnumerable<ISubject> Footings(IEnumerable<ColumnFoundation> alone)
    {
        List<LoadedFooting> cited = [];
        List<LoadedFooting> again = [];
        foreach (var site in frame.Frame.Footings)
        {
            var above = axial[site.Column];
            var first = new LoadedFooting(site.Member, site.Places, site.Column.Member, cited)
            {
                Derived = site.Excess is { } excess ? new(above, $"stated on {site.Column.Member.Name}", excess, liveLoads) : above,
                Above = StatedOn(site.Member, site.Column),
            };
            cited.Add(first);

            // Even under a lighter load, a second check may find a moment or an uplift. It reports only what goes beyond the first.
            // A footing that every pattern lifts has no pressure on it, and is left to the rule on uplift.
            again.AddRange(
                from analysis in Analyses(site.Places, above)
                where analysis.HasResult
                let greatest = analysis.GreatestLoad
                let moments = new BaseMoments(site.Member, analysis)
                where Exceeds(greatest, first) || MayTip(analysis, moments)
                let bears = site.Member is not Footing || !greatest.Total.IsZeroOrLess
                select new LoadedFooting(site.Member, analysis.Places, site.Column.Member, cited)
                {
                    Derived = first.Derived,
                    Analyzed = bears ? greatest : null,
                    Analysis = analysis,
                    Above = first.Above,
                    Moments = bears ? moments : null,
                    FirstCheck = first,
                });
        }

        cited.AddRange(alone.Select(member => new LoadedFooting(member, Place.Nowhere, null, cited)));
        List<LoadedFooting> all = [.. cited, .. again];
        return all.Concat<ISubject>(all.Select(footing => new FootingPlan(footing)));
    }

    private static bool Exceeds(AxialParts analyzed, AxiallyLoaded first) =>
        FactsRead.Unnoted(() => first.Dead + first.FloorLive + first.RoofLive) is { IsGiven: true } cited
        && analyzed.Total.MayBeAbove(Beyond * cited);

    // No code puts more than twice the factor on live load that it puts on dead.
    private static bool MayTip(ColumnUnderAnalysis analysis, BaseMoments moments) => FactsRead.Unnoted(() =>
        analysis.LeastLoad(new(1, 2, 2)) is { IsGiven: true } least
        && (least.IsNegative || moments.Pressing(LoadFactors.Service).IsBent || moments.Lifting(LoadFactors.Service).IsBent));

    // A column and its mirror image are alike.
    private static IEnumerable<ForcesOfOneKind> Compared(AnalyzedColumn forces)
    {
        static Effect Reversed(Effect moment) =>
            new(-moment.Dead, Array.ConvertAll(moment.Lowering, part => -part), Array.ConvertAll(moment.Raising, part => -part));
        static IEnumerable<Effect> Ends(AnalyzedBending bending) => bending.UnderFloor.Dead < 0
            ? [Reversed(bending.UnderFloor), Reversed(bending.OverFloor)]
            : [bending.UnderFloor, bending.OverFloor];
        return [new([forces.Axial]), new([.. Ends(forces.AlongX), .. Ends(forces.AlongY)], Lever * Math.Abs(forces.Axial.Dead))];
    }

    private IEnumerable<ColumnUnderAnalysis> Analyses(IReadOnlyList<Place> places, AxialLoad takedown) =>
        from like in frame.Groups(places, carrier => frame.Analysis.Of((FramedColumn)carrier), Compared)
        where frame.Frame.Carries(like.Places)
        select new ColumnUnderAnalysis(like, frame.Analysis.Sources, takedown, liveLoads);

    /// <summary>The stated forces that reach a member through the column on it.</summary>
    private IReadOnlyList<StatedAbove> StatedOn(Member member, ColumnSite column)
    {
        var mark = column.Member;
        if (mark == member || !StatedAbove.IsStatedBy(mark))
        {
            return stated[column];
        }

        var heaviest = sitesOf[mark].Select(site => axial[site].Total).Greatest();
        var share = Solve("takedown", Measure.Number, () => axial[column].Total.Raw / heaviest.Raw, heaviest.IsMissing ? [heaviest] : []);
        return [.. stated[column], new(mark, share, axial[column].Dead)];
    }
}
