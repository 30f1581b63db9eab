using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Analyses.Design;
using GpuSections.Structures.Loads;

namespace GpuSections.Structures.Analyses.Members;

/// <summary>What tables of loads bring to a job: member data, lengths and stations.</summary>
internal static class MemberFeed
{
    /// <summary>
    /// Reads the member data. A column's <c>length</c> and <c>supports</c>, where the job leaves them out, become formulas
    /// that read the member's.
    /// </summary>
    public static (JobMap Job, MemberData? Data) Prepare(JobMap job, IReadOnlyList<Parameter> parameters, LoadTableReader tables)
    {
        if (job.Find("analysis") is not JobMap analysis || analysis.Find(LoadsKey.UsualName) is not { } loads
            || !LoadTableReader.NamesTables(loads))
        {
            return (job, null);
        }

        bool isColumn = analysis.Find(AnalysisKind.Key) is JobScalar kind
            && kind.Text.Equals("column", StringComparison.OrdinalIgnoreCase);
        JobMap? column = isColumn ? analysis : analysis.Find("column") as JobMap;
        bool LeftOut(string key) => column is not null && column.Find(key) is null
            && !parameters.Any(parameter => parameter.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
        MemberData? data = tables.ReadMemberData(loads, LeftOut(ColumnSettings.LengthKey));
        if (data is null || column is null)
        {
            return (job, data);
        }

        JobMap fed = data.Parameters.Select(parameter => parameter.Name)
            .Where(key => (key == ColumnSettings.LengthKey || key == SupportSettings.SupportsKey) && LeftOut(key))
            .Aggregate(column, (map, key) => map.With(key, $"={key}"));
        return (Replace(job, "analysis", isColumn ? fed : Replace(analysis, "column", fed)), data);
    }

    public static IAnalysis Wrap(IAnalysis analysis, LoadSet? loads, MemberData? data, Action<string> warn)
    {
        if (loads is TableLoads { Table: var table } && analysis is not IDesign && analysis.Workload.Loads == table.Count)
        {
            bool isCheck = analysis.Tables is [var results] && results.Find("utilisation") is not null;
            analysis = table.HasStations ? new StationAnalysis(analysis, table)
                : table.HasAlternatives && isCheck ? new WorstAlternative(analysis, table)
                : analysis;
        }

        return data is null || loads is null ? analysis : new MemberAnalysis(analysis, loads, data, warn);
    }

    private static JobMap Replace(JobMap map, string key, JobNode value) =>
        map with { Entries = [.. map.Entries.Select(entry => entry.Key == key ? entry with { Value = value } : entry)] };
}
