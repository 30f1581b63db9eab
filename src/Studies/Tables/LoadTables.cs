using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables;

/// <summary>Reads a plain table of loads or strain planes, with one key a column.</summary>
internal static class LoadTables
{
    private const string Name = "name", Member = "member";

    public static LoadTable Read(Table table, IReadOnlyList<string> keys)
    {
        string[] known = [.. keys, Name, Member];
        Dictionary<string, (int Column, double Factor)> found = [];
        var kinds = new ColumnKind[table.Columns.Count];
        foreach ((int index, TableColumn column) in table.Columns.Index())
        {
            if (Recognise(table, column, known) is not var (key, factor))
            {
                continue;
            }

            if (!found.TryAdd(key, (index, factor)))
            {
                string first = table.Columns[found[key].Column].Header;
                throw table.Fault(table.HeaderPlace.Line, column.Header, $"the column '{first}' already gives {key}.");
            }

            kinds[index] = key is Name or Member ? ColumnKind.Texts : ColumnKind.Numbers;
        }

        if (!keys.Any(found.ContainsKey))
        {
            throw table.Fault(table.HeaderPlace.Line, "", $"the header names none of {string.Join(", ", keys)}.");
        }

        TableValues values = table.Read(kinds);
        int[] rows =
            RowsWithValues(table, values.Lines, [.. values.Columns.Where((_, index) => kinds[index] == ColumnKind.Numbers)]);

        double[]? Numbers(string key) => found.TryGetValue(key, out var at)
            ? Array.ConvertAll(rows, row => Convert(values.Columns[at.Column][row], at.Factor))
            : null;

        string?[]? Texts(string key) => found.TryGetValue(key, out var at)
            ? Array.ConvertAll(rows, row =>
                values.Columns[at.Column][row] is >= 0 and var text ? values.Texts[at.Column]![(int)text] : null)
            : null;

        int[] lines = Array.ConvertAll(rows, row => values.Lines[row]);
        return new LoadTable(table.HeaderPlace.File, lines, [.. keys.Select(Numbers)], Texts(Name), Texts(Member));
    }

    /// <summary>Dividing by 1000 turns 9 N into 0.009 kN; multiplying by 0.001 would give 0.009000000000000001.</summary>
    private static double Convert(double value, double factor) =>
        factor < 1 && Math.Abs((1 / factor) - Math.Round(1 / factor)) < 1e-6 ? value / Math.Round(1 / factor) : value * factor;

    /// <summary>A subheading or a footnote must not become a load of zero, which every section carries.</summary>
    private static int[] RowsWithValues(Table table, int[] lines, double[][] columns)
    {
        ILookup<bool, int> rows = Enumerable.Range(0, lines.Length)
            .ToLookup(row => columns.Any(column => !double.IsNaN(column[row])));
        if (!rows[true].Any())
        {
            throw table.Fault(table.HeaderPlace.Line, "", "no row of the table holds a number.");
        }

        if (rows[false].Any())
        {
            table.Warn(
                lines[rows[false].First()], $"this row holds no number and is skipped ({rows[false].Count():N0} such in all).");
        }

        return [.. rows[true]];
    }

    /// <summary>The key that a column gives and the factor of its unit, or null for a column of remarks.</summary>
    private static (string Key, double Factor)? Recognise(Table table, TableColumn column, string[] known)
    {
        int line = table.HeaderPlace.Line;
        foreach (string key in known.OrderByDescending(key => key.Length))
        {
            string? unit = UnitAfter(key, column.Header);
            if (unit == "" || (key is Name or Member && unit == "[-]"))
            {
                return (key, 1);
            }

            if (unit is not null && key is not (Name or Member))
            {
                string choices = string.Join(", ", Units.Of(key).Take(8).Select(choice => choice.Name));
                return (key, Units.Factor(key, unit) ?? throw table.Fault(
                    line,
                    column.Header,
                    $"'{unit}' is not a unit of {key}. Units: {choices}. Columns: {string.Join(", ", known)}."));
            }
        }

        if (column.Header.StartsWith('#'))
        {
            return null;
        }

        string hint = Spelling.Hint(column.Header.Split('[', '(')[0].Trim(), known);
        if (column.NumberCount > column.TextCount)
        {
            throw table.Fault(line, column.Header, $"unknown column. {hint} To leave a column out, start its name with '#'.");
        }

        table.Warn(line, $"{column.Header}: unknown column, which is not read. {hint}");
        return null;
    }

    /// <summary>What follows the key in a header such as <c>M_y,Ed [kNm]</c>, or null if the header is not of this key.</summary>
    private static string? UnitAfter(string key, string header)
    {
        string? rest = After(key.Replace("_", "", StringComparison.Ordinal), header);
        rest = rest is null ? null : (After("Ed", rest) ?? rest);
        if (rest is null or [not (' ' or '_' or '[' or '(' or '/' or ','), ..])
        {
            return null;
        }

        rest = rest.TrimStart(' ', '_', '/', ',');
        return rest.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? rest[3..] : rest;
    }

    private static string? After(string word, string text)
    {
        foreach (char letter in word)
        {
            text = text.TrimStart(' ', '_', ',');
            if (text.Length == 0 || char.ToUpperInvariant(text[0]) != char.ToUpperInvariant(letter))
            {
                return null;
            }

            text = text[1..];
        }

        return text;
    }
}
