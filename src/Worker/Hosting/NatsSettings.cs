namespace GpuSections.Worker.Hosting;

/// <summary>How to reach NATS. Secrets come from the address, a file, or the environment.</summary>
/// <param name="Url">One address, or several with commas between them.</param>
internal sealed record NatsSettings(string Url)
{
    public const string UserVariable = "GPUSECTIONS_NATS_USER", PasswordVariable = "GPUSECTIONS_NATS_PASSWORD";
    public const string TokenVariable = "GPUSECTIONS_NATS_TOKEN";

    /// <summary>A <c>.creds</c> file, or a file with the seed of an NKey.</summary>
    public string? Credentials { get; init; }

    public string? Authority { get; init; }

    public string? Certificate { get; init; }

    public string? Key { get; init; }

    /// <summary>The addresses without their credentials.</summary>
    public string Printable => string.Join(',', Url.Split(',').Select(url => url[(url.LastIndexOf('@') + 1)..]));

    public override string ToString() => Printable;
}
