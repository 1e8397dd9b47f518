using System.Runtime.CompilerServices;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A footing or a pile cap under the load of its column. Its own weight is not part of that load.</summary>
internal sealed class LoadedFooting(
    ColumnFoundation member, IReadOnlyList<Place> places, UprightMember? column, IReadOnlyList<LoadedFooting> all)
    : AxiallyLoaded(places, isFramed: column is not null), ISubject
{
    public ColumnFoundation Member => member;

    public override Entry Entry => member;

    /// <summary>The frame's column, unless a pedestal stands between it and the footing.</summary>
    public UprightMember? ColumnOnIt => column is null || member.Column.Pedestal.IsStatedAs(true) ? null : column;

    /// <summary>Whether it carries a metal column, or a metal core, which needs a plate.</summary>
    public bool NeedsPlate => ColumnOnIt is MetalCoredColumn;

    /// <summary>The section that bears on it: the stated one, unless that is larger than the frame's and is no pedestal.</summary>
    public Outline ColumnOutline =>
        ColumnOnIt is { Outline: var framed } && !IsStatedWithin(framed) && !MayBeOnPedestal ? framed : member.Column.Outline;

    /// <summary>The same footing directly under the frame's column, where the larger stated one may not be a pedestal.</summary>
    public OtherReading? OtherReading => MayBeOnPedestal
        ? new(
            new LoadedFooting(member, Places, column, all)
            {
                Derived = Derived,
                Analyzed = Analyzed,
                Analysis = Analysis,
                Above = Above,
                Moments = Moments,
                FirstCheck = FirstCheck,
                IsTakenWithoutPedestal = true,
            },
            "The stated column is larger than the frame's, and this holds only if it is a pedestal.",
            member.Column.PathTo("pedestal"))
        : null;

    /// <summary>The bars to be doweled. Where the frame's column and the stated one differ, they are the heavier.</summary>
    public Bars ColumnBars => ColumnOnIt is { Bars: var framed } && !IsStatedHeavierThan(framed) ? framed : member.Column.Bars;

    /// <summary>The column's concrete, or both where the frame's column and the stated one differ.</summary>
    public IReadOnlyList<Concrete> ColumnConcretes => (ColumnOnIt?.Concrete, member.Column.Concrete) switch
    {
        (null, var stated) => [stated],
        (var framed, var stated) when stated.IsGiven && stated != framed => [framed, stated],
        (var framed, _) => [framed],
    };

    /// <summary>Every wall footing under the same code.</summary>
    public IReadOnlyList<LoadedWallFooting> WallFootings { get; set; } = [];

    /// <summary>The moments of the frame analysis, which only a second check has.</summary>
    public BaseMoments? Moments { get; init; }

    /// <summary>The service load, with the larger of the stated moment and the frame's about each axis.</summary>
    public ColumnActions ServiceActions => field ??= Moments is null
        ? new(ServiceLoad, Forces.AlongWidth, Forces.AlongDepth)
        : Moments.Pressing(LoadFactors.Service).AtLeast(Forces.AlongWidth, Forces.AlongDepth) with { Axial = ServiceLoad };

    public override PointLoads StatedLoads => member.Loads;

    public override ColumnForces Forces => member.Forces;

    public override ColumnForces FactoredForces => member.FactoredForces;

    protected override Quantity? OwnWeight => null;

    private bool IsTakenWithoutPedestal { get; init; }

    private bool MayBeOnPedestal => column is not null && !IsTakenWithoutPedestal && member.Column.IsGiven
        && member.Column is { Pedestal.IsGiven: false, Outline.Width.IsGiven: true } && !IsStatedWithin(column.Outline);

    /// <summary>What follows from every footing and pile cap under the same code. It is found once for all of them.</summary>
    public T Survey<T>(Func<IReadOnlyList<LoadedFooting>, T> survey)
        where T : class => Surveys<T>.Made.GetValue(all, survey.Invoke);

    private bool IsStatedWithin(Outline framed) => member.Column.Outline is { Width.IsGiven: true } stated
        && stated.Width.MayBeAtMost(framed.Width) && stated.Depth.MayBeAtMost(framed.Depth) && stated.Area.MayBeAtMost(framed.Area);

    private bool IsStatedHeavierThan(Bars framed) => member.Column.Bars is { IsPresent: true } stated
        && (framed.IsMissing || stated.Area.IsKnownAbove(framed.Area));

    private static class Surveys<T>
        where T : class
    {
        public static readonly ConditionalWeakTable<IReadOnlyList<LoadedFooting>, T> Made = [];
    }
}
