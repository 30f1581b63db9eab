using System.Text;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using nietras.SeparatedValues;

namespace GpuSections.Studies.Tables.Sheets;

/// <summary>Reads text with cells separated by commas, semicolons, tabs or bars.</summary>
internal sealed class CsvSheet : RowCursor
{
    private const int CharactersLookedAt = 1 << 16, LinesLookedAt = 100;
    private const string Invisible = "\u001A\uFEFF\u200B";

    private readonly string _file;
    private readonly char _separator;
    private readonly StreamReader _text;
    private readonly SepReader _reader;
    private readonly int _skippedLines;
    private bool _hasQuotes;
    private int _nextLine = 1;

    private CsvSheet(string file, StreamReader text, char separator, int skippedLines)
    {
        (_file, _text, _separator, _skippedLines) = (file, text, separator, skippedLines);
        try
        {
            _reader = new SepReaderOptions(new Sep(separator)) { HasHeader = false, DisableColCountCheck = true }.From(text);
        }
        catch (NotSupportedException)
        {
            text.Dispose();
            throw Endless();
        }
    }

    /// <summary><paramref name="given"/> is the encoding that the job names, if it does.</summary>
    public static InputSheet Open(string file, Func<Stream> open, Encoding? given, Action<string> warn)
    {
        Encoding found = TextEncoding.Detect(open);
        Encoding encoding = TextEncoding.IsGuess(found) ? given ?? found : found;
        StreamReader Text() => new(open(), encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
        string[] lines = FirstLines(Text());
        if (lines.Any(line => line.Contains('\0', StringComparison.Ordinal)))
        {
            throw InputSheet.Fault(file, "this is not a CSV, xlsx, xls or Parquet file.");
        }

        // Excel's own way to name the separator.
        char? declared = lines[0].Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', ',' or ';' or '\t' or '|'] first
            ? first[^1]
            : null;
        char? separator = declared ?? Separator(lines);
        CsvSheet Cursor() => new(file, Text(), separator ?? ';', declared is null ? 0 : 1);
        SheetRow[] top = InputSheet.ReadTop(Cursor());
        string? title = top is [var start, ..] ? start[0].Text : null;
        if (!InputSheet.IsForceTitle(title)
            && (InputSheet.IsTableTitle(title) || top.Any(row => InputSheet.IsGsaTitle(row[0].Text))))
        {
            top = InputSheet.ReadTop(Cursor(), seeksForces: true) is [_, ..] forces ? forces : top;
        }

        return new InputSheet(file, Path.GetFileNameWithoutExtension(file.Replace('\\', '/')), Cursor)
        {
            Top = top,
            CommaSeparated = separator is ',' or null,
            Legacy = given is null && TextEncoding.IsGuess(found) ? new LegacyText(warn, LegacyText.TableAdvice) : null,
        };
    }

    public override bool MoveNext()
    {
        do
        {
            try
            {
                if (!_reader.MoveNext())
                {
                    return false;
                }
            }
            catch (NotSupportedException)
            {
                throw Endless();
            }

            SepReader.Row row = _reader.Current;
            ReadOnlySpan<char> text = row.Span;
            _hasQuotes = text.Contains('"');

            // A table pasted from a chat or a wiki brings its Markdown fence along.
            Line = _nextLine;
            Count = text.StartsWith("```") ? 0 : row.ColCount;
            _nextLine += 1 + (_hasQuotes ? text.Count('\n') : 0);
        }
        while (Line <= _skippedLines);

        for (int column = 0; _hasQuotes && column < Count; column++)
        {
            RefuseStrayQuote(column);
        }

        return true;
    }

    public override ReadOnlySpan<char> Text(int column)
    {
        ReadOnlySpan<char> text = column < Count ? Raw(column) : default;
        if (_hasQuotes && text is ['"', .. var quoted, '"'])
        {
            return (quoted.Contains('"') ? quoted.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : quoted).Trim();
        }

        return text;
    }

    public override void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
    }

    private static string[] FirstLines(StreamReader reader)
    {
        using (reader)
        {
            char[] start = new char[CharactersLookedAt];
            return [.. new string(start, 0, reader.ReadBlock(start)).ReplaceLineEndings("\n").Split('\n').Take(LinesLookedAt)];
        }
    }

    /// <summary>
    /// The sign that sets a number apart in the most lines, or else splits the most; null for a single column. A comma comes
    /// last, as numbers hold them too.
    /// </summary>
    private static char? Separator(string[] lines)
    {
        string[] unquoted = [.. lines
            .Select(line => string.Concat(line.Split('"').Select((part, index) => index % 2 == 0 ? part : "0")))
            .Where(line => !line.StartsWith("# ", StringComparison.Ordinal))];
        bool onlyInNumbers =
            unquoted.All(line => !line.Contains(',', StringComparison.Ordinal) || CellNumber.Parse(line.Trim()).IsNumber);
        (int, int) Score(char sign)
        {
            string[][] split = [.. unquoted.Select(line => line.Split(sign)).Where(cells => cells.Length > 1)];
            int numeric = split.Count(cells => cells.Any(cell => CellNumber.Parse(cell.Trim()).IsNumber));
            return (numeric, numeric > 0 ? 1 : split.Length);
        }

        char best = (onlyInNumbers ? "\t;|" : "\t;|,").MaxBy(Score);
        return Score(best) == (0, 0) ? null : best;
    }

    private ReadOnlySpan<char> Raw(int column)
    {
        ReadOnlySpan<char> text = _reader.Current[column].Span;
        return text.IsEmpty || (text[0] is > ' ' and < '\u007F' && text[^1] is > ' ' and < '\u007F')
            ? text
            : text.Trim().Trim(Invisible);
    }

    /// <summary>Read on, such a cell would swallow its neighbours.</summary>
    private void RefuseStrayQuote(int column)
    {
        ReadOnlySpan<char> text = Raw(column);
        if (text is not ['"', .., '"'] && text.Contains('"')
            && (text.Count('"') % 2 == 1 || text.ContainsAny(_separator, '\n', '\r')))
        {
            throw new InputException(new Place(_file, Line), "", $"column {column + 1} has a stray quotation mark. "
                + "Put the whole cell in quotation marks, and double those within it.");
        }
    }

    private InputException Endless() =>
        new(new Place(_file, _nextLine), "", "this row does not end. Is a quotation mark not closed?");
}
