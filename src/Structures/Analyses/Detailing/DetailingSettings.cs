using GpuSections.Structures.Detailing;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Detailing;

/// <summary>Binds the keys that make an <see cref="DetailingOptions"/>.</summary>
internal sealed class DetailingSettings
{
    private static readonly NumberRule Size = NumberRule.Between(4, 200, SectionLimits.InMillimetres);

    private readonly string? _whyNoSeaWater;
    private readonly Action<string>? _warn;
    private readonly ChoiceSetting<bool> _isColumn;
    private readonly ChoiceSetting<Exposure>? _exposure;
    private readonly ChoiceSetting<ColumnZone> _zone;
    private readonly NumberSetting? _cover;
    private readonly NumberSetting _aggregate, _class;
    private readonly FlagSetting _precast, _seismic, _fire;
    private readonly PerVariant<Links> _links = _ => default;

    /// <param name="analysis">The map that holds its keys.</param>
    /// <param name="code">One that has detailing rules.</param>
    /// <param name="warn">Null where the job has not given the cover itself.</param>
    public DetailingSettings(SettingsMap analysis, DesignCode code, Action<string>? warn = null)
    {
        DetailingRules rules = code.Detailing!;
        bool isComposite = rules is CompositeDetailing;
        _whyNoSeaWater = code.National.Annex?.WhyNoSeaWater;
        _warn = analysis.Has("c_nom") ? warn : null;
        _isColumn = analysis.Choice("rules", [("column", true), ("bars", false)], "column");
        KnowsCover = analysis.Has("exposure") || analysis.Has("c_nom");
        if (!rules.HasExposures && analysis.Has("exposure"))
        {
            throw analysis.JobFault(
                "exposure",
                $"the covers of {code.Title} are not tabulated here. Give the cover that is needed as 'c_nom'.");
        }

        if (rules.HasExposures && analysis.Has("exposure") == analysis.Has("c_nom") && (KnowsCover || !isComposite))
        {
            throw analysis.JobFault(
                "exposure", "give either 'exposure', such as XC3, or the cover that is needed as 'c_nom'.");
        }

        _exposure = analysis.Has("exposure") ? Exposure.Bind(analysis) : null;
        _cover =
            _exposure is not null ? null : isComposite ? analysis.Number(
                "c_nom", Size, 4) : analysis.Number("c_nom", Size);
        _class = analysis.Has("structural_class") && (code.National.Annex is not null || _exposure is null)
            ? throw analysis.JobFault("structural_class", "it applies only to 'exposure' with the recommended values.")
            : analysis.Number("structural_class", NumberRule.Whole(1, 6), DetailingOptions.UsualClass);
        _aggregate = analysis.Number("aggregate", Size, 32);
        _zone = analysis.Choice(
            "zone", [("middle", ColumnZone.Middle), ("end", ColumnZone.End), ("lap", ColumnZone.Lap)], "middle");
        _precast = analysis.Flag("precast", false);
        bool forColumns = _isColumn.Possible.Contains(true);
        _seismic = analysis.Has("seismic") && !(rules.HasSeismicRules && forColumns)
            ? throw analysis.JobFault("seismic", "only the columns of SIA 262 have seismic rules here.")
            : analysis.Flag("seismic", false);
        _fire = analysis.Has("fire") && !rules.HasFireRule
            ? throw analysis.JobFault("fire", "only the composite columns of EN 1994-1-1 have a rule for fire here.")
            : analysis.Flag("fire", false);
        if ((forColumns && !isComposite) || analysis.Has("links"))
        {
            SettingsMap links = analysis.Map("links").Allow("diameter", "spacing", "legs", "holds");
            NumberSetting diameter = links.Number("diameter", Size), legs = links.Number("legs", NumberRule.Whole(2, 100), 2);
            NumberSetting? spacing =
                forColumns ? links.Number("spacing", NumberRule.Between(10, 5000, SectionLimits.InMillimetres)) : null;
            ChoiceSetting<HeldBars> holds = links.Choice(
                "holds", [("corners", HeldBars.Corners), ("alternate", HeldBars.Alternate), ("all", HeldBars.All)], "corners");
            _links = variant => new Links(diameter[variant], spacing?[variant] ?? 0, legs.Whole(variant), holds[variant]);
        }

        NeedsAxialForce = forColumns && rules is ConcreteDetailing concrete
            && (concrete.ReadsAxialForce || _seismic.Varies || _seismic[[]]);
        Parameters = [.. analysis.ParametersRead];
    }

    public static IReadOnlyList<string> Keys { get; } =
        ["rules", "exposure", "c_nom", "structural_class", "aggregate", "links", "zone", "precast", "seismic", "fire"];

    public bool NeedsAxialForce { get; }

    /// <summary>False only for composite rules, since hollow sections need no cover.</summary>
    public bool KnowsCover { get; }

    /// <summary>At least those that it reads.</summary>
    public IReadOnlyList<int> Parameters { get; }

    public DetailingOptions Read(ReadOnlySpan<double> variant) =>
        new(_links(variant), _aggregate[variant], _zone[variant], _isColumn[variant])
        {
            Exposure = _whyNoSeaWater is not null && _exposure?[variant].Has("XS") == true
                ? throw _exposure.Fault($"{_whyNoSeaWater} Give 'c_nom'.")
                : _exposure?[variant],
            NominalCover = ReadCover(variant),
            StructuralClass = _class.Whole(variant),
            IsPrecast = _precast[variant],
            ResistsFire = _fire[variant],
            IsSeismic = _seismic[variant],
        };

    private double? ReadCover(ReadOnlySpan<double> variant)
    {
        double? cover = _cover?[variant];
        if (_cover is not null && _warn is not null)
        {
            Centimetres.Doubt(_cover, cover!.Value, Centimetres.LeastCover, _warn);
        }

        return cover;
    }
}
