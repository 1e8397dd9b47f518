using RcCheck.Mechanics;
using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>A design code. Its register is in <c>seeds/</c> under its id, and its rules are those whose ids begin with it.</summary>
internal abstract class Code(string id)
{
    public string Id => id;

    /// <summary>Whether new work is built to it.</summary>
    public virtual bool IsCurrent => false;

    public virtual LiveLoadRules LiveLoads { get; } = new();

    /// <summary>The stiffness that its analysis gives to sections.</summary>
    public virtual SectionStiffness Stiffness => SectionStiffness.Gross;

    public Register Register => LazyInitializer.EnsureInitialized(ref field, () => new(id));

    public FieldTable Fields => LazyInitializer.EnsureInitialized(ref field, () => new(id));

    /// <summary>Whether it has neither coefficients nor statics for a span, which then takes its forces from the frame analysis.</summary>
    public virtual bool NeedsAnalysis(LoadedSpan span) => false;

    /// <summary>The forces along a loaded span of a beam and the strengths that its rules find, for a report to draw.</summary>
    /// <exception cref="MissingFactException">The file does not settle the forces.</exception>
    public virtual CheckedSpan? Envelopes(LoadedSpan span) => null;

    /// <summary>The stated figures that may be more than the code lets a design count on.</summary>
    public virtual IReadOnlyList<Doubt> DoubtsOn(Building building) => [];
}

/// <summary>A stated figure that can prove a member's failure, but not its pass.</summary>
/// <param name="Figure">The figure, as the file gives it.</param>
/// <param name="Reason">Why it cannot be counted on.</param>
/// <param name="Need">The path of the field that would settle it.</param>
internal sealed record Doubt(Quantity Figure, string Reason, string Need);
