using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>What a rule has to add when a member that it has checked is put under the forces of the frame analysis.</summary>
internal static class SecondCheck
{
    /// <summary>What the message of a second finding ends with.</summary>
    public const string Notice = " The forces are those of the frame analysis, which gives more here than the first check takes.";

    private const string Suffix = "by analysis";

    /// <summary>Figures that are closer than this are the same in any report.</summary>
    private const double Alike = 1e-4;

    public static string PartFor(string? part) => part is null ? Suffix : $"{part}, {Suffix}";

    public static bool IsPart(string? part) => part?.EndsWith(Suffix, StringComparison.Ordinal) == true;

    /// <summary>The part that the first check names, from that of a second finding.</summary>
    public static string? FirstPartOf(string? part) => part == Suffix ? null : part?.Replace($", {Suffix}", "", StringComparison.Ordinal);

    /// <summary>The outcomes of the second check that say more than those of the first.</summary>
    public static Outcome Beyond(Func<Outcome> first, Func<Outcome> second)
    {
        List<Outcome> again;
        try
        {
            again = [.. second().Parts()];
        }
        catch (Exception error) when (IsLack(error) && PartsOf(first)?.Exists(IsWhollyUndecided) != false)
        {
            return Outcomes.NotApplicable;
        }

        if (again.Count == 0)
        {
            return Outcomes.NotApplicable;
        }

        return PartsOf(first) is { } before
            ? Outcomes.Each(again.Where(outcome => !before.Exists(earlier => Covers(earlier, outcome))))
            : Outcomes.Each(again.Where(outcome => outcome.IsBroken));
    }

    /// <summary>The outcomes of a check, or null where it cannot be made at all.</summary>
    private static List<Outcome>? PartsOf(Func<Outcome> check)
    {
        try
        {
            return [.. check().Parts()];
        }
        catch (Exception error) when (IsLack(error))
        {
            return null;
        }
    }

    private static bool IsLack(Exception error) => error is MissingFactException or NotFiniteNumberException;

    private static bool IsWhollyUndecided(Outcome outcome) => outcome is { Part: null, Standing: Status.Missing };

    private static bool Covers(Outcome first, Outcome second)
    {
        if (first.Part != second.Part)
        {
            return IsWhollyUndecided(first) && !second.IsBroken;
        }

        if (first.Standing != second.Standing)
        {
            return Outcomes.Rank(first.Standing) > Outcomes.Rank(second.Standing);
        }

        if (second is { IsUnconfirmed: true, IsBroken: true } && !first.IsUnconfirmed)
        {
            return false;
        }

        return first is not Comparison before || second is not Comparison after || !(after.Use > before.Use * (1 + Alike));
    }
}
