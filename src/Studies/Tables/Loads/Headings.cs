using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Loads.Exports;

namespace GpuSections.Studies.Tables.Loads;

/// <summary>The names under which tables of forces give their columns. In each list, the first that is found counts.</summary>
internal static partial class Headings
{
    public static string[] Members { get; } =
    [
        "MEMBER", "MEMBERNO", "MEMBERID", "MEMBERNAME", "STAB", "STABNR", "FRAME", "COLUMN", "BEAM", "BRACE", "PIER", "BAR",
        "STÜTZE", "BAUTEIL", "UNIQUENAME", "ELEMENT",
    ];

    public static string[] Storeys { get; } = ["STORY", "STOREY", "LEVEL", "FLOOR", "GESCHOSS"];

    public static string[] Cases { get; } =
    [
        "OUTPUTCASE", "LOADCASECOMBO", "CASE", "COMBINATION", "LOADCOMBINATION", "COMBO", "LOADCASE", "LOAD", "LC", "KOMBINATION",
        "LASTFALL", "COMB",
    ];

    public static string[] Stations { get; } = ["STATION", "DX", "LOCATIONX", "STELLEX", "SECTIONAT", "X"];

    /// <summary>These give a station only with a unit of length, since a plain number there may be anything.</summary>
    public static string[] Distances { get; } = ["LOC", "LOCATION", "POSITION", "DIST", "DISTANCE"];

    /// <summary>These may give a place in words, such as Top and Bottom.</summary>
    public static string[] Positions { get; } =
    [
        "LOCATION", "LOC", "POSITION", "POS", "PART", "END", "STATION", "SECTION", "PLACE", "POINT", "STELLE", "LAGE",
        "ORT",
    ];

    public static string[] Lengths { get; } =
    [
        "MemberLength", "ColumnLength", "LengthL", "Length", "Stablänge", "LängeL", "Länge", "Laenge", "LongueurL",
        "Longueur",
    ];

    public static string[] Places { get; } = ["NODE", "NO", "NR", "ID", "POS", "X", "Y", "Z"];

    /// <summary>Shear forces and torsion, which no analysis takes.</summary>
    public static string[] Unused { get; } = ["V", "VY", "VZ", "V2", "V3", "Q", "T", "MT"];

    /// <summary>Whether a table of forces may have this header.</summary>
    public static bool IsKnown(string header, IReadOnlyList<string> keys)
    {
        bool Gives(string key, string word) => UnitAfter(word, header) is { } unit
            && (unit == "" || (Units.IsKnown(unit) && (unit[0] is '[' or '(' || Units.Factor(key, unit) is not null)));
        string word = TableColumn.Simplify(header);
        return keys.Any(key => Gives(key, key)) || Export.ForceNames.Any(force => Gives(force.Key, force.Word))
            || Members.Concat(Cases).Append("NAME").Contains(word) || MemberHeaders.IsLabel(word);
    }

    /// <summary>Whether a column has one of these words.</summary>
    public static bool Has(this IEnumerable<TableColumn> columns, params string[] words) =>
        columns.Any(column => words.Contains(column.Word));

    /// <summary>Whether a header is this symbol, with or without a unit.</summary>
    public static bool HasQuantity(this IEnumerable<TableColumn> columns, string symbol) =>
        columns.Any(column => UnitAfter(symbol, column.Header) is not null);

    /// <summary>
    /// The column with the first of these words that any has. One with a unit holds a quantity, and no name.
    /// </summary>
    public static TableColumn? First(IReadOnlyList<TableColumn> columns, params string[] words) => words
        .SelectMany(word => columns.Where(column => column.Word == word
            && (column.Unit is null or "-" || !Units.IsKnown(column.Unit))))
        .FirstOrDefault();

    /// <summary>
    /// The unit of a column that gives a member's length, as in <c>length_mm</c> or <c>Length in m</c>. Empty if it
    /// names none, and null for any other column.
    /// </summary>
    public static string? UnitOfLength(TableColumn column) => column.Word == "LENGTH" ? column.Unit ?? ""
        : Lengths.SelectMany(word => new[] { UnitAfter(word, column.Header), UnitAfter(word, column.FullHeader) })
            .FirstOrDefault(unit => unit is not null && Units.ToMillimetres(unit) is not null);

    /// <summary>Whether an unknown header looks like that of a force or moment.</summary>
    public static bool LooksLikeLoad(TableColumn column) => Symbol().IsMatch(column.Name)
        || (Units.ToNative(column.Unit ?? "?")?.Name is "kN" or "kNm" or "kN/m");

    /// <summary>What follows the key in a header such as <c>M_y,Ed [kNm]</c>, or null if the header is not of this key.</summary>
    public static string? UnitAfter(string key, string header)
    {
        string? rest = After(key.Replace("_", "", StringComparison.Ordinal), Tidy(header));
        rest = rest is null ? null
            : (After("Ed", rest) ?? After("Sd", rest) ?? (rest.Contains("daN") ? null : After("d", rest)) ?? rest);

        // FEM-Design marks local axes with a prime.
        rest = rest?.TrimStart('\'', '′', '’');
        if (rest is null or [not (' ' or '_' or '[' or '(' or '/' or ','), ..])
        {
            return null;
        }

        rest = rest.TrimStart(' ', '_', '/', ',');
        return rest.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? rest[3..] : rest;
    }

    private static string Tidy(string header) => AxisLast().Replace(PrincipalAxis().Replace(header, ""), "M$1");

    private static string? After(string word, string text)
    {
        foreach (char letter in word)
        {
            // A hyphen may part the words of a long name, as in Moment-y.
            bool isHyphen = word.Length > 2 && text is ['-', _, ..] && letter != word[0];
            text = isHyphen ? text[1..] : text.TrimStart(' ', '_', ',');
            if (text.Length == 0 || char.ToUpperInvariant(text[0]) != char.ToUpperInvariant(letter))
            {
                return null;
            }

            text = text[1..];
        }

        return text;
    }

    /// <summary>RFEM names both kinds of axes, as in <c>M_y / M_u</c>.</summary>
    [GeneratedRegex(@" ?/ ?[MV][_ ]?[uv]\b", RegexOptions.IgnoreCase)]
    private static partial Regex PrincipalAxis();

    /// <summary>The Eurocodes also write <c>M_Ed,y</c>.</summary>
    [GeneratedRegex(@"^M[_ ,]?[ES]?d[_ ,]*([yz])(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex AxisLast();

    [GeneratedRegex(@"^([NMHFPq]([xyzu]|[^\p{L}]|$)|(?i:axial|normal|moment|bending))")]
    private static partial Regex Symbol();
}
