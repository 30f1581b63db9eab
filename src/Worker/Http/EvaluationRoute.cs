using System.Buffers;
using GpuSections.Kernels.Tables;
using GpuSections.Worker.Evaluation;
using GpuSections.Worker.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace GpuSections.Worker.Http;

/// <summary>The synchronous route, which passes the queue by.</summary>
internal static class EvaluationRoute
{
    public const int MostMegabytes = 16;
    private const string Json = "application/json", MessagePack = "application/msgpack";

    public static void Map(RouteGroupBuilder routes, IBackend backend, int threads)
    {
        var number = new OpenApiSchema { Type = JsonSchemaType.Number };
        OpenApiSchema body = Api.ObjectOf(
            [RequestBuilder.Job, RequestBuilder.Rows],
            (RequestBuilder.Job, new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Object,
                Description = "A job without sweep, loads and planes",
            }),
            (RequestBuilder.Rows, new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Description = "The loads or planes by column, such as N and My",
                AdditionalProperties = new OpenApiSchema { Type = JsonSchemaType.Array, Items = number },
            }));
        routes.MapPost("/evaluate", (HttpRequest request) => Evaluate(request, backend))
            .AddEndpointFilter(new ConcurrencyFilter(Math.Max(1, threads)))
            .WithMetadata(new SizeLimit(MostMegabytes << 20))
            .WithName("evaluate").WithTags("evaluation")
            .WithSummary("Compute a batch of strain planes or loads, and answer at once")
            .Takes([], (Json, body), (MessagePack, body))
            .Produces<EvaluationAnswer>(200, Json, MessagePack).ProducesProblem(400).ProducesProblem(413).ProducesProblem(415);
    }

    private static async Task<IResult> Evaluate(HttpRequest request, IBackend backend)
    {
        Api.RefusePacked(request);
        bool isJson = request.HasJsonContentType();
        if (!isJson
            && request.ContentType?.Split(';')[0] is not (MessagePack or "application/x-msgpack" or "application/vnd.msgpack"))
        {
            throw new RefusalException(415, $"Content-Type must be {Json} or {MessagePack}.");
        }

        byte[] body = await Api.ReadBody(request);
        EvaluationRequest question = isJson ? JsonEvaluation.Read(body) : MessagePackEvaluation.Read(body);
        Answer answer = Evaluator.Evaluate(question, backend, request.HttpContext.RequestAborted);
        var output = new ArrayBufferWriter<byte>();
        if (isJson)
        {
            JsonEvaluation.Write(answer, output);
        }
        else
        {
            MessagePackEvaluation.Write(answer, question.IsBinary, output);
        }

        return Results.Bytes(output.WrittenMemory, isJson ? Json : MessagePack);
    }

    /// <summary>Only describes what the encoders write.</summary>
    internal sealed record EvaluationAnswer(int FormatVersion, Dictionary<string, object?[]> Columns, string[] Warnings);

    private sealed record SizeLimit(long? MaxRequestBodySize) : IRequestSizeLimitMetadata;
}
