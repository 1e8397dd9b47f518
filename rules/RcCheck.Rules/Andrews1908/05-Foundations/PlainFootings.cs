namespace RcCheck.Rules.Andrews1908;

internal static class PlainFooting
{
    /// <summary>Holds the whole footing, and each course of a stepped one, to a depth of 1½ times its projection.</summary>
    public static Outcome Depth(FootingDesign design)
    {
        var footing = design.Member;
        var asAWhole = WorstOf(
            from overhang in design.Overhangs
            from section in footing.Slope.IsGiven ? overhang.Sections : [overhang.AtFace]
            select Compare(section.Height, section.Beyond));
        if (footing.Steps.Count == 0)
        {
            return asAWhole;
        }

        var courses = design.Source.Courses(design.Support).Select((course, number) =>
            Compare(course.Height, course.Projection.As("P", Measure.Length)).At(number == 0 ? "base" : $"step {number}"));
        return Each([asAWhole, .. courses]);
    }

    private static Outcome Compare(Quantity depth, Quantity projection) => Require("depth", depth).AtLeast(1.5 * projection);
}

internal sealed class PlainFootingDepth() : Rule<FootingDesign>(
    "andrews-1908/V.plain-footings/depth", "A plain footing, and each of its steps, is at least 1½ times as deep as it projects.")
{
    protected override bool AppliesTo(FootingDesign footing) =>
        footing.Member is Footing && (footing.Member.Bars.IsNone || footing.PlainDepth.Holds);

    protected override Outcome Check(FootingDesign footing) => footing.PlainDepth;
}

internal sealed class PlainWallFootingDepth() : Rule<FootingDesign>(
    "andrews-1908/V.plain-footings/wall-depth", "A plain wall footing, and each of its steps, is at least 1½ times as deep as it projects.")
{
    protected override bool AppliesTo(FootingDesign footing) =>
        footing.Member is WallFooting && (footing.Member.Bars.IsNone || footing.PlainDepth.Holds);

    protected override Outcome Check(FootingDesign footing) => footing.PlainDepth;
}

internal sealed class PlainFootingMix() : Rule<Foundation>(
    "andrews-1908/V.plain-footings/lower-mix", "A plain footing is no leaner than 1:3:6.")
{
    protected override bool AppliesTo(Foundation footing) => footing is not PileCap && footing.Bars.IsNone;

    protected override Outcome Check(Foundation footing) => SpecifiedMix.AtLeast(new(3, 6), footing.Concrete);
}

internal sealed class DeepFootingMix() : Rule<FootingDesign>(
    "andrews-1908/V.plain-footings/deep-mix", "A footing that has bars, but stands by its depth alone, is no leaner than 1:3:6.")
{
    protected override bool AppliesTo(FootingDesign footing) =>
        footing.Member is not PileCap && !footing.Member.Bars.IsNone && footing.StandsAsPlain;

    protected override Outcome Check(FootingDesign footing) => SpecifiedMix.AtLeast(new(3, 6), footing.Member.Concrete);
}

internal sealed class PlainFootingTop() : Rule<FootingDesign>(
    "andrews-1908/V.plain-footings/upper-mix", "The top of a footing is of the same mix as the concrete column on it.")
{
    protected override bool AppliesTo(FootingDesign footing) =>
        footing.Member is Footing { BasePlate.IsGiven: false };

    protected override Outcome Check(FootingDesign footing)
    {
        // The stated column and the frame's may be of different concretes.
        var concretes = footing.Source.UnderColumn?.ColumnConcretes ?? [];
        var match = WorstOf(concretes.Select(column => Match(footing.Member, column)));

        if (footing.StandsAsPlain)
        {
            return match;
        }

        // The clause is written for plain footings. One that relies on its bars is held to it where the leaner top is overstressed.
        return match.IsBroken && IsTopOverstressed(footing) ? match : NotApplicable;
    }

    // Ransome's own pier bears more than 35 tons a square foot on concrete good for that, so only a weaker top can be faulted.
    private static bool IsTopOverstressed(FootingDesign footing)
    {
        var bearing = footing.Source.ServiceLoad / (footing.Support.Length * footing.Support.Breadth);
        var allowed = WorkingValues.Compression(footing.Member.TopConcrete);
        return allowed.IsKnownBelow(Psf(35 * 2000)) && bearing.IsKnownAbove(allowed);
    }

    private static Outcome Match(Foundation footing, Concrete column)
    {
        if (!column.Mix.IsGiven)
        {
            return Inspect("Is the upper part of the footing of the same mix as its column?");
        }

        return SpecifiedMix.AtLeast(column.Mix.Value, footing.TopConcrete).At("upper part")
            .Remedy(ChangeOfConcrete(footing, $"Make the upper part of {column.Mix} concrete, and name it as upper_concrete."));
    }
}

internal sealed class BearingPlate() : Rule<LoadedFooting>(
    "andrews-1908/V.bearing-plates/stress", "The plate under an iron or steel column keeps the concrete within its working value.")
{
    protected override bool AppliesTo(LoadedFooting footing) => footing.Member.BasePlate.IsGiven || footing.NeedsPlate;

    protected override Outcome Check(LoadedFooting loaded)
    {
        var footing = loaded.Member;
        var plate = footing.BasePlate;
        var load = PeakPressure.UnderBase(loaded.ServiceActions, new(plate.Length, plate.Width));
        var allowed = WorkingValues.Compression(footing.TopConcrete);
        return Require("stress under the plate", load / (plate.Width * plate.Length)).AtMost(allowed)
            .Remedy(() => $"Use a plate of {(load / allowed).RoundedUp()}{UnlessCast(footing, ", or a richer mix beneath it")}.");
    }
}
