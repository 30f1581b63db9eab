using GpuSections.Worker.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;

namespace GpuSections.Worker.Http;

/// <summary>The one place that turns failures into problem details (RFC 9457).</summary>
internal static class Problems
{
    public static async Task Answer(HttpContext context, RequestDelegate next, ILogger log)
    {
        HttpResponse response = context.Response;
        (int Status, string Detail) problem;
        try
        {
            await next(context);
            if (response.HasStarted || response.StatusCode < 400)
            {
                return;
            }

            problem =
                (response.StatusCode, $"there is no {context.Request.Method} {context.Request.Path}. See {Api.Description}.");
        }
        catch (Exception) when (response.HasStarted || context.RequestAborted.IsCancellationRequested)
        {
            // So that half a download cannot pass for a whole one.
            context.Abort();
            return;
        }
        catch (Exception error)
        {
            problem = Explain(error, context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize);
            if (problem.Status == StatusCodes.Status500InternalServerError)
            {
                log.Defect(error);
            }
        }

        response.Headers.WWWAuthenticate = problem.Status == StatusCodes.Status401Unauthorized ? "Bearer" : null;
        response.Headers.RetryAfter = problem.Status == StatusCodes.Status429TooManyRequests ? "1" : null;
        response.Headers.ContentDisposition = default;
        await Results.Problem(problem.Detail, statusCode: problem.Status).ExecuteAsync(context);
    }

    private static (int, string) Explain(Exception error, long? mostBytes) => error switch
    {
        RefusalException refusal => (refusal.Status, error.Message),
        InputException => (400, error.Message),
        BadHttpRequestException { StatusCode: 413 } => (413, $"the upload is larger than the limit of {mostBytes >> 20} MB."),
        BadHttpRequestException bad => (bad.StatusCode, error.Message),
        IOException or UnauthorizedAccessException => (507, $"the server cannot use its disk. {error.Message}"),
        _ => (500, "gpusections has a defect. Please report it with the server's log."),
    };
}
