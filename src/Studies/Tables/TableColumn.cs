using System.Text.RegularExpressions;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables;

/// <summary>A named column of a table.</summary>
/// <param name="Header">Its name, and in brackets a unit that stands in a row above or below.</param>
/// <param name="Position">From 0.</param>
/// <param name="HoldsNumbers">Whether most of its first cells are numbers.</param>
internal sealed partial record TableColumn(string Header, int Position, bool HoldsNumbers)
{
    /// <summary>Those of its first cells that hold something.</summary>
    public Cell[] Sample { get; init; } = [];

    /// <summary>The name of the group of columns, in the row above the header; empty if there is none.</summary>
    public string Group { get; init; } = "";

    /// <summary>The header after the name of its group, such as <c>Length L [m]</c>.</summary>
    public string FullHeader =>
        Header.StartsWith(Split(Group).Name, StringComparison.Ordinal) ? Header : $"{Split(Group).Name} {Header}";

    /// <summary>The header without a unit in brackets.</summary>
    public string Name => Split(Header).Name;

    public string? Unit => Split(Header).Unit;

    /// <summary>The name as <see cref="Simplify"/> gives it.</summary>
    public string Word => WordOf(Header);

    public static string WordOf(string header) => Simplify(Split(header).Name);

    /// <summary>Only the letters and digits, in upper case.</summary>
    public static string Simplify(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public static (string Name, string? Unit) Split(string header) => Bracketed().Match(header) is { Success: true } match
        ? (header[..match.Index].TrimEnd(), match.Groups[1].Value.Trim())
        : (header, null);

    [GeneratedRegex(@"[\[(]([^\[\]()]{1,40})[\])]$", RegexOptions.RightToLeft)]
    private static partial Regex Bracketed();
}
