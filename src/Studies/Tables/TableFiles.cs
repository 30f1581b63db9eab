using System.IO.Enumeration;
using System.Text.RegularExpressions;
using GpuSections.Contracts.Jobs;
using GpuSections.Studies.Jobs;
using GpuSections.Studies.Tables.Sheets;
using GpuSections.Studies.Tables.Sheets.Workbooks;

namespace GpuSections.Studies.Tables;

/// <summary>Opens the tables that a job names, by their content rather than their extension.</summary>
internal sealed partial class TableFiles(InputFiles files, Action<string> warn, Action<string> note)
{
    private readonly Dictionary<string, (Func<Stream> Open, Workbook? Workbook)> _opened = [];

    public Action<string> Warn => warn;

    /// <summary>Tells what was recognised, converted and skipped.</summary>
    public Action<string> Note => note;

    /// <param name="options">The files, and perhaps their sheets.</param>
    /// <param name="choose">Picks among the visible sheets of a workbook, where the job names none.</param>
    public IEnumerable<InputSheet> Open(TableOptions options, Func<InputSheet[], InputSheet[]> choose)
    {
        HashSet<string> seen = [];
        foreach ((string path, JobScalar source, JobScalar[] names) in Paths(options))
        {
            (Func<Stream> open, Workbook? workbook) = Open(path, source, options);
            InputSheet[] sheets = workbook is not null ? Choose(path, workbook, names, choose)
                : Start(open).AsSpan().SequenceEqual("PAR1"u8) ? [ParquetSheet.Open(path, open)]
                : [CsvSheet.Open(path, open, options.Encoding, warn)];
            foreach (InputSheet sheet in sheets.Where(sheet => seen.Add(sheet.File)))
            {
                yield return sheet;
            }
        }
    }

    /// <summary>All sheets of those files that are workbooks, whichever of them the job names.</summary>
    public InputSheet[] WorkbookSheets(TableOptions options) =>
    [
        .. Paths(options).DistinctBy(each => each.Path)
            .SelectMany(each => Open(each.Path, each.Source, options).Workbook?.Sheets ?? []),
    ];

    /// <summary>Frees the workbooks, which are kept because one may give loads, member data and the model.</summary>
    public void Close() => _opened.Clear();

    private IEnumerable<(string Path, JobScalar Source, JobScalar[] Sheets)> Paths(TableOptions options)
    {
        foreach (JobScalar source in options.Files)
        {
            Match named = PathWithSheet().Match(source.Text);
            string pattern = named.Success ? named.Groups["path"].Value : source.Text;
            JobScalar[] sheets = named.Success ? [source with { Text = named.Groups["sheet"].Value }] : options.Sheets;
            foreach (string path in files.Match(pattern, source.Place, options.Key))
            {
                yield return (path, source, sheets);
            }
        }
    }

    private (Func<Stream> Open, Workbook? Workbook) Open(string path, JobScalar source, TableOptions options)
    {
        if (!_opened.TryGetValue(path, out (Func<Stream>, Workbook?) opened))
        {
            Func<Stream> open = files.OpenTable(path, source.Place, options.Key);
            _opened[path] = opened = (open, Workbook.Read(path, Start(open), open, warn));
        }

        return opened;
    }

    private static byte[] Start(Func<Stream> open)
    {
        using Stream stream = open();
        byte[] start = new byte[4];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    private InputSheet[] Choose(
        string file, Workbook workbook, JobScalar[] names, Func<InputSheet[], InputSheet[]> choose)
    {
        InputSheet[] all = workbook.Sheets;
        InputSheet[] Named(JobScalar name) =>
            Array.FindAll(all, sheet => FileSystemName.MatchesSimpleExpression(name.Text, sheet.Title)) is [_, ..] found
                ? found
                : throw InputSheet.Fault(
                    file,
                    $"no sheet is named '{name.Text}'. {Spelling.Hint(name.Text, all.Select(sheet => sheet.Title))}");
        if (names.Length > 0)
        {
            return [.. names.SelectMany(Named)];
        }

        InputSheet[] chosen =
            workbook.Visible.Length > 0
                ? choose(workbook.Visible)
                : throw InputSheet.Fault(file, "the workbook is empty.");
        if (chosen.Length < all.Length)
        {
            string skipped = Listing.Of(all.Except(chosen).Select(sheet => sheet.Title));
            note($"{file}: skipped the sheets {skipped}. 'sheets' chooses others.");
        }

        return chosen;
    }

    [GeneratedRegex(@"^(?<path>.*\.xls[xm]?)#(?<sheet>.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex PathWithSheet();
}
