using System.Data.Common;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Studies.Results;
using GpuSections.Studies.Sampling;
using static GpuSections.ResultSet;

namespace GpuSections.Studies.Statistics;

/// <summary>
/// The samples of one point of the sweep under one load. The names are null where they do not tell groups apart.
/// </summary>
internal readonly record struct SampleGroup(long Point, string? Member, string? Load);

/// <summary>
/// Makes the view <c>cases</c> of a complete result set, with one row for each sample of each <see
/// cref="SampleGroup"/>: its <c>point</c>, <c>member</c>, <c>load</c> and <c>weight</c>, whether it has <c>failed</c>
/// or is <c>unanswered</c>, its variables <c>x0</c>, <c>x1</c> and so on, and the results <c>y0</c>, <c>y1</c> and so
/// on.
/// </summary>
internal sealed class SampleCases
{
    public const string Group = "point, member, load";

    private const string WorstRows = """
        from sampled qualify row_number() over (
            partition by variant, member, load
            order by failed desc, unanswered desc, severity desc nulls last, place) = 1
        """;

    private readonly ResultSet _set;
    private readonly RandomSettings _random;
    private readonly TableLayout _layout;

    public SampleCases(ResultSet set, RandomSettings random, TableLayout layout)
    {
        (_set, _random, _layout) = (set, random, layout);
        Results = random.Results(layout.Schema);

        // One thread adds in one order, so every run writes the same bytes. What exceeds the memory goes to disk.
        Execute("set threads = 1; set memory_limit = '200MB'");

        // A name that changes from sample to sample, as that of a governing combination does, must not split them.
        string member = Stored(Fields.Member) ?? "null::varchar";
        (string Member, string Load)[] groupings =
            [(member, "load"), (member, "null::varchar"), ("null::varchar", "null::varchar")];
        foreach ((string Member, string Load) names in groupings)
        {
            Execute($"create or replace temp view sampled as {Rows(names.Member, names.Load)}");
            if (Inspect() is (true, bool hasOneRowEach))
            {
                Execute($"create temp view cases as {(hasOneRowEach ? "from sampled" : WorstRows)}");
                break;
            }

            PoolsLoads = true;
        }

        Groups = Read(
            $"select {Group} from cases group by all order by point, min(place), member, load", (group, _) => group);
    }

    public IReadOnlyList<ResultColumn> Results { get; }

    /// <summary>In the order of the sweep and of the loads.</summary>
    public IReadOnlyList<SampleGroup> Groups { get; }

    /// <summary>Whether a group holds all loads of a member, since their names differ from sample to sample.</summary>
    public bool PoolsLoads { get; }

    /// <summary>For a query whose first three columns are the <see cref="Group"/>.</summary>
    public List<T> Read<T>(string sql, Func<SampleGroup, DbDataReader, T> read)
    {
        List<T> all = [];
        using DbDataReader rows = Query(sql);
        while (rows.Read())
        {
            all.Add(read(new SampleGroup(rows.GetInt64(0), rows.TextOrNull(1), rows.TextOrNull(2)), rows));
        }

        return all;
    }

    public DbDataReader Query(string sql) => _set.Query(sql);

    private void Execute(string sql) => _set.Query(sql).Dispose();

    private string? Stored(Field field) =>
        _layout.Schema.Find(field) is null ? null : SqlName(_layout.StoredName(field.Name));

    /// <summary>An infeasible row is an answer: the member fails.</summary>
    private string Rows(string member, string load)
    {
        IEnumerable<string> variables =
            _random.Variables.Select((each, index) => $", {SqlName(each.Parameter.Name)} as x{index}");
        IEnumerable<string> results = Results.Select((each, index) => $", {Stored(each.Field)} as y{index}");
        string numbered = _set.Numbered(_set.Manifest.Tables[0], "#place");
        return $"""
            select variant, variant // {_random.Samples} as point, {member} as member, {load} as load,
                weight, "#place" as place,
                status = 'infeasible' or (status = 'ok' and {Stored(Fields.Passes) ?? "true"} is not true) as failed,
                status not in ('ok', 'infeasible') as unanswered, {Stored(Fields.Utilisation) ?? "0"} as severity
                {string.Concat(variables.Concat(results))}
            from ({numbered})
            """;
    }

    /// <summary>Whether every group has all samples of its point, and whether it has one row for each.</summary>
    private (bool IsWhole, bool HasOneRowEach) Inspect()
    {
        using DbDataReader row = _set.Query($"""
            select coalesce(bool_and(samples = of_point), true), coalesce(bool_and(samples = size), true)
            from (select {Group}, count(distinct variant) as samples, count(*) as size from sampled group by all)
            join (select point, count(distinct variant) as of_point from sampled group by all) using (point)
            """);
        row.Read();
        return (row.GetBoolean(0), row.GetBoolean(1));
    }
}
