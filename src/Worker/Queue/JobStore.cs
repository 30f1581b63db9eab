using System.Text.Json;
using GpuSections.Studies.Results;
using Microsoft.Data.Sqlite;

namespace GpuSections.Worker.Queue;

/// <summary>
/// The queue on disk, in SQLite. A job and its inputs are written in one transaction, which is flushed before it returns.
/// Failures of the database are thrown as <see cref="IOException"/>.
/// </summary>
internal sealed class JobStore : IDisposable
{
    public const string FileName = "queue.db";
    public const int Format = 1;

    private const string Schema = """
        create table server (id text not null);
        create table jobs (
          number integer primary key autoincrement, id text not null unique, key text unique, digest text not null,
          name text not null, priority integer not null, submitted integer not null, chunks integer not null,
          core_seconds real not null, state text not null, started integer, ended integer, chunks_done integer not null,
          rows integer not null, statuses text, reason text, bad_input integer not null, warnings text not null);
        create index jobs_by_digest on jobs (digest);
        create table inputs (job text primary key, bundle blob not null);
        insert into server values (lower(hex(randomblob(6))));
        """;

    private const string Select = """
        select id, name, priority, submitted, chunks, core_seconds, state, started, ended, chunks_done, rows, statuses, reason,
          bad_input, warnings from jobs
        """;

    private const string Unfinished = "state in ('queued', 'running')";

    private readonly Lock _gate = new();
    private readonly FileStream _lock;
    private readonly SqliteConnection _database;

