using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The whole structure: its members at their places, what each rests on, and the loads that are put on each.</summary>
/// <param name="Building">The building.</param>
/// <param name="Levels">Its floors, lowest first.</param>
internal sealed record Layout(Building Building, IReadOnlyList<Level> Levels);
