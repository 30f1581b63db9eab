using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Studies.Variants;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>A job's <c>member_data</c>, and the lengths that stations give: one row a member, one parameter a column.</summary>
internal sealed class MemberTable
{
    private const string Length = "length";

    private readonly List<Parameter> _parameters = [];
    private readonly Dictionary<string, double[]> _rows = [];
    private readonly TableOptions _loads;
    private readonly bool _wantsLength;
    private readonly string _lengthKey;
    private string? _file;

    public MemberTable(TableOptions loads, bool wantsLength, JobMap job, IReadOnlyList<Parameter> own, TableFiles files)
    {
        (_loads, _wantsLength) = (loads, wantsLength);
        _lengthKey = (job.Find("analysis") as JobMap)?.Find("column") is JobMap ? "analysis.column.length" : "analysis.length";
        if (loads.Find("member_data") is { } source)
        {
            var options = new TableOptions(source, $"{loads.Key}.member_data", "member");
            var names =
                new ParameterNames(job, own.Select(parameter => parameter.Name), [Length, .. MemberColumns.Names]);
            _file = ParameterTable.Open(files, options, table => Read(table, options, names, files.Note));
        }

        if (wantsLength && !_parameters.Exists(parameter => parameter.Name == Length))
        {
            _parameters.Add(new Parameter(Length, loads.Place));
            Lengths = [];
        }

        VariantSpace.RefuseBadParameters([.. own, .. _parameters]);
        Data = new MemberData(_parameters, _rows, loads.Place);
    }

    public MemberData Data { get; }

    /// <summary>For a column of the loads to fill. Null if the job or the member data has the lengths.</summary>
    public Dictionary<string, double>? Lengths { get; }

    /// <summary>Gives each member of the loads a whole row, with the length of its stations if it has no other.</summary>
    public void Join(MemberGroups members, LoadTable loads, Func<string, double?> lengthOf, Action<string> note)
    {
        int length = _wantsLength ? _parameters.FindIndex(parameter => parameter.Name == Length) : -1, measured = 0;
        int[] unlisted = [.. Enumerable.Range(0, _file is null ? 0 : members.Count)
            .Where(each => !_rows.ContainsKey(members.Name(each) ?? ""))];
        if (unlisted is [var first, ..])
        {
            throw new InputException(loads.PlaceOf(members.Row(first, 0)), "member", members.Name(first) is not { } name
                ? $"this load names no member, so {_file} has no data for it."
                : $"{_file} has no row for {Listing.Of(unlisted.Select(members.Name))}. Add what is missing, or choose the "
                    + $"members under 'members'. {Spelling.Hint(name, _rows.Keys)}");
        }

        for (int member = 0; member < members.Count; member++)
        {
            string name = members.Name(member) ?? "";
            double[] given = _rows.GetValueOrDefault(name, []);
            double[] values = _rows[name] = [.. given, .. Enumerable.Repeat(double.NaN, _parameters.Count - given.Length)];
            if (Lengths?.TryGetValue(name, out double listed) == true)
            {
                values[length] = listed;
            }
            else if (length >= 0 && double.IsNaN(values[length]) && _parameters[length].Texts is null)
            {
                measured++;
                values[length] = lengthOf(name) ?? throw new InputException(
                    _loads.Place,
                    _lengthKey,
                    $"this key is missing, and {loads.PlaceOf(members.Row(member, 0))} has no stations with a unit that would "
                    + $"give {(name == "" ? "it" : $"the length of '{name}'")}. "
                    + "Give it in the job, under 'member_data', or in a column 'length' of loads without stations.");
            }
        }

        if (measured > 0)
        {
            note($"{_loads.Key}: the length of {Listing.Count(measured, "member")} runs from the first station to the last. "
                + "Where stations end at the faces of beams, that is the clear length.");
        }
    }

    private string Read(Table table, TableOptions options, ParameterNames names, Action<string> note)
    {
        TableColumn Named(JobScalar header) =>
            table.Columns.FirstOrDefault(column => column.Word == TableColumn.Simplify(header.Text))
            ?? throw options.Fault(header, "member", $"{table.HeaderPlace} has no column '{header.Text}'. "
                + Spelling.Hint(header.Text, table.Columns.Select(column => column.Name)));
        TableColumn[] labels = options.Words("member") is [_, ..] headers ? Array.ConvertAll(headers, Named)
            : LoadColumns.FindMember(table.Columns) is [_, ..] found ? found
            : table.Columns.FirstOrDefault(column => column.Word is "NAME" or "ID") is { } name ? [name]
            : throw table.Fault(
                table.Header.Line, "", "no column names the member. Call it 'member', or write {file: ..., member: HEADER}.");
        ParameterTable read = ParameterTable.Read(table, options, names, labels, note);
        int[] keys = [.. labels.Select(label => table.Columns.ToList().IndexOf(label))];
        int[] others = [.. Enumerable.Range(0, table.Columns.Count).Except(keys)];
        _parameters.AddRange(others.Select(column => read.Parameters[column]));
        for (int row = 0; row < read.Lines.Length; row++)
        {
            string member = string.Join('/', keys.Select(key => read.Values[key][row] is >= 0 and var text
                ? read.Parameters[key].Texts![(int)text]
                : throw table.Fault(read.Lines[row], table.Columns[key].Header, "this row names no member.")));
            if (!_rows.TryAdd(member, [.. others.Select(column => read.Values[column][row])]))
            {
                throw table.Fault(read.Lines[row], labels[^1].Header, $"'{member}' already has a row above.");
            }
        }

        note($"{table.Sheet.File}: data of {Listing.Count(_rows.Count, "member")}, as the parameters "
            + $"{Listing.Of(_parameters.Select(parameter => parameter.Name))}.");
        return table.Sheet.File;
    }
}
