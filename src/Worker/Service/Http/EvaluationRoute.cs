using System.Buffers;
using GpuSections.Kernels.Backends;
using GpuSections.Worker.Service.Evaluation;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace GpuSections.Worker.Service.Http;

/// <summary>The synchronous route, which passes the queue by.</summary>
internal static class EvaluationRoute
{
    public const int MostMegabytes = 16;
    private const string Json = "application/json", MessagePack = "application/msgpack";

    public static void Map(RouteGroupBuilder routes, IBackend backend, int threads)
    {
        var number = new OpenApiSchema { Type = JsonSchemaType.Number };
        OpenApiSchema question = Api.ObjectOf(
            [QuestionBuilder.Job, QuestionBuilder.Rows],
            (QuestionBuilder.Job, new OpenApiSchema
            {
                Type = JsonSchemaType.String | JsonSchemaType.Object,
                Description = "A job without sweep, loads and planes",
            }),
            (QuestionBuilder.Rows, new OpenApiSchema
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
            .Takes([], (Json, question), (MessagePack, question))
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
        Answer answer = Evaluator.Evaluate(
            isJson ? JsonEvaluation.Read(body) : MessagePackEvaluation.Read(body), backend, request.HttpContext.RequestAborted);
        var output = new ArrayBufferWriter<byte>();
        (isJson ? JsonEvaluation.Write : (Action<Answer, IBufferWriter<byte>>)MessagePackEvaluation.Write)(answer, output);
        return Results.Bytes(output.WrittenMemory, isJson ? Json : MessagePack);
    }

    /// <summary>Only describes what the encoders write.</summary>
    internal sealed record EvaluationAnswer(int FormatVersion, Dictionary<string, object?[]> Columns, string[] Warnings);

    private sealed record SizeLimit(long? MaxRequestBodySize) : IRequestSizeLimitMetadata;
}
