namespace RcCheck.Rules.EveryCode;

/// <summary>Holds the stated size of the building to its plans, and its joints to that size. Every code has one.</summary>
internal abstract class BuildingSizeRule(string id)
    : Rule<Structure>(id, "The building is at least as large as its plans, and its expansion joints and changes of plan lie within it.")
{
    protected sealed override Outcome Check(Structure building) => Each(
        Sides(building),
        Within("expansion joint", building.ExpansionJoints, building.PlanLength),
        Within("change of plan", building.PlanChanges, building.PlanLength));

    private static Outcome Sides(Structure building)
    {
        if (building.OnPlans is not { } plans)
        {
            return NotApplicable;
        }

        var length = building.StatedLength;
        var width = building.StatedWidth;
        if (length.IsMissing && width.IsMissing)
        {
            return NotApplicable;
        }

        // The stated size may leave out balconies and other overhangs.
        var least = building.WithinSupports ?? plans;

        // Either key may hold the longer side.
        if (length.IsGiven && width.IsGiven)
        {
            return Each(
                Side("length", Max(length, width), least.Length, plans.Length),
                Side("width", Min(length, width), least.Width, plans.Width));
        }

        // A side that is given alone is held to the one that it is nearer. A length must also be close to the width to be taken for it.
        var only = length.Or(width);
        var isNearerWidth = only < (plans.Length + plans.Width) / 2;
        if (isNearerWidth && (length.IsMissing || only <= 1.1 * plans.Width))
        {
            return Side("width", only, least.Width, plans.Width);
        }

        return Side("length", only, least.Length, plans.Length);
    }

    private static Outcome Side(string name, Quantity stated, Quantity least, Quantity planned)
    {
        // The walls stand outside the grid, so a building is a little larger than its plans.
        if (stated > (1.1 * planned) + Feet(4))
        {
            return Inspect($"The building's {name} is {stated}, and that of its plans {planned}. Do the plans show only a part of it?")
                .At(name);
        }

        return Require($"stated {name} of the building", stated).AtLeast(least - Inches(1)).At(name)
            .Remedy($"Correct the {name} or the grid. The building is checked by the {planned} of its plans.");
    }

    private static Outcome Within(string what, IReadOnlyList<Quantity> distances, Quantity length)
    {
        if (distances.Count == 0 || length.IsMissing)
        {
            return NotApplicable;
        }

        return Require($"distance to the farthest {what}", distances.Greatest()).AtMost(length).At(what)
            .Remedy("Measure it from one end of the building, along its longer side, or correct the length.");
    }
}