    public JobStore(string folder)
    {
        Durable.CreateDirectory(
            File.Exists(folder) ? throw new InputException($"{folder}: this is a file, not a folder.") : folder);
        string path = Path.Combine(folder, FileName);
        _lock = FolderLock.TryLock(Path.Combine(folder, FolderLock.FileName), alone: true)
            ?? throw new IOException($"{folder}: another server uses this folder.");
        _database = new(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ToString());
        try
        {
            Translating(_database.Open);
            // Alone with the file, it needs no shared memory, and so starts on a full disk too.
            Change("pragma locking_mode = exclusive");
            long format = Query("pragma user_version", row => row.GetInt64(0))[0];
            if (format is not (0 or Format))
            {
                throw new InputException(
                    $"{path}: the queue has format {format}, and this version reads format {Format}. Update gpusections.");
            }

            if (format == 0)
            {
                Change("pragma auto_vacuum = full");
                Transact($"{Schema} pragma user_version = {Format}");
            }

            Change("pragma journal_mode = wal; pragma synchronous = full; pragma journal_size_limit = 8000000");
            ServerId = Query("select id from server", row => row.GetString(0))[0];
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Tells this queue from others on the same NATS.</summary>
    public string ServerId { get; }

    public void Add(JobRecord job, string? key, string digest, byte[] bundle) => Transact(
        """
        insert into jobs (id, key, digest, name, priority, submitted, chunks, core_seconds, state, chunks_done, rows, bad_input,
          warnings) values ($0, $1, $2, $3, $4, $5, $6, $7, 'queued', 0, 0, 0, $8);
        insert into inputs values ($0, $9)
        """,
        job.Id, key, digest, job.Name, job.Priority, job.Submitted.ToUnixTimeMilliseconds(), job.Chunks, job.CoreSeconds,
        JsonSerializer.Serialize(job.Warnings), bundle);

    /// <summary>A job that has ended loses its inputs.</summary>
    public void Update(JobRecord job) => Transact(
        """
        update jobs set priority = $1, chunks = $2, state = $3, started = $4, ended = $5, chunks_done = $6, rows = $7,
          statuses = $8, reason = $9, bad_input = $10, warnings = $11 where id = $0;
        delete from inputs where job = $0 and $5 is not null
        """,
        job.Id, job.Priority, job.Chunks, job.State.Name(), job.Started?.ToUnixTimeMilliseconds(),
        job.Ended?.ToUnixTimeMilliseconds(), job.ChunksDone, job.Rows,
        job.Statuses is null ? null : JsonSerializer.Serialize(job.Statuses), job.Reason, job.BadInput,
        JsonSerializer.Serialize(job.Warnings));

    public void Remove(string id) => Transact("delete from jobs where id = $0; delete from inputs where job = $0", id);

    public JobRecord? Find(string id) => Query($"{Select} where id = $0", Read, id).FirstOrDefault();

    /// <summary>In the order of their arrival.</summary>
    public List<JobRecord> UnfinishedJobs() => Query($"{Select} where {Unfinished} order by number", Read);

    /// <summary>The latest to arrive comes first.</summary>
    public List<JobRecord> EndedJobs(int skip, int take) =>
        Query($"{Select} where not {Unfinished} order by number desc limit $0 offset $1", Read, take, skip);

    /// <summary>The job that was sent with this key; or, without a key, one of the same content that may still succeed.</summary>
    public (string Id, string Digest)? Earlier(string? key, string digest) => Query<(string, string)?>(
        $"select id, digest from jobs where {(key is null ? $"digest = $0 and ({Unfinished} or state = 'done')" : "key = $0")} "
            + "order by number desc limit 1",
        row => (row.GetString(0), row.GetString(1)),
        key ?? digest).FirstOrDefault();

    /// <summary>Null once the job has ended.</summary>
    public byte[]? Inputs(string id) =>
        Query("select bundle from inputs where job = $0", row => row.GetFieldValue<byte[]>(0), id).FirstOrDefault();

    public void Dispose()
    {
        lock (_gate)
        {
            _database.Dispose();
            _lock.Dispose();
        }
    }

    private static JobRecord Read(SqliteDataReader row)
    {
        DateTimeOffset? Time(int column) =>
            row.IsDBNull(column) ? null : DateTimeOffset.FromUnixTimeMilliseconds(row.GetInt64(column));
        return new JobRecord(row.GetString(0), row.GetString(1), row.GetInt32(2), Time(3)!.Value, row.GetInt32(4))
        {
            CoreSeconds = row.GetDouble(5),
            State = Enum.Parse<JobState>(row.GetString(6), ignoreCase: true),
            Started = Time(7),
            Ended = Time(8),
            ChunksDone = row.GetInt32(9),
            Rows = row.GetInt64(10),
            Statuses = row.IsDBNull(11) ? null : JsonSerializer.Deserialize<Dictionary<string, long>>(row.GetString(11)),
            Reason = row.IsDBNull(12) ? null : row.GetString(12),
            BadInput = row.GetBoolean(13),
            Warnings = JsonSerializer.Deserialize<string[]>(row.GetString(14))!,
        };
    }

    private List<T> Query<T>(string sql, Func<SqliteDataReader, T> read, params object?[] values)
    {
        List<T> rows = [];
        Translating(() =>
        {
            using SqliteCommand command = Command(sql, values);
            using SqliteDataReader reader = command.ExecuteReader();
            while (reader.Read())
            {
                rows.Add(read(reader));
            }
        });
        return rows;
    }

    private void Transact(string sql, params object?[] values) => Translating(() =>
    {
        try
        {
            Change($"begin; {sql}; commit", values);
        }
        catch (IOException) when (SQLitePCL.raw.sqlite3_get_autocommit(_database.Handle) == 0)
        {
            Change("rollback");
            throw;
        }
    });

    private void Change(string sql, params object?[] values) => Translating(() =>
    {
        using SqliteCommand command = Command(sql, values);
        command.ExecuteNonQuery();
    });

    private SqliteCommand Command(string sql, object?[] values)
    {
        SqliteCommand command = _database.CreateCommand();
        command.CommandText = sql;
        command.Parameters.AddRange(values.Select((value, index) => new SqliteParameter($"${index}", value ?? DBNull.Value)));
        return command;
    }

    private void Translating(Action use)
    {
        lock (_gate)
        {
            try
            {
                use();
            }
            catch (SqliteException error)
            {
                throw new IOException($"{FileName}: {error.Message}", error);
            }
        }
    }
}
