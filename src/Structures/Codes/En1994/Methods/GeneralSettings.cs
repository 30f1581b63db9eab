using GpuSections.Structures.Analyses;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Mechanics;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>Binds the keys that EN 1994-1-1 adds to the general method.</summary>
internal sealed class GeneralSettings
{
    private static readonly ChoiceKey<bool>
        StrengthsKey = new("strengths", "The strengths of EN 1994's general method.",
            [("mean", false), ("characteristic", true)], "mean"),
        CreepLimitKey = new("creep_limit", "Whether creep stretches the ultimate strain of concrete.",
            [("stretched", false), ("fixed", true)], "stretched");

    private static readonly FlagKey
        TensionKey = new("concrete_tension", "Whether concrete carries tension, with softening after cracking.", false),
        DescendsKey = new("descending_branch", "Whether concrete in a hollow section softens beyond its peak.", false);

    private static readonly NumberKey CrackSpacingKey = new("crack_spacing",
        "The spacing of cracks in mm, for concrete in tension.",
        NumberRule.Between(10, 1000, SectionLimits.InMillimetres), 300);

    public static readonly Key[] Keys = [StrengthsKey, TensionKey, CrackSpacingKey, DescendsKey, CreepLimitKey];

    private readonly FlatSections _layout;
    private readonly ChoiceSetting<bool> _characteristic, _fixedLimit;
    private readonly FlagSetting _tension, _descends;
    private readonly NumberSetting _spacing;
    private readonly NumberSetting? _residual;

    /// <summary><paramref name="layout"/> is for the general method.</summary>
    public GeneralSettings(SettingsMap analysis, FlatSections layout)
    {
        _layout = layout;
        _characteristic = analysis.Choice(StrengthsKey);
        _fixedLimit = analysis.Choice(CreepLimitKey);
        (_tension, _descends) = (analysis.Flag(TensionKey), analysis.Flag(DescendsKey));
        _spacing = analysis.Has(CrackSpacingKey) && !analysis.Has(TensionKey)
            ? throw analysis.JobFault(CrackSpacingKey, "it has an effect only with 'concrete_tension: true'.")
            : analysis.Number(CrackSpacingKey);
        _residual = analysis.OptionalNumber(GeneralColumnMethod.ResidualStressKey);
        Parameters =
        [
            .. layout.Parameters,
            .. new SingleValue?[] { _characteristic, _fixedLimit, _tension, _descends, _spacing, _residual }.SelectMany(
                each => each?.Parameters ?? []),
        ];
    }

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
