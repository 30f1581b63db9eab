using System.IO.Compression;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Http;
using static GpuSections.Tests.Worker.SampleJobs;

namespace GpuSections.Tests.Worker.Http;

/// <summary>Every request here goes to the test's own server; foreign names stand only in headers.</summary>
public sealed class AdmissionTests : IDisposable
{
    private const string Token = "sixteen-or-more-characters";

    private readonly TempFolder _folder = new();

    private ServerSettings Idle => new(_folder["data"]) { Threads = 0 };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("http://0.0.0.0:1", null, "needs a token")]
    [InlineData("http://*:1", null, "needs a token")]
    [InlineData("http://[::]:1", null, "needs a token")]
    [InlineData("http://127.0.0.1:1;http://office.invalid:1", null, "needs a token")]
    [InlineData("http://localhost.invalid:1", null, "needs a token")]
    [InlineData("http://0.0.0.0:1", "short", "at least 16")]
    [InlineData("http://127.0.0.1:x", null, "not an address")]
    [InlineData("8642", null, "not an address")]
    [InlineData(";", null, "not an address")]
    public void An_address_beyond_loopback_needs_a_token(string urls, string token, string reason) =>
        Assert.Contains(
            reason, Assert.Throws<InputException>(() => new AccessMiddleware(Idle with { Urls = urls, Token = token }))
                .Message);

    [Fact]
    public void A_foreign_page_cannot_drive_it()
    {
        using var server = new TestServer(Idle);
        int Post(string header, string value) =>
            server.Send("POST", "/v1/jobs", new StringContent(Small()), (header, value)).Status;

        Assert.All(
            [
                Post("Origin", "http://foreign.invalid"), Post("Origin", "null"), Post("Origin", "http://127.0.0.1:1"),
                Post("Origin", server.Url + ".foreign.invalid"), Post("Host", "foreign.invalid"),
                Post("Sec-Fetch-Site", "cross-site"),
                server.Send("GET", "/v1/jobs", null, ("Host", "foreign.invalid")).Status,
            ],
            status => Assert.Equal(403, status));
        Assert.Empty(server.Client.List());
        Assert.Equal((201, 200), (Post("Origin", server.Url), Post("Host", "localhost")));
    }

    [Fact]
    public void With_a_token_only_health_and_the_bare_page_are_open_and_the_cookie_only_reads()
    {
        using var server = new TestServer(Idle with { Token = Token, Hosts = ["office.invalid"] });
        (string, string) bearer = ("Authorization", $"Bearer {Token}");
        string cookie = server.Send("POST", "/session", null, bearer).Message.Headers.GetValues("Set-Cookie").Single();
        int Get(string path, params (string, string)[] headers) => server.Send("GET", path, null, headers).Status;

        Assert.Equal([200, 200, 200], [Get("/"), Get("/healthz"), Get("/readyz")]);
        Assert.All([Get("/v1/jobs"), Get("/metrics"), Get("/v1/jobs", ("Authorization", $"Bearer {Token}x"))],
            status => Assert.Equal(401, status));
        Assert.Equal([200, 403],
            [Get("/v1/jobs", bearer, ("Host", "office.invalid")), Get("/v1/jobs", bearer, ("Host", "foreign.invalid"))]);
        Assert.Matches("samesite=strict; httponly", cookie);
        Assert.DoesNotContain(Token, cookie);
        Assert.Equal(200, Get("/v1/jobs", ("Cookie", cookie.Split(';')[0])));
        Assert.Equal(401, server.Send("POST", "/v1/jobs", new StringContent(Small()), ("Cookie", cookie.Split(';')[0])).Status);
        Assert.Contains(
            ServerSettings.TokenVariable, server.Command("status", "--token-file", _folder.Write("wrong", "x")).Messages);
        Assert.Equal(0, server.Command("status", "--token-file", _folder.Write("token", $"\uFEFF{Token}\r\n")).Code);
    }

    [Fact]
    public void Each_limit_is_named_in_its_refusal()
    {
        using var server = new TestServer(Idle with { Limits = new(UploadMegabytes: 1, UnpackedMegabytes: 2, QueuedJobs: 2) });
        using var workbook = new MemoryStream();
        using (var archive = new ZipArchive(workbook, ZipArchiveMode.Create, leaveOpen: true))
        {
            using Stream sheet = archive.CreateEntry("sheet").Open();
            sheet.Write(new byte[3 << 20]);
        }

        string Refusal(byte[] table) => Assert.Throws<InputException>(() => server.Client.Submit(
            TestServer.Bundle(Small()) with { Tables = new Dictionary<string, byte[]> { ["loads"] = table } }, null, null))
                .Message;

        Assert.Equal("the upload is larger than the limit of 1 MB.", Refusal(new byte[2 << 20]));
        Assert.Equal("unpacked, the tables are larger than the limit of 2 MB.", Refusal(workbook.ToArray()));
        string[] ids = [server.Submit(Small(1)), server.Submit(Small(2))];
        Assert.Contains("limit of 2 unfinished jobs", Assert.Throws<IOException>(() => server.Submit(Small(3))).Message);
        Assert.Equal(ids[0], server.Submit(Small(1)));
        server.Client.Cancel(ids[1]);
        Assert.DoesNotContain(server.Submit(Small(3)), ids);
    }

    [Fact]
    public void Too_many_requests_are_told_to_wait_which_the_client_does()
    {
        using var server = new TestServer(Idle with { Limits = new(RequestsPerSecond: 1) });
        Reply reply = null;

        Wait.Until(() => (reply = server.Send("GET", "/v1/jobs")).Status == 429);

        Assert.Contains("limit of 1 requests a second", reply.Detail);
        Assert.Equal(TimeSpan.FromSeconds(1), reply.Message.Headers.RetryAfter?.Delta);
        Assert.Equal(200, server.Send("GET", "/healthz").Status);
        Assert.Empty(server.Client.List());
    }
}
