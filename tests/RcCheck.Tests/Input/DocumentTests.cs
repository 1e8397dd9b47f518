using Markdig;
using Markdig.Syntax;
using RcCheck.Input;

namespace RcCheck.Tests.Input;

/// <summary>Loads each YAML block of the documents. A block that opens as <c>csv NAME</c> is a table for the blocks of its page.</summary>
public class DocumentTests
{
    public static TheoryData<string, int> Blocks
    {
        get
        {
            var blocks = new TheoryData<string, int>();
            foreach (var page in Repository.Files("docs", "*.md").Append("README.md").Where(page => File.Exists(Repository.PathOf(page))))
            {
                foreach (var block in BlocksOf(page, "yaml").Where(block => !IsReviewers(TextOf(block))))
                {
                    blocks.Add(page, block.Line + 1);
                }
            }

            return blocks;
        }
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public async Task A_block_in_the_documents_loads_cleanly_and_meets_the_schema(string page, int line)
    {
        var yaml = TextOf(BlocksOf(page, "yaml").Single(block => block.Line + 1 == line));

        var tables = BlocksOf(page, "csv").Where(block => block.Arguments != "" && yaml.Contains(block.Arguments));

        var file = Read.File(yaml, [.. tables.Select(block => (block.Arguments, TextOf(block)))]);

        file.Valid();
        Assert.Empty(file.Messages(Severity.Warning));
        Assert.True(await SchemaTests.Accepts(yaml));
    }

    [Fact]
    public void The_documented_limits_are_the_real_ones()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/building-file.md"));
        int[] limits =
        [
            InputLimits.FileBytes / InputLimits.Megabyte, InputLimits.UnpackedWorkbookBytes / InputLimits.Megabyte, InputLimits.Nesting,
            InputLimits.ValueLength, InputLimits.Values, InputLimits.Of("members"), InputLimits.Tables, InputLimits.Cells, InputLimits.Rows,
            InputLimits.Columns, InputLimits.Of("floors"), InputLimits.Of("x"), InputLimits.Of("points"), InputLimits.Of("slabs"),
            InputLimits.Of("beams"), InputLimits.Of("walls"), InputLimits.Of("outline"), InputLimits.Of("openings"),
            InputLimits.ListedPoints, InputLimits.FeetFromOrigin, InputLimits.FeetAcross, InputLimits.Bars, InputLimits.Of("spans"),
            InputLimits.Of("point_loads"), InputLimits.PlacedMembers, InputLimits.Errors, InputLimits.Warnings,
        ];

        var figures = page[page.IndexOf("## Limits", StringComparison.Ordinal)..].Split('\n').Where(line => line.StartsWith('|'))
            .SelectMany(line => line.Replace(",", "").Split(' ')).Where(word => word is [>= '1' and <= '9', ..]).Select(int.Parse);

        Assert.Equal(limits, figures);
    }

    /// <summary>Waivers and amendments have their own tests.</summary>
    internal static bool IsReviewers(string yaml) => HasTopKey(yaml, "waivers") || HasTopKey(yaml, "amendments");

    private static bool HasTopKey(string yaml, string key) => ("\n" + yaml).Contains($"\n{key}:");

    private static string TextOf(FencedCodeBlock block) => block.Lines.ToString();

    private static IEnumerable<FencedCodeBlock> BlocksOf(string page, string language) =>
        Markdown.Parse(File.ReadAllText(Repository.PathOf(page))).Descendants<FencedCodeBlock>().Where(block => block.Info == language);
}
