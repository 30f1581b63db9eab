using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Loads;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>Reads the tables of loads that a job names.</summary>
/// <param name="files">Opens them.</param>
/// <param name="job">Its formulas spell the parameters of member data.</param>
/// <param name="parameters">The job's own.</param>
internal sealed class LoadFiles(TableFiles files, JobMap job, IReadOnlyList<Parameter> parameters) : LoadTableReader
{
    private const int MostNamesInMemory = 1 << 16;

    private MemberTable? _members;

    public override MemberData? ReadMemberData(JobNode loads, bool wantsLength)
    {
        TableOptions options = LoadOptions.Open(loads, "analysis.loads");
        _members = wantsLength || options.Find("member_data") is not null
            ? new(options, wantsLength, job, parameters, files)
            : null;
        return _members?.Data;
    }

    public override LoadTable Read(JobNode source, string key, IReadOnlyList<string> keys, bool summed)
    {
        var options = new LoadOptions(source, key, keys) { Lengths = _members?.Lengths };
        var loads = new StoredLoads(keys.Count, [], new Labels(int.MaxValue), new Labels(MostNamesInMemory));
        using var places = new StoredLoads(ColumnCases.Forces, loads.Sheets, loads.Members, loads.Names);
        (var report, bool lacksUnit) = (new LoadReport(options), false);
        foreach (Sheet sheet in files.Open(options.Table, sheets => Choose(sheets, options)))
        {
            if (loads.Sheets.Count > ushort.MaxValue)
            {
                throw new InputException(source.Place, key, $"the limit is {loads.Sheets.Count:N0} files and sheets.");
            }

            var reader = new SheetLoads(new Table(sheet, Header(sheet, options), files.Warn), options, loads, places, report);
            reader.Read();
            lacksUnit |= reader.LacksStationUnit;
        }

        options.Members.RefuseUnmatched();
        options.Cases.RefuseUnmatched();
        report.Tell((long)loads.Count + places.Count, loads.Members.Count, files);
        Dictionary<string, double> lengths = [];
        if (places.Count > 0)
        {
            var cases = new ColumnCases(places, loads, options, summed)
            {
                Supports = new MemberSupports(job, parameters, _members?.Data),
            };
            cases.Build(new MemberGroups(places.Count, places.Member), files);
            lengths = lacksUnit ? [] : cases.Lengths;
        }

        if (_members is null && options.Table.Find("member_data") is { } unused)
        {
            throw options.Table.Fault(unused, "member_data", "only 'loads' takes member data.");
        }

        _members?.Join(
            new MemberGroups(loads.Count, loads.Member),
            loads,
            name => lengths.TryGetValue(name, out double mm) ? mm : null,
            files.Note);
        return loads;
    }

    private static TableHeader Header(Sheet sheet, LoadOptions options)
    {
        string[] mapped = [.. options.Keys.Append(LoadOptions.Member).Append(LoadOptions.Name).SelectMany(options.Headers)
            .Select(header => TableColumn.Simplify(TableColumn.Split(header.Text).Name))];
        return TableHeader.Find(sheet, header =>
            Headings.IsKnown(header, options.Keys) || mapped.Contains(TableColumn.Simplify(TableColumn.Split(header).Name)));
    }

    /// <summary>
    /// Every sheet with loads, as leaving one out would be unsafe. But an export also holds other tables with forces, of which
    /// only those of columns, or else of members, are meant.
    /// </summary>
    private static Sheet[] Choose(Sheet[] sheets, LoadOptions options)
    {
        int Rank(Sheet sheet)
        {
            TableColumn[] columns;
            try
            {
                columns = Header(sheet, options).Columns;
            }
            catch (InputException)
            {
                return 0;
            }

            // A sheet's name is cut off after 31 characters.
            string title = TableColumn.Simplify($"{sheet.Top[0][0].Text} {sheet.Title}");
            bool Titled(params string[] words) => words.Any(word => title.Contains(word, StringComparison.Ordinal));
            bool Gives(TableColumn column, string key) => Headings.UnitAfter(key, column.Header) is not null
                || options.Headers(key).Any(header => TableColumn.Simplify(TableColumn.Split(header.Text).Name) == column.Word);
            return Export.Of(columns) == Export.Plain ? columns.Any(column => options.Keys.Any(key => Gives(column, key))) ? 1 : 0
                : Titled("ELEMENTFORCESCOLUMNS", "MEMBERSINT") ? 4
                : Titled("ELEMENTFORCES", "COLUMNFORCES", "INTERNALF") ? 3
                : 2;
        }

        IGrouping<int, Sheet> best = sheets.GroupBy(Rank).MaxBy(group => group.Key)!;
        return best.Key > 0 ? [.. best] : [sheets.MaxBy(sheet => sheet.Top.Max(row => row.Filled))!];
    }
}
