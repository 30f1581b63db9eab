using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Analyses.Columns;
using GpuSections.Structures.Codes.En1994.Columns;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Codes.En1994.Methods;

/// <summary>Binds the keys of the simplified method of EN 1994-1-1.</summary>
internal sealed class SimplifiedSettings
{
    private static readonly NumberRule BowRatio = NumberRule.Between(20, 1e5, "It is the length over the bow, such as 200.");
    private static readonly (string, BucklingCurve)[] Curves = [.. BucklingCurve.All.Select(curve => (curve.Name, curve))];

    private static readonly string[] Axes = ["y", "z"];

    private static readonly ChoiceKey<bool>
        SecondOrderKey = new("second_order", "How EN 1994's simplified method finds second-order moments.",
            [("exact", false), ("factor", true)], "exact"),
        InteractionKey = new("interaction", "The plastic curve, or the polygon through its points A to D.",
            [("exact", false), ("polygon", true)], "exact");

    public static readonly ChoiceKey<bool>
        ShearKey = new("shear", "What carries the shear force in a composite column.",
            [("steel", false), ("shared", true)], "steel"),
        CentricKey = new("centric", "How EN 1994 checks a row without moments.", [("curve", false), ("bow", true)],
            "curve");

    public static readonly FlagKey IndependentKey = new("independent",
        "Whether N and M come from independent actions.");

    private static readonly FlagKey ConfinementKey = new("confinement", "Whether a round tube confines its concrete.",
        true);

    private static readonly ChoiceKey<BucklingCurve> CurveKey = new("buckling_curve",
        "The buckling curve, in place of the section type's.",
        Curves)
    { Children = [.. Axes.Select(axis => new ChoiceKey<BucklingCurve>(axis, $"The curve about {axis}.", Curves))] };

    private static readonly NumberKey BowRatioKey = new("bow_ratio", "The length over the equivalent bow, L / e0.",
        BowRatio)
    { Children = [.. Axes.Select(axis => new NumberKey(axis, $"L / e0 for bending about {axis}.", BowRatio))] };

    public static readonly Key[] Keys =
        [SecondOrderKey, InteractionKey, ShearKey, CentricKey, IndependentKey, ConfinementKey, CurveKey, BowRatioKey];

    private readonly ChoiceSetting<bool> _byFactor, _polygon, _sharesShear, _centricByBow;
    private readonly FlagSetting _confined;
    private readonly FlagSetting? _independent;
    private readonly (ChoiceSetting<BucklingCurve>? Y, ChoiceSetting<BucklingCurve>? Z) _curves;
    private readonly (NumberSetting? Y, NumberSetting? Z) _bows;

    public SimplifiedSettings(SettingsMap analysis)
    {
        (_byFactor, _polygon) = (analysis.Choice(SecondOrderKey), analysis.Choice(InteractionKey));
        (_sharesShear, _centricByBow) = (analysis.Choice(ShearKey), analysis.Choice(CentricKey));
        (_independent, _confined) = (BindIndependent(analysis), analysis.Flag(ConfinementKey));
        _curves = PerAxis(analysis, CurveKey, (map, key) => map.Choice(key, Curves));
        _bows = analysis.Has(BowRatioKey) && analysis.Has(ColumnSettings.ImperfectionKey)
            ? throw analysis.JobFault(BowRatioKey, "give either this or 'imperfection', not both.")
            : PerAxis(analysis, BowRatioKey, (map, key) => map.Number(key, BowRatio));
    }

    /// <summary>Null where the job leaves it to the loads.</summary>
    public static FlagSetting? BindIndependent(SettingsMap analysis) =>
        analysis.Has(IndependentKey) ? analysis.Flag(IndependentKey) : null;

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

        SettingsMap axes = analysis.Map(key).Allow(Axes);
        return (axes.Has("y") ? bind(axes, "y") : null, axes.Has("z") ? bind(axes, "z") : null);
    }
}
