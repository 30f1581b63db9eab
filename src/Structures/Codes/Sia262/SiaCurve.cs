using GpuSections.Structures.Analyses;
using GpuSections.Structures.Materials.Laws;

namespace GpuSections.Structures.Codes.Sia262;

/// <summary>SIA 262 4.2.1: σ / fcd = (kσ ζ - ζ²) / (1 + (kσ - 2) ζ) with ζ = ε / εc1d, then fcd up to εc2d.</summary>
internal sealed record SiaCurve(double Fc, double Ecd, double EpsCu, double? Fct)
    : ConcreteLaw(Fc, EpsCu, Fct), ICodeLaw
{
    public const double EpsC1d = 0.002;

    /// <summary>The same formula, with the E that makes its k equal kσ = Ecd / (400 fcd). It keeps its last stress.</summary>
    public override Sargin Rising { get; } = new(Fc, Ecd / 400 / (1.05 * EpsC1d), EpsC1d, EpsC1d);

    public string Name => "sia262";

    public (string Key, double? Value)[] Values => [("fc", Fc), ("Ecd", Ecd), ("eps_cu", EpsCu)];

    public override double? Modulus => Rising.Modulus;

    public override double Stress(double strain) => Rising.Stress(strain);

    public override IReadOnlyList<LawPiece> Pieces() => Rising.Pieces();
}
