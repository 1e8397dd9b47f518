namespace RcCheck.Rules.EveryCode;

/// <summary>No code here has a method for masonry, so a person is asked about it. Every code has one.</summary>
internal abstract class MasonryWallRule(string id) : Rule<ScheduledMasonry>(
    id, "A masonry wall carries its load to the ground, but its own strength is not checked. A person is asked about it.")
{
    public sealed override bool IsInspection => true;

    protected sealed override Outcome Check(ScheduledMasonry wall)
    {
        if (wall.Stories.Count == 0)
        {
            return Undecided("Masonry is not checked, and no floor places this wall. Place it under a floor, or leave it out.", "floors");
        }

        var heaviest = wall.Stories.WorstBy(story => story.Peak.Total);
        var load = heaviest.Peak.Total * OneFoot;
        var stress = (load / (wall.Member.Thickness * OneFoot)).As("stress", Measure.Stress);
        var carried = stress.IsGiven
            ? $"its service load, which is up to {load.RoundedUp()} on a foot ({stress.RoundedUp()}) at {heaviest.Site.Places[0]}"
            : "its load";
        var hasBeams = wall.Stories.Any(story => story.Site.Wall.Carries.Count > 0);
        var bearing = hasBeams ? ", and bears the beams or columns that rest on it" : "";
        return Inspect($"Masonry is not checked. Do separate calculations show that this wall carries {carried}{bearing}?");
    }
}

/// <summary>A concrete wall is checked as if it bore on its whole length. Every code has one.</summary>
internal abstract class WallSeatRule(string id) : Rule<LoadedWall>(
    id, "A wall that overhangs or bridges its supports acts as a deep beam, and is reported as undecided.")
{
    protected sealed override Outcome Check(LoadedWall wall)
    {
        if (wall.Takedown?.Site.Wall is not { Level.Below: { } below } placed || placed.UnseatedLength() is not { } length)
        {
            return NotApplicable;
        }

        return Undecided(
            $"For {length} the wall has nothing under it. It acts there as a deep beam, which is not checked. "
            + "Place a wall or a beam under it, or provide for this in the calculations.",
            below.Floor.PathTo("beams"));
    }
}

internal static class WallRestraint
{
    /// <summary>
    /// A floor that can stand without the wall's restraint does not fall when the wall cracks, and the width of wall that takes its
    /// moment is an estimate. So a breach under the frame's moment is a failure only where the wall holds up a cantilever.
    /// </summary>
    public static Outcome UnlessOnlyRestraint(this Outcome outcome, LoadedWall wall)
    {
        var beams = wall.Takedown?.Site.Wall.Carries.Select(carried => carried.Member).OfType<FramedSpan>().ToList() ?? [];
        if (wall.FrameMoments.Count == 0 || beams.Exists(beam => beam.IsCantilever && beam.Run.Spans.Count == 1))
        {
            return outcome;
        }

        return outcome.UndecidedIfBroken(
            "The wall cannot take the moment that a floor built into it, or a wall above and off its center, would put there. "
            + "Add vertical bars or thicken it, or design the floor to rest on it freely and state that support.",
            [.. beams.Select(beam => beam.Member.PathTo("support")).Distinct().DefaultIfEmpty(wall.Member.PathTo("vertical"))]);
    }
}

/// <summary>A wall's own check spreads concentrated loads, and leaves out the concrete just under them. Every code has one.</summary>
internal abstract class BearingOnWallRule(string id) : Inspection<PlacedMark>(
    id, Stage.Design, "Beams or columns rest on this wall. Do the calculations show that the concrete under each one bears its load?")
{
    protected sealed override bool AppliesTo(PlacedMark mark) =>
        mark.Entry is Wall && mark.Walls.Exists(site => site.Wall.Carries.Count > 0);
}
