using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;
using GpuSections.Worker.Cluster;
using GpuSections.Worker.Hosting;
using GpuSections.Worker.Queue;
using Microsoft.Extensions.Logging.Abstractions;
using NATS.NKeys;

namespace GpuSections.Tests.Worker.Cluster;

public sealed class NatsSecurityTests : IDisposable
{
    private const string Password = "not-for-the-log";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SkippableFact]
    public void A_job_runs_over_mutual_TLS_with_a_password_and_each_wrong_secret_is_refused()
    {
        using X509Certificate2 authority = Issue("authority", null), stranger = Issue("stranger", null);
        using X509Certificate2 own = Issue("nats", authority), client = Issue("client", authority);
        using var nats = new TestNats("-c", _folder.Write("nats.conf", $$"""
            authorization {user: office, password: "{{Password}}", timeout: 120}
            tls {
              cert_file: '{{_folder["nats.pem"]}}', key_file: '{{_folder["nats.key"]}}'
              ca_file: '{{_folder["authority.pem"]}}', verify: true, timeout: 120
            }
            """));
        var right = new NatsSettings($"tls://office:{Password}@127.0.0.1:{nats.Port}")
        {
            Authority = _folder["authority.pem"],
            Certificate = _folder["client.pem"],
            Key = _folder["client.key"],
        };
        using var server = new TestServer(new ServerSettings(_folder["data"]) { Nats = right });
        using var worker = new Child(
            Child.Program(
                "worker", "--nats", $"tls://127.0.0.1:{nats.Port}", "--nats-ca", right.Authority,
                "--nats-cert", right.Certificate, "--nats-key", right.Key),
            (NatsSettings.UserVariable, "office"), (NatsSettings.PasswordVariable, Password));
        string id = server.Submit(SampleJobs.Small());

        worker.Until(() => server.Client.Status(id).State == JobState.Done);

        Assert.DoesNotContain(Password, $"{worker} {server.Host.Log}");
        Assert.DoesNotContain(
            Password, Refusal(right with { Url = right.Url.Replace("office", "other", StringComparison.Ordinal) }));
        Refusal(right with { Authority = _folder["stranger.pem"] });
        Refusal(right with { Authority = null });
    }

    [SkippableFact]
    public void An_NKey_is_accepted_and_a_server_without_TLS_is_not_where_an_authority_is_named()
    {
        using KeyPair key = KeyPair.CreatePair(PrefixByte.User);
        using X509Certificate2 authority = Issue("authority", null);
        string rules = $"authorization {{users = [{{nkey: {key.GetPublicKey()}}}], timeout: 120}}";
        using var nats = new TestNats("-c", _folder.Write("nats.conf", rules));
        var settings = new NatsSettings(nats.Url) { Credentials = _folder.Write("seed.nk", key.GetSeed() + "\n") };

        using var link = new NatsLink(settings, NullLogger.Instance);

        Assert.True(link.IsConnected);
        Assert.Contains("Authorization", Refusal(settings with { Credentials = null }));
        Refusal(settings with { Authority = _folder["authority.pem"] });
    }

    [SkippableFact]
    public void A_creds_file_is_accepted_and_another_file_is_named_as_unfit()
    {
        using KeyPair owner = KeyPair.CreatePair(PrefixByte.Operator), user = KeyPair.CreatePair(PrefixByte.User);
        using KeyPair office = KeyPair.CreatePair(PrefixByte.Account), system = KeyPair.CreatePair(PrefixByte.Account);
        using var nats = new TestNats("-c", _folder.Write("nats.conf", $$"""
            operator: {{Claim(owner, owner, "operator")}}
            system_account: {{system.GetPublicKey()}}
            authorization {timeout: 120}
            resolver: MEMORY
            resolver_preload: {
              {{office.GetPublicKey()}}: {{Claim(owner, office, "account")}}
              {{system.GetPublicKey()}}: {{Claim(owner, system, "account")}}
            }
            """));
        string credentials = _folder.Write("user.creds", $"""
            -----BEGIN NATS USER JWT-----
            {Claim(office, user, "user")}
            ------END NATS USER JWT------

            -----BEGIN USER NKEY SEED-----
            {user.GetSeed()}
            ------END USER NKEY SEED------
            """);
        NatsLink Connect(string file) => new(new NatsSettings(nats.Url) { Credentials = file }, NullLogger.Instance);

        using NatsLink link = Connect(credentials);

        Assert.True(link.IsConnected);
        Assert.Contains("Authorization", Refusal(new NatsSettings(nats.Url)));
        Assert.Contains("neither a .creds file", Assert.Throws<InputException>(() => Connect(_folder["nats.conf"])).Message);
    }

    /// <summary>A token in which the issuer vouches for the subject, without limits.</summary>
    private static string Claim(KeyPair issuer, KeyPair subject, string type)
    {
        static string Part<T>(T value) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(value));
        var limits = new { subs = -1, data = -1, payload = -1, conn = -1, imports = -1, exports = -1, wildcards = true };
        var nats = new { type, version = 2, limits, limits.subs, limits.data, limits.payload };
        string text = $"{Part(new { typ = "JWT", alg = "ed25519-nkey" })}."
            + Part(new { iat = 1, iss = issuer.GetPublicKey(), sub = subject.GetPublicKey(), nats });
        byte[] signature = new byte[64];
        issuer.Sign(Encoding.ASCII.GetBytes(text), signature);
        return $"{text}.{Base64Url.EncodeToString(signature)}";
    }

    private static string Refusal(NatsSettings settings) =>
        Assert.Throws<IOException>(() => new NatsLink(settings, NullLogger.Instance)).Message;

    /// <summary>Writes a certificate for the loopback address and its key. Without an issuer it is an authority.</summary>
    private X509Certificate2 Issue(string name, X509Certificate2 issuer)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(
            issuer is null ? new X509BasicConstraintsExtension(true, false, 0, true) : names.Build());
        DateTimeOffset now = DateTimeOffset.UtcNow;
        X509Certificate2 certificate = issuer is null
            ? request.CreateSelfSigned(now.AddDays(-2), now.AddDays(2))
            : request.Create(issuer, now.AddDays(-1), now.AddDays(1), [1, (byte)name[0]]);
        _folder.Write($"{name}.pem", certificate.ExportCertificatePem());
        _folder.Write($"{name}.key", key.ExportPkcs8PrivateKeyPem());
        return certificate;
    }
}
