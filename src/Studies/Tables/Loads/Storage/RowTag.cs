using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables.Loads.Storage;

[Flags]
internal enum RowTraits : byte
{
    None = 0,

    /// <summary>
    /// It belongs to the stations of its case wherever it stands, and never starts a new run of them.
    /// </summary>
    Added = 1,
    Greatest = 2,
    Least = 4,
    Envelope = Greatest | Least,
}

/// <summary>What a row holds beside its values.</summary>
/// <param name="Member">Its number among the members.</param>
/// <param name="Name">Its number among the names.</param>
/// <param name="Station">In its <see cref="Measure"/>, or NaN.</param>
/// <param name="Line">In its sheet.</param>
/// <param name="Sheet">Its number among the sheets.</param>
internal readonly record struct RowTag(double Member, double Name, double Station, int Line, ushort Sheet)
{
    // These share a byte, which keeps a tag at 32.
    private const byte TraitBits = 0x7F, AlternativeBit = 0x80;

    private readonly byte _flags;

    public Measure Measure { get; init; }

    public RowTraits Traits
    {
        get => (RowTraits)(_flags & TraitBits);
        init => _flags = (byte)((_flags & AlternativeBit) | (byte)value);
    }

    /// <summary>See <see cref="LoadTable.IsAlternative"/>.</summary>
    public bool IsAlternative
    {
        get => (_flags & AlternativeBit) != 0;
        init => _flags = (byte)((_flags & TraitBits) | (value ? AlternativeBit : 0));
    }

    public Position At => new(Station, Measure);
}
