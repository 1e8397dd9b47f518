using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using RcCheck.Review;

namespace RcCheck.Reports;

/// <summary>The forms that a report takes.</summary>
public enum ReportFormat
{
    /// <summary>The report that a reviewer sends to the applicant.</summary>
    Markdown,

    /// <summary>Every finding, for programs and as a baseline.</summary>
    Json,

    /// <summary>SARIF 2.1.0, for editors and code hosts.</summary>
    Sarif,

    /// <summary>A correction log for a spreadsheet.</summary>
    Csv,

    /// <summary>The Markdown report as one self-contained page, with drawings.</summary>
    Html,
}

/// <summary>Writes the result of a check. The same result always gives the same bytes.</summary>
public static class Report
{
    /// <summary>The version of RcCheck that reports are stamped with.</summary>
    public static string Version { get; } = typeof(Report).Assembly.GetName().Version!.ToString(3);

    /// <summary>Writes a report in UTF-8.</summary>
    /// <param name="result">What the check found.</param>
    /// <param name="format">The form of the report.</param>
    /// <param name="output">Where to write it. It is left open.</param>
    public static void Write(CheckResult result, ReportFormat format, Stream output) => Write(result, format, output, default);

    /// <summary>Writes a report in UTF-8.</summary>
    /// <param name="result">What the check found.</param>
    /// <param name="format">The form of the report.</param>
    /// <param name="output">Where to write it. It is left open.</param>
    /// <param name="cancellation">Stops the writing, which may leave part of the report in the stream.</param>
    public static void Write(CheckResult result, ReportFormat format, Stream output, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        output = new StoppableStream(output, cancellation);
        using var culture = InvariantCulture.Enter();
        switch (format)
        {
            case ReportFormat.Markdown:
                MarkdownReport.Write(result, output);
                break;
            case ReportFormat.Html:
                HtmlReport.Write(result, output, cancellation);
                break;
            case ReportFormat.Json:
                JsonReport.Write(result, output);
                break;
            case ReportFormat.Sarif:
                SarifReport.Write(result, output);
                break;
            case ReportFormat.Csv:
                CsvReport.Write(result, output);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    /// <summary>Writes a load rating in UTF-8.</summary>
    /// <param name="rating">The rating.</param>
    /// <param name="format">Markdown, HTML or JSON.</param>
    /// <param name="output">Where to write it. It is left open.</param>
    public static void Write(LoadRating rating, ReportFormat format, Stream output) => Write(rating, format, output, default);

    /// <summary>Writes a load rating in UTF-8.</summary>
    /// <param name="rating">The rating.</param>
    /// <param name="format">Markdown, HTML or JSON.</param>
    /// <param name="output">Where to write it. It is left open.</param>
    /// <param name="cancellation">Stops the writing, which may leave part of the rating in the stream.</param>
    public static void Write(LoadRating rating, ReportFormat format, Stream output, CancellationToken cancellation)
    {
        using var culture = InvariantCulture.Enter();
        Action<LoadRating, Stream> write = format switch
        {
            ReportFormat.Markdown => RatingPage.Write,
            ReportFormat.Html => HtmlReport.Write,
            ReportFormat.Json => RatingJson.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(rating, new StoppableStream(output, cancellation));
    }

    /// <summary>Writes a load summary in UTF-8.</summary>
    /// <param name="summary">The summary.</param>
    /// <param name="format">Markdown, HTML or JSON.</param>
    /// <param name="output">Where to write it. It is left open.</param>
    public static void Write(LoadSummary summary, ReportFormat format, Stream output) => Write(summary, format, output, default);

    /// <summary>Writes a load summary in UTF-8.</summary>
    /// <param name="summary">The summary.</param>
    /// <param name="format">Markdown, HTML or JSON.</param>
    /// <param name="output">Where to write it. It is left open.</param>
    /// <param name="cancellation">Stops the writing, which may leave part of the summary in the stream.</param>
    public static void Write(LoadSummary summary, ReportFormat format, Stream output, CancellationToken cancellation)
    {
        using var culture = InvariantCulture.Enter();
        Action<LoadSummary, Stream> write = format switch
        {
            ReportFormat.Markdown => LoadsPage.Write,
            ReportFormat.Html => (each, stream) => HtmlReport.Write(each, stream, cancellation),
            ReportFormat.Json => LoadsJson.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(summary, new StoppableStream(output, cancellation));
    }

    /// <summary>The report as text.</summary>
    /// <param name="result">What the check found.</param>
    /// <param name="format">The form of the report.</param>
    public static string ToText(CheckResult result, ReportFormat format)
    {
        using var buffer = new MemoryStream();
        Write(result, format, buffer);
        return System.Text.Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
    }
}
