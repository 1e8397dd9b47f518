using RcCheck.Mechanics;
using RcCheck.Model;
using RcCheck.Review;
using static RcCheck.Reports.LoadsWords;
using static RcCheck.Reports.MarkdownWriter;

namespace RcCheck.Reports;

/// <summary>The load summary that a reviewer holds beside the applicant's calculations.</summary>
internal static class LoadsPage
{
    private const double SquareInchesPerFoot = 144;

    public static void Write(LoadSummary summary, Stream output)
    {
        using var page = new MarkdownWriter(output);
        Write(summary, page);
    }

    public static void Write(LoadSummary summary, MarkdownWriter page)
    {
        page.Heading(1, $"Load summary: {Text(summary.File.Building!.Project.Title.Or(summary.File.Name))}");
        if (summary.Floors.Count == 0)
        {
            page.Paragraph($"{PlainText.Capitalized(NothingPlaced)}.");
            return;
        }

        page.Paragraph($"{PlainText.Capitalized(Totals(summary))}. No member is checked here. Wind, snow and earthquake are left out.");
        if (Caution(summary) is { } caution)
        {
            page.Paragraph($"**{caution}** A figure that cannot be given is shown as {Code("?")}.");
        }

        var inputs = summary.File.Inputs.Select(input => $"Input: {Code(input.Name)}, SHA-256 {Code(input.Sha256)}");
        page.List([.. inputs, $"Analyzed by: RcCheck {Report.Version}"]);
        WriteLacks(summary, page);
        WriteAssumptions(summary, page);
        WriteFloors(summary, page);
        WriteBalance(summary, page);
        WriteReactions(summary, page);
        LoadsMemberSection.Write(summary, page);
    }

    /// <summary>A heading for each case, such as "Dead axial" and "Live axial".</summary>
    public static IEnumerable<string> ByCase(LoadSummary summary, string figure) =>
        summary.Cases.Select(name => $"{PlainText.Capitalized(name)} {figure}");

    private static void WriteLacks(LoadSummary summary, MarkdownWriter page)
    {
        if (summary.Needs.Count + summary.Gaps.Count + summary.Faults.Count == 0)
        {
            return;
        }

        page.Heading(2, "What is missing");
        var faults = summary.Gaps.Concat(summary.Faults).GroupBy(fault => (fault.Subject, fault.Message, fault.Need)).ToList();
        page.List(faults.Select(same =>
        {
            var places = Phrases.Some([.. same.Select(fault => new Place(fault.Floor, fault.Grid).ToString())], 12);
            var subject = same.Key.Subject == same.First().Floor ? places : $"{same.Key.Subject}, {places}";
            return $"{Text($"{subject}: {same.Key.Message}")} See {Code(same.Key.Need)}.";
        }).Concat(summary.Needs.Except(faults.Select(same => same.Key.Need)).Select(need => $"Give {Code(need)}.")));
    }

    private static void WriteAssumptions(LoadSummary summary, MarkdownWriter page)
    {
        var sections = summary.Stiffness == SectionStiffness.Cracked
            ? "Beams have 0.35 Ig, flat slabs 0.25 Ig, and columns and walls 0.70 Ig"
            : "Sections have their gross stiffness";
        var basis = summary.Basis is { } code ? $"as in a check under {Text(code.Register.Name)}" : "since no code is named";
        var feet = summary.File.Building!.Structure.Base.IsStatedAs(BaseFixity.Pinned) ? "pinned" : "fixed";
        page.Heading(2, "Assumptions");
        page.List(
        [
            "Loads are unfactored and unreduced, with all spans loaded. Live load is what the file states, roofs included.",
            $"The analysis is linear and first-order, on the finished structure, with floors rigid in plan and {feet} bases.",
            $"{sections}, {basis}.",
            "Forces are in kips and moments in kip-ft, to the center lines of supports. Foundations' own weight is left out.",
        ]);
        if (summary.RaisedLoads.Count > 0)
        {
            page.Paragraph("A check under that code starts from more live load than is stated and summarized here:");
            page.List(summary.RaisedLoads.GroupBy(Raising, load => load.Occupancy.Places).Select(same =>
                Text($"{Phrases.Places(same.SelectMany(places => places), summary.File.Building, inFull: true)}: {same.Key}.")));
        }
    }

    private static string Raising(RaisedLoad load)
    {
        var stated = load.Occupancy.Live;
        var intensity = load.Intensity.IsKnownAbove(stated)
            ? $"the minimum of {load.Intensity} in place of {stated}"
            : $"the stated {stated}";
        return load.Allowance is null ? intensity : $"{intensity}, and {load.Allowance} for partitions";
    }

    private static void WriteFloors(LoadSummary summary, MarkdownWriter page)
    {
        var floors = summary.Floors.Chunk(summary.Cases.Count).Reverse().ToList();
        static string PerArea(FloorLoad floor) => floor.Area > 0 ? Tenths(floor.Load / floor.Area * SquareInchesPerFoot) : "";
        static string SquareFeetOf(double area) => $"{area / SquareInchesPerFoot:N0}";
        page.Heading(2, "Floors");
        page.Paragraph("A floor's dead load includes its own structure and the columns and walls beneath it.");
        var rows = floors.Select(floor => (string[])
        [
            Text(floor[0].Floor), SquareFeetOf(floor[0].Area), .. floor.Select(each => Kips(each.Load)), .. floor.Select(PerArea),
        ]);
        string[] total =
        [
            "**Total**", SquareFeetOf(floors.Sum(floor => floor[0].Area)),
            .. summary.Balance.Select(each => Kips(each.Applied)), .. summary.Cases.Select(_ => ""),
        ];
        string[] headings = ["Floor", "Area, ft²", .. ByCase(summary, "load, kips"), .. ByCase(summary, "average, psf")];
        page.Table(headings, rows.Append(total), figuresFrom: 1);
    }

    private static void WriteBalance(LoadSummary summary, MarkdownWriter page)
    {
        var rows = summary.Balance.Select(each => (string[])
            [PlainText.Capitalized(each.Case), Kips(each.Applied), Kips(each.Reactions), Kips(each.Reactions - each.Applied)]);
        page.Heading(2, "Balance");
        page.Table(["Case", "Applied, kips", "Reactions, kips", "Difference, kips"], rows, figuresFrom: 1);
    }

    private static void WriteReactions(LoadSummary summary, MarkdownWriter page)
    {
        page.Heading(2, "Reactions");
        page.Paragraph(summary.Reactions.Count == 0
            ? "No column or wall stands on the ground."
            : "In kips and kip-ft. The vertical reaction is the analysis's. The tributary figure beside it takes every span as simple, "
                + "as a hand takedown does. A wall's figures are totals over its length.");
        var verticals = ByCase(summary, "vertical").Zip(ByCase(summary, "tributary")).SelectMany(pair => new[] { pair.First, pair.Second });
        var rows = summary.Reactions.Chunk(summary.Cases.Count).Select(place => (string[])
        [
            Text(place[0].Grid), Text(place[0].Subject), .. place.SelectMany(each => new[] { Kips(each.Vertical), Kips(each.Tributary) }),
            .. place.Select(each => Kips(each.Shear)), .. place.Select(each => KipFeet(each.Moment)),
        ]);
        page.Table(["Place", "Member", .. verticals, .. ByCase(summary, "shear"), .. ByCase(summary, "moment")], rows, figuresFrom: 2);
    }
}
