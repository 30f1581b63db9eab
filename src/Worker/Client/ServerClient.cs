using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Text.Json;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Results;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Http;
using GpuSections.Worker.Queue;

namespace GpuSections.Worker.Client;

/// <summary>The server's routes as calls. Each is safe to repeat, and is repeated if the connection fails.</summary>
internal sealed class ServerClient : IDisposable
{
    private const int TriesAtFirst = 4, LargeUploadBytes = 1 << 20;
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    private readonly HttpClient _http;
    private readonly Action<string> _say;

    public ServerClient(string url, string? token, Action<string> say)
    {
        if (!Uri.TryCreate(url.TrimEnd('/') + "/", UriKind.Absolute, out Uri? address)
            || address.Scheme is not ("http" or "https"))
        {
            throw new InputException($"--server: '{url}' is not an address such as {ServerSettings.DefaultUrl}.");
        }

        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = !address.IsLoopback,
            ConnectTimeout = TimeSpan.FromSeconds(15),
            Expect100ContinueTimeout = TimeSpan.FromMinutes(1),
        };
        _say = say;
        _http = new HttpClient(handler) { BaseAddress = address, Timeout = TimeSpan.FromHours(1) };
        _http.DefaultRequestHeaders.Authorization = token is null ? null : new AuthenticationHeaderValue("Bearer", token);
    }

    public Uri Address => _http.BaseAddress!;

    /// <summary>If set, it waits for a server that has gone, however long that takes.</summary>
    public bool WaitsForServer { get; set; }

    public (JobRecord Job, bool IsNew) Submit(JobBundle bundle, int? priority, string? key) => Send(
        () =>
        {
            var form = new MultipartFormDataContent { Upload("job", bundle.JobName, bundle.Job) };
            foreach ((string path, byte[] table) in bundle.Tables)
            {
                form.Add(Upload("tables", path, table));
            }

            var request = new HttpRequestMessage(HttpMethod.Post, priority is null ? "v1/jobs" : $"v1/jobs?priority={priority}");
            request.Content = form;

            // Asked first, the server can refuse a large upload in words, before it has to hang up.
            request.Headers.ExpectContinue = form.Headers.ContentLength > LargeUploadBytes;
            request.Headers.Add(JobRoutes.KeyHeader, key is null ? [] : [key]);
            return request;
        },
        answer => (Read<JobRecord>(answer), answer.StatusCode == HttpStatusCode.Created));

    public JobRecord Status(string id) => Send(() => new(HttpMethod.Get, Job(id)), Read<JobRecord>);

    public JobRecord[] List() =>
        Send(() => new(HttpMethod.Get, $"v1/jobs?take={JobRoutes.LongestList}"), Read<JobRecord[]>);

    public JobRecord Cancel(string id) => Send(() => new(HttpMethod.Post, $"{Job(id)}/cancel"), Read<JobRecord>);

    public ResultFile[] Files(string id) => Send(() => new(HttpMethod.Get, $"{Job(id)}/files"), Read<ResultFile[]>);

    /// <summary>Replaces what the stream holds.</summary>
    public void Download(string id, string path, Stream target) => Send(
        () => new(HttpMethod.Get, $"{Job(id)}/files/{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}"),
        answer =>
        {
            target.SetLength(0);
            answer.Content.ReadAsStream().CopyTo(target);
            return true;
        });

    public void Dispose() => _http.Dispose();

    private static string Job(string id) =>
        id.All(char.IsAsciiLetterOrDigit)
            ? $"v1/jobs/{id}"
            : throw new InputException($"'{id}' is not the id of a job. See 'gpusections status'.");

    private static ByteArrayContent Upload(string field, string name, byte[] bytes) => new(bytes)
    {
        Headers = { ContentDisposition = new("form-data") { Name = field, FileNameStar = name } },
    };

    private T Read<T>(HttpResponseMessage answer)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(answer.Content.ReadAsStream(), JobJson.Options) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new IOException($"{Address} answers, but not as a gpusections server does.");
        }
    }

    private T Send<T>(Func<HttpRequestMessage> request, Func<HttpResponseMessage, T> read)
    {
        for (int failures = 0; ; Thread.Sleep(Pause))
        {
            try
            {
                using HttpRequestMessage question = request();
                using HttpResponseMessage answer = _http.Send(question, HttpCompletionOption.ResponseHeadersRead);
                if (answer.StatusCode != HttpStatusCode.TooManyRequests)
                {
                    return answer.IsSuccessStatusCode ? read(answer) : throw Refusal(answer);
                }
            }
            catch (Exception error) when (error is HttpRequestException or HttpIOException or OperationCanceledException
                or IOException { InnerException: SocketException })
            {
                if (++failures == TriesAtFirst)
                {
                    string trouble = $"{Address} does not answer: {error.GetBaseException().Message.TrimEnd('.')}.";
                    if (!WaitsForServer)
                    {
                        throw new IOException(
                            $"{trouble} Start 'gpusections serve', or name another server with --server.", error);
                    }

                    _say($"{trouble} Waiting for it, since the job goes on when it is back.");
                }
            }
        }
    }

    private Exception Refusal(HttpResponseMessage answer)
    {
        string status = $"{(int)answer.StatusCode} {answer.ReasonPhrase}";
        if (answer.Content.Headers.ContentType?.MediaType != "application/problem+json")
        {
            // A proxy speaks for a server that is away.
            return (int)answer.StatusCode >= 500
                ? new HttpRequestException(status)
                : new IOException($"{Address} answers {status}, and not as a gpusections server does.");
        }

        string detail = Read<Problem>(answer).Detail ?? status;
        return (int)answer.StatusCode switch
        {
            400 or 404 or 413 or 422 => new InputException(detail),
            401 => new IOException($"{detail} Put the server's token into {ServerSettings.TokenVariable}, or see --token-file."),
            _ => new IOException(detail),
        };
    }

    private sealed record Problem(string? Detail);
}
