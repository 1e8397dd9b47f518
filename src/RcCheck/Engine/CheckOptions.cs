namespace RcCheck.Engine;

/// <summary>How a file is checked.</summary>
public sealed record CheckOptions
{
    /// <summary>The ids of the codes to check against. When this is empty, the file's own <c>codes</c> are used.</summary>
    public IReadOnlyList<string> Codes { get; init; } = [];

    /// <summary>The building department's amendments.</summary>
    public Amendments? Amendments { get; init; }

    /// <summary>Whether passes keep their working, which takes more memory.</summary>
    public bool KeepAllWorking { get; init; }

    /// <summary>
    /// Whether only the worst breach of each rule need keep its working, as when the report shows no other.
    /// It saves most of the memory of a large check.
    /// </summary>
    internal bool KeepWorstWorkingOnly { get; init; }

    /// <summary>Is told of every field that the frame or a rule asks for, so that the field tables can be held to the rules.</summary>
    internal Action<Model.Entry, string>? OnFieldAsked { get; init; }

    /// <summary>The only rules to run, where a search tries the same few again and again. Null for all.</summary>
    internal IReadOnlyCollection<Rule>? OnlyRules { get; init; }

    /// <summary>The most threads to use, or null for one to a processor. It never changes the result.</summary>
    public int? Threads { get; init; }
}
