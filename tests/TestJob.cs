using System.Data.Common;
using System.Globalization;
using System.Text;
using GpuSections.Structures.Registration;
using GpuSections.Studies.Binding;

namespace GpuSections.Tests;

/// <summary>Runs a job given as text, named job.yaml, through the whole engine in this process.</summary>
internal static class TestJob
{
    /// <summary>The rows of <c>results</c>, in order. <paramref name="files"/> are put beside the job.</summary>
    public static List<Row> Run(string yaml, params (string Name, string Text)[] files) => RunAll(yaml, files).Tables["results"];

    public static InputException Refusal(string yaml, params (string Name, string Text)[] files) =>
        Assert.Throws<InputException>(() => RunAll(yaml, files));

    /// <summary>Every table, and the warnings.</summary>
    public static JobOutcome RunAll(string yaml, params (string Name, string Text)[] files) =>
        RunAll(AnalysisKinds.Bind, yaml, files);

    public static JobOutcome RunAll(AnalysisBinder bind, string yaml, params (string Name, string Text)[] files) =>
        RunAll(bind, yaml, Array.ConvertAll(files, file => (file.Name, Encoding.UTF8.GetBytes(file.Text))));

    public static JobOutcome RunAll(AnalysisBinder bind, string yaml, (string Name, byte[] Content)[] files)
    {
        using var folder = new TempFolder();
        Array.ForEach(files, file => folder.Write(file.Name, file.Content));
        List<string> warnings = [];
        new Study(folder.Write("job.yaml", yaml), bind, warnings.Add).Run(folder["out"]);
        using ResultSet results = ResultSet.Open(folder["out"]);
        return new JobOutcome(results.Tables.ToDictionary(table => table, table => Rows(results, $"from \"{table}\"")), warnings);
    }

    public static List<Row> Query(string folder, string sql = "from results")
    {
        using ResultSet results = ResultSet.Open(folder);
        return Rows(results, sql);
    }

    private static List<Row> Rows(ResultSet results, string sql)
    {
        using DbDataReader reader = results.Query(sql);
        List<Row> rows = [];
        while (reader.Read())
        {
            rows.Add(new Row(Enumerable.Range(0, reader.FieldCount)
                .ToDictionary(reader.GetName, column => reader.IsDBNull(column) ? null : reader.GetValue(column))));
        }

        return rows;
    }
}

internal sealed record JobOutcome(Dictionary<string, List<Row>> Tables, List<string> Warnings);

/// <summary>One result row, by column name.</summary>
internal sealed class Row(Dictionary<string, object> cells)
{
    public IReadOnlyDictionary<string, object> Cells => cells;

    public string Status => Text("status");

    public string Reason => Text("reason");

    /// <summary>A number. A null fails the test, with the whole row in the message.</summary>
    public double this[string column] => Convert.ToDouble(NotNull(column), CultureInfo.InvariantCulture);

    public bool Flag(string column) => (bool)NotNull(column);

    public string Text(string column) => (string)cells[column];

    public bool IsNull(string column) => cells[column] is null;

    public override string ToString() => string.Join(", ", cells.Select(cell => $"{cell.Key}={cell.Value}"));

    private object NotNull(string column) => cells[column] ?? throw new InvalidOperationException($"{column} is null in: {this}");
}
