namespace RcCheck.Model;

/// <summary>The <c>building</c> block: facts about the structure as a whole.</summary>
internal sealed class Structure : Entry
{
    [Field("The main use of the building. A floor that names no use takes this one.")]
    public Fact<Use> Use => Fact<Use>();

    [Field("The class of fire protection.")]
    public Fact<FireClass> Fire => Fact<FireClass>();

    [Field("Whether partitions may be moved on floors other than offices, where they always may.")]
    public Fact<bool> MovablePartitions => Fact<bool>();

    [Field("The overall length on plan. The longer side is the length, under either key. Without it, that of the plans.",
        Measure.Distance, Key = "length", Symbol = "length")]
    public Quantity PlanLength => StatedLength.IsMissing && OnPlans is null
        ? StatedLength
        : new[] { StatedLength, StatedWidth, OnPlans?.Length ?? StatedLength }.Known().Greatest();

    [Field("The overall width on plan. Without it, the shorter side of the plans.", Measure.Distance, Key = "width", Symbol = "width")]
    public Quantity PlanWidth
    {
        get
        {
            var stated = StatedLength.IsKnownBelow(StatedWidth) ? StatedLength : StatedWidth;

            // Plans that run the building's whole length show its width too.
            return OnPlans is var (length, width) && (stated.IsMissing || (width < stated && length >= 0.9 * PlanLength)) ? width : stated;
        }
    }

    [Field("The distance of each expansion joint from one end of the building, or `[]` for none.", Measure.Distance, Symbol = "joint")]
    public IReadOnlyList<Quantity> ExpansionJoints => List<Quantity>();

    [Field("The distance from that end of each abrupt change in the plan, or `[]` for none.", Measure.Distance, Symbol = "change")]
    public IReadOnlyList<Quantity> PlanChanges => List<Quantity>();

    [Field("How the foundations hold the feet of columns and walls in the analysis.", Default = "fixed")]
    public Fact<BaseFixity> Base => Fact<BaseFixity>();

    [Field("The water in the ground, in grades above the job's datum.")]
    public Groundwater Groundwater => Group<Groundwater>();

    public Quantity StatedLength => Quantity(nameof(PlanLength));

    public Quantity StatedWidth => Quantity(nameof(PlanWidth));

    /// <summary>The stated use or, without one, that of the most floors. Roofs and ways of passage say nothing of it.</summary>
    public Fact<Use> MainUse => Use.IsGiven ? Use : Building.Floors.Select(floor => floor.Use)
        .Where(use => use.Or(Model.Use.Roof)
            is not (Model.Use.Roof or Model.Use.Lobby or Model.Use.Corridor or Model.Use.Stairs or Model.Use.FireEscape))
        .GroupBy(use => use.Value).OrderByDescending(same => same.Count()).Select(same => same.First()).FirstOrDefault(Use);

    /// <summary>The longer and the shorter side of all the framing, or of the grid where there is none.</summary>
    public (Quantity Length, Quantity Width)? OnPlans => Extent.Value;

    /// <summary>The same, out to the outermost columns and walls.</summary>
    public (Quantity Length, Quantity Width)? WithinSupports => FactsRead.Unnoted(() => PlanExtent.WithinSupports(Building));

    private Lazy<(Quantity Length, Quantity Width)?> Extent => field ??= new(() => FactsRead.Unnoted(() => PlanExtent.Overall(Building)));

    /// <summary>The use that a member states for its floor, or else the building's.</summary>
    public Fact<Use> UseOr(Fact<Use> own) => own.IsGiven ? own : MainUse;
}

internal enum FireClass
{
    FireResistive,
    LimitedHazard,
}

internal enum BaseFixity
{
    Fixed,
    Pinned,
}

internal sealed class Groundwater : Entry
{
    [Field("The grade below which the soil is always wet.", Measure.Distance, Sign = Sign.Any)]
    public Quantity Level => Quantity();

    [Field("In place of that, the grade of half tide, where the tide filters through the soil.", Measure.Distance, Sign = Sign.Any)]
    public Quantity HalfTide => Quantity();

    [Field("Whether the soil is clay or muck that keeps its water as the tide falls.")]
    public Fact<bool> SlowDraining => Fact<bool>();

    [Field("The highest grade at which the city lets wooden piles be cut off.", Measure.Distance, Sign = Sign.Any)]
    public Quantity CutOffGrade => Quantity();
}
