using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using Parquet;

namespace GpuSections.Studies.Results;

/// <summary>
/// What a closing summary needs to know of some rows of <c>results</c>. Each part carries its own in its footer, so a
/// resumed run adds them up without reading rows.
/// </summary>
internal sealed class Tally
{
    public const string MetadataKey = "gpusections.tally";

    private static readonly int StatusCount = TableLayout.StatusNames.Length;

    private readonly long[] _rows = new long[StatusCount];

    public ReasonCounts Reasons { get; } = new();

    /// <summary>The first rows, as <see cref="Preview"/> shows them.</summary>
    public List<string[]> FirstRows { get; } = [];

    /// <summary>The rows that are <c>ok</c> and do not pass. Null if the analysis checks nothing.</summary>
    public long? Failing { get; private set; }

    public long Total => _rows.Sum();

    public long this[RowStatus status] => _rows[(int)status];

    /// <summary>Null if the part is damaged.</summary>
    public static Tally? ReadFrom(string part)
    {
        using FileStream file = File.OpenRead(part);
        return ReadFrom(file);
    }

    public static Tally? ReadFrom(Stream file)
    {
        try
        {
            JsonNode json = JsonNode.Parse(ParquetReader.CreateAsync(file).GetAwaiter().GetResult().CustomMetadata[MetadataKey])!;
            var tally = new Tally();
            TableLayout.StatusNames.Select(status => (long)json["rows"]![status]!).ToArray().CopyTo(tally._rows, 0);
            tally.Failing = (long?)json["failing"];
            foreach (JsonNode? reason in json["reasons"]!.AsArray())
            {
                RowStatus status = TableLayout.StatusNamed((string?)reason!["status"]);
                tally.Reasons.Add(status, (string)reason["example"]!, (long)reason["rows"]!);
            }

            tally.FirstRows.AddRange(
                json["first_rows"]!.AsArray().Select(row => row!.AsArray().Select(cell => (string)cell!).ToArray()));
            return tally;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library answers a damaged file with any kind of exception.
            return null;
        }
    }

    public void Add(ResultRows rows)
    {
        ReadOnlySpan<int> statuses = MemoryMarshal.Cast<RowStatus, int>(rows.Statuses);
        for (int status = 0; status < StatusCount; status++)
        {
            _rows[status] += statuses.Count(status);
        }

        if (rows.Schema.Find(Fields.Passes) is { Type: ColumnType.Flag } passes)
        {
            // Only a row that is ok can pass.
            Failing = (Failing ?? 0) + statuses.Count((int)RowStatus.Ok) - Passing(rows.Numbers(passes).Span);
        }

        // An infeasible row is an answer, and there may be millions of them.
        if (statuses.ContainsAnyExcept((int)RowStatus.Ok, (int)RowStatus.Infeasible))
        {
            for (int row = 0; row < rows.Count; row++)
            {
                if (rows.Statuses[row] is not (RowStatus.Ok or RowStatus.Infeasible))
                {
                    Reasons.Add(rows.Statuses[row], rows.Reasons[row] ?? "no reason is given.", 1);
                }
            }
        }
    }

    /// <summary>Adds rows that come after those counted so far.</summary>
    public void Add(Tally later)
    {
        for (int status = 0; status < StatusCount; status++)
        {
            _rows[status] += later._rows[status];
        }

        Failing = later.Failing is { } more ? (Failing ?? 0) + more : Failing;
        foreach (Reason reason in later.Reasons.Commonest)
        {
            Reasons.Add(reason.Status, reason.Example, reason.Count);
        }

        FirstRows.AddRange(later.FirstRows.Take(Preview.Rows - FirstRows.Count));
    }

    public string ToJson() => new JsonObject
    {
        ["rows"] =
            new JsonObject(TableLayout.StatusNames.Select((name, status) => KeyValuePair.Create(name, (JsonNode?)_rows[status]))),
        ["failing"] = Failing,
        ["reasons"] = new JsonArray([.. Reasons.Commonest.Select(reason => new JsonObject
        {
            ["status"] = TableLayout.StatusNames[(int)reason.Status],
            ["example"] = reason.Example,
            ["rows"] = reason.Count,
        })]),
        ["first_rows"] = new JsonArray([.. FirstRows.Select(row => new JsonArray([.. row.Select(cell => (JsonNode)cell)]))]),
    }.ToJsonString();

    // Counted as integers, which is vectorised.
    private static int Passing(ReadOnlySpan<double> flags) =>
        MemoryMarshal.Cast<double, long>(flags).Count(BitConverter.DoubleToInt64Bits(1));
}
