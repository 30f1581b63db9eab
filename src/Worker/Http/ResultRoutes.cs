using System.IO.Compression;
using GpuSections.Studies.Reports;
using GpuSections.Studies.Results;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace GpuSections.Worker.Http;

/// <summary>The files and the report of a result set, as far as it has come.</summary>
internal sealed class ResultRoutes(Dispatcher queue, ServerSettings settings)
{
    private const string Binary = "application/octet-stream";
    private const int ReportsAtOnce = 2;

    public void Map(RouteGroupBuilder job)
    {
        job.MapGet("/files", (string id) => ResultFile.AllIn(Folder(id)))
            .WithName("files")
            .WithSummary("The files of the result set: the manifest, whole chunks, and what stands beside them");
        job.MapGet("/files/{**path}", (string id, string path) => OneFile(Folder(id), path))
            .WithName("file").WithSummary("One of these files").Produces<Stream>(200, Binary);
        job.MapGet("/results.zip", (string id, HttpContext context) =>
            {
                // The archive ends each entry with a few bytes that it writes synchronously.
                context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
                return Archive(Folder(id), id);
            })
            .WithName("download").WithSummary("All of these files").Produces<Stream>(200, "application/zip");
        RouteGroupBuilder pages = job.MapGroup("").AddEndpointFilter(new ConcurrencyFilter(ReportsAtOnce));
        pages.MapGet("/report", (string id, HttpContext context) =>
                Page(Report.Page(Folder(id), new() { SheetLink = "sheet", Stop = context.RequestAborted }), context))
            .WithName("report").WithSummary("Its report, as one page").Produces<string>(200, "text/html");
        pages.MapGet("/sheet", (string id, long variant, string[] where, HttpContext context) =>
                Page(Report.SheetPage(Folder(id), variant, new() { Where = where, Stop = context.RequestAborted }), context))
            .WithName("sheet").WithSummary("The calculation sheet of one variant").Produces<string>(200, "text/html");
    }

    private static IResult Page(string page, HttpContext context)
    {
        context.Response.Headers.ContentSecurityPolicy = Report.Policy;
        return Results.Text(page, "text/html; charset=utf-8");
    }

    private static IResult OneFile(string folder, string path) =>
        ResultFile.IsPlain(path) && Path.Combine(folder, path) is var file && File.Exists(file)
            ? Results.File(Open(file), Binary, Path.GetFileName(path))
            : throw new RefusalException(404, $"the result set has no file '{path}'.");

    /// <summary>The manifest is opened before the parts are listed, so it never promises more than the archive holds.</summary>
    private static IResult Archive(string folder, string id) => Results.Stream(
        async body =>
        {
            await using FileStream manifest = Open(Path.Combine(folder, Manifest.FileName));
            ZipArchive archive = await ZipArchive.CreateAsync(body, ZipArchiveMode.Create, true, null);
            foreach (ResultFile file in ResultFile.AllIn(folder))
            {
                await using FileStream content = file.Path == Manifest.FileName
                    ? manifest
                    : Open(Path.Combine(folder, file.Path));
                await using Stream entry = await archive.CreateEntry(file.Path, CompressionLevel.NoCompression).OpenAsync();
                await content.CopyToAsync(entry);
            }

            // Not after a failure, when its index would make half an archive look whole.
            await archive.DisposeAsync();
        },
        "application/zip",
        $"{id}.zip");

    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0, useAsync: true);

    private string Folder(string id)
    {
        JobRecord job = queue.Find(id);
        string folder = Path.GetFullPath(settings.ResultsOf(job.Id));
        return File.Exists(Path.Combine(folder, Manifest.FileName))
            ? folder
            : throw new RefusalException(409, $"job {id} has no results: it is {job.State.Name()}. {job.Reason}".TrimEnd());
    }
}
