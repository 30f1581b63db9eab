using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Worker.Queue;
using GpuSections.Worker.Terminal;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace GpuSections.Worker.Http;

/// <summary>Submit, list, follow, cancel and delete.</summary>
internal static class JobRoutes
{
    public const string KeyHeader = "Idempotency-Key";
    public const int LongestList = 1000;
    private const int LongestName = 200, UploadsAtOnce = 4;

    public static void Map(RouteGroupBuilder jobs, Dispatcher queue, SubmissionHandler submissions)
    {
        var file = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" };
        var files = new OpenApiSchema { Type = JsonSchemaType.Array, Items = file };
        var text = new OpenApiSchema { Type = JsonSchemaType.String };
        jobs.MapPost("", (HttpRequest request, int? priority, string? name) =>
                Submit(request, submissions, priority, name))
            .AddEndpointFilter(new ConcurrencyFilter(UploadsAtOnce)).WithName("submit")
            .WithSummary("Submit a job. The file name of each table is its path as the job writes it")
            .Takes(
                [new() { Name = KeyHeader, In = ParameterLocation.Header, Schema = text }],
                ("multipart/form-data", Api.ObjectOf(["job"], ("job", file), ("tables", files))),
                ("application/yaml", text))
            .Produces<JobRecord>(201).Produces<JobRecord>(200)
            .ProducesProblem(400).ProducesProblem(413).ProducesProblem(422).ProducesProblem(503).ProducesProblem(507);
        jobs.MapGet("", (int skip = 0, int take = 100) => skip >= 0 && take is > 0 and <= LongestList
                ? queue.List(skip, take)
                : throw new InputException($"skip must not be negative, and take must be from 1 to {LongestList}."))
            .WithName("list").WithSummary("Unfinished jobs in their turn, then the others from the latest on")
            .ProducesProblem(400);
        jobs.MapGet("/{id}", (string id) => queue.Find(id))
            .WithName("status").WithSummary("State, progress and time left").ProducesProblem(404);
        jobs.MapPost("/{id}/cancel", (string id) => queue.Cancel(id))
            .WithName("cancel").WithSummary("Stop a job, and keep its finished chunks").ProducesProblem(404).ProducesProblem(409);
        jobs.MapDelete("/{id}", (string id) =>
        {
            queue.Delete(id);
            return TypedResults.NoContent();
        }).WithName("delete").WithSummary("Remove a job in any state, with its results").ProducesProblem(404);
    }

    private static async Task<IResult> Submit(
        HttpRequest request, SubmissionHandler submissions, int? priority, string? name)
    {
        Api.RefusePacked(request);
        string? key = request.Headers[KeyHeader];
        const int Highest = SubmissionHandler.HighestPriority;
        if (priority is < -Highest or > Highest)
        {
            throw new InputException($"priority must be from -{Highest} to {Highest}.");
        }

        if (key?.Length is 0 or > LongestName)
        {
            throw new InputException($"{KeyHeader} must have 1 to {LongestName} characters.");
        }

        JobBundle bundle = request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) is true
            ? await ReadForm(request, name)
            : new JobBundle(JobName(name), await Api.ReadBody(request), new Dictionary<string, byte[]>());
        (JobRecord job, bool isNew) = submissions.Submit(bundle, priority, key);
        return isNew ? Results.Created($"/v1/jobs/{job.Id}", job) : Results.Ok(job);
    }

    private static async Task<JobBundle> ReadForm(HttpRequest request, string? name)
    {
        IFormCollection form;
        try
        {
            form = await request.ReadFormAsync(request.HttpContext.RequestAborted);
        }
        catch (Exception error)
            when (error is InvalidDataException or InvalidOperationException or (IOException and not BadHttpRequestException))
        {
            throw new InputException($"the form cannot be read. {error.Message}");
        }

        if (form.Files.GetFiles("job") is not [var job] || form.Count > 0
            || form.Files.Any(file => file.Name is not ("job" or "tables")))
        {
            throw new InputException(
                "the form must hold one file named 'job', any files named 'tables', and nothing else.");
        }

        Dictionary<string, byte[]> tables = [];
        foreach (IFormFile table in form.Files.GetFiles("tables"))
        {
            if (!tables.TryAdd(Uploads.Key(table.FileName), Content(table)))
            {
                throw new InputException($"two tables are named '{table.FileName}'.");
            }
        }

        return new JobBundle(JobName(name ?? job.FileName), Content(job), tables);
    }

    private static byte[] Content(IFormFile file)
    {
        byte[] content = new byte[file.Length];
        using Stream stream = file.OpenReadStream();
        stream.ReadExactly(content);
        return content;
    }

    private static string JobName(string? given) => Wording.Printable(Uploads.Key(given ?? "").Split('/')[^1]) switch
    {
        "" => "job.yaml",
        { Length: > LongestName } => throw new InputException($"the job's name is longer than {LongestName} characters."),
        var name => name,
    };
}
