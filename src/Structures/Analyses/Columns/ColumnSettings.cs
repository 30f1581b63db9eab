using GpuSections.Kernels.Columns;
using GpuSections.Structures.Columns;
using GpuSections.Structures.Loads;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Columns;

/// <summary>Binds the keys that describe a column, whatever the method.</summary>
internal sealed class ColumnSettings
{
    private const string UnusedImperfectionNote =
        "The imperfection has no effect: bending about y deflects a column along z, and bending about z along y.";

    private static readonly NumberRule LengthRule = SectionLimits.Length.And(value => value >= 100, $"is too short. {SectionLimits.InMillimetres}");
    private static readonly NumberRule Amplitude = NumberRule.Between(0, 1e5, "It is an amplitude in mm; the worst sign is found.");

    private readonly NumberSetting _length;
    private readonly ChoiceSetting<Supports> _supports;
    private readonly ChoiceSetting<Deflects> _axes;
    private readonly (NumberSetting Y, NumberSetting Z)? _imperfection;

    public ColumnSettings(SettingsMap analysis)
    {
        _length = analysis.Number("length", LengthRule);
        _supports = analysis.Choice<Supports>(
            "supports",
            [("pinned", Supports.Pinned), ("cantilever", Supports.Cantilever), ("fixed-pinned", Supports.FixedPinned), ("fixed", Supports.Fixed)]);
        _axes = analysis.Choice<Deflects>("axes", [("both", Deflects.Both), ("y", Deflects.AlongZ), ("z", Deflects.AlongY)], "both");
        if (analysis.Has("imperfection"))
        {
            SettingsMap imperfection = analysis.Map("imperfection").Allow("y", "z");
            _imperfection = (imperfection.Number("y", Amplitude, 0), imperfection.Number("z", Amplitude, 0));
        }
    }

    public static IReadOnlyList<string> Keys { get; } = ["length", "supports", "axes", "imperfection"];

    /// <summary><paramref name="note"/> tells of input that is not used.</summary>
    public Column Read(in LoadCase<FlatSection> loadCase, LoadSet loads, out string? note)
    {
        ReadOnlySpan<double> variant = loadCase.Variant;
        (double length, Supports supports, Deflects deflects) = (_length[variant], _supports[variant], _axes[variant]);
        Point? imperfection = _imperfection is var (y, z) ? new Point(y[variant], z[variant]) : null;
        ColumnLoad load = ColumnLoads.Complete(loadCase.Values, length, supports, deflects, out LoadRemark remark);
        if (remark is { FaultKey: { } key, Text: { } problem })
        {
            throw loads.Fault(loadCase.Load, key, problem, _length, _supports, _axes);
        }

        bool unused = (deflects, imperfection) is (Deflects.AlongZ, { Y: > 0, Z: 0 }) or (Deflects.AlongY, { Y: 0, Z: > 0 });
        note = remark.Text ?? (unused ? UnusedImperfectionNote : null);
        return new Column(loadCase.Section, length, supports, deflects, load, imperfection);
    }
}
