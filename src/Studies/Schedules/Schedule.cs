using System.Data.Common;
using System.Globalization;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Structures.Analyses.RequiredSteel;
using GpuSections.Studies.Binding;
using GpuSections.Studies.Results;
using GpuSections.Studies.SectionTypes;

namespace GpuSections.Studies.Schedules;

/// <summary>A table for people: its cells are texts, numbers, flags or null, and its first row is the header.</summary>
internal sealed record ScheduleSheet(string Name, List<object?[]> Rows);

/// <summary>Finishes a design of members: it writes their schedule as CSV and xlsx.</summary>
internal static class Schedule
{
    public const string TypesFile = "schedule-types.csv";

    /// <summary>A larger design is a study, which is better queried than read.</summary>
    private const int MostSteelRows = 100_000;

    private static readonly string[] First =
    [
        Fields.Member.Name, TypeTables.Type.Name, "status", .. CandidateFields.Description.Select(field => field.Name),
    ];

    private static readonly string[] Load = ["load", Fields.N.Name, Fields.My.Name, Fields.Mz.Name];
    private static readonly string[] Unwanted = [TableLayout.Variant, Fields.ColumnLoad.Name];

    public static void Write(BoundJob job, FinishedFolder folder, CancellationToken stop)
    {
        bool isSteel = MemberAnalysis.Within(job.Analysis) is RequiredSteelAnalysis { HasNamedMembers: true }
            && (double)job.Variants.Count * job.Analysis.Workload.Loads <= MostSteelRows;
        if (job.Candidates is null && !isSteel)
        {
            return;
        }

        using ResultSet results = ResultSet.Open(folder.Path);
        string[] parameters = [.. job.Variants.Parameters.Select(parameter => parameter.Name)];
        List<ScheduleSheet> sheets = [Members(results, "results", "Members", parameters, !isSteel)];
        folder.Write("schedule.csv", stream => ScheduleCsv.Write(stream, sheets[0]));
        if (job.Candidates?.Analysis.Types is not null)
        {
            sheets.Add(Members(results, TypeTables.Types, "Types", parameters, true));
            folder.Write(TypesFile, stream => ScheduleCsv.Write(stream, sheets[1]));
            sheets.Add(new ScheduleSheet("Savings", Read(results, TypeTables.Savings)));
        }

        folder.Write("schedule.xlsx", stream => ScheduleWorkbook.WriteAsync(stream, sheets, stop).GetAwaiter().GetResult());
    }

    /// <summary>Puts what a detailer needs first, and leaves out columns that are empty.</summary>
    private static ScheduleSheet Members(ResultSet results, string table, string name, string[] parameters, bool areDesigns)
    {
        List<object?[]> rows = Read(results, table);
        string[] header = [.. rows[0].Cast<string>()];
        bool IsParameter(int column) => parameters.Contains(header[column]);
        int status = Array.IndexOf(header, "status");
        foreach (object?[] row in rows.Skip(1).Where(row => areDesigns && row[status] is not "ok"))
        {
            // The parameters of a miss must not be read as a design.
            Array.Clear(row, 1, parameters.Length);
        }

        int Rank(int column) => IsParameter(column) ? First.Length : header[column].Replace("result_", "") switch
        {
            var own when First.Contains(own) => Array.IndexOf(First, own),
            var own when Load.Contains(own) => First.Length + 2,
            "reason" => First.Length + 3,
            _ => First.Length + 1,
        };

        // A design passes if its status is ok. A required area may also be more than the code allows.
        string[] unwanted = areDesigns ? [.. Unwanted, Fields.Passes.Name] : Unwanted;
        int[] columns =
        [
            .. Enumerable.Range(0, header.Length)
                .Where(column => !unwanted.Contains(header[column]) && rows.Skip(1).Any(row => row[column] is not null))
                .OrderBy(Rank),
        ];
        return new ScheduleSheet(name, rows.ConvertAll(row => Array.ConvertAll(columns, column => row[column])));
    }

    private static List<object?[]> Read(ResultSet results, string table)
    {
        using DbDataReader reader = results.Query($"from {ResultSet.SqlName(table)}");
        List<object?[]> rows = [[.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)]];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => reader.GetValue(column) switch
            {
                DBNull => null,
                long whole => (double)whole,
                double number => Rounded(number),
                var other => other,
            })]);
        }

        return rows;
    }

    /// <summary>Five digits, and all of the whole part.</summary>
    private static double Rounded(double value) => Math.Abs(value) >= 1e5
        ? Math.Round(value)
        : double.Parse(value.ToString("G5", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
