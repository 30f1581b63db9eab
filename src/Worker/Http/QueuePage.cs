using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GpuSections.Worker.Http;

/// <summary>The page's own files, which hold no data and so need no token.</summary>
internal static class QueuePage
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Dictionary<string, (string Name, string Type)> Files { get; } = new()
    {
        ["/"] = ("queue.html", "text/html"),
        ["/queue.css"] = ("queue.css", "text/css"),
        ["/queue.js"] = ("queue.js", "text/javascript"),
    };

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach ((string path, (string name, string type)) in Files)
        {
            routes.MapGet(path, async context =>
            {
                context.Response.ContentType = $"{type}; charset=utf-8";
                context.Response.Headers.ContentSecurityPolicy = Policy;
                await using Stream content = typeof(QueuePage).Assembly.GetManifestResourceStream(name)!;
                await content.CopyToAsync(context.Response.Body, context.RequestAborted);
            }).ExcludeFromDescription();
        }
    }
}
