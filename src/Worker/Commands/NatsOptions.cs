using System.CommandLine;
using GpuSections.Worker.Hosting;

namespace GpuSections.Worker.Commands;

/// <summary>The options with which <c>serve</c> and <c>worker</c> reach NATS.</summary>
internal sealed class NatsOptions
{
    private readonly Option<string?> _url;
    private readonly Option<string?>[] _files =
    [
        CommandLine.TextOption("--nats-creds", "FILE", "A .creds file, or the seed of an NKey."),
        CommandLine.TextOption("--nats-ca", "FILE", "The authority that signed the NATS server's certificate, as PEM."),
        CommandLine.TextOption("--nats-cert", "FILE", "A client certificate, as PEM."),
        CommandLine.TextOption("--nats-key", "FILE", "Its private key, as PEM."),
    ];

    public NatsOptions(Command command, string description, bool required)
    {
        command.Add(_url = CommandLine.TextOption("--nats", "URL", description, required));
        Array.ForEach(_files, command.Add);
    }

    /// <summary>Null without <c>--nats</c>.</summary>
    public NatsSettings? Read(ParseResult parsed)
    {
        string? url = parsed.GetValue(_url);
        string?[] files = Array.ConvertAll(_files, option => parsed.GetValue(option) switch
        {
            null => null,
            _ when url is null => throw new InputException($"{option.Name} needs --nats."),
            var path => File.Exists(path) ? path : throw new InputException($"{option.Name}: there is no file '{path}'."),
        });
        NatsSettings? settings = url is null
            ? null
            : new(url) { Credentials = files[0], Authority = files[1], Certificate = files[2], Key = files[3] };
        return (settings?.Certificate is null) == (settings?.Key is null)
            ? settings
            : throw new InputException("--nats-cert and --nats-key need each other.");
    }
}
