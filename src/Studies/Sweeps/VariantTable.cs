using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Tables;

namespace GpuSections.Studies.Sweeps;

/// <summary>Reads a job's <c>variants</c>: one variant a row, one parameter a column.</summary>
internal static class VariantTable
{
    public static readonly Key Key = new("variants",
        "A table with one variant a row: its path, or a map that says how to read it.")
    { Children = TableOptions.Keys };

    /// <summary>Empty for a job without the key.</summary>
    public static Axis[] Read(JobMap job, TableFiles files)
    {
        if (job.Find(Key) is not { } source)
        {
            return [];
        }

        var options = new TableOptions(source, Key);
        var names = new ParameterNames(job, (job.Find(Sweep.Key) as JobMap)?.Entries.Select(entry => entry.Key) ?? []);
        ParameterTable read =
            ParameterTable.Open(files, options, table => ParameterTable.Read(table, options, names, [], files.Note));
        return [new ListAxis(read.Parameters, read.Values)];
    }
}
