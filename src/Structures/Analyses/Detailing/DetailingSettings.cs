using GpuSections.Structures.Detailing;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Detailing;

/// <summary>Binds the keys that make an <see cref="DetailingOptions"/>.</summary>
internal sealed class DetailingSettings
{
    private static readonly NumberRule Size = NumberRule.Between(4, 200, SectionLimits.InMillimetres);

    private static readonly ChoiceKey<bool> RulesKey = new("rules",
        "Which rules apply: all those of a column, or only those of its bars.", [("column", true), ("bars", false)],
        "column");

    private static readonly ChoiceKey<ColumnZone> ZoneKey = new("zone", "Where along the column the section lies.",
        [("middle", ColumnZone.Middle), ("end", ColumnZone.End), ("lap", ColumnZone.Lap)], "middle");

    public static readonly ChoiceKey<HeldBars> HoldsKey = new("holds", "The bars that links hold.",
        [("corners", HeldBars.Corners), ("alternate", HeldBars.Alternate), ("all", HeldBars.All)], "corners");

    public static readonly NumberKey
        CoverKey = new("c_nom", "The cover that is needed in mm, in place of an exposure class.", Size),
        DiameterKey = new("diameter", "The links' diameter in mm.", Size),
        SpacingKey = new("spacing", "The links' spacing in mm.",
            NumberRule.Between(10, 5000, SectionLimits.InMillimetres));

    private static readonly NumberKey
        LegsKey = new("legs", "The fewest legs that a cut along y or z meets.", NumberRule.Whole(2, 100), 2),
        ClassKey = new("structural_class", "The structural class, for the cover of an exposure class.",
            NumberRule.Whole(1, 6), DetailingOptions.UsualClass),
        AggregateKey = new("aggregate", "The largest grain in mm.", Size, 32);

    private static readonly FlagKey
        PrecastKey = new("precast", "Whether the member is precast.", false),
        SeismicKey = new("seismic", "Whether SIA 262's rules for a plastic zone apply.", false),
        FireKey = new("fire", "Whether the bars of a composite column count for resistance to fire.", false);

    public static readonly MapKey LinksKey = new("links", "The links around the bars.",
        [DiameterKey, SpacingKey, LegsKey, HoldsKey]);

    public static readonly Key[] Keys =
        [RulesKey, Exposure.Key, CoverKey, ClassKey, AggregateKey, LinksKey, ZoneKey, PrecastKey, SeismicKey, FireKey];

    private readonly (string Family, string Reason)? _noCover;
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
        _noCover = code.National.Annex?.NoCover;
        _warn = analysis.Has(CoverKey) ? warn : null;
        _isColumn = analysis.Choice(RulesKey);
        KnowsCover = analysis.Has(Exposure.Key) || analysis.Has(CoverKey);
        if (!rules.HasExposures && analysis.Has(Exposure.Key))
        {
            throw analysis.JobFault(
                Exposure.Key,
                $"the covers of {code.Title} are not tabulated here. Give the cover that is needed as 'c_nom'.");
        }

        if (rules.HasExposures && analysis.Has(Exposure.Key) == analysis.Has(CoverKey) && (KnowsCover || !isComposite))
        {
            throw analysis.JobFault(
                Exposure.Key, "give either 'exposure', such as XC3, or the cover that is needed as 'c_nom'.");
        }

        _exposure = analysis.Has(Exposure.Key) ? Exposure.Bind(analysis) : null;
        _cover = _exposure is not null ? null
            : isComposite && !KnowsCover ? analysis.Number(new NumberKey(CoverKey, CoverKey.Hint, Size, 4))
            : analysis.Number(CoverKey);
        _class = analysis.Has(ClassKey) && (code.National.Annex is not null || _exposure is null)
            ? throw analysis.JobFault(ClassKey, "it applies only to 'exposure' with the recommended values.")
            : analysis.Number(ClassKey);
        _aggregate = analysis.Number(AggregateKey);
        _zone = analysis.Choice(ZoneKey);
        _precast = analysis.Flag(PrecastKey);
        bool forColumns = _isColumn.Possible.Contains(true);
        _seismic = analysis.Has(SeismicKey) && !(rules.HasSeismicRules && forColumns)
            ? throw analysis.JobFault(SeismicKey, "only the columns of SIA 262 have seismic rules here.")
            : analysis.Flag(SeismicKey);
        _fire = analysis.Has(FireKey) && !rules.HasFireRule
            ? throw analysis.JobFault(FireKey, "only the composite columns of EN 1994-1-1 have a rule for fire here.")
            : analysis.Flag(FireKey);
        if ((forColumns && !isComposite) || analysis.Has(LinksKey))
        {
            SettingsMap links = analysis.Map(LinksKey);
            NumberSetting diameter = links.Number(DiameterKey), legs = links.Number(LegsKey);
            NumberSetting? spacing = forColumns ? links.Number(SpacingKey) : null;
            ChoiceSetting<HeldBars> holds = links.Choice(HoldsKey);
            _links = variant => new Links(diameter[variant], spacing?[variant] ?? 0, legs.Whole(variant), holds[variant]);
        }

        NeedsAxialForce = forColumns && rules is ConcreteDetailing concrete
            && (concrete.ReadsAxialForce || _seismic.Varies || _seismic[[]]);
        Parameters = [.. analysis.ParametersRead];
    }

    public bool NeedsAxialForce { get; }

    /// <summary>False only for composite rules, since hollow sections need no cover.</summary>
    public bool KnowsCover { get; }

    /// <summary>At least those that it reads.</summary>
    public IReadOnlyList<int> Parameters { get; }

    public DetailingOptions Read(ReadOnlySpan<double> variant) =>
        new(_links(variant), _aggregate[variant], _zone[variant], _isColumn[variant])
        {
            Exposure = _noCover is var (family, reason) && _exposure?[variant].Has(family) == true
                ? throw _exposure.Fault($"{reason} Give 'c_nom'.")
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
