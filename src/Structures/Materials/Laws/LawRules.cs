using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>The ranges of material values: wide enough for any building material, narrow enough to catch another unit.</summary>
internal static class LawRules
{
    private const string PlainStrains = "Strains are plain numbers, not per mille or percent: 3.5 per mille is 0.0035.";
    private const string InMegapascals = "is too large. Stresses and moduli are in MPa (N/mm²).";

    private static readonly NumberRule Magnitude =
        NumberRule.Any.And(value => value > 0, "must be above 0: strengths, moduli and strain limits are positive numbers.");

    public static NumberRule ConcreteStrength { get; } = Magnitude.And(value => value <= 1000, InMegapascals);

    public static NumberRule SteelStrength { get; } = Magnitude.And(value => value <= 10_000, InMegapascals);

    public static NumberRule Stress { get; } = NumberRule.Any.And(value => Math.Abs(value) <= 10_000, InMegapascals);

    public static NumberRule Modulus { get; } = Magnitude.And(value => value <= 1e7, InMegapascals);

    public static NumberRule ConcreteStrain { get; } = Magnitude
        .And(value => value <= 0.1, $"is too large for concrete. {PlainStrains}")
        .And(value => value >= 1e-5, $"is too small for concrete. {PlainStrains}");

    public static NumberRule SteelStrain { get; } = Magnitude.And(value => value < 1, $"is too large. {PlainStrains}");

    public static NumberRule Strain { get; } = NumberRule.Any.And(value => Math.Abs(value) < 1, $"is too large. {PlainStrains}");

    public static NumberRule FreeStrain { get; } =
        NumberRule.Any.And(value => Math.Abs(value) < 0.02, $"is too large for shrinkage, heat or prestress. {PlainStrains}");

    public static NumberKey CrackingStressKey { get; } =
        new("fct", "The tensile strength in MPa, which only locates cracking.", ConcreteStrength.OrZero());

    public static NumberKey ModulusKey { get; } = new("E", "The modulus of a law in MPa.", Modulus);
}
