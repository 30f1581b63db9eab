using GpuSections.Contracts.Jobs;
using GpuSections.Contracts.Results;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Optimise;
using GpuSections.Studies.Results.Parts;
using GpuSections.Studies.SectionTypes;

namespace GpuSections.Studies.Reports.Rows;

/// <summary>Finds the row for a calculation sheet: the one that governs a variant, a member, or both.</summary>
internal static class SheetRow
{
    /// <summary>The column that a row has if it shows a member with its section type. No job can use this name.</summary>
    public static readonly Field Type = Field.Integer("#type");

    public static ResultRow Find(ResultSet set, long? variant, ReportOptions options)
    {
        var all = new ResultTable(set);
        string ofMember = options.Member is { } member ? OfMember(all, member) : "true";
        string ofBoth = variant is null ? ofMember : $"variant = {variant} and {ofMember}";
        ResultRow? own = Governing(new ResultTable(set, conditions: options.Where), ofBoth);

        // The type is what gets built, so the member's own best is shown only if its variant is named.
        if ((own is null || variant is null) && set.Tables.Contains(TypeTables.Types) && !NeedsResults(set, options)
            && Governing(new ResultTable(set, TypeTables.Types, options.Where), ofBoth) is { } typed)
        {
            return WithMemberData(typed, all.Rows(typed.Member is null ? "true" : OfMember(all, typed.Member), 1)[0]);
        }

        return own ?? throw Missing(set, all, variant, options);
    }

    private static string OfMember(ResultTable table, string member)
    {
        string column = ResultSet.SqlName(table.Result(Fields.Member)?.Name ?? "");
        string sql = $"{column} = {ResultSet.SqlText(member)}";
        if (table.Result(Fields.Member) is not null && table.Rows(sql, 1).Count > 0)
        {
            return sql;
        }

        string[] names = table.Result(Fields.Member) is null ? [] : [.. table
            .Read($"select distinct {column} from {table.Source} order by 1 limit 10000").Select(row => row[0]).OfType<string>()];
        throw new InputException($"--member: there is no row of '{member}'. "
            + (names.Length > 0 ? Spelling.Hint(member, names) : "These results name no members: use --variant."));
    }

    /// <summary>Whether a condition reads member data, which the table of types lacks.</summary>
    private static bool NeedsResults(ResultSet set, ReportOptions options)
    {
        try
        {
            _ = new ResultTable(set, TypeTables.Types, options.Where);
            return false;
        }
        catch (InputException)
        {
            return true;
        }
    }

    private static ResultRow? Governing(ResultTable table, string where) =>
        table.Read($"select {ResultTable.Id} from {table.Source} where {where} "
            + $"order by {table.Severity(table.Result(Fields.My))} desc, {ResultTable.Id} limit 1") is [[var id]]
            ? table.Rows($"{where} and {ResultTable.Id} = {id}")[0]
            : null;

    /// <summary>The member's row of <c>results</c>, with all that its type changes.</summary>
    private static ResultRow WithMemberData(ResultRow typed, ResultRow own)
    {
        bool IsOfType(string name) => typed.Table.Position(name) >= 0
            && name != typed.Table.Result(TypeTables.Type)!.Name && name != typed.Table.Result(TypeTables.Exact)!.Name;
        return new ResultRow(
            new TableColumns([.. own.Table.Columns, new StoredColumn(Type.Name, Type.Type)]),
            [.. own.Table.Columns.Select(column => (IsOfType(column.Name) ? typed : own).Cell(column.Name)),
                typed.Result(TypeTables.Type), own.Id]);
    }

    private static InputException Missing(ResultSet set, ResultTable all, long? variant, ReportOptions options)
    {
        string conditions = string.Join(" and ", options.Where.Concat(options.Member is { } name ? [$"member={name}"] : []));
        if (variant is null)
        {
            return new InputException($"--where: no row has {conditions}.");
        }

        // The chunks of an optimisation count members, and its variants are the candidates.
        long count = set.Manifest.Chunks.Variants;
        string why = all.Result(CandidateFields.Minimised) is not null
                ? "The variants of an optimisation are its candidates. Leave it out, and name a member with --member."
            : variant < 0 || variant >= count
                ? count == 1 ? "The job has only variant 0." : $"The job's variants are numbered from 0 to {count - 1}."
            : conditions != "" && all.Rows($"variant = {variant}", 1).Count > 0 ? $"None of its rows has {conditions}."
            : set.IsComplete ? "The job's 'where' has dropped it, or it is not among the rows that were kept."
            : "It may not be computed yet.";
        return new InputException($"--variant: there is no row of variant {variant}. {why}");
    }
}
