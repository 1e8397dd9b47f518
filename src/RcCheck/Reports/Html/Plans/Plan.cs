using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>One drawing: the foundations, a floor, or several floors that are built alike.</summary>
/// <param name="Floors">Its floors, lowest first; none for the foundations.</param>
/// <param name="Pieces">The members, with their findings.</param>
/// <param name="Backdrop">What else it shows.</param>
internal sealed record Plan(List<Floor> Floors, PlanPiece[] Pieces, Backdrop Backdrop)
{
    private const int MostPlans = 12;
    private const int MostPieces = 20_000;

    /// <summary>Whether its floors differ in their findings, so that each place is drawn as on the floor where it is worst.</summary>
    public bool IsWorstOfFloors { get; private set; }

    public IEnumerable<PlanShape> Shapes => Pieces.Select(piece => piece.Shape).Concat(Backdrop.Shapes);

    /// <summary>The plans of a frame, from the foundations up.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="findings">The findings of one code.</param>
    /// <param name="inFull">Keeps apart all floors whose findings differ, however many plans that makes.</param>
    public static List<Plan> Of(Frame frame, PlanFindings findings, bool inFull)
    {
        var pieces = new PlanPieces(findings);
        var floors = Merged(
            frame.Layout.Levels.Select(level => new Plan([level.Floor], pieces.Of(level), Backdrop.Of(level))),
            (one, other) => one.HasFindingsOf(other) && one.IsBuiltLike(other));
        if (!inFull && (floors.Count > MostPlans || floors.Sum(plan => plan.Pieces.Length) > MostPieces))
        {
            floors = Merged(floors, (one, other) => one.IsBuiltLike(other));
        }

        var foundations = new Plan([], pieces.OfFoundations(frame), Backdrop.OfFoundations(frame.Layout));
        return foundations.Pieces.Length == 0 ? floors : [foundations, .. floors];
    }

    private static List<Plan> Merged(IEnumerable<Plan> plans, Func<Plan, Plan, bool> areAlike)
    {
        var merged = new List<Plan>();
        foreach (var plan in plans.Where(plan => plan.Pieces.Length > 0))
        {
            if (merged.Find(other => areAlike(other, plan)) is { } like)
            {
                like.Take(plan);
            }
            else
            {
                merged.Add(plan);
            }
        }

        return merged;
    }

    private bool IsBuiltLike(Plan other) => Pieces.Length == other.Pieces.Length && Backdrop.IsLike(other.Backdrop)
        && Pieces.Zip(other.Pieces).All(pair => pair.First.Name == pair.Second.Name && pair.First.Shape.IsLike(pair.Second.Shape));

    private bool HasFindingsOf(Plan other) =>
        Pieces.Zip(other.Pieces).All(pair => pair.First.Standing.Likeness == pair.Second.Standing.Likeness);

    private void Take(Plan other)
    {
        IsWorstOfFloors |= !HasFindingsOf(other);
        Floors.AddRange(other.Floors);
        for (var i = 0; i < Pieces.Length; i++)
        {
            Pieces[i] = other.Pieces[i].Standing.Severity.CompareTo(Pieces[i].Standing.Severity) > 0 ? other.Pieces[i] : Pieces[i];
        }
    }
}
