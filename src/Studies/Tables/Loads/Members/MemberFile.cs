using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Studies.Tables.Loads.Members;

/// <summary>The table under <c>member_data</c>: one row a member, one parameter a column.</summary>
internal sealed class MemberFile
{
    private readonly Table _table;
    private readonly ParameterTable _read;
    private readonly TableColumn[] _labels;
    private readonly Dictionary<string, int> _rows = [];
    private readonly Dictionary<TableColumn, MemberValues> _columns = [];

    public MemberFile(Table table, TableOptions options, ParameterNames names, Action<string> note)
    {
        TableColumn? mark = MemberHeaders.Label(table.Columns);
        _table = table;
        _labels = FindLabels(table, options, mark);
        _read = ParameterTable.Read(table, options, names, _labels, note);

        // Loads may name a member by its storey and mark, where this table has a unique name too, or the mark alone.
        TableColumn[] placed = mark is null ? [] : MemberHeaders.WithStorey(mark, table.Columns);
        bool marksMayRepeat =
            placed.Length > 1 && _labels is [var only] && only == mark && options.Find("member") is null;
        AddNames(marksMayRepeat ? placed : _labels);
        AddOtherNames(marksMayRepeat ? _labels : placed.Length > 1 ? placed : []);
        foreach ((int index, TableColumn column) in table.Columns.Index().Where(each => !_labels.Contains(each.Item)))
        {
            double[] values = _read.Values[index];
            _columns[column] = new(
                _read.Parameters[index], member => _rows.TryGetValue(member, out int row) ? values[row] : double.NaN);
        }

        note($"{File}: data of {Listing.Count(_read.Lines.Length, "member")}, as the parameters "
            + $"{Listing.Of(Columns.Select(column => column.Name))}.");
    }

    public string File => _table.Sheet.File;

    public IEnumerable<MemberValues> Columns => _columns.Values;

    public IReadOnlyCollection<string> Members => _rows.Keys;

    public bool Has(string member) => _rows.ContainsKey(member);

    /// <summary>For the message about a member that has no row.</summary>
    public string HowNamed() =>
        $"It names its members by {Listing.Of(_labels.Select(label => label.Name))}, which 'member' changes.";

    /// <summary>
    /// The lengths in mm from a column such as <c>length_mm</c>, and the parameter that it gives as it stands.
    /// </summary>
    public (MemberValues Length, MemberValues Source)? FindLength(string name)
    {
        if (_columns.Keys.FirstOrDefault(column => Headings.UnitOfLength(column) is not null) is not { } found)
        {
            return null;
        }

        // A unit in brackets has been converted already, except in a column of texts.
        MemberValues source = _columns[found];
        IReadOnlyList<string>? texts = source.Parameter.Texts;
        string unit = Headings.UnitOfLength(found)!;
        if ((unit == "" ? 1 : Units.ToMillimetres(unit)) is not { } factor)
        {
            return null;
        }

        string InMillimetres(string text) => CellNumber.Parse(text) switch
        {
            { IsNumber: false } => text,

            // With its unit it is no number, and so not taken for mm.
            { IsAmbiguous: true } => $"{text} {unit}",
            var number => Setting.Show(number.Smaller * factor),
        };
        Parameter parameter = source.Parameter with { Name = name, Texts = texts?.Select(InMillimetres).ToArray() };
        double toConvert = texts is null && found.Unit is null ? factor : 1;
        var length = new MemberValues(parameter, member => Units.Convert(source.Of(member), toConvert));
        return (length, source);
    }

    private static TableColumn[] FindLabels(Table table, TableOptions options, TableColumn? mark)
    {
        TableColumn Named(JobScalar header) =>
            table.Columns.FirstOrDefault(column => column.Word == TableColumn.Simplify(header.Text))
            ?? throw options.Fault(header, "member", $"{table.HeaderPlace} has no column '{header.Text}'. "
                + Spelling.Hint(header.Text, table.Columns.Select(column => column.Name)));
        return options.Words("member") is [_, ..] headers ? Array.ConvertAll(headers, Named)
            : MemberHeaders.Usual(table.Columns) is [_, ..] usual ? usual
            : (table.Columns.FirstOrDefault(column => column.Word is "NAME" or "ID") ?? mark) is { } name ? [name]
            : throw table.Fault(
                table.Header.Line, "",
                "no column names the member. Call it 'member', or write {file: ..., member: HEADER}.");
    }

    private void AddNames(TableColumn[] labels)
    {
        for (int row = 0; row < _read.Lines.Length; row++)
        {
            string member = string.Join('/', labels.Select(label =>
                Cell(label, row) ?? throw _table.Fault(_read.Lines[row], label.Header, "this row names no member.")));
            if (!_rows.TryAdd(member, row))
            {
                throw _table.Fault(_read.Lines[row], labels[^1].Header, $"'{member}' already has a row above.");
            }
        }
    }

    /// <summary>Only a name that tells one row counts.</summary>
    private void AddOtherNames(TableColumn[] labels)
    {
        foreach (IGrouping<string, int> named in Enumerable.Range(0, labels.Length > 0 ? _read.Lines.Length : 0)
            .GroupBy(row => string.Join('/', labels.Select(label => Cell(label, row))))
            .Where(rows => rows.Count() == 1))
        {
            _rows.TryAdd(named.Key, named.First());
        }
    }

    private string? Cell(TableColumn column, int row)
    {
        int index = _table.Columns.TakeWhile(each => each.Position < column.Position).Count();
        return MemberValues.Text(_read.Parameters[index], _read.Values[index][row]);
    }
}
