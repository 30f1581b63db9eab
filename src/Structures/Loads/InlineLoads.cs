using System.Runtime.CompilerServices;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Loads;

/// <summary>Rows written in the job, whose values may be formulas.</summary>
internal sealed class InlineLoads : LoadSet
{
    private readonly Row[] _rows;

    public InlineLoads(SettingsMap[] rows, IReadOnlyList<NumberKey> keys)
        : base(keys, rows.Length)
    {
        string[] allowed = Key.Names([.. keys, LoadsKey.RowName, LoadsKey.Member]);
        _rows =
        [
            .. rows.Select(row => new Row(
                row.Allow(allowed),
                [.. keys.Select(row.OptionalNumber)],
                row.OptionalText(LoadsKey.RowName),
                row.OptionalText(LoadsKey.Member))),
        ];
    }

    public override IReadOnlyList<NumberSetting?>? LoneRow => _rows is [{ Member: not { Varies: true } } row] ? row.Values : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override InputException? Read(ReadOnlySpan<double> variant, int row, Span<double> values)
    {
        NumberSetting?[] settings = _rows[row].Values;
        for (int i = 0; i < settings.Length; i++)
        {
            values[i] = double.NaN;
            if (settings[i]?.Read(variant, out values[i]) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    public override bool LabelsVary(int row) => Setting.AnyVaries([_rows[row].Name, _rows[row].Member]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override string? Member(ReadOnlySpan<double> variant, int row) => _rows[row].Member?.Find(variant);

    public override InputException Fault(int row, string key, string problem, params ReadOnlySpan<Setting?> others)
    {
        SettingsMap settings = _rows[row].Settings;
        return new InputException(settings.Find(key)?.Place ?? settings.Place, $"{settings.Path}.{key}", problem)
        {
            SpoilsOnlyVariant = settings.Varies || Setting.AnyVaries(others),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override string? GivenName(ReadOnlySpan<double> variant, int row) => _rows[row].Name?.Find(variant);

    protected override bool MemberVaries(int row) => _rows[row].Member is { Varies: true };

    private sealed record Row(SettingsMap Settings, NumberSetting?[] Values, TextSetting? Name, TextSetting? Member);
}
