using System.Text;
using System.Text.Json.Nodes;
using GpuSections.Contracts.Jobs;
using GpuSections.Worker.Client;
using GpuSections.Worker.Commands;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Http;
using GpuSections.Worker.Queue;
using GpuSections.Worker.Terminal;

namespace GpuSections.Tests.Worker;

internal sealed record Reply(int Status, byte[] Body, HttpResponseMessage Message)
{
    public JsonNode Json => JsonNode.Parse(Body);

    /// <summary>Of problem details.</summary>
    public string Detail
    {
        get
        {
            Assert.Equal(
                ("application/problem+json", Status), (Message.Content.Headers.ContentType?.MediaType, (int)Json["status"]));
            return (string)Json["detail"];
        }
    }
}

/// <summary>A server in this process, on a free port of the loopback address.</summary>
internal sealed class TestServer : IDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false });

    public TestServer(ServerSettings settings)
    {
        Settings = settings with { Urls = "http://127.0.0.1:0", Backend = "cpu" };
        Host = new Hosted((logging, stop) => Server.Run(Settings, logging, urls => Url = urls[0], stop));
        Host.Until(() => Url is not null);
        Client = new ServerClient(Url, settings.Token, _ => { });
    }

    public ServerSettings Settings { get; }

    public Hosted Host { get; }

    public string Url { get; private set; }

    public ServerClient Client { get; }

    public static JobBundle Bundle(string job, params (string Path, string Text)[] tables) =>
        new("job.yaml", Encoding.UTF8.GetBytes(job),
            tables.ToDictionary(table => table.Path, table => Encoding.UTF8.GetBytes(table.Text)));

    public string Submit(string job, int? priority = null) => Client.Submit(Bundle(job), priority, null).Job.Id;

    public JobRecord AwaitEnd(string id)
    {
        Host.Until(() => Client.Status(id).State.HasEnded());
        return Client.Status(id);
    }

    public (int Code, string Output, string Messages) Command(params string[] arguments)
    {
        using StringWriter output = new(), messages = new();
        int code = CommandLine.Execute([.. arguments, "--server", Url], new Streams(output, messages));
        return (code, output.ToString().Trim(), messages.ToString());
    }

    public Reply Send(string method, string path, HttpContent body = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), Url + path) { Content = body };
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        HttpResponseMessage answer = _http.Send(request);
        using var content = new MemoryStream();
        answer.Content.ReadAsStream().CopyTo(content);
        return new Reply((int)answer.StatusCode, content.ToArray(), answer);
    }

    public void Dispose()
    {
        Client.Dispose();
        _http.Dispose();
        Host.Dispose();
    }
}
