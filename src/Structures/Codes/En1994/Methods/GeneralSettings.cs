using GpuSections.Structures.Analyses;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>Binds the keys that EN 1994-1-1 adds to the general method.</summary>
internal sealed class GeneralSettings
{
    private readonly FlatSections _layout;
    private readonly ChoiceSetting<bool> _characteristic, _fixedLimit;
    private readonly FlagSetting _tension, _descends;
    private readonly NumberSetting _spacing;
    private readonly NumberSetting? _residual;

    /// <summary><paramref name="layout"/> is for the general method.</summary>
    public GeneralSettings(SettingsMap analysis, FlatSections layout)
    {
        _layout = layout;
        _characteristic = analysis.Choice("strengths", [("mean", false), ("characteristic", true)], "mean");
        _fixedLimit = analysis.Choice("creep_limit", [("stretched", false), ("fixed", true)], "stretched");
        (_tension, _descends) = (analysis.Flag("concrete_tension", false), analysis.Flag("descending_branch", false));
        _spacing = analysis.Has("crack_spacing") && !analysis.Has("concrete_tension")
            ? throw analysis.JobFault("crack_spacing", "it has an effect only with 'concrete_tension: true'.")
            : analysis.Number("crack_spacing", NumberRule.Between(10, 1000, SectionLimits.InMillimetres), 300);
        _residual = analysis.OptionalNumber("residual_stress", NumberRule.Between(0, 1000, "It is the peak stress in MPa."));
        Parameters =
        [
            .. layout.Parameters,
            .. new SingleValue?[] { _characteristic, _fixedLimit, _tension, _descends, _spacing, _residual }.SelectMany(
                each => each?.Parameters ?? []),
        ];
    }

    public static string[] Keys { get; } = ["strengths", "concrete_tension", "crack_spacing", "descending_branch", "creep_limit"];

    /// <summary>Those that <see cref="Prepare"/> reads.</summary>
    public IReadOnlyList<int> Parameters { get; }

    public GeneralSection Prepare(Section section, ReadOnlySpan<double> variant)
    {
        (Limits limits, double creep) = _layout.Read(variant);
        var options = new GeneralOptions(
            _characteristic[variant], _tension[variant] ? _spacing[variant] : null, _descends[variant], _residual?[variant],
            limits,
            creep, _fixedLimit[variant]);
        return new GeneralSection(section, options, _layout);
    }
}
