using GpuSections.Studies.Tables.Sheets;

namespace GpuSections.Studies.Tables.Loads.Members.Models;

/// <summary>
/// Finds the tables of a model among the sheets of workbooks. Titles and headers are given as simplified words.
/// </summary>
internal sealed class ModelSheets(InputSheet[] sheets, Action<string> warn)
{
    /// <summary>The workbook of the first table that had rows.</summary>
    public string? Book { get; private set; }

    /// <summary>The sheets with one of these names, or with such a title in their first cell.</summary>
    public IEnumerable<InputSheet> Titled(params string[] titles)
    {
        // RFEM 5 numbers its sheets, as in '1.7 Members'.
        static string Word(string title) => TableColumn.Simplify(title.Replace("TABLE:", "", StringComparison.Ordinal))
            .TrimStart([.. "0123456789"]);
        return sheets.Where(sheet => titles.Contains(Word(sheet.Title))
            || (sheet.Top[0][0].Text is { } title && InputSheet.IsTableTitle(title) && titles.Contains(Word(title))));
    }

    /// <summary>The rows of these tables by the first of some columns that they have.</summary>
    public Dictionary<string, ModelRow> Rows(string[] titles, params string[] key) =>
        Rows(titles, row => row.Text(key));

    /// <summary>The rows of these tables by their names. One without a name is no object of the model.</summary>
    public Dictionary<string, ModelRow> Rows(string[] titles, Func<ModelRow, string?> nameOf)
    {
        Dictionary<string, ModelRow> rows = [];
        foreach (InputSheet sheet in Titled(titles))
        {
            var table = new ModelTable(new Table(sheet, TableHeader.Find(sheet), warn));
            foreach (ModelRow row in table.Rows())
            {
                if (nameOf(row) is not { } name)
                {
                    continue;
                }

                Book ??= sheet.Book;
                if (!rows.TryAdd(name, row) && !rows[name].Cells.Cells.SequenceEqual(row.Cells.Cells))
                {
                    throw new InputException(row.Place, "", $"'{name}' has another row in {rows[name].Place}.");
                }
            }
        }

        return rows;
    }
}
