using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace GpuSections.Studies.Tables.Sheets.Workbooks;

/// <summary>
/// Finds the cells of a sheet that are merged over several rows. The file lists them after all its rows, so it is
/// searched as text, which is far quicker than parsing it a second time.
/// </summary>
internal static partial class XlsxMerges
{
    private const int BlockSize = 1 << 16;

    /// <summary>The end of a block is searched again with the next, since a tag may reach across.</summary>
    private const int Overlap = 512;

    public static Merge[] Find(ZipArchiveEntry sheet)
    {
        HashSet<Merge> merges = [];
        using var text =
            new StreamReader(sheet.Open(), Encoding.UTF8, detectEncodingFromByteOrderMarks: true, BlockSize);
        char[] block = new char[BlockSize];
        for (int kept = 0, count; (count = text.ReadBlock(block.AsSpan(kept))) > 0; kept = Overlap)
        {
            ReadOnlySpan<char> read = block.AsSpan(0, kept + count);
            if (read.Contains("mergeCell", StringComparison.Ordinal))
            {
                merges.UnionWith(Tag().Matches(read.ToString()).Select(MergeOf));
            }

            block.AsSpan(^Overlap..).CopyTo(block);
        }

        return [.. merges.Where(merge => merge.LastLine > merge.FirstLine)];
    }

    private static Merge MergeOf(Match tag) => new(
        int.Parse(tag.Groups["first"].ValueSpan, CultureInfo.InvariantCulture),
        int.Parse(tag.Groups["last"].ValueSpan, CultureInfo.InvariantCulture),
        XlsxRow.ColumnOf(tag.Groups["column"].ValueSpan));

    [GeneratedRegex(
        """<(\w+:)?mergeCell\s[^<>]*?ref\s*=\s*["'](?<column>[A-Z]+)(?<first>\d+):[A-Z]+(?<last>\d+)["']""")]
    private static partial Regex Tag();
}
