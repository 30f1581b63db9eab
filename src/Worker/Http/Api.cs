using GpuSections.Kernels.Tables;
using GpuSections.Studies.Results;
using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace GpuSections.Worker.Http;

/// <summary>The register of routes, and their description.</summary>
internal static class Api
{
    public const string Health = "/healthz", Readiness = "/readyz", Description = "/openapi.json";

    private const long FewestFreeBytes = 1 << 20;

    public static void AddServices(IServiceCollection services) => services.AddRouting()
        .Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true)
        .ConfigureHttpJsonOptions(json => JobJson.Configure(json.SerializerOptions))
        .AddOpenApi(api => api.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new() { Title = "GpuSections", Version = Manifest.CurrentProduct };
            document.AddComponent("token", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
            document.Security = [new() { [new("token", document)] = [] }, []];
            return Task.CompletedTask;
        }));

    public static void Map(
        WebApplication app, ServerSettings settings, Dispatcher queue, SubmissionHandler submissions, IBackend backend,
        Publisher? publisher)
    {
        RouteGroupBuilder version1 = app.MapGroup("/v1").ProducesProblem(401).ProducesProblem(403).ProducesProblem(429);
        RouteGroupBuilder jobs = version1.MapGroup("/jobs").WithTags("jobs");
        JobRoutes.Map(jobs, queue, submissions);
        new ResultRoutes(queue, settings).Map(jobs.MapGroup("/{id}").ProducesProblem(404).ProducesProblem(409));
        EvaluationRoute.Map(version1, backend, settings.Threads);
        QueuePage.Map(app);
        app.MapOpenApi(Description);
        app.MapPrometheusScrapingEndpoint("/metrics").ExcludeFromDescription();
        app.MapGet(Health, () => "ok").WithTags("health").WithSummary("Answers while the server runs");
        app.MapGet(Readiness, () => Obstacle() is { } obstacle ? throw new RefusalException(503, obstacle) : "ready")
            .WithTags("health").WithSummary("Answers 200 if jobs can be taken and computed").ProducesProblem(503);

        string? Obstacle() =>
            app.Lifetime.ApplicationStopping.IsCancellationRequested ? "the server is stopping."
            : publisher?.Obstacle is { } trouble ? trouble
            : new DriveInfo(Path.GetFullPath(settings.Data)).AvailableFreeSpace < FewestFreeBytes ? "the disk is full."
            : null;
    }

    /// <summary>For a route that reads its body by itself, so that it is described all the same.</summary>
    public static RouteHandlerBuilder Takes(
        this RouteHandlerBuilder route, OpenApiParameter[] headers, params (string Type, OpenApiSchema Schema)[] bodies) =>
        route.AddOpenApiOperationTransformer((operation, _, _) =>
        {
            operation.Parameters = [.. operation.Parameters ?? [], .. headers];
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = true,
                Content = bodies.ToDictionary(body => body.Type, body => new OpenApiMediaType { Schema = body.Schema }),
            };
            return Task.CompletedTask;
        });

    public static OpenApiSchema ObjectOf(string[] required, params (string Name, IOpenApiSchema Schema)[] properties) => new()
    {
        Type = JsonSchemaType.Object,
        Required = required.ToHashSet(),
        Properties = properties.ToDictionary(),
    };

    public static async Task<byte[]> ReadBody(HttpRequest request)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, request.HttpContext.RequestAborted);
        return body.ToArray();
    }

    public static void RefusePacked(HttpRequest request)
    {
        if (request.Headers.ContentEncoding.ToString() is not ("" or "identity"))
        {
            throw new RefusalException(415, "a request must not be compressed.");
        }
    }
}
