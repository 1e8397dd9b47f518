namespace RcCheck.Reports;

/// <summary>One way in which a plan shows a member. Each has a sign or a figure as well as a color.</summary>
/// <param name="Style">Its class in the style sheet.</param>
/// <param name="Sign">What stands before the mark.</param>
/// <param name="Result">What the key counts it as.</param>
/// <param name="Meaning">Its line in the legend.</param>
internal sealed record Look(string Style, string Sign, string Result, string Meaning)
{
    public static Look Fail { get; } = new("fail", "✕", "fail", "fails");

    public static Look Missing { get; } = new("missing", "?", "undecided", "not decided");

    public static Look Unchecked { get; } = new("unchecked", "∅", "not checked", "strength not checked");

    public static Look Waived { get; } = new("waived", "W", "waived", "failure waived");

    public static Look Advisory { get; } = new("advisory", "!", "pass", "passes with an advisory");

    public static Look Full { get; } = new("pass full", "", "pass", "passes, 90% or more used");

    public static Look Busy { get; } = new("pass busy", "", "pass", "passes, 60% to 89%");

    public static Look Light { get; } = new("pass light", "", "pass", "passes, under 60%");

    public static List<Look> WorstFirst { get; } = [Fail, Missing, Unchecked, Waived, Advisory, Full, Busy, Light];

    public static Look OfPass(double use) => Math.Round(100 * use) switch { >= 90 => Full, >= 60 => Busy, _ => Light };
}
