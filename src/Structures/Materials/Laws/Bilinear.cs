using GpuSections.Structures.Settings;
using static GpuSections.Structures.Materials.Laws.ConcreteSettings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>EN 1992-1-1 figure 3.4.</summary>
internal sealed record Bilinear(double Fc, double EpsC, double EpsCu, double? Fct = null) : ConcreteLaw(Fc, EpsCu, Fct)
{
    public static Kind<Law> Kind { get; } = new(
        "bilinear", [FcKey, EpsCKey, EpsCuKey, LawRules.CrackingStressKey], law =>
    {
        var concrete = new ConcreteSettings(law);
        return variant =>
        {
            (double fc, double epsC, double epsCu, double? fct) = concrete.Read(variant);
            return new Bilinear(fc, epsC, epsCu, fct);
        };
    });

    public override double? Modulus => Fc / EpsC;

    public override double Stress(double strain) => Fc * Math.Clamp(strain / EpsC, -1, 0);

    public override IReadOnlyList<LawPiece> Pieces() => [LawPiece.Below(-EpsC, -Fc), new(-EpsC, 0, 0, 0, Fc / EpsC)];
}
