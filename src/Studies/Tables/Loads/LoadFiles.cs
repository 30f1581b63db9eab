using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Members;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Settings;
using GpuSections.Studies.Tables.Loads.Members;
using GpuSections.Studies.Tables.Loads.Storage;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>
/// Reads the tables of loads that a job names. <paramref name="parameters"/> are those beside the member data.
/// </summary>
internal sealed class LoadFiles(TableFiles files, JobMap job, IReadOnlyList<Parameter> parameters) : LoadTableReader
{
    private MemberTable? _members;

    public override MemberData? ReadMemberData(JobNode loads, bool wantsLength)
    {
        _members = new MemberTable(LoadOptions.Open(loads, "analysis.loads"), wantsLength, job, parameters, files);
        return _members.Data;
    }

    public override LoadTable Read(JobNode source, string key, IReadOnlyList<string> keys, bool summed)
    {
        var options = new LoadOptions(source, key, keys) { Lengths = _members?.Lengths };
        RefuseIdleKeys(options, summed);
        using var stores = new LoadStores(options);
        StoredLoads loads = stores.Loads;
        var report = new LoadReport(options);
        bool lacksUnit = false;
        foreach (Table table in new LoadSheets(options, files).Tables())
        {
            if (loads.Sheets.Count > ushort.MaxValue)
            {
                throw new InputException(source.Place, key, $"the limit is {loads.Sheets.Count:N0} files and sheets.");
            }

            var reader = new SheetLoads(table, options, stores, report);
            reader.Read();
            lacksUnit |= reader.LacksStationUnit;
        }

        options.Members.RefuseUnmatched();
        options.Cases.RefuseUnmatched();
        report.Tell(stores.Count, loads.Members.Count, files);
        loads.Doubt = report.SignDoubt;
        stores.CrossEnvelopes(files.Warn);
        Dictionary<string, double> spans = stores.Places.Count > 0 ? MakeColumns(stores, options, summed) : [];
        if (_members?.Data is not null)
        {
            var groups = new MemberGroups(loads.Count, loads.Member);
            _members.Join(
                [.. Enumerable.Range(0, groups.Count)
                    .Select(each => (groups.Name(each), loads.PlaceOf(groups.Row(each, 0))))],
                lacksUnit ? [] : spans);
        }

        return loads;
    }

    private void RefuseIdleKeys(LoadOptions options, bool summed)
    {
        foreach (string key in (Key[])[LoadOptions.MemberDataKey, LoadOptions.ModelKey])
        {
            if (_members is null && options.Table.Find(key) is { } unused)
            {
                throw options.Table.Fault(unused, key, "only 'loads' takes member data.");
            }
        }

        if (summed && options.CrossesEnvelopes)
        {
            throw options.Table.Fault(
                options.Table.Find("envelopes")!, "envelopes",
                "'actions' adds up single cases, and cannot take crossed ones.");
        }
    }

    /// <summary>Returns the distance from each member's first station to its last.</summary>
    private Dictionary<string, double> MakeColumns(LoadStores stores, LoadOptions options, bool summed)
    {
        var cases = new StationReducer(stores.Places, stores.Loads, options, summed)
        {
            Supports = new MemberSupports(job, parameters, _members?.Data),
            GivenLength = member => _members?.GivenLength(member),
        };
        cases.Build(new MemberGroups(stores.Places.Count, stores.Places.Member), files);
        return cases.Lengths;
    }
}
