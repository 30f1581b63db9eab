using System.Buffers.Binary;
using OpenMcdf;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>
/// Finds the cells of an xls file that hold an error such as <c>#REF!</c>. ExcelDataReader reports them as empty, and
/// an empty cell would count as a load of zero. The records are those of [MS-XLS].
/// </summary>
internal static class XlsErrors
{
    private const string Locked = "this workbook is locked, or the file is none. Save it as xlsx, without a password.";
    private const int HeadSize = 4;

    private enum RecordType
    {
        Formula = 0x0006,
        EndOfFile = 0x000A,
        FilePass = 0x002F,
        BoundSheet = 0x0085,
        BoolErr = 0x0205,
        BeginOfFile = 0x0809,
    }

    /// <summary>For each worksheet, what each such cell shows, by row and column from 0.</summary>
    public static List<ILookup<int, (int Column, string Text)>> Find(string file, Stream stream)
    {
        using RootStorage root = RootStorage.Open(stream, StorageModeFlags.LeaveOpen);
        string name = root.EnumerateEntries().Select(entry => entry.Name)
            .FirstOrDefault(each => each.ToUpperInvariant() is "WORKBOOK" or "BOOK")
                ?? throw InputSheet.Fault(file, Locked);
        using var book = new BufferedStream(root.OpenStream(name));
        List<long> sheets = [];
        foreach ((RecordType type, ReadOnlyMemory<byte> data) in Records(book, 0))
        {
            // The sixth byte tells a worksheet from a chart or a macro.
            if (type == RecordType.BoundSheet && data.Span[5] == 0)
            {
                sheets.Add(BinaryPrimitives.ReadUInt32LittleEndian(data.Span));
            }
            else if (type == RecordType.FilePass)
            {
                throw InputSheet.Fault(file, Locked);
            }
        }

        return sheets.ConvertAll(start => Records(book, start)
            .Select(record => ErrorIn(record.Type, record.Data.Span)).OfType<(int Row, int Column, string Text)>()
            .ToLookup(cell => cell.Row, cell => (cell.Column, cell.Text)));
    }

    private static (int Row, int Column, string Text)? ErrorIn(RecordType type, ReadOnlySpan<byte> data)
    {
        // A cell starts with its row, column and style, of two bytes each.
        byte? code = (type, data.Length < 8 ? [] : data[6..].ToArray()) switch
        {
            (RecordType.BoolErr, [var error, 1, ..]) => error,
            (RecordType.Formula, [2, _, var error, _, _, _, 0xFF, 0xFF, ..]) => error,
            _ => null,
        };
        return code is null ? null : (Word(data), Word(data[2..]), Shown(code.Value));
    }

    private static string Shown(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    };

    private static int Word(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    /// <summary>
    /// The records of one sheet, or those before all sheets. A chart within has a beginning and an end of its own.
    /// </summary>
    private static IEnumerable<(RecordType Type, ReadOnlyMemory<byte> Data)> Records(Stream book, long start)
    {
        book.Position = start;
        byte[] buffer = new byte[ushort.MaxValue];
        int depth = 0;
        do
        {
            book.ReadExactly(buffer, 0, HeadSize);
            (var type, int size) = ((RecordType)Word(buffer), Word(buffer.AsSpan(2)));
            book.ReadExactly(buffer, 0, size);
            depth += type == RecordType.BeginOfFile ? 1 : type == RecordType.EndOfFile ? -1 : 0;
            yield return (type, buffer.AsMemory(0, size));
        }
        while (depth > 0);
    }
}
