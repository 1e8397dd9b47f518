namespace RcCheck.Rules.Aci318;

/// <summary>A footing or a pile cap under its factored load. Its own weight bends and shears nothing on soil, and is left out.</summary>
internal sealed class FactoredFooting(FootingPlan plan) : Analysis<FootingPlan>(plan)
{
    public Foundation Member => Source.Member;

    public bool IsReinforced => !Member.Bars.IsNone;

    public bool IsUnderWall => Source.IsUnderWall;

    /// <summary>Pu, from the column or from one foot of wall.</summary>
    public Quantity Load => field ??= Source.UnderColumn is { } footing
        ? footing.FactoredAxial()
        : Combinations.OnOneFoot(Source.Wall);

    /// <summary>Pu, with the larger of the stated factored moment and the frame's about each axis.</summary>
    public ColumnActions Actions => field ??= ActionsOn(Source, Load);

    /// <summary>The rectangle whose sides are the critical sections for moment (Table 13.2.7.1).</summary>
    public PlanSize Faces => field ??= Source.UnderColumn is { } footing ? FacesOfColumn(footing) : new(FacesOfWall(), Source.Base.Breadth);

    public IReadOnlyList<Overhang> Overhangs => field ??= Source.Overhangs(Faces, ActionsForReaction, "13.2.6.3");

    // Without a moment the reaction is not known either. It is then a force that lacks the same fact.
    private ColumnActions ActionsForReaction =>
        Actions.Moment.IsMissing ? new(Actions.Moment / OneFoot, PoundInches(0), PoundInches(0)) : Actions;

    /// <summary>Mu, of the whole reaction on one side of a section that crosses the base.</summary>
    public static Quantity MomentAt(FootingSection section) => section.MomentOn(section.Overhang.Breadth).As("Mu", "13.2.7");

    /// <summary>One finding for the bars that run each way. They are the same on opposite sides of the column.</summary>
    public Outcome EachLayer(Func<Overhang, Outcome> check)
    {
        var layers = Overhangs.DistinctBy(overhang => overhang.IsLengthwise);
        return Each(layers.Select(layer => check(layer).At(NameOfLayer(layer))));
    }

    public Flexure FlexureAt(FootingSection section) => FlexureAt(section, section.Overhang.Bars.Area.As("As"));

    /// <summary>A sloped or stepped section is taken as the rectangle whose stress block acts at the same depth.</summary>
    public Flexure FlexureAt(FootingSection section, Quantity steel)
    {
        var areaOfBlock = steel * Member.Steel.FlexuralYield() / (0.85 * Member.Concrete.Strength);
        return new(new(Member, section.BlockWidth(areaOfBlock), section.Depth), steel);
    }

    /// <summary>The steel that the moment requires. Where none is enough the footing fails in flexure, and this is what it has.</summary>
    public Quantity SteelForMoment(FootingSection section)
    {
        var flexure = FlexureAt(section);
        var moment = MomentAt(section);
        var demandOverStrength = moment / flexure.Strength;
        if (demandOverStrength.IsMissing)
        {
            return (demandOverStrength * flexure.Steel).As("As required", "22.3");
        }

        return (flexure.SteelFor(moment) ?? flexure.Steel).As("As required", "22.3");
    }

    /// <summary>The start of a remedy: how much deeper the footing must be for a check to hold.</summary>
    public string Deepen(Func<FactoredFooting, Outcome> check) => Source.DeepenUntil(deeper => !check(new(deeper)).Decided().IsBroken);

    /// <summary>The same, for a check of one overhang.</summary>
    public string Deepen(Overhang overhang, Func<FactoredFooting, Overhang, Outcome> check) =>
        Deepen(deeper => check(deeper, deeper.Overhangs.First(each => each.Heading == overhang.Heading)));

    private static ColumnActions ActionsOn(FootingPlan plan, Quantity load)
    {
        Quantity[] stated = [.. plan.StatedMoments.Select(moment => Combinations.StatedMoment(moment.Service, moment.Factored))];
        var actions = new ColumnActions(load, stated.ElementAtOrDefault(1) ?? PoundInches(0), stated[0]);
        if (plan.UnderColumn?.Moments is not { } frame)
        {
            return actions;
        }

        var worst = Combinations.Gravity.Select(frame.Pressing).WorstBy(each => each.Moment);
        return worst.AtLeast(actions.AlongWidth, actions.AlongDepth) with { Axial = load };
    }

    private static PlanSize FacesOfColumn(LoadedFooting footing)
    {
        var column = PlanSize.Of(footing.ColumnOutline, "13.2.7");
        var plate = footing.Member.BasePlate;
        return plate.IsGiven ? new(Midway(column.Length, plate.Length), Midway(column.Breadth, plate.Width)) : column;
    }

    private static Quantity Midway(Quantity column, Quantity plate) =>
        ((Min(column, plate) + plate) / 2).As("a", "13.2.7", "midway to the edge of the plate");

    private Quantity FacesOfWall() => Source.Wall.IsUnderMasonry
        ? (Source.Wall.WallThickness / 2).As("a", "13.2.7", "midway from the center of a masonry wall to its face")
        : Source.Wall.WallThickness;

    // A wall footing has one layer, and a base that is alike both ways needs only one finding.
    private string? NameOfLayer(Overhang overhang)
    {
        if (overhang.Name is null || IsUnderWall)
        {
            return null;
        }

        return overhang.IsLengthwise ? "lengthwise" : "crosswise";
    }
}
