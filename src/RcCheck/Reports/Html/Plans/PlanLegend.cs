namespace RcCheck.Reports;

/// <summary>The colors, patterns and symbols of a plan.</summary>
internal static class PlanLegend
{
    /// <summary>The patterns that all plans of a page fill their shapes with.</summary>
    public static Markup Patterns => $"""
        <svg class="patterns" aria-hidden="true"><defs>
        <pattern id="hatched" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8"/>
        <path d="M-2 2l4-4M0 8l8-8M6 10l4-4"/></pattern>
        <pattern id="dotted" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8"/>
        <circle cx="4" cy="4" r="1"/></pattern>
        <pattern id="coursed" width="5" height="5" patternUnits="userSpaceOnUse"><path d="M0 0l5 5M0 5l5-5"/></pattern>
        <pattern id="stippled" width="7" height="7" patternUnits="userSpaceOnUse"><circle cx="1.5" cy="2" r=".8"/>
        <circle cx="5" cy="5" r=".6"/></pattern>
        </defs></svg>
        """;

    /// <summary>The legend of one plan, with only what that plan shows.</summary>
    public static Markup Of(Plan plan, IReadOnlySet<Symbol> symbols)
    {
        var shown = plan.Pieces.Select(piece => piece.Standing.Look).ToHashSet();
        Markup[] entries =
        [
            .. Look.WorstFirst.Where(shown.Contains).Select(look => Entry(look.Meaning, $"""
                <g class="panel {look.Style}"><path d="M1 1h50v16h-50z"/></g>
                <g class="line {look.Style}"><path d="M1 1h26v16h-26z"/>{Svg.Text(14, 9, look.Sign is "" ? "%" : look.Sign)}</g>
                """)),
            .. Symbol.All.Where(symbols.Contains)
                .Select(symbol => Entry(symbol.Meaning, Svg.Path($"symbol {symbol.Style}", symbol.Sample))),
        ];
        return $"""<ul class="legend">{Markup.Join(entries, "\n")}</ul>""";
    }

    private static Markup Entry(string meaning, Markup swatch) =>
        $"""<li><svg class="swatch" viewBox="0 0 52 18" aria-hidden="true">{swatch}</svg> {meaning}</li>""";
}
