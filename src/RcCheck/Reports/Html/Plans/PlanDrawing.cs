using RcCheck.Model;

namespace RcCheck.Reports;

/// <summary>Draws plans. Pieces that stand alike are one link and one path, which keeps the file small and the tab stops few.</summary>
internal sealed class PlanDrawing(Grid grid, PlanScale scale)
{
    private const int MostPlacesInTip = 12;

    private readonly PlanGrid measures = new(grid, scale);

    /// <summary>Draws one plan, and its legend.</summary>
    /// <param name="plan">The plan.</param>
    /// <param name="title">Its name, for those who cannot see it.</param>
    /// <param name="rowOf">The anchor of an entry's row in the plan's key, to which a piece with nothing to report links.</param>
    public Markup Draw(Plan plan, string title, Func<Entry, string> rowOf)
    {
        var pieces = Array.ConvertAll(plan.Pieces, piece => piece with { Shape = scale.OnSheet(piece.Shape) });
        var room = new LabelRoom(scale.Width, scale.Height, letterWidth: 5.6);
        var symbols = new PlanSymbols(plan, pieces, scale, room);
        var points = measures.PointsOn(plan);
        points.ForEach(point => room.Reserve(new(PieceForm.Detail, new(point, point), Width: 2, Depth: 2)));
        var labels = Labels(pieces, symbols, room);
        var svg = Svg.Open("plan", scale.Width, scale.Height, title);
        svg.Add($"{measures.Lines()}{symbols.Under()}");

        // Where the strips of a slab overlap, the worse lies on top.
        var links = pieces.GroupBy(piece => (piece.Shape.Style, piece.Standing.Likeness, piece.Standing.Use)).OrderBy(same =>
            (same.First().Shape.Form, same.First().Shape.Form == PieceForm.Slab ? same.First().Standing.Severity : default));
        foreach (var same in links)
        {
            var standing = same.First().Standing;
            var anchor = standing.Links is [var worst, ..] && standing.Look != Look.Unchecked ? worst.Anchor : rowOf(standing.Entry);
            svg.Add($"""<a href="#{anchor}" class="{same.Key.Style} {standing.Look.Style}"><title>{Tip([.. same])}</title>""");
            svg.Add($"""<path d="{Markup.Join(same.Select(piece => Svg.Outline(piece.Shape)))}"/>""");
            svg.Add($"{Markup.Join(same.Select(piece => labels[piece]))}</a>\n");
        }

        svg.Add($"{measures.Names(points, room)}{symbols.Over()}{measures.ScaleBar()}");
        return $"""<div class="sheet">{Svg.Close(svg)}</div>{PlanLegend.Of(plan, symbols.Drawn)}""";
    }

    /// <summary>What fails has the first choice of room, and then what lies on top.</summary>
    private static Dictionary<PlanPiece, Markup> Labels(PlanPiece[] pieces, PlanSymbols symbols, LabelRoom room)
    {
        var solids = pieces.Select(piece => piece.Shape).Concat(symbols.Above.Select(member => member.Shape))
            .Where(shape => !shape.IsArea && shape is not { Form: PieceForm.Base, IsPoint: true });
        foreach (var shape in solids)
        {
            room.Reserve(shape);
        }

        var labels = new PlanLabels(room);
        return pieces.OrderByDescending(piece => (piece.Standing.Look == Look.Fail, piece.Shape.Form, piece.Standing.Severity))
            .ToDictionary<PlanPiece, PlanPiece, Markup>(piece => piece, labels.For, ReferenceEqualityComparer.Instance);
    }

    private static string Tip(List<PlanPiece> pieces)
    {
        var standing = pieces[0].Standing;
        var places = Phrases.Some([.. pieces.Select(piece => piece.Place.Grid ?? piece.Place.ToString()).Distinct()], MostPlacesInTip);
        var use = standing.Use.Length == 0 ? "" : $" Maximum use {standing.Use}.";
        var items = standing.Links.Count == 0 ? "" : $" See {string.Join("; ", standing.Links.Select(link => link.Text))}.";
        return $"{pieces[0].Name} at {places}: {standing.Look.Meaning}.{use}{items}";
    }
}
