using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Threading.RateLimiting;
using GpuSections.Worker.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GpuSections.Worker.Http;

/// <summary>Decides who may ask: by host, origin, rate and token.</summary>
internal sealed class AccessMiddleware : IDisposable
{
    public const int ShortestToken = 16;

    private readonly ServerSettings _settings;
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private readonly PartitionedRateLimiter<IPAddress> _rate;

    /// <summary>Stands for the token in a browser's links. It only reads, as other ports of the host see cookies too.</summary>
    private readonly string? _readCookie;

    /// <exception cref="InputException">The settings would open the server to others.</exception>
    public AccessMiddleware(ServerSettings settings)
    {
        _settings = settings;
        Urls = settings.Urls.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] hosts = [.. Urls.DefaultIfEmpty("").Select(HostOf)];
        if (settings.Token is null && hosts.Concat(settings.Hosts).FirstOrDefault(host => !IsLoopback(host)) is { } open)
        {
            throw new InputException($"others can reach '{open}', so the server needs a token. Put {ShortestToken} or "
                + $"more random characters into {ServerSettings.TokenVariable}, or into a file that --token-file names.");
        }

        if (settings.Token?.Length < ShortestToken)
        {
            throw new InputException($"the token must have at least {ShortestToken} characters.");
        }

        _names.UnionWith([.. hosts, .. settings.Hosts, Environment.MachineName, Dns.GetHostName()]);
        _readCookie = settings.Token is null
            ? null
            : Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(settings.Token), "read"u8));
        _rate = PartitionedRateLimiter.Create<IPAddress, IPAddress>(client => RateLimitPartition.GetFixedWindowLimiter(
            client, _ => new() { PermitLimit = settings.Limits.RequestsPerSecond, Window = TimeSpan.FromSeconds(1) }));
    }

    public string[] Urls { get; }

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        HttpRequest request = context.Request;
        IHeaderDictionary answer = context.Response.Headers;
        answer.XContentTypeOptions = "nosniff";
        answer.CacheControl = "no-store";
        answer.XFrameOptions = "DENY";
        CheckHost(request.Host.Host);
        CheckOrigin(request);
        if (request.Path.Value is not (Api.Health or Api.Readiness))
        {
            using RateLimitLease lease = _rate.AttemptAcquire(context.Connection.RemoteIpAddress ?? IPAddress.None);
            if (!lease.IsAcquired)
            {
                throw new RefusalException(
                    429,
                    $"more than the limit of {_settings.Limits.RequestsPerSecond:N0} requests a second came from this address.");
            }

            CheckToken(request);
        }

        return next(context);
    }

    public void MapSession(IEndpointRouteBuilder routes) => routes.MapPost("/session", (HttpContext context) =>
    {
        if (_readCookie is not null)
        {
            context.Response.Cookies.Append(
                CookieName(context.Request), _readCookie, new() { HttpOnly = true, SameSite = SameSiteMode.Strict });
        }

        return Results.NoContent();
    }).ExcludeFromDescription();

    public void Dispose() => _rate.Dispose();

    private static string CookieName(HttpRequest request) => $"gpusections-{request.Host.Port}";

    private static string HostOf(string url)
    {
        try
        {
            if (BindingAddress.Parse(url) is { Scheme: "http", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort } address
                && (address.Host is "*" or "+" || Uri.CheckHostName(address.Host) != UriHostNameType.Unknown)
                && address is not { Host: "localhost", Port: 0 })
            {
                return address.Host;
            }
        }
        catch (FormatException)
        {
            // Refused below.
        }

        throw new InputException(
            $"--urls: '{url}' is not an address such as {ServerSettings.DefaultUrl}. For HTTPS, put a proxy in front.");
    }

    private static bool IsLoopback(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    private static bool Same(string? given, string wanted) => CryptographicOperations.FixedTimeEquals(
        SHA256.HashData(Encoding.UTF8.GetBytes(given ?? "")), SHA256.HashData(Encoding.UTF8.GetBytes(wanted)));

    /// <summary>A link from another site may be followed, since that site learns nothing from it.</summary>
    private static void CheckOrigin(HttpRequest request)
    {
        string origin = request.Headers.Origin.ToString();
        bool isOwn = origin.Length == 0 || (origin.Split("://") is ["http" or "https", var authority]
            && authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));
        bool isLink = HttpMethods.IsGet(request.Method) && request.Path == "/" && request.Headers["Sec-Fetch-Mode"] == "navigate";
        if (!isOwn || (request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site" && !isLink))
        {
            throw new RefusalException(403, "a page of another site may not use this server.");
        }
    }

    /// <summary>A foreign site can point its own name at this address, and would then count as the same origin.</summary>
    private void CheckHost(string host)
    {
        if (!IsLoopback(host) && !(_settings.Token is not null && (_names.Contains(host) || IPAddress.TryParse(host, out _))))
        {
            throw new RefusalException(403, $"this server does not go by the name '{host}'. See 'serve --allow-host'.");
        }
    }

    private void CheckToken(HttpRequest request)
    {
        bool reads = HttpMethods.IsGet(request.Method);
        bool isAdmitted = _settings.Token is null || (reads && QueuePage.Files.ContainsKey(request.Path.Value ?? ""))
            || (request.Headers.Authorization.ToString().Split(' ', 2) is [var scheme, var token]
                && scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) && Same(token, _settings.Token))
            || (reads && Same(request.Cookies[CookieName(request)], _readCookie!));
        if (!isAdmitted)
        {
            throw new RefusalException(401, "the token is missing or wrong.");
        }
    }
}
