using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Sections;
using GpuSections.Structures.Sections.Geometry;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Analyses.Optimise;

/// <summary>What one metre of a member takes. A figure without rates is not a number.</summary>
/// <param name="Steel">In kg: bars, and parts that are not concrete.</param>
/// <param name="Cost">In the currency of the rates.</param>
/// <param name="Co2">In kg.</param>
/// <param name="Area">Of the gross section, in mm².</param>
internal readonly record struct Quantities(double Steel, double Cost, double Co2, double Area);

/// <summary>The job's <c>rates</c>: per m³ of concrete, per kg of any other material, and per m² of formwork.</summary>
internal sealed class UnitRates
{
    private const string Formwork = "formwork";

    /// <summary>Of one metre with an area of 1 mm², at 7850 kg/m³.</summary>
    private const double KilogramsOfSteel = 7850e-6;

    private static readonly NumberKey
        CostKey = new("cost", "The cost of 1 m³ of concrete, 1 kg of steel or 1 m² of formwork.",
            NumberRule.NotNegative),
        Co2Key = new("co2", "The kg of CO₂ for the same unit.", NumberRule.NotNegative);

    public static readonly Key Key = new("rates", "Unit rates by grade or material, and for formwork.")
    { Entry = new MapKey("NAME", "A grade, a material or formwork.", [CostKey, Co2Key]) };

    private readonly SettingsMap? _map;
    private readonly Dictionary<string, (NumberSetting? Cost, NumberSetting? Co2)> _rates = [];

    public UnitRates(AnalysisInput input)
    {
        if (!input.Settings.Has(Key))
        {
            return;
        }

        _map = input.Settings.Map(Key);
        SettingsMap[] entries = [.. _map.Keys.Select(key => _map.Map(key).Allow(Key.Entry!.Children))];
        (HasCost, HasCo2) = (entries.Any(entry => entry.Has(CostKey)), entries.Any(entry => entry.Has(Co2Key)));
        string[] names = [.. input.Sections.MaterialNames, Formwork];
        foreach ((string key, SettingsMap entry) in _map.Keys.Zip(entries))
        {
            bool isGrade = input.Code is { } code
                && (code.Materials.FindGrade(key).Value?.Name == key || key is ['S', >= '1' and <= '9', _, _]);
            _rates[key] = isGrade || names.Contains(key)
                ? (HasCost ? entry.Number(CostKey) : null,
                    HasCo2 ? entry.Number(Co2Key) : null)
                : throw _map.JobFault(key, $"this is neither a material of the section nor a grade. {Spelling.Hint(key, names)}");
        }
    }

    public bool HasCost { get; }

    public bool HasCo2 { get; }

    public IEnumerable<int> Parameters => _map?.ParametersRead ?? [];

    public Quantities Measure(Section section, ReadOnlySpan<double> variant)
    {
        var sum = new Quantities(0, HasCost ? 0 : double.NaN, HasCo2 ? 0 : double.NaN, 0);
        foreach (Region region in section.Regions)
        {
            double area = region.Moments().A;
            sum = Add(sum with { Area = sum.Area + area }, region.Material, area, variant);
            if (region.Material.Role == MaterialRole.Concrete && _rates.ContainsKey(Formwork))
            {
                sum = Add(sum, Formwork, new Surface(section, region).Length / 1e3, variant);
            }
        }

        foreach (Bar bar in section.Bars)
        {
            sum = Add(sum, bar.Material, bar.Area, variant);
        }

        return sum;
    }

    private Quantities Add(Quantities sum, Material material, double area, ReadOnlySpan<double> variant)
    {
        bool isConcrete = material.Role == MaterialRole.Concrete;
        sum = isConcrete ? sum : sum with { Steel = sum.Steel + KilogramsOfSteel * area };
        string key = material.Grade?.Name is { } grade && _rates.ContainsKey(grade) ? grade : material.Name;
        return _map is null ? sum
            : _rates.ContainsKey(key) ? Add(sum, key, isConcrete ? area / 1e6 : KilogramsOfSteel * area, variant)
            : throw _map.JobFault($"there are none for '{key}'" + (material.Grade is null ? "." : $" or {material.Grade.Name}."));
    }

    private Quantities Add(Quantities sum, string key, double amount, ReadOnlySpan<double> variant) => sum with
    {
        Cost = sum.Cost + amount * (_rates[key].Cost?[variant] ?? 0),
        Co2 = sum.Co2 + amount * (_rates[key].Co2?[variant] ?? 0),
    };
}
