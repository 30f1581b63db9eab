using GpuSections.Studies.Results;
using GpuSections.Studies.Schedules;
using GpuSections.Studies.Statistics;

namespace GpuSections.Worker.Terminal;

/// <summary>Ends a run: its first rows, the count of each status, and what to run next.</summary>
internal static class ClosingSummary
{
    private const int MostFilesNamed = 4;

    public static void Write(Streams streams, RunSummary summary, string folder, TimeSpan elapsed)
    {
        WriteFirstRows(streams.Output, summary);
        streams.Output.Flush();
        string work = summary.AtStart.ChunksDone == summary.AtStart.Chunks
            ? "all there from an earlier run"
            : $"after {Wording.Duration(elapsed.TotalSeconds)} on {summary.Backend}";
        WriteCounts(streams, summary.Tally, $"{folder}, {work}");
        IEnumerable<string> documents = summary.Files.Where(file => Path.GetExtension(file) != ".parquet");
        foreach (IGrouping<string?, string> files in documents.GroupBy(Path.GetDirectoryName).OrderBy(files => files.Key))
        {
            streams.Say(files.Count() > MostFilesNamed
                ? $"Wrote {files.Count():N0} files to {Path.Combine(folder, files.Key ?? "")}"
                : $"Wrote {string.Join(", ", files.Select(file => Path.Combine(folder, file)))}");
        }

        if (documents.Contains(Schedule.TypesFile))
        {
            streams.Say($"The rows above are each member's own best. Its section type is in {Schedule.TypesFile}.");
        }

        WriteNext(streams, summary.Tally, folder);
    }

    /// <summary>The same ending for a complete result set that was computed elsewhere.</summary>
    public static void WriteFetched(Streams streams, string folder, int chunks)
    {
        var tally = new Tally();
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            string part = PartPaths.Of(folder, "results", chunk);
            tally.Add(Tally.ReadFrom(part) ?? throw new IOException($"{part} is damaged. Delete it, and fetch again."));
        }

        WriteCounts(streams, tally, folder);
        WriteNext(streams, tally, folder);
    }

    private static void WriteCounts(Streams streams, Tally tally, string where)
    {
        streams.Say($"\n{Wording.Count(tally.Total, "row")} in {where}:\n  {Wording.Statuses(tally)}");
        foreach (string line in Wording.Reasons(tally.Reasons))
        {
            streams.Say(line);
        }
    }

    private static void WriteNext(Streams streams, Tally tally, string folder)
    {
        if (tally[RowStatus.Unconverged] > 0)
        {
            streams.Warn("an unconverged row holds no answer. That is a defect of gpusections: please report it with the job.");
        }

        string query = $"  gpusections query {Wording.ShellWord(folder)}";
        string failures = tally.Failing > 0 ? " where not passes" : "";
        streams.Say("\nNext:");
        foreach (string table in SamplingTables.Names.Where(name => File.Exists(PartPaths.Of(folder, name, 0))))
        {
            streams.Say($"{query} \"select * from {table}\"");
        }

        streams.Say($"{query} \"select * from results{failures} limit 20\"");
        if (tally[RowStatus.Ok] < tally.Total)
        {
            streams.Say($"{query} \"select variant, load, status, reason from results where status <> 'ok' limit 20\"");
        }

        streams.Say($"{query} \"select * from results\" --format csv > results.csv");
        streams.Say($"  gpusections report {Wording.ShellWord(folder)}");
    }

    private static void WriteFirstRows(TextWriter output, RunSummary summary)
    {
        List<string[]> rows = [summary.Preview.Header, .. summary.Tally.FirstRows];
        int load = summary.Preview.ParameterCount, status = rows[0].Length - 1;
        bool SaysNothing(int column) => rows.Skip(1).All(row =>
            row[column] == "" || (column == load && row[column] == "1") || (column == status && row[column] == "ok"));
        List<int> columns = [.. Enumerable.Range(0, rows[0].Length).Where(column => column < load || !SaysNothing(column))];
        if (rows.Count == 1 || columns.Count == 0)
        {
            return;
        }

        List<string[]> Shown() => [.. rows.Select(row => columns.Select(column => row[column]).ToArray())];
        if (TextTable.Width(Shown()) >= ProgressDisplay.TerminalWidth)
        {
            // Too wide to read across: one row a column instead, as many as fit.
            List<string[]> turned = [.. columns.Select(column => rows.Select(row => row[column]).ToArray())];
            turned.Insert(0, ["row", .. Enumerable.Range(1, rows.Count - 1).Select(number => $"{number}")]);
            while (turned[0].Length > 2 && TextTable.Width(turned) >= ProgressDisplay.TerminalWidth)
            {
                turned = turned.ConvertAll(line => line[..^1]);
            }

            WriteTable(output, turned, summary.Rows - (turned[0].Length - 1));
            return;
        }

        WriteTable(output, Shown(), summary.Rows - (rows.Count - 1));
    }

    private static void WriteTable(TextWriter output, List<string[]> table, long rowsLeftOut)
    {
        TextTable.Write(output, table);
        if (rowsLeftOut > 0)
        {
            output.WriteLine($"... and {Wording.Count(rowsLeftOut, "more row")}");
        }
    }
}
