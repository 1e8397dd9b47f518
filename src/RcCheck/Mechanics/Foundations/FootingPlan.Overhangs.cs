using RcCheck.Model;

namespace RcCheck.Mechanics;

// The overhangs that a base is divided into.
internal sealed partial class FootingPlan
{
    private PileLayout? Piles => Member is PileCap cap ? field ??= new(cap) : null;

    /// <summary>Every overhang that can govern, under a load and its moments. The lengthwise ones are first.</summary>
    /// <param name="support">The rectangle whose faces the overhangs start from.</param>
    /// <param name="actions">The load, without the footing's own weight, and its moments. Each is taken to turn either way.</param>
    /// <param name="clause">The section that says how the reaction is spread, for the calculation.</param>
    public IReadOnlyList<Overhang> Overhangs(PlanSize support, ColumnActions actions, string clause)
    {
        var (along, across) = Projections(support);
        RequireRoom(along, across);

        // A base that is alike both ways keeps its one finding under the frame's moments, which is for the way of the greater.
        var isStatedOffCenter = HasOffset || StatedMoments.Any(moment => moment.Service.IsPositive || moment.Factored.IsPositive);
        var hasTwoWays = !IsUnderWall
            && (DiffersEachWay(support) || (isStatedOffCenter && (HasOffset || actions.IsBent)) || Piles is { IsAlikeBothWays: false });
        var (load, crossMoment, moment) = !hasTwoWays && actions.AlongWidth.IsKnownAbove(actions.AlongDepth)
            ? new(actions.Axial, actions.AlongDepth, actions.AlongWidth)
            : actions;

        var isIrregular = Piles is { IsListed: true };
        var toward = Eccentricity(load, moment, 1);
        var away = Eccentricity(load, moment, -1);
        var aside = crossMoment.IsZero ? null : (crossMoment / load).As("e across");
        Reaction Under(Heading heading, Quantity? eccentricity) => Piles is { } piles
            ? new PileReaction(piles, load, eccentricity, heading == Heading.Right && aside is not null ? -1 * aside : aside, clause)
            : new SoilReaction(this, load, eccentricity, aside, clause);
        Overhang Side(string? name, Heading heading, Quantity reach, Quantity? eccentricity) =>
            new(this, name, heading, support, reach.As("c", Measure.Length), Under(heading, eccentricity));

        var sides = new List<Overhang>();
        if (HasOffset)
        {
            sides.Add(Side("short overhang", Heading.Forward, along - Offset, toward));
            sides.Add(Side("long overhang", Heading.Back, along + Offset, away));
        }
        else if (isIrregular)
        {
            sides.Add(Side("lengthwise, +", Heading.Forward, along, toward));
            sides.Add(Side("lengthwise, −", Heading.Back, along, away));
        }
        else
        {
            sides.Add(Side(hasTwoWays ? "lengthwise" : null, Heading.Forward, along, toward));
        }

        if (isIrregular)
        {
            sides.Add(Side("crosswise, +", Heading.Left, across, toward));
            sides.Add(Side("crosswise, −", Heading.Right, across, toward));
        }
        else if (hasTwoWays)
        {
            sides.Add(Side("crosswise", Heading.Left, across, toward));
        }

        return sides;
    }

    /// <summary>The longer overhang along the length, and the one across it where that differs, for a method that needs no more.</summary>
    public IReadOnlyList<Overhang> LongestOverhangs(PlanSize support, string clause)
    {
        var (along, across) = Projections(support);
        var hasTwoWays = DiffersEachWay(support);
        Overhang Side(string? name, Heading heading, Quantity reach) =>
            new(this, name, heading, support, reach.As("P", Measure.Length), new SoilReaction(this, ServiceLoad, null, null, clause));
        var lengthwise = Side(hasTwoWays ? "lengthwise" : null, Heading.Back, HasOffset ? along + Offset : along);
        return hasTwoWays ? [lengthwise, Side("crosswise", Heading.Left, across)] : [lengthwise];
    }

    /// <summary>How far the base projects past a central support.</summary>
    private (Quantity Along, Quantity Across) Projections(PlanSize support) =>
        ((Base.Length - support.Length) / 2, (Base.Breadth - support.Breadth) / 2);

    private bool DiffersEachWay(PlanSize support)
    {
        var isOblong = support.Length.IsKnownAbove(support.Breadth) || support.Length.IsKnownBelow(support.Breadth);
        return Member is ColumnFoundation footing && (footing.IsRectangular || footing.ShortBars.IsListed || isOblong);
    }

    private void RequireRoom(Quantity along, Quantity across)
    {
        if (along.Raw - Offset.Raw < -1e-9 || across.Raw < -1e-9)
        {
            throw new MissingFactException(
                [Member.Path], "What the footing carries reaches past its edge. Check the sizes and any offset.");
        }

        if (Member.Bars.IsPresent && DepthAtEdge.IsZeroOrLess)
        {
            throw new MissingFactException([Member.Path], "The bars lie above the top at the edge. Check the depths and the cover.");
        }
    }
}
