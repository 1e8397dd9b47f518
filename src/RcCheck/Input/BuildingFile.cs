using System.Text;
using RcCheck.Model;

namespace RcCheck.Input;

/// <summary>A building file that has been read. Bad input never throws: it leaves errors in <see cref="Diagnostics"/>.</summary>
public sealed class BuildingFile
{
    private BuildingFile(string name, Building? building, IReadOnlyList<InputDigest> inputs, Diagnostics diagnostics)
    {
        Name = name;
        Inputs = inputs;
        Lost = diagnostics.Lost;
        Diagnostics = diagnostics.InFileOrder();
        Building = diagnostics.ErrorCount == 0 ? building?.Numbered() : null;
        CodesNamed = (building?.Codes ?? [], building?.SourceOf(nameof(building.Codes)) ?? new(name, 1, 1));
    }

    /// <summary>The file, named as it was given.</summary>
    public string Name { get; }

    /// <summary>The file itself, then each table that it draws on.</summary>
    public IReadOnlyList<InputDigest> Inputs { get; }

    /// <summary>Every error, warning and note, in the order of the file.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether the file has no errors, and so can be checked.</summary>
    public bool IsValid => Building is not null;

    internal Building? Building { get; }

    /// <summary>What its tables state and could not be read.</summary>
    internal IReadOnlyList<LostFact> Lost { get; }

    /// <summary>The file's <c>codes</c>, which are kept even with errors so that an unknown one is listed with the rest.</summary>
    internal (IReadOnlyList<string> Ids, SourceLocation Source) CodesNamed { get; }

    /// <summary>Reads a file from disk, with the tables that it names.</summary>
    /// <param name="path">The YAML file.</param>
    public static BuildingFile Load(string path) => Load(path, confine: false, CancellationToken.None);

    /// <summary>Reads a file from disk, with the tables that it names.</summary>
    /// <param name="path">The YAML file.</param>
    /// <param name="confine">Whether a table outside the file's folder is an error, and is left unread. Otherwise it is a warning.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static BuildingFile Load(string path, bool confine, CancellationToken cancellation)
    {
        var diagnostics = new Diagnostics(cancellation);
        return InputFile.Open(path, new(path, 1, 1), diagnostics) is { } file
            ? Read(file, new(path, null, diagnostics) { IsConfined = confine }, diagnostics)
            : new(path, null, [], diagnostics);
    }

    /// <summary>Reads YAML text. This never touches the disk.</summary>
    /// <param name="yaml">The text of the file.</param>
    /// <param name="name">What diagnostics and reports call it.</param>
    public static BuildingFile Parse(string yaml, string name) =>
        Parse(Encoding.UTF8.GetBytes(yaml), name, new Dictionary<string, byte[]>());

    /// <summary>Reads the bytes of a file. This never touches the disk.</summary>
    /// <param name="content">The bytes of the YAML file.</param>
    /// <param name="name">What diagnostics and reports call it.</param>
    /// <param name="tables">The bytes of the tables that it names, by file name. Any other draws a warning.</param>
    public static BuildingFile Parse(byte[] content, string name, IReadOnlyDictionary<string, byte[]> tables) =>
        Parse(content, name, tables, CancellationToken.None);

    /// <summary>Reads the bytes of a file. This never touches the disk.</summary>
    /// <param name="content">The bytes of the YAML file.</param>
    /// <param name="name">What diagnostics and reports call it.</param>
    /// <param name="tables">The bytes of the tables that it names, by file name. Any other draws a warning.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static BuildingFile Parse(
        byte[] content, string name, IReadOnlyDictionary<string, byte[]> tables, CancellationToken cancellation)
    {
        var diagnostics = new Diagnostics(cancellation);
        return Read(new(name, content), new(name, tables, diagnostics), diagnostics);
    }

    private static BuildingFile Read(InputFile file, TableFiles tables, Diagnostics diagnostics)
    {
        using var culture = InvariantCulture.Enter();
        var binder = new EntryBinder(diagnostics, tables);
        var building = file.ReadNodes(diagnostics) is { } root ? binder.Bind<Building>(OfKnownFormat(root)) : null;
        if (building is not null && !diagnostics.IsFull)
        {
            new PlanChecks(building, new(diagnostics, binder.IsSound)).Run();
        }

        // An error may have stopped the reading short of a table that the file does name.
        if (diagnostics.ErrorCount == 0)
        {
            tables.WarnOfUnread();
        }

        return new(file.Name, building, [file.Digest, .. tables.Digests], diagnostics);
    }

    // Nothing else in a file of another format can be judged, so its number is all that is read.
    private static Node OfKnownFormat(Node root) =>
        root is MapNode map && map["format"] is ScalarNode { Text: { } text } format
        && QuantityParser.Parse(text, Measure.Count) is { Error: null, Value: not 1 }
            ? new MapNode([new("format", format.Source, format)], root.Source)
            : root;
}
