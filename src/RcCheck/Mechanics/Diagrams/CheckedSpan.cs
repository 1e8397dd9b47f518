using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The forces along one span as a code takes them, and the strengths that its rules set against them.</summary>
/// <param name="Method">Where the forces come from, in words that follow "by".</param>
/// <param name="Curves">The envelopes.</param>
internal sealed record CheckedSpan(string Method, SpanCurves Curves)
{
    public const string Statics = "statics";
    public const string FrameAnalysis = "the frame analysis";

    /// <summary>Whether the forces are factored. If not, each strength is the force that brings a stress to its allowed value.</summary>
    public bool IsFactored { get; init; }

    public CheckedForce? Positive { get; init; }

    /// <summary>The negative moment at the worse support.</summary>
    public CheckedForce? Negative { get; init; }

    public CheckedForce? NegativeAtMidspan { get; init; }

    /// <summary>The shear where each length of like web steel starts, from the face of a support on.</summary>
    public IReadOnlyList<CheckedStretch> Shear { get; init; } = [];
}

/// <summary>The size of a force that a rule checks, and the most that it may be, in inches and pounds.</summary>
internal sealed record CheckedForce(double Force, double Strength)
{
    public bool Fails => Force > Strength && !Quantity.AreClose(Force, Strength);

    /// <summary>Null where the file does not settle either figure.</summary>
    public static CheckedForce? Of(Func<Quantity> force, Func<Quantity> strength)
    {
        try
        {
            var found = new CheckedForce(force().Raw, strength().Raw);
            return double.IsFinite(found.Force + found.Strength) ? found : null;
        }
        catch (Exception error) when (error is MissingFactException or NotFiniteNumberException)
        {
            return null;
        }
    }
}

/// <summary>A length of web that runs to the start of the next, or to midspan.</summary>
/// <param name="FromFace">Where it starts, in inches from the face of the support.</param>
/// <param name="Check">Its shear and its strength, where both are known.</param>
internal sealed record CheckedStretch(double FromFace, CheckedForce? Check)
{
    /// <summary>The stretches of a web, in order. Where one has no known place, none past the support can be drawn.</summary>
    public static List<CheckedStretch> Along(IReadOnlyList<WebStretch> stretches, Func<WebStretch, Quantity> strength) =>
    [
        .. stretches.Take(stretches.All(stretch => stretch.Start.IsGiven) ? stretches.Count : 1)
            .Select(stretch => new CheckedStretch(
                stretch.Start.Raw, stretch.Assumed.Count > 0 ? null : CheckedForce.Of(() => stretch.Shear, () => strength(stretch))))
            .OrderBy(stretch => stretch.FromFace),
    ];
}
