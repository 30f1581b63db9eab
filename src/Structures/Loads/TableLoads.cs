using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>Rows from a file, the same in every variant.</summary>
internal sealed class TableLoads : LoadSet
{
    private readonly LoadTable _table;

    public TableLoads(LoadTable table, IReadOnlyList<LoadKey> keys)
        : base(keys, table.Lines.Length)
    {
        _table = table;
        foreach ((LoadKey key, double[]? column) in keys.Zip(table.Values))
        {
            for (int row = 0; row < column?.Length; row++)
            {
                if (!double.IsNaN(column[row]) && key.Rule.Check(column[row]) is { } problem)
                {
                    throw Fault(row, key.Name, problem);
                }
            }
        }
    }

    public override InputException? Read(ReadOnlySpan<double> variant, int row, Span<double> values)
    {
        for (int i = 0; i < _table.Values.Length; i++)
        {
            values[i] = _table.Values[i]?[row] ?? double.NaN;
        }

        return null;
    }

    public override string? Member(ReadOnlySpan<double> variant, int row) => Filled(_table.Members?[row]);

    public override InputException Fault(int row, string key, string problem, params ReadOnlySpan<Setting?> others) =>
        new(new Place(_table.File, _table.Lines[row]), key, problem) { SpoilsOnlyVariant = Setting.AnyVaries(others) };

    protected override string? GivenName(ReadOnlySpan<double> variant, int row) => Filled(_table.Names?[row]);

    private static string? Filled(string? cell) => string.IsNullOrEmpty(cell) ? null : cell;
}
