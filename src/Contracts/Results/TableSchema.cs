namespace GpuSections.Contracts.Results;

internal enum ColumnType
{
    Number,
    Integer,
    Flag,
    Text,
}

/// <summary>One column of an analysis.</summary>
/// <param name="Name">Ends in the unit, if there is one.</param>
/// <param name="Type">How it is stored.</param>
/// <param name="Slot">Its position among the text columns, or among all others.</param>
/// <param name="Yields">A parameter may take this name; the column then gets the prefix <c>result_</c>.</param>
/// <param name="Headline">Shown in the short table that closes a run.</param>
internal sealed record ResultColumn(string Name, ColumnType Type, int Slot, bool Yields, bool Headline);

/// <summary>
/// The columns that an analysis fills in one table. The engine puts <c>variant</c>, the parameters, <c>load</c>,
/// <c>status</c> and <c>reason</c> in front of them.
/// </summary>
internal sealed class TableSchema(string name)
{
    private readonly List<ResultColumn> _columns = [];

    public string Name { get; } = name;

    public IReadOnlyList<ResultColumn> Columns => _columns;

    public ResultColumn Number(string name, bool headline = false, bool yields = false) =>
        Add(name, ColumnType.Number, yields, headline);

    public ResultColumn Integer(string name, bool headline = false, bool yields = false) =>
        Add(name, ColumnType.Integer, yields, headline);

    public ResultColumn Flag(string name, bool headline = false, bool yields = false) =>
        Add(name, ColumnType.Flag, yields, headline);

    public ResultColumn Text(string name, bool headline = false, bool yields = false) =>
        Add(name, ColumnType.Text, yields, headline);

    public ResultColumn? Find(string name) => _columns.Find(column => column.Name == name);

    /// <summary>A schema in which these columns are valid too, and to which more may be added.</summary>
    public TableSchema Copy()
    {
        var copy = new TableSchema(Name);
        copy._columns.AddRange(_columns);
        return copy;
    }

    private ResultColumn Add(string name, ColumnType type, bool yields, bool headline)
    {
        int slot = _columns.Count(other => (other.Type == ColumnType.Text) == (type == ColumnType.Text));
        _columns.Add(new ResultColumn(name, type, slot, yields, headline));
        return _columns[^1];
    }
}
