namespace GpuSections.Studies.Tables.Loads.Storage;

/// <summary>
/// Numbers the names of members or of load cases. A table may name each of millions of rows, so only the first
/// <paramref name="mostInMemory"/> different names are held; the others go to a spill.
/// </summary>
internal sealed class Labels(int mostInMemory) : IDisposable
{
    /// <summary>The number of no name.</summary>
    public const double None = -1;

    private readonly List<string> _texts = [];
    private readonly Dictionary<string, int> _numbers = [];
    private Spill? _rest;

    /// <summary>The names that are held.</summary>
    public int Count => _texts.Count;

    public string? this[double number]
    {
        get
        {
            if (number >= None)
            {
                return number == None ? null : _texts[(int)number];
            }

            long offset = (long)(None - 1 - number);
            int length = 0;
            _rest!.Read(offset, new Span<int>(ref length));
            return string.Create(length, (_rest, offset), (text, at) => at._rest.Read(at.offset + sizeof(int), text));
        }
    }

    /// <summary>The text that is held for these characters, which spares making it anew.</summary>
    public string? Find(ReadOnlySpan<char> text) =>
        _numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out int number) ? _texts[number] : null;

    public double Add(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return None;
        }

        if (_numbers.TryGetValue(text, out int number))
        {
            return number;
        }

        if (_texts.Count < mostInMemory)
        {
            _texts.Add(text);
            return _numbers[text] = _texts.Count - 1;
        }

        long offset = (_rest ??= new Spill()).Length;
        _rest.Append([text.Length]);
        _rest.Append(text.AsSpan());
        return None - 1 - offset;
    }

    public void Dispose() => _rest?.Dispose();
}
