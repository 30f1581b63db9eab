using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Time;

/// <summary>The job's <c>time</c>, bound. Threads share it.</summary>
internal sealed class TimeSource
{
    private static readonly string[] AnnexKeys =
        ["humidity", "loaded_at", "age", "drying_from", "cement", "h0", "k_sigma", "shrinkage"];

    private static readonly NumberRule Days = NumberRule.Between(0.5, 1e6, "It is an age in days.");

    private readonly CreepModel? _model;
    private readonly Setting[] _causes;
    private readonly NumberSetting? _phi, _humidity, _h0;
    private readonly NumberSetting _loadedAt, _age, _dryingFrom, _kSigma;
    private readonly ChoiceSetting<Cement> _cement;
    private readonly FlagSetting _shrinks;

    /// <summary><paramref name="causes"/> are the settings of the section and its materials.</summary>
    public TimeSource(SettingsMap time, CreepModel? model, Setting[] causes)
    {
        (Settings, _causes) = (time.Allow(["phi", "sustained", .. AnnexKeys]), causes);
        _phi = time.OptionalNumber("phi", NumberRule.Between(0, 20));
        if (_phi is null || Array.Exists(AnnexKeys, time.Has))
        {
            _model = model
                ?? throw time.JobFault(
                    "the model of annex B needs 'code: EN1992-1-1:2004'. Otherwise give only 'phi'.");
            _humidity = time.Number(
                "humidity", NumberRule.Between(40, 100, "It is in percent; EN 1992-1-1 3.1.4 (5) sets the range."));
        }

        (_loadedAt, _dryingFrom) = (time.Number("loaded_at", Days, 28), time.Number("drying_from", Days, 7));
        _age = time.Number("age", Days.OrInfinite(), double.PositiveInfinity);
        _cement = time.Choice("cement", [("S", Cement.S), ("N", Cement.N), ("R", Cement.R)], "N");
        _h0 = time.OptionalNumber("h0", NumberRule.Between(10, 1e5, SectionLimits.InMillimetres));
        _kSigma = time.Number("k_sigma", NumberRule.Between(0, 1), 0);
        _shrinks = time.Flag("shrinkage", false);
        Sustained = time.OptionalNumber("sustained", NumberRule.Between(0, 1, "It is M0Eqp / M0Ed."));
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
