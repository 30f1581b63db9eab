using System.Runtime.CompilerServices;
using GpuSections.Contracts.Jobs;

namespace GpuSections.Studies.Tables.Loads.Storage;

/// <summary>Rows of loads as records of one size in a <see cref="Spill"/>. One thread adds them, then any reads.</summary>
internal sealed class StoredLoads(int width, List<(string File, string Title)> sheets, Labels members, Labels names)
    : LoadTable, IDisposable
{
    private static readonly int TagSize = Unsafe.SizeOf<RowTag>();

    private readonly Spill _rows = new();
    private int _count;
    private bool _hasStations, _hasAlternatives;

    public override int Count => _count;

    public override bool HasStations => _hasStations;

    public override bool HasAlternatives => _hasAlternatives;

    public SignDoubt? Doubt { get; set; }

    public override SignDoubt? SignDoubt => Doubt;

    public List<(string File, string Title)> Sheets => sheets;

    public Labels Members => members;

    public Labels Names => names;

    public void Add(RowTag tag, ReadOnlySpan<double> values)
    {
        if (_count == int.MaxValue)
        {
            throw new InputException(PlaceOf(tag), "", $"the limit is {_count:N0} loads.");
        }

        _rows.Append(new ReadOnlySpan<RowTag>(in tag));
        _rows.Append(values[..width]);
        _count++;
        _hasStations |= !double.IsNaN(tag.At.Distance);
        _hasAlternatives |= tag.IsAlternative;
    }

    public RowTag Tag(int row)
    {
        RowTag tag = default;
        _rows.Read(Offset(row), new Span<RowTag>(ref tag));
        return tag;
    }

    public override void Read(int row, Span<double> values) => _rows.Read(Offset(row) + TagSize, values[..width]);

    public override string? Name(int row) => names[Tag(row).Name];

    public override string? Member(int row) => members[Tag(row).Member];

    public override Place PlaceOf(int row) => PlaceOf(Tag(row));

    public Place PlaceOf(RowTag tag) => new(sheets[tag.Sheet].File, tag.Line);

    public override double Station(int row) => Tag(row).At.Distance;

    public override bool IsAlternative(int row) => Tag(row).IsAlternative;

    /// <summary>Frees the rows, but not their labels. Otherwise they are freed with the job.</summary>
    public void Dispose() => _rows.Dispose();

    private long Offset(int row) => (long)row * (TagSize + (sizeof(double) * width));
}
