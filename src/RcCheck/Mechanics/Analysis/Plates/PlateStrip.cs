using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column strip between two points, or the middle strips of one panel, with all the sections across them.</summary>
/// <param name="Panel">The panel that it lies in or beside.</param>
/// <param name="Places">Its place.</param>
/// <param name="Sections">The sections in bending.</param>
/// <param name="Shears">The sections in shear.</param>
internal sealed record PlateStrip(
    PlatePanel Panel, IReadOnlyList<Place> Places, IReadOnlyList<StripSection> Sections, IReadOnlyList<ShearSection> Shears)
{
    /// <summary>The sections in bending, in groups that have the same strength.</summary>
    public IReadOnlyList<StripSection[]> Alike { get; } = [.. Sections.GroupBy(Likeness).Select(same => same.ToArray())];

    public static List<PlateStrip> AllIn(AnalyzedPlate plate)
    {
        var site = plate.Plan.Site;
        (ColumnStrip? Strip, PlatePanel Panel) Owner(ColumnStrip? strip, PlanLine line, SlabArea area) =>
            (strip, site.PanelNearest((strip?.Line ?? line).Middle, area));

        var atSupports = new SupportCuts(plate);
        var sections =
            new StripCuts(plate, Axis.X).Sections().Concat(new StripCuts(plate, Axis.Y).Sections()).Concat(atSupports.SkewMoments())
            .ToLookup(section => Owner(section.Strip, section.Line, section.Area));
        var shears = atSupports.Shears().ToLookup(section => Owner(section.Strip, section.Line, section.Area));
        return
        [
            .. from owner in sections.Select(same => same.Key).Union(shears.Select(same => same.Key))
               let place = owner.Strip is { } strip ? site.PlaceOf(strip) : owner.Panel.Place
               select new PlateStrip(owner.Panel, [place], [.. sections[owner]], [.. shears[owner]]),
        ];
    }

    private static object Likeness(StripSection section) => (
        section.Axis, Math.Round(section.Line.Length, 1), Math.Round(section.FullWidth, 1), Math.Round(section.InDrop, 1), section.Beside,
        section.IsAtEdge, section.IsPastUsualBars);
}
