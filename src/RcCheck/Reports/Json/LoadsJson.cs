using System.Text.Json;
using RcCheck.Review;

namespace RcCheck.Reports;

internal static class LoadsJson
{
    public static void Write(LoadSummary summary, Stream output) => JsonOutput.Write(output, json =>
    {
        json.WriteNumber("format", 1);
        json.WriteString("version", Report.Version);
        json.WriteString("code", summary.Code);
        json.WriteBoolean("complete", summary.IsComplete);
        json.WriteStrings("needs", summary.Needs);
        json.WriteObjects("gaps", summary.Gaps, gap => WriteFault(json, gap));
        json.WriteObjects("faults", summary.Faults, fault => WriteFault(json, fault));
        json.WriteObjects("floors", summary.Floors, floor =>
        {
            json.WriteString("floor", floor.Floor);
            json.WriteString("case", floor.Case);
            WriteFigure(json, "area", floor.Area);
            WriteFigure(json, "load", floor.Load);
        });
        json.WriteObjects("balance", summary.Balance, balance =>
        {
            json.WriteString("case", balance.Case);
            WriteFigure(json, "applied", balance.Applied);
            WriteFigure(json, "reactions", balance.Reactions);
        });
        json.WriteObjects("reactions", summary.Reactions, reaction => WriteReaction(json, reaction));
        json.WriteObjects("members", summary.Members, member => WriteMember(json, member));

        // These hold the figures of wind and earthquake, which are not among the cases.
        json.WriteStrings("stories", []);
        json.WriteStrings("seismic", []);
    });

    private static void WriteReaction(Utf8JsonWriter json, BaseReaction reaction)
    {
        json.WriteString("subject", reaction.Subject);
        json.WriteString("grid", reaction.Grid);
        json.WriteString("case", reaction.Case);
        WriteFigure(json, "vertical", reaction.Vertical);
        WriteFigure(json, "shear", reaction.Shear);
        WriteFigure(json, "moment", reaction.Moment);
        WriteFigure(json, "tributary", reaction.Tributary);
    }

    private static void WriteMember(Utf8JsonWriter json, MemberForces member)
    {
        json.WriteString("subject", member.Subject);
        json.WriteString("floor", member.Floor);
        json.WriteString("grid", member.Grid);
        json.WriteString("case", member.Case);
        WriteFigure(json, "axial", member.Axial);
        WriteFigure(json, "moment", member.Moment);
        WriteFigure(json, "negative_moment", member.NegativeMoment);
        WriteFigure(json, "shear", member.Shear);
    }

    private static void WriteFault(Utf8JsonWriter json, StructureFault fault)
    {
        json.WriteString("subject", fault.Subject);
        json.WriteString("floor", fault.Floor);
        json.WriteString("grid", fault.Grid);
        json.WriteString("message", fault.Message);
        json.WriteString("need", fault.Need);
    }

    private static void WriteFigure(Utf8JsonWriter json, string name, double? figure)
    {
        if (figure is { } known && double.IsFinite(known))
        {
            // Rounding hides the solver's noise, and adding zero drops the sign of a zero.
            json.WriteNumber(name, Math.Round(known, 1) + 0.0);
        }
        else
        {
            json.WriteNull(name);
        }
    }
}
