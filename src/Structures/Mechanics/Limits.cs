using GpuSections.Contracts.Jobs;
using GpuSections.Structures.Materials;
using GpuSections.Structures.Materials.Laws;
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
    private const double LeastEpsC3 = 0.00175;

    private const string PlasticWord = "plastic";

    private static readonly (string Word, LimitRule Rule)[] SiaCases =
        [("i", LimitRule.SiaI), ("iiA", LimitRule.SiaIiA), ("iiB", LimitRule.SiaIiB)];

    private static readonly NumberKey
        ConcreteKey = new("concrete", "The largest compressive strain of concrete.",
            LawRules.ConcreteStrain.OrInfinite()),
        CentricKey = new("centric", "The strain at the pivot of a fully compressed section.",
            LawRules.ConcreteStrain.OrInfinite()),
        RebarKey = new("rebar", "The largest strain of bars, of either sign.", LawRules.SteelStrain.OrInfinite()),
        SteelKey = new("steel", "The largest strain of structural steel, of either sign.",
            LawRules.SteelStrain.OrInfinite());

    public static readonly MapKey Key = new("limits", "The strain limits, by name or as plain positive numbers.",
        [ConcreteKey, CentricKey, RebarKey, SteelKey])
    { Words = [PlasticWord, .. SiaCases.Select(each => each.Word)] };

    public static Limits OfLaws { get; } = new();

    /// <summary>What holds where no strain is given.</summary>
    public LimitRule Rule { get; init; }

    public (double Compression, double Tension) For(Material material)
    {
        (double compression, double tension) = (material.Law.CompressionLimit, material.Law.TensionLimit);
        double yield = material.Law.YieldStrain ?? double.PositiveInfinity;
        return (material.Role, Rule) switch
        {
            (MaterialRole.Concrete, _) => (Concrete ?? compression, tension),
            (MaterialRole.Rebar, _) when Rebar is { } limit => (limit, limit),
            (MaterialRole.Rebar, LimitRule.SiaI) => (compression, tension / 2),
            (MaterialRole.Rebar, LimitRule.SiaIiA) => (Math.Min(compression, yield), Math.Min(tension, yield)),
            (MaterialRole.Rebar, LimitRule.SiaIiB) => (compression, Math.Min(tension, yield)),
            (MaterialRole.Steel, _) when Steel is { } limit => (limit, limit),
            _ => (compression, tension),
        };
    }

    /// <summary>The strain of a concrete at pivot C, if it has one. EN 1992-1-1 6.1 (5): εc2 or εc3, to suit the law.</summary>
    public double? CentricFor(Material concrete)
    {
        double edge = Concrete ?? concrete.Law.CompressionLimit;
        return Centric is not null || Rule != LimitRule.Pivots || double.IsInfinity(edge) ? Centric : concrete.Law switch
        {
            ParabolaRectangle law => Math.Min(edge, law.EpsC),
            Bilinear law => Math.Min(edge, law.EpsC),
            StressBlock => Math.Min(edge, (concrete.Grade as ConcreteGrade)?.BlockStrain ?? LeastEpsC3),
            _ => null,
        };
    }

    /// <summary>Binds the optional key <c>limits</c>. <paramref name="usual"/> are the code's.</summary>
    public static PerVariant<Limits> Bind(SettingsMap analysis, Limits usual, bool allowsPlastic)
    {
        switch (analysis.Find(Key))
        {
            case null:
                return _ => usual;
            case JobMap:
                SettingsMap map = analysis.Map(Key);
                NumberSetting? concrete = map.OptionalNumber(ConcreteKey);
                NumberSetting? centric = map.OptionalNumber(CentricKey);
                NumberSetting? rebar = map.OptionalNumber(RebarKey), steel = map.OptionalNumber(SteelKey);
                return variant => new Limits(false, concrete?[variant], centric?[variant], rebar?[variant], steel?[variant])
                {
                    Rule = usual.Rule,
                };
            default:
                ChoiceSetting<Limits> choice = analysis.Choice<Limits>(Key, word => Named(word, allowsPlastic));
                return variant => choice[variant];
        }
    }

    private static ParseResult<Limits> Named(string word, bool allowsPlastic) =>
        Array.Find(SiaCases, each => each.Word.Equals(word, StringComparison.OrdinalIgnoreCase)) is (not null, var rule)
            ? new(new Limits { Rule = rule })
            : !word.Equals(PlasticWord, StringComparison.OrdinalIgnoreCase)
            ? new(OfLaws,
                $"'{word}' is not known. Write plastic, i, iiA, iiB, or strains as {{concrete, centric, rebar, steel}}.")
            : allowsPlastic ? new(new Limits(Plastic: true))
            : new(OfLaws,
                "'plastic' has no strains, which this analysis needs. Give limits as {concrete, centric, rebar, steel}.");
}

/// <summary>A code's ultimate strain planes. SIA 262's cases are named as in Kaufmann, Stahlbeton I, 3.3.</summary>
internal enum LimitRule
{
    /// <summary>The laws' own limits, which are pivots A and B.</summary>
    Laws,

    /// <summary>EN 1992-1-1:2004 figure 6.1: pivots A, B and C.</summary>
    Pivots,

    /// <summary>Concrete at εc2d, and bars at half of εud in tension.</summary>
    SiaI,

    /// <summary>Bars at their yield strain either way, as long as the concrete stays within εc2d.</summary>
    SiaIiA,

    /// <summary>Concrete at εc2d, and bars at their yield strain in tension.</summary>
    SiaIiB,
}
