using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using RcCheck.Reports;
using RcCheck.Review;

namespace RcCheck.Cli.Service;

/// <summary>The routes for programs. <c>Page/openapi.json</c> describes them.</summary>
internal sealed class Api(Checker checker, CheckGate gate, ServiceSettings settings)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/v1/checks", gate.Around(Check));
        routes.MapPost("/v1/ratings", gate.Around(Rate));
        routes.MapPost("/v1/loads", gate.Around(Loads));
        routes.MapPost("/v1/outlines", gate.Around(Outline));
        routes.MapGet("/v1/rules", Sending(Rules));
        routes.MapGet("/v1/codes", Sending(_ => Codes()));
        routes.MapGet("/v1/schema", Sending(_ => new(ReportFormat.Json, body => BuildingSchema.Write(body, checker.Codes))));
        routes.MapGet("/healthz", Sending(_ => Answer.Json(new { Status = "ok", Report.Version }))).AllowAnonymous();
    }

    private static RequestDelegate Sending(Func<Parameters, Answer> work) => async context =>
    {
        await using var answer = work(new(Parameters.In(context.Request.Query)));
        await answer.SendAsync(context, context.RequestAborted);
    };

    private Answer Check(Submission sent, CancellationToken cancellation)
    {
        var format = sent.Parameters.Only(Parameters.OfCheck).Format(Enum.GetValues<ReportFormat>());
        var request = sent.Review(checker, cancellation) with { ShowsWorstWorkingOnly = format != ReportFormat.Json };
        var result = request.Run(checker, sent.ReadBuilding(cancellation), cancellation);
        return new(format, body => Report.Write(result, format, body, cancellation), settings.MaxReportBytes)
        {
            Headers =
            {
                ["RcCheck-Verdict"] = Words.For(result.Verdict),
                ["RcCheck-Exit-Code"] = $"{(int)ExitCodes.Of(result)}",
            },
        };
    }

    private Answer Rate(Submission sent, CancellationToken cancellation)
    {
        var format = sent.Parameters.Only("format", "code", "name").Format(ReportFormat.Markdown, ReportFormat.Html, ReportFormat.Json);
        if ((sent.BaselineFile ?? sent.WaiversFile) is { } stray)
        {
            throw new UsageException($"a rating takes no baseline or waivers; leave out '{stray.Name}'");
        }

        var rating = LoadRating.Of(checker, sent.ReadBuilding(cancellation), sent.Options(checker, cancellation), cancellation);
        return new(format, body => Report.Write(rating, format, body, cancellation), settings.MaxReportBytes);
    }

    private Answer Loads(Submission sent, CancellationToken cancellation)
    {
        var format = sent.Parameters.Only("format", "code", "name").Format(ReportFormat.Markdown, ReportFormat.Html, ReportFormat.Json);
        if ((sent.BaselineFile ?? sent.WaiversFile ?? sent.AmendmentsFile) is { } stray)
        {
            throw new UsageException($"a load summary takes no baseline, waivers or amendments; leave out '{stray.Name}'");
        }

        var code = sent.Parameters.Codes(checker) switch
        {
            [] => null,
            [var only] => only,
            _ => throw new UsageException("code: a load summary takes one code"),
        };
        var summary = LoadSummary.Of(checker, sent.ReadBuilding(cancellation), code, cancellation);
        return summary.Floors.Count > 0
            ? new(format, body => Report.Write(summary, format, body, cancellation), settings.MaxReportBytes)
            : throw new UsageException(LoadsWords.NothingPlaced);
    }

    /// <summary>What a file offers to choose from, before it is checked.</summary>
    private Answer Outline(Submission sent, CancellationToken cancellation)
    {
        sent.Parameters.Only("name");
        var file = sent.ReadBuilding(cancellation);
        return Answer.Json(new
        {
            Codes = file.CodesNamed.Ids,
            Pours = file.Building?.Records.Pours.Select(pour => pour.Name) ?? [],
            Tables = file.Inputs.Skip(1).Select(table => table.Name),
            Diagnostics = file.Diagnostics.Select(LocatedMessage.Of),
        });
    }

    private Answer Rules(Parameters parameters)
    {
        var format = parameters.Only("format", "code").Format(ReportFormat.Markdown, ReportFormat.Json);
        var ids = parameters.Codes(checker);
        var sets = ids.Length == 0 ? checker.Catalog.RuleSets : [.. ids.Select(id => checker.Catalog.Find(id)!).Distinct()];
        return format == ReportFormat.Json
            ? new(format, body => RuleReference.WriteJson(sets, body))
            : new(format, body => RuleReference.WriteMarkdown(sets, body));
    }

    private Answer Codes() => Answer.Json(checker.Catalog.RuleSets.Select(set => new { set.Code.Id, set.Code.Register.Name }));
}
