using System.Runtime.CompilerServices;
using RcCheck.Model;

namespace RcCheck.Mechanics;

/// <summary>The memory that lets things which are built and loaded alike be one object, so that they are checked once.</summary>
/// <param name="keepFloorsApart">Keeps floors from sharing anything that is loaded, so that one floor's load can be varied alone.</param>
internal sealed class Alike(bool keepFloorsApart)
{
    private readonly Dictionary<Type, Dictionary<Key, object>> known = [];

    /// <summary>The one value for a key, which must hold everything that <paramref name="create"/> depends on.</summary>
    public T One<T>(Key key, Func<T> create)
        where T : class
    {
        var ofType = known.GetValueOrDefault(typeof(T)) ?? (known[typeof(T)] = []);
        return (T)(ofType.TryGetValue(key, out var value) ? value : ofType[key] = create());
    }

    /// <summary>One object for all occupancies that load alike. One that lacks a fact stays apart, to name its own floor.</summary>
    public Occupancy One(Occupancy occupancy)
    {
        var staysApart = keepFloorsApart || !occupancy.Use.IsGiven || occupancy.Dead.IsMissing || occupancy.Live.IsMissing;
        return One(Key.Of(staysApart ? occupancy.Floor : null, occupancy.Use.ToString(), occupancy.Dead.Raw, occupancy.Live.Raw), () =>
            occupancy);
    }

    /// <summary>The floor, where floors are kept apart, for the key of something that may carry none of its live load.</summary>
    public Floor? Apart(Level level) => keepFloorsApart ? level.Floor : null;

    public Quantity Distance(double inches, string symbol) =>
        One<Quantity>(Key.Of(inches, symbol), () => new Constant(inches, Measure.Distance, symbol));

    /// <summary>A quantity that stays missing until a field of a floor is mended.</summary>
    public Quantity Lacking(Floor floor, Measure measure, string key) =>
        One<Quantity>(Key.Of(floor, measure, key), () => new Absent(measure, floor.PathTo(key)));
}

/// <summary>A dictionary key that is equal to another when it holds the same objects, words and figures in the same order.</summary>
internal sealed class Key : IEquatable<Key>
{
    private readonly object?[] parts;
    private readonly int hash;

    private Key(object?[] parts)
    {
        this.parts = parts;
        var all = default(HashCode);
        for (var i = 0; i < parts.Length; i++)
        {
            // Adding zero turns a negative zero into the other.
            parts[i] = parts[i] is double figure ? Math.Round(figure, 7) + 0.0 : parts[i];
            all.Add(IsPlain(parts[i]) ? parts[i]!.GetHashCode() : RuntimeHelpers.GetHashCode(parts[i]));
        }

        hash = all.ToHashCode();
    }

    public static Key Of(params object?[] parts) => new(parts);

    public bool Equals(Key? other)
    {
        if (other is null || hash != other.hash || parts.Length != other.parts.Length)
        {
            return false;
        }

        for (var i = 0; i < parts.Length; i++)
        {
            if (!ReferenceEquals(parts[i], other.parts[i]) && !(IsPlain(parts[i]) && parts[i]!.Equals(other.parts[i])))
            {
                return false;
            }
        }

        return true;
    }

    public override bool Equals(object? obj) => Equals(obj as Key);

    public override int GetHashCode() => hash;

    private static bool IsPlain(object? part) => part is ValueType or string or Key;
}
