using System.Collections.Concurrent;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column strip of a flat plate, or the middle strips of one of its panels, under the forces of the analysis.</summary>
internal sealed class LoadedStrip(LoadedPlate plate, PlateStrip strip, LoadedPanel panel) : Loaded(strip.Places, isFramed: true)
{
    private static readonly bool[] NegativeFirst = [true, false];

    private readonly ConcurrentDictionary<SlabLoading, LoadWeights> weights = new(ReferenceEqualityComparer.Instance);

    public LoadedPlate Plate => plate;

    /// <summary>The panel that it lies in or beside.</summary>
    public LoadedPanel Panel => panel;

    public FlatSlab Member => panel.Member;

    public override Entry Entry => Member;

    public override bool HasLoads => true;

    /// <summary>The negative and then the positive moments, each on the most bent of every group of like sections.</summary>
    public IEnumerable<StripBending> Moments(IReadOnlyList<SlabLoading> loadings)
    {
        var basis = plate.Basis(panel, strip.Sections.SelectMany(section => section.Moments));
        return from isNegative in NegativeFirst
               from alike in strip.Alike
               let worst = alike.Select(section => (Section: section, Force: Greatest(section.Moments, isNegative ? -1 : 1, loadings)))
                   .MaxBy(each => each.Force.Size)
               where worst.Force.Size > 0 || basis.Any(fact => fact.IsMissing)
               select new StripBending(worst.Section, isNegative, Figure(Measure.Moment, worst.Force, worst.Section.Line, basis));
    }

    /// <summary>The moment of the same sign on the same section, under other loadings.</summary>
    public Quantity Moment(StripBending like, IReadOnlyList<SlabLoading> loadings) => Figure(
        Measure.Moment, Greatest(like.Section.Moments, like.IsNegative ? -1 : 1, loadings), like.Section.Line,
        plate.Basis(panel, like.Section.Moments));

    public IEnumerable<StripShear> Shears(IReadOnlyList<SlabLoading> loadings) =>
        from section in strip.Shears
        let force = new[] { Greatest([section.Shear], 1, loadings), Greatest([section.Shear], -1, loadings) }.MaxBy(each => each.Size)
        select new StripShear(section, Figure(Measure.Force, force, section.Line, plate.Basis(panel, [section.Shear])));

    private (double Size, SlabLoading Loading) Greatest(Effect[] effects, int sign, IReadOnlyList<SlabLoading> loadings)
    {
        var greatest = (Size: 0.0, Loading: loadings[0]);
        foreach (var loading in loadings)
        {
            var under = weights.GetOrAdd(loading, each => plate.Weights(panel, each));
            foreach (var effect in effects)
            {
                var size = (loading.IsPatterned, sign) switch
                {
                    (IsPatterned: false, _) => sign * effect.Full(under),
                    (IsPatterned: true, 1) => effect.Greatest(under),
                    _ => -effect.Least(under),
                };
                greatest = size > greatest.Size ? (size, loading) : greatest;
            }
        }

        return greatest;
    }

    private Quantity Figure(Measure measure, (double Size, SlabLoading Loading) force, PlanLine section, Quantity[] basis) =>
        Solve("plate analysis", measure, () => force.Size, basis).As(
            measure == Measure.Moment ? "moment on the section" : "shear on the section",
            note: $"from {plate.Site.NameOf(section.Start)} to {plate.Site.NameOf(section.End)}, under {force.Loading.Name}");
}

/// <summary>The moment on one section of a strip.</summary>
internal sealed record StripBending(StripSection Section, bool IsNegative, Quantity Moment)
{
    public bool IsInColumnStrip => Section.Strip is not null;

    public bool IsAlongEdge => Section.Strip is { IsAlongEdge: true };

    public string Name => (IsInColumnStrip ? "column strip" : $"middle strip along {Words.For(Section.Axis)}")
        + (IsNegative ? ", negative" : ", positive");

    public Quantity Width => Inches(Section.Line.Length).As("width of the section");

    public Quantity FullWidth => Inches(Section.FullWidth).As("width of the strip");

    public Quantity InDrop => Inches(Section.InDrop);
}

/// <summary>The shear on one section beside a support.</summary>
internal sealed record StripShear(ShearSection Section, Quantity Shear)
{
    public bool IsAtColumn => Section.Strip is not null;

    public string Name => IsAtColumn ? "at a column" : $"at a beam or wall, along {Words.For(Section.Axis)}";

    public Quantity Width => Inches(Section.Width).As("width of the section");
}
