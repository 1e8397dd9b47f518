namespace RcCheck.Model;

/// <summary>
/// Makes a property a field of the building file. The reader, the JSON Schema and the field reference all come from
/// these attributes. The key is the property's name in snake case, and the property's type says how it is read.
/// </summary>
[AttributeUsage(AttributeTargets.Property, Inherited = false)]
internal sealed class FieldAttribute(string description, Measure measure = Measure.Number) : Attribute
{
    public string Description => description;

    public Measure Measure => measure;

    /// <summary>The key, where it is not the property's name in snake case.</summary>
    public string? Key { get; init; }

    /// <summary>What stands for the value in a formula, where that is not its key.</summary>
    public string? Symbol { get; init; }

    public Sign Sign { get; init; }

    /// <summary>The greatest size that can be, in the measure's unit. It is no limit of a code.</summary>
    public double AtMost { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The value taken when the file gives none: a word, or a number in the measure's unit. Reports list those that were used.
    /// </summary>
    public string? Default { get; init; }

    /// <summary>The value is the name of an entry that is defined elsewhere in the file.</summary>
    public bool IsReference { get; init; }

    /// <summary>The kinds of member that a reference may name, where they are fewer than the property's type allows.</summary>
    public Type[]? Kinds { get; init; }

    /// <summary>The list is written as a map from names to values.</summary>
    public bool IsKeyed { get; init; }

    /// <summary>A plain value in place of the whole group goes to this field: <c>soil: sand</c>.</summary>
    public bool IsShorthand { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>Steel that is not listed is not there, as on a drawing.</summary>
    public bool IsSecondary { get; init; }

    /// <summary>The steel is strung along the member, as stirrups and ties are, so several spacings are zones of it.</summary>
    public bool IsTransverse { get; init; }
}

/// <summary>The values that a quantity can take.</summary>
internal enum Sign
{
    Positive,
    NotNegative,
    Any,

    /// <summary>A force, whose sign is a convention of the program that exported it. Its size is kept.</summary>
    Dropped,
}

/// <summary>Other spellings of a word.</summary>
[AttributeUsage(AttributeTargets.Field)]
internal sealed class AlsoAttribute(params string[] spellings) : Attribute
{
    public IReadOnlyList<string> Spellings => spellings;
}
