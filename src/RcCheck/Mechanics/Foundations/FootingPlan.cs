using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>A column footing, a pile cap, or one foot of a wall footing, as a base that overhangs what it carries.</summary>
internal sealed partial class FootingPlan : ISubject
{
    public FootingPlan(LoadedFooting footing)
    {
        Member = footing.Member;
        UnderColumn = footing;
        Base = new(footing.Member.LongSide, footing.Member.ShortSide);
    }

    public FootingPlan(LoadedWallFooting footing)
    {
        Member = footing.Member;
        UnderWall = footing;
        Base = new(footing.Member.Width, OneFoot);
    }

    public Foundation Member { get; }

    /// <summary>The footing with its column and its load, or null under a wall.</summary>
    public LoadedFooting? UnderColumn { get; }

    /// <summary>The footing with its wall and its load, or null under a column.</summary>
    public LoadedWallFooting? UnderWall { get; }

    /// <summary>The footing under its load, as one that is known to carry a wall.</summary>
    public LoadedWallFooting Wall => UnderWall ?? throw new InvalidOperationException($"{Member.Name} carries no wall.");

    /// <summary>Under a wall, the length of the base is its width across the wall.</summary>
    public PlanSize Base { get; }

    public Entry Entry => Member;

    public IReadOnlyList<Place> Places => UnderColumn?.Places ?? Wall.Places;

    public OtherReading? OtherReading =>
        UnderColumn?.OtherReading is { } other ? other with { Subject = new FootingPlan((LoadedFooting)other.Subject) } : null;

    public ISubject? FirstCheck => (UnderColumn?.FirstCheck ?? UnderWall?.FirstCheck) switch
    {
        LoadedFooting first => new FootingPlan(first),
        LoadedWallFooting first => new FootingPlan(first),
        _ => null,
    };

    public bool IsUnderWall => Member is WallFooting;

    public bool HasOffset => Member.Eccentricity.IsPositive;

    /// <summary>How far the column or wall stands from the center, along the length.</summary>
    public Quantity Offset => HasOffset ? Member.Eccentricity : Inches(0);

    public Quantity DepthToBars
    {
        get => field ??= UnderColumn?.Member.DepthToBars ?? Wall.Member.DepthToBars;
        private init;
    }

    /// <summary>The depth to the bars where the footing is thinnest.</summary>
    public Quantity DepthAtEdge
    {
        get
        {
            if (Member.IsLevel)
            {
                return DepthToBars;
            }

            var fall = Member.Slope.IsGiven ? Member.Depth - Member.Slope.Edge : HeightOfStepsFrom(0);
            return (DepthToBars - fall).As("d at the edge");
        }
    }

    /// <summary>The level part of the top.</summary>
    public PlanSize Top
    {
        get
        {
            if (Member.IsLevel)
            {
                return Base;
            }

            var side = Member.Slope.IsGiven ? Member.Slope.Top : Member.Steps[^1].Size;
            return new(Min(side, Base.Length), IsUnderWall ? Base.Breadth : Min(side, Base.Breadth));
        }
    }

    /// <summary>The plate under a metal column, where there is one.</summary>
    public BasePlate? Plate => Member is ColumnFoundation { BasePlate.IsGiven: true } footing ? footing.BasePlate : null;

    /// <summary>The rectangle that encloses what bears on it. A round column takes the square of its diameter.</summary>
    public PlanSize Footprint =>
        Plate is null && UnderColumn is { } footing ? PlanSize.Around(footing.ColumnOutline) : Support(clause: string.Empty);

    /// <summary>The rectangle that bears on it: a plate, a column, or a foot of wall.</summary>
    /// <param name="clause">The section by which a round column counts as a square.</param>
    public PlanSize Support(string clause)
    {
        if (Plate is { } plate)
        {
            return new(plate.Length, plate.Width);
        }

        return UnderColumn is { } footing ? PlanSize.Of(footing.ColumnOutline, clause) : new(Wall.WallThickness, Base.Breadth);
    }

    /// <summary>Whether a rectangle that is centered on the column is known to reach past an edge of the base.</summary>
    public bool IsOverrunBy(PlanSize rectangle) =>
        rectangle.Breadth.IsKnownAbove(Base.Breadth) || (rectangle.Length + (2 * Offset)).IsKnownAbove(Base.Length);

    /// <summary>The depth to the bars from the foot of a step. The lowest step is at index 0.</summary>
    public Quantity DepthBelowStep(int index) => (DepthToBars - HeightOfStepsFrom(index)).As("d");

    /// <summary>The base of a stepped footing and then each step, lowest first, with how far each projects past the next.</summary>
    public IEnumerable<(Quantity Height, Quantity Projection)> Courses(PlanSize support)
    {
        var steps = Member.Steps;
        var carried = IsUnderWall ? support.Length : Min(support.Length, support.Breadth);
        yield return (Member.Depth - HeightOfStepsFrom(0), ((Base.Length - steps[0].Size) / 2) + Offset);
        foreach (var (index, step) in steps.Index())
        {
            var above = index + 1 < steps.Count ? steps[index + 1].Size : carried;
            yield return (step.Height, (step.Size - above) / 2);
        }
    }

    /// <summary>The slope of the flattest plane from the edge of a support that stays within the footing, on its steepest side.</summary>
    public Quantity Steepness(PlanSize support)
    {
        if (Member.Slope.IsGiven)
        {
            var reach = Min(((Base.Length - support.Length) / 2) - Offset, (Base.Breadth - support.Breadth) / 2);
            return (Member.Depth - Member.Slope.Edge) / Max(reach, Inches(0));
        }

        Quantity Tread(FootingStep step) => Max((step.Size - Max(support.Length, support.Breadth)) / 2, Inches(0));
        return Max([.. Member.Steps.Select((step, index) => HeightOfStepsFrom(index) / Tread(step)).DefaultIfEmpty(Number(0))]);
    }

    /// <summary>
    /// How much deeper the whole footing must be for a check to hold, to the next half inch; null where no depth will do.
    /// </summary>
    public Quantity? FurtherDepth(Func<FootingPlan, bool> holds)
    {
        FootingPlan With(Quantity d) => UnderColumn is null ? new(Wall) { DepthToBars = d } : new(UnderColumn) { DepthToBars = d };
        return Search.Least(DepthToBars, DepthToBars + Feet(10), d => holds(With(d))) is { } needed
            ? Inches(Math.Ceiling(2 * (needed - DepthToBars).Value) / 2)
            : null;
    }

    /// <summary>
    /// The smallest base of the same proportions for which a check holds, in whole inches; null where ten times the sides will not do.
    /// </summary>
    public PlanSize? LargerBase(Func<PlanSize, bool> holds)
    {
        static Quantity InWholeInches(Quantity side) => (RoundUp(side / Inches(1)) * Inches(1)).As("side", Measure.Distance);
        PlanSize Scaled(double scale) => new(Base.Length * scale, IsUnderWall ? Base.Breadth : Base.Breadth * scale);
        return Enumerable.Range(101, 900).Select(percent => Scaled(percent / 100.0)).FirstOrDefault(holds) is { } enough
            ? new(InWholeInches(enough.Length), InWholeInches(enough.Breadth))
            : null;
    }

    private Quantity HeightOfStepsFrom(int index) => Sum(Member.Steps.Skip(index).Select(step => step.Height));
}
