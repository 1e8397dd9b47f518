using System.Buffers;
using System.Text;
using RcCheck.Engine;
using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>
/// Writes Markdown that also reads well raw. Its methods take Markdown; <see cref="Text"/> and <see cref="Code"/> make that from
/// plain text.
/// </summary>
internal class MarkdownWriter(TextWriter writer) : IDisposable
{
    // Renderers slow badly on long tables, and Markdig refuses the longest.
    private const int MostRows = 100;
    private const int WidestPadding = 44;

    private static readonly SearchValues<char> Special = SearchValues.Create("\\`*_[]<>|&~$#:{");

    private bool hasBlock;

    public MarkdownWriter(Stream output)
        : this(Utf8(output))
    {
    }

    /// <summary>A writer of UTF-8 that leaves its stream open.</summary>
    public static StreamWriter Utf8(Stream output) => new(output, new UTF8Encoding(false), 1 << 14, leaveOpen: true);

    /// <summary>Plain text, escaped so that it renders as it is.</summary>
    public static string Text(string? text)
    {
        var line = PlainText.OneLine(text ?? "");
        if (!line.AsSpan().ContainsAny(Special) && !line.Contains("www.", StringComparison.OrdinalIgnoreCase))
        {
            return line;
        }

        var escaped = new StringBuilder(line.Length + 8);
        for (var i = 0; i < line.Length; i++)
        {
            var (before, after) = (i > 0 ? line[i - 1] : ' ', i + 1 < line.Length ? line[i + 1] : ' ');
            var isHarmless = line[i] switch
            {
                '_' => char.IsLetterOrDigit(before) && char.IsLetterOrDigit(after),
                '#' => char.IsDigit(after),
                ':' => after != '/',
                '.' => !line.AsSpan(0, i).EndsWith("www", StringComparison.OrdinalIgnoreCase),
                '&' => after == ' ',
                var letter => !Special.Contains(letter),
            };
            escaped.Append(isHarmless ? "" : "\\").Append(line[i]);
        }

        return escaped.ToString();
    }

    /// <summary>Plain text as a code span, or escaped where it holds something that would end the span or its cell.</summary>
    public static string Code(string text) =>
        text.AsSpan().ContainsAny('`', '|') || text.Length == 0 ? Text(text) : $"`{PlainText.OneLine(text)}`";

    public void Heading(int level, string markdown) => Block($"{new string('#', level)} {markdown}");

    public void Paragraph(string markdown) => Block(Guarded(markdown));

    /// <summary>Several blocks that together report some judgements.</summary>
    public virtual void Item(ReportItem item, Action write) => write();

    /// <summary>Where a page that can hold drawings puts them.</summary>
    public virtual void PlaceForDrawings()
    {
    }

    /// <summary>A list, with the judgements that each of its items reports where it is a list of findings.</summary>
    public void List(IEnumerable<string> items, string marker = "- ", IEnumerable<IEnumerable<Judgement>>? reporting = null)
    {
        foreach (var (index, item) in items.Index())
        {
            if (index == 0)
            {
                Separate();
            }

            Line(marker + Guarded(item));
        }

        EndBlock(reporting ?? []);
    }

    /// <summary>Plain lines as a block of code, which needs no escaping.</summary>
    public void Preformatted(string caption, IEnumerable<string> lines)
    {
        Paragraph(caption);
        Separate();
        foreach (var line in lines)
        {
            Line("    " + PlainText.OneLine(line));
        }

        EndBlock([]);
    }

    /// <summary>A table, with the judgements that each row reports where it is a table of findings. An empty column is left out.</summary>
    /// <remarks>The columns from <paramref name="figuresFrom"/> on are set to the right.</remarks>
    public void Table(
        IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows, IReadOnlyList<IEnumerable<Judgement>>? reporting = null,
        int figuresFrom = int.MaxValue)
    {
        foreach (var (index, page) in rows.Chunk(MostRows).Index())
        {
            var widths = new int[headings.Count];
            foreach (var row in page)
            {
                for (var i = 0; i < widths.Length; i++)
                {
                    if (row[i].Length > 0)
                    {
                        var narrowest = Math.Max(3, headings[i].Length);
                        widths[i] = Math.Max(widths[i], Math.Clamp(row[i].Length, narrowest, WidestPadding));
                    }
                }
            }

            Separate();
            Row(headings, widths, figuresFrom);
            Row([.. widths.Select((width, i) => (i < figuresFrom ? "" : ":").PadLeft(width, '-'))], widths, figuresFrom);
            Array.ForEach(page, row => Row(row, widths, figuresFrom));
            EndBlock(reporting?.Skip(index * MostRows).Take(MostRows) ?? []);
        }
    }

    public void Dispose() => writer.Dispose();

    /// <summary>Called when a block is whole, with the judgements that each of its rows or list items reports.</summary>
    protected virtual void EndBlock(IEnumerable<IEnumerable<Judgement>> reporting)
    {
    }

    // Text at the start of a line could begin a list, a rule or a block of code.
    private static string Guarded(string markdown)
    {
        var line = markdown.TrimStart();
        var digits = line.AsSpan().IndexOfAnyExceptInRange('0', '9');
        return line is ['-' or '+' or '=', ..] ? "\\" + line
            : digits > 0 && line.AsSpan(digits) is ['.' or ')'] or ['.' or ')', ' ', ..] ? line.Insert(digits, "\\")
            : line;
    }

    private void Block(string markdown)
    {
        Separate();
        Line(markdown);
        EndBlock([]);
    }

    private void Separate()
    {
        if (hasBlock)
        {
            writer.Write('\n');
        }

        hasBlock = true;
    }

    private void Line(string text)
    {
        writer.Write(text);
        writer.Write('\n');
    }

    private void Row(IReadOnlyList<string> cells, int[] widths, int figuresFrom)
    {
        const string Spaces = "                                            ";
        for (var i = 0; i < widths.Length; i++)
        {
            if (widths[i] > 0)
            {
                var padding = Spaces.AsSpan(0, Math.Max(0, widths[i] - cells[i].Length));
                writer.Write("| ");
                writer.Write(i < figuresFrom ? cells[i] : padding);
                writer.Write(i < figuresFrom ? padding : cells[i]);
                writer.Write(' ');
            }
        }

        Line("|");
    }
}
