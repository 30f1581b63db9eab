using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>Binds the keys of the simplified method of EN 1994-1-1.</summary>
internal sealed class SimplifiedSettings
{
    public const string IndependentKey = "independent";

    private static readonly NumberRule BowRatio = NumberRule.Between(20, 1e5, "It is the length over the bow, such as 200.");
    private static readonly (string, BucklingCurve)[] Curves = [.. BucklingCurve.All.Select(curve => (curve.Name, curve))];

    private readonly ChoiceSetting<bool> _byFactor, _polygon, _sharesShear, _centricByBow;
    private readonly FlagSetting _confined;
    private readonly FlagSetting? _independent;
    private readonly (ChoiceSetting<BucklingCurve>? Y, ChoiceSetting<BucklingCurve>? Z) _curves;
    private readonly (NumberSetting? Y, NumberSetting? Z) _bows;

    public SimplifiedSettings(SettingsMap analysis)
    {
        ChoiceSetting<bool> Either(string key, string usual, string other) =>
            analysis.Choice(key, [(usual, false), (other, true)], usual);
        (_byFactor, _polygon) = (Either("second_order", "exact", "factor"), Either("interaction", "exact", "polygon"));
        (_sharesShear, _centricByBow) = (Either("shear", "steel", "shared"), Either("centric", "curve", "bow"));
        (_independent, _confined) = (BindIndependent(analysis), analysis.Flag("confinement", true));
        _curves = PerAxis(analysis, "buckling_curve", (map, key) => map.Choice(key, Curves));
        _bows = analysis.Has("bow_ratio") && analysis.Has("imperfection")
            ? throw analysis.JobFault("bow_ratio", "give either this or 'imperfection', not both.")
            : PerAxis(analysis, "bow_ratio", (map, key) => map.Number(key, BowRatio));
    }

    public static string[] Keys { get; } =
        ["second_order", "interaction", "shear", "centric", IndependentKey, "confinement", "buckling_curve", "bow_ratio"];

    /// <summary>Null where the job leaves it to the loads.</summary>
    public static FlagSetting? BindIndependent(SettingsMap analysis) =>
        analysis.Has(IndependentKey) ? analysis.Flag(IndependentKey, false) : null;

    public SimplifiedOptions Read(ReadOnlySpan<double> variant) => new()
    {
        ByFactor = _byFactor[variant],
        Polygon = _polygon[variant],
        SharesShear = _sharesShear[variant],
        CentricByBow = _centricByBow[variant],
        Independent = _independent?[variant],
        Unconfined = !_confined[variant],
        Curves = (_curves.Y?[variant], _curves.Z?[variant]),
        BowRatios = (_bows.Y?[variant], _bows.Z?[variant]),
    };

    /// <summary>One value for both axes, or <c>{y, z}</c>.</summary>
    private static (T? Y, T? Z) PerAxis<T>(SettingsMap analysis, string key, Func<SettingsMap, string, T> bind)
        where T : class
    {
        if (analysis.Find(key) is not JobMap)
        {
            T? both = analysis.Has(key) ? bind(analysis, key) : null;
            return (both, both);
        }

        SettingsMap axes = analysis.Map(key).Allow("y", "z");
        return (axes.Has("y") ? bind(axes, "y") : null, axes.Has("z") ? bind(axes, "z") : null);
    }
}
