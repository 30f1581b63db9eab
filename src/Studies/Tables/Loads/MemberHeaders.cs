using System.Text.RegularExpressions;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>Finds the columns that name a member, in forces or in member data.</summary>
internal static partial class MemberHeaders
{
    /// <summary>So many first rows may all be of one member, and the table still have others.</summary>
    private const int LongSample = 90;

    /// <summary>By the usual headers. A label may repeat on each storey.</summary>
    public static TableColumn[] Usual(IReadOnlyList<TableColumn> columns) =>
        Headings.First(columns, Headings.Members) switch
        {
            null => [],
            { Word: "COLUMN" or "BEAM" or "BRACE" or "PIER" or "STÜTZE" } label => WithStorey(label, columns),
            var member => [member],
        };

    /// <summary>A column such as <c>Mark</c> or <c>Column ID</c>, which counts where no usual one does.</summary>
    public static TableColumn? Label(IReadOnlyList<TableColumn> columns) => columns
        .Where(column => column.Unit is null or "-" && IsLabel(column.Word) && !NamesLoads(column))
        .OrderBy(column => column.Word.StartsWith("ELEM", StringComparison.Ordinal)).FirstOrDefault();

    public static bool IsLabel(string word) => LabelWord().IsMatch(word);

    /// <summary>An element's number is unique in the whole model, and needs no storey.</summary>
    public static TableColumn[] WithStorey(TableColumn label, IReadOnlyList<TableColumn> columns) =>
        Headings.First(columns, Headings.Storeys) is { } storey
            && !label.Word.StartsWith("ELEM", StringComparison.Ordinal)
            ? [storey, label]
            : [label];

    /// <summary>Whether most of its cells read like <c>ULS 1</c>, <c>CO12</c>, <c>Wind</c> or <c>max N</c>.</summary>
    public static bool NamesLoads(TableColumn column) =>
        2 * column.Sample.Count(cell => LoadName().IsMatch(cell.ToString())) > column.Sample.Length;

    /// <summary>
    /// One whose cells look like members: short marks, numbers that are more than a count of the rows, or any words
    /// that tell loads of one name apart.
    /// </summary>
    /// <param name="unread">The columns that give nothing.</param>
    /// <param name="name">The column that names the loads, if there is one.</param>
    public static TableColumn? LookAlike(IEnumerable<TableColumn> unread, TableColumn? name)
    {
        static bool Repeats(TableColumn? column) =>
            column is not null && column.Sample.Distinct().Count() < column.Sample.Length;
        bool NumbersMembers(TableColumn column) => (Repeats(column) || Repeats(name))
            && column.Sample.All(cell => cell.AnyNumber is > 0 and var number && double.IsInteger(number));
        bool TellsLoadsApart(TableColumn column) => name?.Sample.Length == column.Sample.Length
            && name.Sample.Zip(column.Sample).Distinct().Count() > name.Sample.Distinct().Count();
        bool NamesMembers(TableColumn column) => !NamesLoads(column)
            && (column.Sample.All(cell => Mark().IsMatch(cell.ToString())) || TellsLoadsApart(column));
        return unread.FirstOrDefault(column => column.Unit is null or "-"
            && (column.Sample.Length >= LongSample || column.Sample.Distinct().Count() > 1)
            && column.Word is not ("X" or "Y" or "Z" or "MX" or "NODE") && !Headings.Unused.Contains(column.Word)
            && (column.HoldsNumbers ? NumbersMembers(column) : NamesMembers(column)));
    }

    [GeneratedRegex(
        "^(MARK|LABEL|TAG|(MEMBER|MEMB|COLUMN|COL|BEAM|BRACE|BAR|ELEMENT|ELEM|FRAME|PIER|WALL|SPANDREL|STAB|STÜTZE"
        + "|STUETZE|BAUTEIL|POTEAU|BARRE|BARRA|PILAR|PILASTRO)(ID|NO|NR|N|NUM|NUMBER|NAME|MARK|LABEL|REF|TAG|BAY)?)$")]
    private static partial Regex LabelWord();

    [GeneratedRegex(
        "^(ULS|SLS|GZT|GZG|ELU|ELS|LC|LF|LK|CO|COMB|COMBO|COMBINATION|CASE|LOAD|MAX|MIN|[NM][YZ]?[ _,]?(MAX|MIN)"
        + @"|DEAD|LIVE|GRAVITY|WIND|SNOW|SCHNEE|SEISMIC|QUAKE|EARTHQUAKE|ERDBEBEN|FIRE)(?!\p{L})|\d\p{L}+ ?\+",
        RegexOptions.IgnoreCase)]
    private static partial Regex LoadName();

    [GeneratedRegex(@"^(\p{L}{1,2}|[\p{L} ._/-]{0,12}\d[\w./-]{0,12})$")]
    private static partial Regex Mark();
}
