using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using nietras.SeparatedValues;

namespace GpuSections.Studies.Tables;

/// <summary>Reads text with cells separated by commas, semicolons, tabs or bars.</summary>
internal static class CsvSheet
{
    private const int LinesLookedAt = 100;

    public static Sheet Open(string file, byte[] bytes, Action<string> warn)
    {
        using StreamReader reader = TextEncoding.Open(bytes);
        List<string> lines = [];
        while (lines.Count < LinesLookedAt && reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        if (lines.Exists(line => line.Contains('\0', StringComparison.Ordinal)))
        {
            throw new InputException(new Place(file, 0), "", "this is not a CSV, xlsx or Parquet file.");
        }

        if (TextEncoding.IsLegacy(bytes))
        {
            warn($"{file}: {TextEncoding.LegacyWarning}");
        }

        // Excel's own way to name the separator.
        char? declared =
            lines.FirstOrDefault()?.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', ',' or ';' or '\t' or '|'] first
            ? first[^1]
            : null;
        char? separator = declared ?? Separator(lines);
        return new Sheet(file, Rows(file, bytes, separator ?? ';').Skip(declared is null ? 0 : 1), separator is ',' or null);
    }

    /// <summary>
    /// The sign that splits the most lines, or null for a single column. A comma comes last, as numbers hold them too.
    /// </summary>
    private static char? Separator(List<string> lines)
    {
        string[] unquoted = [.. lines
            .Select(line => string.Concat(line.Split('"').Where((_, index) => index % 2 == 0)))
            .Where(line => !line.StartsWith('#'))];
        int Split(char sign) => unquoted.Count(line => line.Contains(sign, StringComparison.Ordinal));
        bool onlyInNumbers =
            unquoted.All(line => !line.Contains(',', StringComparison.Ordinal) || CellNumber.Parse(line.Trim()).IsNumber);
        int commas = onlyInNumbers ? 0 : Split(',');
        char other = "\t;|".MaxBy(Split);
        return Split(other) > 0 && Split(other) >= commas ? other : commas > 0 ? ',' : null;
    }

    private static IEnumerable<SheetRow> Rows(string file, byte[] bytes, char separator)
    {
        using StreamReader text = TextEncoding.Open(bytes);
        SepReaderOptions options = new(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true };
        using SepReader reader = Guarded(file, 1, () => options.From(text));
        for (int line = 1; Guarded(file, line, reader.MoveNext); line += 1 + reader.Current.Span.Count('\n'))
        {
            yield return Row(new Place(file, line), reader.Current, separator);
        }
    }

    private static T Guarded<T>(string file, int line, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (NotSupportedException)
        {
            throw new InputException(new Place(file, line), "", "this row does not end. Is a quotation mark not closed?");
        }
    }

    private static SheetRow Row(Place place, SepReader.Row row, char separator)
    {
        var cells = new Cell[row.ColCount];
        for (int column = 0; column < cells.Length; column++)
        {
            ReadOnlySpan<char> text = row[column].Span.Trim().Trim("\u001A\uFEFF\u200B");
            if (text is ['"', .. var quoted, '"'])
            {
                cells[column] = Cell.Of(quoted.ToString().Replace("\"\"", "\"", StringComparison.Ordinal));
            }
            else if (text.Contains('"') && (text.Count('"') % 2 == 1 || text.ContainsAny(separator, '\n', '\r')))
            {
                // Read on, such a cell would swallow its neighbours.
                throw new InputException(place, "", $"column {column + 1} has a stray quotation mark. "
                    + "Put the whole cell in quotation marks, and double those within it.");
            }
            else
            {
                cells[column] = Cell.Of(text.ToString());
            }
        }

        // A table pasted from a chat or a wiki brings its Markdown fence along.
        return new SheetRow(place.Line, row.Span.StartsWith("```") ? [] : cells);
    }
}
