using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>Rows from files, the same in every variant.</summary>
internal sealed class TableLoads : LoadSet
{
    public TableLoads(LoadTable table, IReadOnlyList<NumberKey> keys)
        : base(keys, table.Count)
    {
        Table = table;
        var values = new double[keys.Count];
        NumberRule[] rules = [.. keys.Select(key => key.Rule)];
        for (int row = 0; row < table.Count; row++)
        {
            table.Read(row, values);
            for (int key = 0; key < values.Length; key++)
            {
                if (!double.IsNaN(values[key]) && rules[key].Check(values[key]) is { } problem)
                {
                    throw Fault(row, keys[key].Name, problem);
                }
            }
        }
    }

    public LoadTable Table { get; }

    public override InputException? Read(ReadOnlySpan<double> variant, int row, Span<double> values)
    {
        Table.Read(row, values);
        return null;
    }

    public override string? Member(ReadOnlySpan<double> variant, int row) => Table.Member(row);

    public override InputException Fault(int row, string key, string problem, params ReadOnlySpan<Setting?> others) =>
        new(Table.PlaceOf(row), key, problem) { SpoilsOnlyVariant = Setting.AnyVaries(others) };

    protected override string? GivenName(ReadOnlySpan<double> variant, int row) => Table.Name(row);
}
