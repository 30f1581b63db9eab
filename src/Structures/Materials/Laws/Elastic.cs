using GpuSections.Structures.Settings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>Hooke's law without limits, with or without tension.</summary>
internal sealed record Elastic(double E, bool Tension = true, double? Fct = null) : Law
{
    private static readonly FlagKey TensionKey = new("tension", "Whether an elastic law carries tension.", true);

    public static Kind<Law> Kind { get; } = new(
        "elastic", [LawRules.ModulusKey, TensionKey, LawRules.CrackingStressKey], law =>
    {
        NumberSetting modulus = law.Number(LawRules.ModulusKey);
        FlagSetting tension = law.Flag(TensionKey);
        NumberSetting? fct = law.OptionalNumber(LawRules.CrackingStressKey);
        return variant => new Elastic(modulus[variant], tension[variant], fct?[variant]);
    });

    public override double? Modulus => E;

    public override double CompressionLimit => double.PositiveInfinity;

    public override double TensionLimit => double.PositiveInfinity;

    public override (double Compression, double Tension) Strength => (double.PositiveInfinity, LastStrain);

    public override double? CrackingStress => Fct;

    private double LastStrain => Tension ? double.PositiveInfinity : 0;

    public override double Stress(double strain) => E * Math.Min(strain, LastStrain);

    public override IReadOnlyList<LawPiece> Pieces() => [new(double.NegativeInfinity, LastStrain, 0, 0, E)];
}
