using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Tables;

namespace GpuSections.Studies.Sweeps;

/// <summary>Reads a job's <c>variants</c>: one variant a row, one parameter a column.</summary>
internal static class VariantTable
{
    /// <summary>Empty for a job without the key.</summary>
    public static Axis[] Read(JobMap job, TableFiles files)
    {
        if (job.Find("variants") is not { } source)
        {
            return [];
        }

        var options = new TableOptions(source, "variants");
        var names = new ParameterNames(job, (job.Find("sweep") as JobMap)?.Entries.Select(entry => entry.Key) ?? []);
        ParameterTable read =
            ParameterTable.Open(files, options, table => ParameterTable.Read(table, options, names, [], files.Note));
        return [new ListAxis(read.Parameters, read.Values)];
    }
}
