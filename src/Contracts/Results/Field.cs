namespace GpuSections.Contracts.Results;

/// <summary>What a calculation sheet says of a result.</summary>
/// <param name="Name">Of its column. It ends in the unit, if there is one.</param>
/// <param name="Meaning">Plain text.</param>
/// <param name="Formula">Its symbol and how it follows, with subscripts and powers as in <c>l_{0}^{2}</c>.</param>
internal abstract record Term(string Name, string Meaning, string Formula)
{
    public ColumnType Type { get; init; }
}

/// <summary>A result column, declared once for its writers and its readers.</summary>
internal sealed record Field(string Name, string Meaning = "", string Formula = "") : Term(Name, Meaning, Formula)
{
    /// <summary>The term for both axes, if this is its column for one.</summary>
    public Term? Pair { get; init; }

    public static Field Text(string name, string meaning = "") => new(name, meaning) { Type = ColumnType.Text };

    public static Field Flag(string name, string meaning = "") => new(name, meaning) { Type = ColumnType.Flag };

    public static Field Integer(string name, string meaning = "") => new(name, meaning) { Type = ColumnType.Integer };
}
