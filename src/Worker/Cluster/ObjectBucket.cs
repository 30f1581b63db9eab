using NATS.Client.JetStream;
using NATS.Client.ObjectStore;
using NATS.Client.ObjectStore.Models;

namespace GpuSections.Worker.Cluster;

/// <summary>The object store, through which inputs and parts travel. It checks each by its SHA-256.</summary>
internal sealed class ObjectBucket(NatsLink nats)
{
    public const string Name = "gpusections";

    /// <summary>Clears what a killed process left. Whatever is still needed then is stored or computed again.</summary>
    private static readonly TimeSpan LongestStay = TimeSpan.FromDays(1);

    private INatsObjStore? _store;

    /// <summary>NATS's cost is mostly by the message, so they are as large as its limit allows, with room for headers.</summary>
    private int MessageBytes => Math.Min(nats.JetStream.Connection.ServerInfo?.MaxPayload ?? (1 << 17), 1 << 20) / 8 * 7;

    public static string InputsOf(string server, string job) => $"{server}/{job}/inputs";

    public void Prepare(CancellationToken stop) => _store = NatsLink.Call(async token =>
    {
        var context = new NatsObjContext(nats.JetStream);
        try
        {
            return await context.GetObjectStoreAsync(Name, token);
        }
        catch (NatsJSApiException missing) when (missing.Error.Code == 404)
        {
            return await context.CreateObjectStoreAsync(new NatsObjConfig(Name) { MaxAge = LongestStay }, token);
        }
    }, stop);

    public void Put(string name, MemoryStream content, CancellationToken stop)
    {
        var entry = new ObjectMetadata { Name = name, Options = new() { MaxChunkSize = MessageBytes } };
        content.Position = 0;
        try
        {
            NatsLink.Call(
                token => Store(stop).PutAsync(entry, content, leaveOpen: true, token), stop, SecondsFor(content.Length));
        }
        catch (NatsTroubleException) when (entry.Nuid is not null && nats.IsConnected)
        {
            // Each try would otherwise add to a store that may be full.
            Empty(entry);
            throw;
        }
    }

    /// <summary>Null if there is no such object. Knowing about how large it is saves a question.</summary>
    public ObjectMetadata? Get(string name, Stream content, long? bytes, CancellationToken stop)
    {
        try
        {
            INatsObjStore store = Store(stop);
            bytes ??= (long)NatsLink.Call(token => store.GetInfoAsync(name, cancellationToken: token), stop).Size;
            return NatsLink.Call(token => store.GetAsync(name, content, leaveOpen: true, token), stop, SecondsFor(bytes.Value));
        }
        catch (NatsTroubleException trouble) when (trouble.IsNotFound)
        {
            return null;
        }
    }

    public void Remove(string name) => NatsLink.Try(token => Store(token).DeleteAsync(name, token));

    /// <summary>Frees the room of an object that nobody will ask for, in one call instead of three. Its name expires.</summary>
    public void Empty(ObjectMetadata entry) => NatsLink.Try(async token =>
        await nats.JetStream.PurgeStreamAsync($"OBJ_{Name}", new() { Filter = $"$O.{Name}.C.{entry.Nuid}" }, token));

    /// <summary>A transfer may be as slow as 100 kB/s.</summary>
    private static double SecondsFor(long bytes) => NatsLink.CallSeconds + (bytes / 1e5);

    private INatsObjStore Store(CancellationToken stop) =>
        _store ??= NatsLink.Call(token => new NatsObjContext(nats.JetStream).GetObjectStoreAsync(Name, token), stop);
}
