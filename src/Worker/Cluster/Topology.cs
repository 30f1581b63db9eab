using System.Security.Cryptography;
using System.Text;
using GpuSections.Contracts.Messages;
using GpuSections.Studies.Binding;
using NATS.Client.Core;
using NATS.Client.JetStream;
using NATS.Client.JetStream.Models;

namespace GpuSections.Worker.Cluster;

/// <summary>
/// The two work queues in JetStream. Orders have a subject and a consumer for each product version, so that a worker only
/// gets what it may compute; reports have them for each server.
/// </summary>
internal static class Topology
{
    public const string Orders = "GPUSECTIONS_ORDERS", Reports = "GPUSECTIONS_REPORTS";

    /// <summary>Bounds both the window and the threads of all workers, unless NATS has a lower limit.</summary>
    public const int MostPending = 8192;

    /// <summary>The error code for more pending messages than the server or the account allows.</summary>
    private const int PendingLimitExceeded = 10121;

    private static readonly TimeSpan LongestPull = TimeSpan.FromSeconds(5);

    public static string ConsumerOf(string product) => product.Replace('.', '_');

    public static string OrderSubject(string product) => $"gpusections.orders.{ConsumerOf(product)}";

    public static string ReportSubject(string server) => $"gpusections.reports.{server}";

    /// <summary>Equal for two readings of a job exactly if their parts fit together.</summary>
    public static string PlanOf(BoundJob job) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(
        '\n',
        [
            job.Manifest.InputHash, $"{job.Manifest.Chunks} {job.SlicesPerChunk}",
            .. job.Manifest.Tables.SelectMany(
                table => table.Columns.Select(column => $"{table.Name} {column.Name} {column.Type}")),
        ]))))[..32];

    /// <summary>A stream that is there stays as it is, so an operator may give it replicas and limits.</summary>
    public static INatsJSConsumer Prepare(
        NatsLink nats, string stream, string consumer, string subject, int ackWaitSeconds, CancellationToken stop) =>
        NatsLink.Call(async token =>
        {
            try
            {
                await nats.JetStream.GetStreamAsync(stream, cancellationToken: token);
            }
            catch (NatsJSApiException missing) when (missing.Error.Code == 404)
            {
                string subjects = $"{subject[..subject.LastIndexOf('.')]}.*";
                await nats.JetStream.CreateStreamAsync(
                    new(stream, [subjects]) { Retention = StreamConfigRetention.Workqueue }, token);
            }

            var config = new ConsumerConfig(consumer)
            {
                FilterSubject = subject,
                AckWait = TimeSpan.FromSeconds(ackWaitSeconds),
                MaxAckPending = MostPending,
                MaxWaiting = MostPending,
            };
            return await CreateWithinLimit(nats, stream, config, token);
        }, stop);

    /// <summary>Returns its number in the stream, once JetStream has it.</summary>
    public static ulong Publish<T>(
        NatsLink nats, string subject, T body, CancellationToken stop, NatsHeaders? headers = null) =>
        NatsLink.Call(async token =>
        {
            PubAckResponse answer =
                await nats.JetStream.PublishAsync(subject, Wire.Pack(body), headers: headers, cancellationToken: token);
            answer.EnsureSuccess();
            return answer.Seq;
        }, stop);

    /// <summary>One message, so that none waits here while another thread is idle. Null if none comes for a while.</summary>
    public static INatsJSMsg<byte[]>? Pull(INatsJSConsumer consumer, CancellationToken stop) =>
        NatsLink.Call(token => consumer.NextAsync<byte[]>(opts: new() { Expires = LongestPull }, cancellationToken: token), stop);

    private static async ValueTask<INatsJSConsumer> CreateWithinLimit(
        NatsLink nats, string stream, ConsumerConfig config, CancellationToken stop)
    {
        while (true)
        {
            try
            {
                return await nats.JetStream.CreateOrUpdateConsumerAsync(stream, config, stop);
            }
            catch (NatsJSApiException refusal)
                when (refusal.Error.ErrCode == PendingLimitExceeded && config.MaxAckPending > 1)
            {
                // Only the refusal's last word tells a server's limit.
                bool isTold = long.TryParse(refusal.Error.Description?.Split(' ')[^1], out long limit);
                config.MaxAckPending = isTold && limit < config.MaxAckPending ? limit : config.MaxAckPending / 2;
            }
        }
    }
}
