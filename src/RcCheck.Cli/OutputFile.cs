using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using RcCheck.Engine;
using RcCheck.Input;

namespace RcCheck.Cli;

internal static partial class OutputFile
{
    private const int LettersExamined = 1 << 16;

    /// <summary>
    /// Writes beside the target and then moves into place, so that there is never half a file. It refuses to replace an input,
    /// of this run or of any other, and keeps the permissions of what it does replace.
    /// </summary>
    public static void Write(string path, IEnumerable<string> inputs, Action<Stream> write, CancellationToken cancellation)
    {
        try
        {
            var target = RealPath.Of(path.Length > 0 ? path : throw new UsageException("-o: the path is empty"));
            if (inputs.FirstOrDefault(input => RealPath.Of(input).Equals(target, RealPath.Comparison)) is { } input)
            {
                throw new UsageException($"-o: '{path}' is the input '{input}'; choose another name for the report");
            }

            // A device or a pipe, such as /dev/null, must be written to and not replaced.
            if (Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal)
                && !target.StartsWith("/dev/shm/", StringComparison.Ordinal))
            {
                using var device = File.OpenWrite(path);
                write(device);
            }
            else
            {
                Replace(new(target), path, write, cancellation);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var reason = Directory.Exists(path) ? "it is a folder"
                : error is DirectoryNotFoundException ? "its folder does not exist"
                : error.Message;
            throw new UsageException($"-o: cannot write '{path}': {reason}");
        }
    }

    /// <summary>Runs a command. If its input is refused, it names the earlier report that is left where the new one was to go.</summary>
    public static T NamingStale<T>(string? path, Func<T> command)
    {
        try
        {
            return command();
        }
        catch (InvalidInputException invalid) when (IsLeftOver(path))
        {
            throw new InvalidInputException([.. invalid.Diagnostics, Stale(path)]);
        }
    }

    public static bool IsLeftOver([NotNullWhen(true)] string? path) =>
        path is { Length: > 0 } && new FileInfo(path) is { Exists: true, Length: > 0 };

    public static Diagnostic Stale(string path) =>
        new(Severity.Warning, new(path, 1, 1), "this file is from an earlier run, and was not replaced; do not rely on it");

    private static void Replace(FileInfo target, string path, Action<Stream> write, CancellationToken cancellation)
    {
        if (target.Exists && Objection(target, path) is { } objection)
        {
            throw new UsageException($"-o: '{path}' {objection}; choose another name for the report, or remove that file first");
        }

        var draft = Path.Join(target.DirectoryName, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = Create(draft, target))
            {
                write(new StoppableStream(stream, cancellation));
            }

            cancellation.ThrowIfCancellationRequested();
            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static FileStream Create(string draft, FileInfo target)
    {
        if (!target.Exists || OperatingSystem.IsWindows())
        {
            return new(draft, FileMode.CreateNew);
        }

        // The umask narrows the mode that a file is created with, so it is set again.
        var stream = new FileStream(
            draft, new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, UnixCreateMode = target.UnixFileMode });
        File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
        return stream;
    }

    /// <summary>Why a file must not be replaced, or null.</summary>
    private static string? Objection(FileInfo target, string path)
    {
        if (OperatingSystem.IsWindows() ? target.IsReadOnly : !target.UnixFileMode.HasFlag(UnixFileMode.UserWrite))
        {
            return "is read-only";
        }

        if (target.Length == 0)
        {
            return null;
        }

        using var reader = new StreamReader(target.FullName);
        var letters = new char[LettersExamined];
        var start = new string(letters, 0, reader.ReadBlock(letters));
        bool IsNamed(params string[] extensions) =>
            extensions.Intersect([target.Extension, Path.GetExtension(path)], StringComparer.OrdinalIgnoreCase).Any();
        return start switch
        {
            _ when OwnReport().IsMatch(start) => null,
            _ when IsNamed(".yaml", ".yml") || InputKey().IsMatch(start) => "is a building file or a reviewer's file, and not a report",
            _ when IsNamed(".csv", ".tsv", ".xlsx", ".xlsm", ".xls") => "is a table, and not a report",
            _ => null,
        };
    }

    [GeneratedRegex("""\A(\{\s*"format": \d+,\s*"(verdict|version)":|\{\s*"\$schema": "[^"]*sarif|Item,Status,Change,|<!DOCTYPE html>)""")]
    private static partial Regex OwnReport();

    [GeneratedRegex("""(^|"|\A\{)(codes|materials|members|schedules|records|waivers|amendments)"?[ ]*:""", RegexOptions.Multiline)]
    private static partial Regex InputKey();
}
