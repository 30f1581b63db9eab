using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables;

/// <summary>
/// A table whose columns become parameters: variants, or member data. It is read twice, so that only its values are held in
/// memory: first to learn what each column holds, then for the values.
/// </summary>
/// <param name="Parameters">One for each column.</param>
/// <param name="Values">By column, in the job's units.</param>
/// <param name="Lines">The line of each row.</param>
internal sealed record ParameterTable(Parameter[] Parameters, double[][] Values, int[] Lines)
{
    public const int MaxCells = 30_000_000;

    /// <summary>The only table that the options name. Of a workbook, that is the first sheet with numbers.</summary>
    public static T Open<T>(TableFiles files, TableOptions options, Func<Table, T> read)
    {
        InputSheet[] First(InputSheet[] sheets)
        {
            InputSheet[] tables =
                [.. sheets.Where(sheet => sheet.Top.Any(row => row.Cells.Any(cell => cell.IsNumber)))];
            if (tables is [var first, _, ..])
            {
                files.Warn($"{first.File}: of {tables.Length} sheets with numbers, only this one is read. 'sheet' chooses one.");
            }

            return [tables.FirstOrDefault() ?? sheets.MaxBy(sheet => sheet.Width)!];
        }

        return files.Open(options, First).Select((sheet, index) => index == 0
            ? read(new Table(sheet, TableHeader.Find(sheet), files.Warn))
            : throw new InputException(options.Place, options.Key, "expected one table, but found several.")).ToArray()[0];
    }

    /// <summary>The columns of <paramref name="labels"/> are text, whatever they hold.</summary>
    public static ParameterTable Read(
        Table table, TableOptions options, ParameterNames names, IReadOnlyList<TableColumn> labels, Action<string> note)
    {
        Survey[] surveys = SurveyColumns(table);
        Survey[] numeric = [.. surveys.Where(each => each.HoldsNumbers && !labels.Contains(each.Column))];
        var numbers = new TableNumbers(table, [.. numeric.Select(each => each.Column)], options.Decimal);
        OrderedDictionary<string, int>?[] texts =
            [.. surveys.Select(each => numeric.Contains(each) ? null : new OrderedDictionary<string, int>())];
        List<double>[] values = [.. surveys.Select(_ => new List<double>())];
        List<int> lines = [];
        var totals = new TotalRows(surveys.Length);
        var row = new double[surveys.Length];
        foreach (RowCursor cells in table.Rows())
        {
            int label = TotalLabel(cells);
            for (int index = 0; index < row.Length; index++)
            {
                TableColumn column = surveys[index].Column;
                row[index] = texts[index] is null && column.Position != label ? numbers.Read(cells, column) : double.NaN;
            }

            if (label >= 0 && (totals.AddsUp(row) || numeric.Any(each => each.Column.Position == label)))
            {
                table.Warn(cells.Line, "this is a row of totals, and is skipped.");
                continue;
            }

            totals.Add(row);
            lines.Add(cells.Line);
            for (int index = 0; index < row.Length; index++)
            {
                int at = surveys[index].Column.Position;
                values[index].Add(texts[index] is { } known && !cells.IsEmpty(at)
                    ? IndexOf(table.Keep(cells.Text(at), cells.Line), known)
                    : row[index]);
            }
        }

        if (lines.Count == 0)
        {
            throw table.Fault(table.Header.Line, "", "the table has no rows below its header.");
        }

        int[] lineOfRow = [.. lines];
        var parameters = new Parameter[surveys.Length];
        var columns = new double[surveys.Length][];
        foreach ((int index, TableColumn column) in table.Columns.Index())
        {
            (string Name, double Factor)? unit = column is { Name: not "", Unit: { } written } ? Units.ToNative(written) : null;
            string name = table.Keep(unit is null ? column.Header : column.Name, table.Header.Line);
            double factor = texts[index] is null ? unit?.Factor ?? 1 : 1;
            columns[index] = [.. values[index].Select(value => Units.Convert(value, factor))];
            parameters[index] = new Parameter(names.Spell(name, table), table.HeaderPlace, texts[index]?.Keys.ToArray())
            {
                LineOf = FirstLines(columns[index], lineOfRow),
            };
            if (factor != 1)
            {
                note($"{table.Sheet.File}: converted '{column.Header}' to {unit!.Value.Name}.");
            }

            if (surveys[index] is { FirstText: var (line, text) } survey && !labels.Contains(column)
                && (survey.Numbers > survey.Texts || (unit is not null && survey.Numbers > 0)))
            {
                string problem = $"'{text}' is not a number";
                if (unit is { Factor: not 1 })
                {
                    throw table.Fault(line, column.Header, $"{problem}.");
                }

                table.Warn(line, $"{column.Header}: {problem}, so the whole column is text.");
            }
        }

        if (table.Header.Titles.Any())
        {
            note($"{table.HeaderPlace}: this is the header, and what stands above it is skipped as a title.");
        }

        return new ParameterTable(parameters, columns, lineOfRow);
    }

    private static int IndexOf(string text, OrderedDictionary<string, int> known) =>
        known.TryAdd(text, known.Count) ? known.Count - 1 : known[text];

    /// <summary>Only a fault asks for a line, so the index is made then.</summary>
    private static Func<double, int> FirstLines(double[] values, int[] lines)
    {
        var first = new Lazy<Dictionary<double, int>>(() =>
            values.Zip(lines).DistinctBy(cell => cell.First).ToDictionary());
        return value => first.Value.GetValueOrDefault(value);
    }

    /// <summary>A row of totals holds nothing but its label and numbers.</summary>
    private static int TotalLabel(RowCursor row) => TotalRows.Label(row) is >= 0 and var label
        && row.ToRow().Cells.Count(cell => !cell.IsEmpty && !cell.IsNumber) == 1 ? label : -1;

    private static Survey[] SurveyColumns(Table table)
    {
        Survey[] surveys = [.. table.Columns.Select(column => new Survey(column))];
        long cells = 0;
        foreach (RowCursor row in table.Rows().Where(row => TotalLabel(row) < 0))
        {
            if ((cells += surveys.Length) > MaxCells)
            {
                throw table.Fault(row.Line, "", $"the table has more cells than the limit of {MaxCells:N0}.");
            }

            table.CheckShape(row);
            foreach (Survey survey in surveys)
            {
                survey.See(row, table.Sheet.Typed);
            }
        }

        return surveys;
    }

    private sealed class Survey(TableColumn column)
    {
        private bool _holdsLabels;

        public TableColumn Column => column;

        public int Numbers { get; private set; }

        public int Texts { get; private set; }

        public (int Line, string Text)? FirstText { get; private set; }

        /// <summary>False also for labels such as <c>007</c>, which would not survive as numbers.</summary>
        public bool HoldsNumbers => Texts == 0 && !_holdsLabels;

        public void See(RowCursor row, bool typed)
        {
            bool stored = row.Stored(column.Position) is not null;
            ReadOnlySpan<char> text = stored ? default : row.Text(column.Position);
            if (stored || (!typed && CellNumber.Parse(text).IsNumber))
            {
                Numbers++;
                _holdsLabels |= text is ['0', _, ..] or { Length: > 15 } && !text.ContainsAnyExceptInRange('0', '9');
            }
            else if (!text.IsEmpty)
            {
                Texts++;
                FirstText ??= (row.Line, text.ToString());
            }
        }
    }
}
