using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Laws;
using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Mechanics;

/// <summary>Which strain planes are ultimate. Strains are positive numbers, and one left out is the law's own.</summary>
/// <param name="Plastic">Rigid-plastic laws, in place of all strain limits.</param>
/// <param name="Concrete">In compression.</param>
/// <param name="Centric">At pivot C of EN 1992-1-1 figure 6.1, for a fully compressed section.</param>
/// <param name="Rebar">In tension and compression.</param>
/// <param name="Steel">In tension and compression.</param>
internal sealed record Limits(
    bool Plastic = false, double? Concrete = null, double? Centric = null, double? Rebar = null, double? Steel = null)
{
    public static Limits OfLaws { get; } = new();

    public (double Compression, double Tension) For(Material material) => material.Role switch
    {
        MaterialRole.Concrete => (Concrete ?? material.Law.CompressionLimit, material.Law.TensionLimit),
        MaterialRole.Rebar when Rebar is { } limit => (limit, limit),
        MaterialRole.Steel when Steel is { } limit => (limit, limit),
        _ => (material.Law.CompressionLimit, material.Law.TensionLimit),
    };

    /// <summary>Binds the optional key <c>limits</c>.</summary>
    public static PerVariant<Limits> Bind(SettingsMap analysis, bool allowsPlastic)
    {
        switch (analysis.Find("limits"))
        {
            case null:
                return _ => OfLaws;
            case JobMap:
                SettingsMap map = analysis.Map("limits").Allow("concrete", "centric", "rebar", "steel");
                NumberRule forConcrete = LawRules.ConcreteStrain.OrInfinite(), forSteel = LawRules.SteelStrain.OrInfinite();
                NumberSetting? concrete = map.OptionalNumber("concrete", forConcrete), centric = map.OptionalNumber("centric", forConcrete);
                NumberSetting? rebar = map.OptionalNumber("rebar", forSteel), steel = map.OptionalNumber("steel", forSteel);
                return variant => new Limits(false, concrete?[variant], centric?[variant], rebar?[variant], steel?[variant]);
            default:
                ChoiceSetting<Limits> choice = analysis.Choice<Limits>("limits", word => Named(word, allowsPlastic));
                return variant => choice[variant];
        }
    }

    private static Meaning<Limits> Named(string word, bool allowsPlastic) =>
        !word.Equals("plastic", StringComparison.OrdinalIgnoreCase)
            ? new(OfLaws, $"'{word}' is not known. Write 'plastic', or strains as {{concrete, centric, rebar, steel}}.")
            : allowsPlastic ? new(new Limits(Plastic: true))
            : new(OfLaws, "'plastic' has no strains, which this analysis needs. Give limits as {concrete, centric, rebar, steel}.");
}
