using System.Data.Common;
using DuckDB.NET.Data;
using GpuSections.Studies.Results;
using GpuSections.Studies.Runs;

namespace GpuSections;

/// <summary>The results of a job on disk, as they stood when it was opened. One thread at a time may use it.</summary>
public sealed class ResultSet : IDisposable
{
    private readonly string _folder;
    private readonly int[] _chunks;
    private readonly string[] _finalTables;
    private DuckDBConnection? _database;

    private ResultSet(string folder)
    {
        _folder = Path.GetFullPath(folder);
        Manifest = Manifest.Read(folder);
        _chunks = PartPaths.FinishedChunks(folder, Manifest);
        _finalTables = IsComplete
            ? [.. Finishing.Tables.Where(table => File.Exists(PartPaths.Of(folder, table, 0))).Except(ChunkTables)]
            : [];
    }

    /// <summary>The names of its tables; <c>results</c> comes first.</summary>
    public IReadOnlyList<string> Tables => [.. ChunkTables, .. _finalTables];

    /// <summary>False while a run is under way or was interrupted. Queries then see the finished chunks only.</summary>
    public bool IsComplete => _chunks.Length == Manifest.Chunks.Count;

    internal (int Done, int Total) Chunks => (_chunks.Length, Manifest.Chunks.Count);

    internal Manifest Manifest { get; }

    private IEnumerable<string> ChunkTables => Manifest.Tables.Select(table => table.Name);

    /// <summary>Opens the folder that a run wrote.</summary>
    /// <exception cref="InputException">The folder holds no result set that this version can read.</exception>
    public static ResultSet Open(string folder) => File.Exists(Path.Combine(folder, Manifest.FileName))
        ? new ResultSet(folder)
        : throw new InputException(
            $"{folder}: {(Directory.Exists(folder) ? $"there is no {Manifest.FileName} here" : "there is no such folder")}. "
            + "Name the folder that was given to 'run --out'.");

    /// <summary>
    /// Runs DuckDB SQL, in which each table is a view of its name, and streams the rows. The SQL may read and write
    /// files as this process can, so it must come from someone you trust.
    /// </summary>
    /// <exception cref="DbException">The SQL is wrong, or a part cannot be read. Reading rows may throw it too.</exception>
    public DbDataReader Query(string sql)
    {
        _database ??= Connect();
        using DuckDBCommand command = _database.CreateCommand();
        command.CommandText = sql;
        command.UseStreamingMode = true;
        return command.ExecuteReader();
    }

    /// <inheritdoc />
    public void Dispose() => _database?.Dispose();

    internal static string SqlName(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A query for a table with one more column, which tells its rows apart and grows in their order.</summary>
    internal string Numbered(StoredTable table, string column) =>
        Rows(table, $", {(_chunks.Length == 0 ? "0" : "(file_index::bigint << 32) + file_row_number")} as {SqlName(column)}");

    internal static string SqlText(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>DuckDB takes every path for a pattern.</summary>
    private static string Literally(string path) =>
        string.Concat(path.Select(c => c is '[' or '*' or '?' ? $"[{c}]" : c.ToString()));

    private DuckDBConnection Connect()
    {
        var database = new DuckDBConnection("DataSource=:memory:");
        try
        {
            database.Open();
            using DuckDBCommand command = database.CreateCommand();
            string spill = Path.Combine(Path.GetTempPath(), $"gpusections-{Guid.NewGuid():N}");
            command.CommandText = $"set autoinstall_known_extensions = false; set temp_directory = {SqlText(spill)};"
                + string.Concat(Manifest.Tables.Concat(_finalTables.Select(name => new StoredTable(name, [])))
                    .Select(table => $"create view {SqlName(table.Name)} as {Rows(table)};"));
            command.ExecuteNonQuery();
            return database;
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    private string Rows(StoredTable table, string further = "")
    {
        if (_chunks.Length == 0)
        {
            IEnumerable<string> columns =
                table.Columns.Select(column => $"null::{Manifest.TypeName(column.Type)} as {SqlName(column.Name)}");
            return $"select {string.Join(", ", columns)}{further} where false";
        }

        string folder = Literally(_folder);
        IEnumerable<string> parts = IsComplete
            ? [Path.Combine(folder, table.Name, PartPaths.Pattern)]
            : _chunks.Select(chunk => PartPaths.Of(folder, table.Name, chunk));
        // Without the option, a folder named h=400 on the way would overwrite the column h.
        return $"select *{further} from read_parquet([{string.Join(", ", parts.Select(SqlText))}], hive_partitioning = false)";
    }
}
