namespace GpuSections.Contracts.Results;

internal enum ColumnType
{
    Number,
    Integer,
    Flag,
    Text,
}

/// <summary>One column of an analysis.</summary>
/// <param name="Field">What it holds.</param>
/// <param name="Slot">Its position among the text columns, or among all others.</param>
/// <param name="Yields">A parameter may take this name; the column then gets the prefix <c>result_</c>.</param>
/// <param name="Headline">Shown in the short table that closes a run.</param>
internal sealed record ResultColumn(Field Field, int Slot, bool Yields, bool Headline)
{
    public string Name => Field.Name;

    public ColumnType Type { get; } = Field.Type;
}

/// <summary>
/// The columns that an analysis fills in one table. The engine puts <c>variant</c>, the parameters, <c>load</c>,
/// <c>status</c> and <c>reason</c> in front of them.
/// </summary>
internal sealed class TableSchema(string name)
{
    private readonly List<ResultColumn> _columns = [];

    public string Name { get; } = name;

    public IReadOnlyList<ResultColumn> Columns => _columns;

    public ResultColumn Add(Field field, bool headline = false, bool yields = false)
    {
        int slot = _columns.Count(other => (other.Type == ColumnType.Text) == (field.Type == ColumnType.Text));
        _columns.Add(new ResultColumn(field, slot, yields, headline));
        return _columns[^1];
    }

    /// <summary>A column that several writers may fill. It yields its name.</summary>
    public ResultColumn Share(Field field, bool headline = false) => Find(field) ?? Add(field, headline, yields: true);

    // These are for columns that no sheet explains and no reader asks for.
    public ResultColumn Number(string name, bool headline = false, bool yields = false) =>
        Add(new Field(name), headline, yields);

    public ResultColumn Integer(string name, bool headline = false, bool yields = false) =>
        Add(Field.Integer(name), headline, yields);

    public ResultColumn Flag(string name, bool headline = false, bool yields = false) =>
        Add(Field.Flag(name), headline, yields);

    public ResultColumn Text(string name, bool headline = false, bool yields = false) =>
        Add(Field.Text(name), headline, yields);

    public ResultColumn? Find(Field field) => Find(field.Name);

    /// <summary>For a name that a user gives.</summary>
    public ResultColumn? Find(string name) => _columns.Find(column => column.Name == name);

    /// <summary>A schema in which these columns are valid too, and to which more may be added.</summary>
    public TableSchema Copy()
    {
        var copy = new TableSchema(Name);
        copy._columns.AddRange(_columns);
        return copy;
    }
}
