using RcCheck.Engine;
using RcCheck.Model;
using RcCheck.Review;

namespace RcCheck.Reports;

/// <summary>The Markdown report, with drawings, as one page that needs no other file and no script.</summary>
internal static class HtmlReport
{
    public static void Write(CheckResult result, Stream output, CancellationToken cancellation)
    {
        var sketches = new SketchSection(result, cancellation);
        using var page = new HtmlWriter { AfterItem = sketches.LinksFrom, Cancellation = cancellation };
        MarkdownReport.Write(result, page);

        // A pour's result holds only that pour's members, so a plan would show the rest of the floor as not checked.
        var plans = result.Pour is null ? PlanSection.Of(result, page.Items, cancellation) : null;
        PageSection?[] drawings = [sketches.ToSection(page.Items), plans, StrengthSection.Of(result, page.Items)];
        var sections = page.Sections.ToList();
        sections.InsertRange(page.SectionsBeforeDrawings ?? sections.Count, drawings.OfType<PageSection>());
        HtmlPage.Write(sections, $"{(result.Pour is null ? "check" : "pour")} verdict-{Words.For(result.Verdict)}", output);
    }

    public static void Write(LoadRating rating, Stream output)
    {
        using var page = new HtmlWriter();
        RatingPage.Write(rating, page);
        HtmlPage.Write(page.Sections, "rating", output);
    }

    public static void Write(LoadSummary summary, Stream output, CancellationToken cancellation)
    {
        using var page = new HtmlWriter { Cancellation = cancellation };
        LoadsPage.Write(summary, page);
        HtmlPage.Write(page.Sections, "loads", output);
    }
}
