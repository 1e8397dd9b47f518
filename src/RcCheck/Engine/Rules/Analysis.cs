using RcCheck.Model;

namespace RcCheck.Engine;

/// <summary>
/// What one code derives from a subject, for several rules to share. The engine makes one for each
/// <typeparamref name="TSource"/> whenever a rule is about that kind of analysis. Its constructor takes the source and
/// does nothing else: each result is a property that is calculated on first use, so an absent fact stops only the rules that need it.
/// </summary>
internal abstract class Analysis<TSource>(TSource source) : ISubject
    where TSource : class, ISubject
{
    public TSource Source => source;

    public Entry Entry => source.Entry;

    public IReadOnlyList<Place> Places => source.Places;

    public OtherReading? OtherReading => field ??= source.OtherReading is { } other
        ? other with { Subject = Of(other.Subject) }
        : null;

    public ISubject? FirstCheck => field ??= source.FirstCheck is { } first ? Of(first) : null;

    private ISubject Of(ISubject other) => (ISubject)Activator.CreateInstance(GetType(), other)!;
}
