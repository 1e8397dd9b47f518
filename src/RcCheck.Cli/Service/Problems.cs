using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Http;
using RcCheck.Engine;
using RcCheck.Input;
using RcCheck.Model;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace RcCheck.Cli.Service;

/// <summary>Turns whatever goes wrong in a request into problem details (RFC 9457).</summary>
internal sealed class Problems(ServiceSettings settings, Terminal terminal)
{
    public static Task WriteAsync(HttpContext context, int status, string detail, Dictionary<string, object?>? extensions = null) =>
        TypedResults.Problem(detail, statusCode: status, extensions: extensions).ExecuteAsync(context);

    public async Task CatchAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: Status404NotFound or Status405MethodNotAllowed } response)
            {
                var route = $"{context.Request.Method} {context.Request.Path}";
                await WriteAsync(context, response.StatusCode, $"there is no {route}; /openapi.json lists the routes");
            }
        }
        catch (Exception error) when (error is ConnectionResetException || context.RequestAborted.IsCancellationRequested
            || (error is BadHttpRequestException && context.Response.HasStarted))
        {
            context.Abort();
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            await AnswerAsync(context, error);
        }
    }

    private Task AnswerAsync(HttpContext context, Exception error)
    {
        // The answer that was about to be sent may have set these.
        context.Response.ContentLength = null;
        context.Response.Headers.Remove("RcCheck-Verdict");
        context.Response.Headers.Remove("RcCheck-Exit-Code");
        switch (error)
        {
            case InvalidInputException { Diagnostics: var diagnostics }:
                var first = diagnostics.FirstOrDefault(each => each.Severity == Severity.Error);
                var located = diagnostics.Select(LocatedMessage.Of).ToList();
                return WriteAsync(context, Status400BadRequest, $"{first}", new() { ["diagnostics"] = located });
            case UsageException:
                return WriteAsync(context, Status400BadRequest, error.Message);
            case BadHttpRequestException { StatusCode: Status413PayloadTooLarge }:
                return WriteAsync(context, Status413PayloadTooLarge, $"the upload is past the limit of {settings.MaxBodyBytes:N0} bytes");
            case BadHttpRequestException refused:
                return WriteAsync(context, refused.StatusCode, refused.Message);
            case var _ when error.GetBaseException() is OutOfMemoryException:
                return WriteAsync(context, Status503ServiceUnavailable, "the check was stopped at the limit of the service's memory");
            default:
                var message = $"a fault of RcCheck, not of the input: {error.GetBaseException().Message}";
                terminal.Say($"rccheck: {message}");
                return WriteAsync(context, Status500InternalServerError, message);
        }
    }
}

/// <summary>A diagnostic as the API gives it.</summary>
internal sealed record LocatedMessage(string Severity, string File, string? Sheet, int Line, int Column, string Message)
{
    public static LocatedMessage Of(Diagnostic each) =>
        new(Words.For(each.Severity), each.Source.File, each.Source.Sheet, each.Source.Line, each.Source.Column, each.Message);
}
