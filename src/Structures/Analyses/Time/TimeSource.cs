using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Time;

/// <summary>The job's <c>time</c>, bound. Threads share it.</summary>
internal sealed class TimeSource
{
    private static readonly NumberRule Days = NumberRule.Between(0.5, 1e6, "It is an age in days.");

    public static readonly NumberKey SustainedKey = new("sustained", "The quasi-permanent share of the design loads.",
        NumberRule.Between(0, 1, "It is M0Eqp / M0Ed."));

    private static readonly NumberKey
        PhiKey = new("phi", "The creep coefficient, in place of that of annex B.", NumberRule.Between(0, 20)),
        HumidityKey = new("humidity", "The relative humidity in %.",
            NumberRule.Between(40, 100, "It is in percent; EN 1992-1-1 3.1.4 (5) sets the range.")),
        LoadedAtKey = new("loaded_at", "The age at loading in days.", Days, 28),
        AgeKey = new("age", "The age that is looked at, in days.", Days.OrInfinite(), double.PositiveInfinity),
        DryingFromKey = new("drying_from", "The age at which drying starts, in days.", Days, 7),
        H0Key = new("h0", "The notional size in mm, in place of the section's.",
            NumberRule.Between(10, 1e5, SectionLimits.InMillimetres)),
        KSigmaKey = new("k_sigma", "The stress over the strength at loading.", NumberRule.Between(0, 1), 0);

    private static readonly ChoiceKey<Cement> CementKey = new("cement", "The class of the cement.",
        [("S", Cement.S), ("N", Cement.N), ("R", Cement.R)], "N");

    private static readonly FlagKey ShrinkageKey = new("shrinkage", "Whether the concrete shrinks.", false);
    private static readonly Key[] AnnexKeys =
        [HumidityKey, LoadedAtKey, AgeKey, DryingFromKey, CementKey, H0Key, KSigmaKey, ShrinkageKey];

    public static readonly MapKey Key = new("time", "Creep and shrinkage by EN 1992-1-1 annex B.",
        [PhiKey, SustainedKey, .. AnnexKeys]);

    private readonly CreepModel? _model;
    private readonly Setting[] _causes;
    private readonly NumberSetting? _phi, _humidity, _h0;
    private readonly NumberSetting _loadedAt, _age, _dryingFrom, _kSigma;
    private readonly ChoiceSetting<Cement> _cement;
    private readonly FlagSetting _shrinks;

    /// <summary><paramref name="causes"/> are the settings of the section and its materials.</summary>
    public TimeSource(SettingsMap time, CreepModel? model, Setting[] causes)
    {
        (Settings, _causes) = (time, causes);
        _phi = time.OptionalNumber(PhiKey);
        if (_phi is null || Array.Exists(AnnexKeys, time.Has))
        {
            _model = model
                ?? throw time.JobFault(
                    "the model of annex B needs 'code: EN1992-1-1:2004'. Otherwise give only 'phi'.");
            _humidity = time.Number(HumidityKey);
        }

        (_loadedAt, _dryingFrom) = (time.Number(LoadedAtKey), time.Number(DryingFromKey));
        _age = time.Number(AgeKey);
        _cement = time.Choice(CementKey);
        _h0 = time.OptionalNumber(H0Key);
        _kSigma = time.Number(KSigmaKey);
        _shrinks = time.Flag(ShrinkageKey);
        Sustained = time.OptionalNumber(SustainedKey);
    }

    public SettingsMap Settings { get; }

    /// <summary>M0Eqp / M0Ed, for design loads that do not come from actions.</summary>
    public NumberSetting? Sustained { get; }

    public Section Apply(Section section, ReadOnlySpan<double> variant)
    {
        if (_humidity is null)
        {
            return section with { Ageing = new Ageing(_phi![variant], double.NaN, double.NaN, false) };
        }

        if (section.Regions.Where(region => region.Material.Role == MaterialRole.Concrete).ToArray()
            is not [{ Material.Grade: ConcreteGrade grade } concrete])
        {
            throw Settings.Fault("annex B needs a section with one concrete, given by its grade.", _causes);
        }

        (double humidity, double t, double t0, Cement cement) =
            (_humidity[variant], _age[variant], _loadedAt[variant], _cement[variant]);
        if (t < t0)
        {
            throw _age.Fault($"{Setting.Show(t)} days is before 'loaded_at', {Setting.Show(t0)} days.", _loadedAt);
        }

        double h0 = _h0?[variant] ?? NotionalSize(section, concrete);
        var conditions = new CreepConditions(
            humidity, h0, t, t0, LinearPhi: _phi?[variant], KSigma: _kSigma[variant], Ts: _dryingFrom[variant],
            Cement: cement);
        (double phi, double shrinkage) = _model!(grade, conditions);
        section = section with { Ageing = new Ageing(phi, shrinkage, h0, _shrinks[variant]) };
        return section.Ageing.IsShrunk ? section.Shrunk(shrinkage) : section;
    }

    /// <summary>(B.6): 2 Ac / u.</summary>
    private double NotionalSize(Section section, Region concrete) =>
        new Surface(section, concrete).Length is > 0 and var perimeter
        ? 2 * AreaMoments.Of(concrete.Outlines, concrete.Circles, default).A / perimeter
        : throw Settings.Fault("the concrete has no face that dries, so it has no notional size. Give 'h0'.", _causes);
}
