using System.CommandLine;
using System.Data.Common;
using GpuSections.Contracts.Jobs;
using GpuSections.Worker.Terminal;

namespace GpuSections.Worker.Commands;

internal static class QueryCommand
{
    private static readonly string[] Formats = ["table", "csv", "json"];

    public static Command Create(Streams streams)
    {
        Argument<string> folder = CommandLine.TextArgument("DIR", "The folder of a result set.");
        Argument<string> sql = CommandLine.TextArgument(
            "SQL", "A query in DuckDB's SQL, in quotes. Each table is a view: \"select * from results limit 10\".");
        Option<string> format = Format();
        var command = new Command("query", "Ask a result set a question in SQL.") { folder, sql, format };
        command.SetAction(parsed =>
            Query(streams, parsed.GetRequiredValue(folder), parsed.GetRequiredValue(format), _ => parsed.GetRequiredValue(sql)));
        return command;
    }

    public static Option<string> Format() => new("--format")
    {
        Description = "A rounded table to read, or every row in full precision.",
        HelpName = string.Join('|', Formats),
        DefaultValueFactory = _ => Formats[0],
    };

    public static void Query(Streams streams, string folder, string format, Func<ResultSet, string> query)
    {
        Action<DbDataReader, Streams> write = format.ToLowerInvariant() switch
        {
            "table" => QueryFormats.Table,
            "csv" => QueryFormats.Csv,
            "json" => QueryFormats.Json,
            _ => throw new InputException($"--format: '{format}' is not a format. {Spelling.Hint(format, Formats)}"),
        };
        using ResultSet results = ResultSet.Open(folder);
        if (!results.IsComplete)
        {
            streams.Warn($"{folder} is incomplete: {results.Chunks.Done:N0} of {results.Chunks.Total:N0} chunks are there. "
                + "Unless its job is still running, run it again to finish it.");
        }

        string sql = "";
        try
        {
            using DbDataReader rows = results.Query(sql = query(results));
            write(rows, streams);
        }
        catch (DbException error) when (
            error.Message.Contains(".parquet", StringComparison.Ordinal) && !sql.Contains(".parquet", StringComparison.Ordinal))
        {
            throw new IOException($"{error.Message}\nA part may be damaged. Run the job again to replace it.", error);
        }
        catch (OperationCanceledException)
        {
            // When one of DuckDB's threads fails, it interrupts the others, and sometimes only that is reported.
            throw new InputException("SQL: the query failed on one of its rows, so the output is cut short.");
        }
        catch (Exception error) when (error is DbException or InvalidOperationException)
        {
            // A text in double quotes is read as a column's name.
            string quotes = error.Message.Split('"') is [var before, var name, ..]
                && before.EndsWith("Referenced column ", StringComparison.Ordinal)
                && sql.Contains($"\"{name}\"", StringComparison.Ordinal) ? $" A text takes single quotes: '{name}'." : "";
            throw new InputException($"SQL: {error.Message}\nTables: {string.Join(", ", results.Tables)}. "
                + $"\"describe results\" lists columns.{quotes}");
        }
    }
}
