using System.Runtime.InteropServices;
using System.Text;

namespace GpuSections.Studies.Results.Parts;

/// <summary>The texts of one column of a row group: each distinct one in UTF-8, and an index for each row.</summary>
/// <remarks>
/// Parquet.Net gives bytes no minimum and maximum. It would rank strings by UTF-16, where readers rank them by UTF-8,
/// so a filter could skip rows that match.
/// </remarks>
internal sealed class TextDictionary
{
    private readonly Dictionary<string, int> _known = [];
    private ReadOnlyMemory<byte>[] _entries = new ReadOnlyMemory<byte>[1];
    private int[] _indices = [];
    private int _count;

    public Memory<ReadOnlyMemory<byte>> Entries => _entries.AsMemory(0, _known.Count);

    /// <summary>Of the rows that are not null.</summary>
    public Memory<int> Indices => _indices.AsMemory(0, _count);

    public void Clear(int mostRows)
    {
        _known.Clear();
        _count = 0;
        if (_indices.Length < mostRows)
        {
            _indices = new int[mostRows];
        }
    }

    public void Add(string text, int rows)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_known, text, out bool isKnown);
        if (!isKnown)
        {
            index = _known.Count - 1;
            if (index == _entries.Length)
            {
                Array.Resize(ref _entries, 2 * index);
            }

            _entries[index] = Encoding.UTF8.GetBytes(text);
        }

        _indices.AsSpan(_count, rows).Fill(index);
        _count += rows;
    }
}
