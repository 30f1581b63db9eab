using GpuSections.Structures.Settings;
using static GpuSections.Structures.Materials.Laws.ConcreteSettings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>EN 1992-1-1 (3.14): σ / fc = (k η - η²) / (1 + (k - 2) η), with η = ε / eps_c.</summary>
internal sealed record Sargin(double Fc, double E, double EpsC, double EpsCu, double? Fct = null) : ConcreteLaw(Fc, EpsCu, Fct)
{
    private const double MaxK = 100;

    public static Kind<Law> Kind { get; } =
        new("sargin", [FcKey, LawRules.ModulusKey, EpsCKey, EpsCuKey, LawRules.CrackingStressKey], Bind);

    public double K => 1.05 * E * EpsC / Fc;

    public override double? Modulus => 1.05 * E;

    public override double Stress(double strain)
    {
        double eta = Math.Clamp(-strain, 0, EpsCu) / EpsC;
        return Fc * eta * (eta - K) / (1 + (K - 2) * eta);
    }

    /// <summary>Gauss rules need the pole far away, so the denominator changes by at most a factor of 2 in a piece.</summary>
    public override IReadOnlyList<LawPiece> Pieces()
    {
        double d = (2 - K) / EpsC, last = 1 - d * EpsCu, from = -EpsCu;
        List<LawPiece> pieces = Stress(from) == 0 ? [] : [LawPiece.Below(from, Stress(from))];
        int count = Math.Max(1, (int)Math.Ceiling(Math.Abs(Math.Log2(last))));
        for (int left = count - 1; left >= 0; left--)
        {
            double to = left == 0 ? 0 : (Math.Pow(last, (double)left / count) - 1) / d;
            pieces.Add(new LawPiece(from, to, 0, 0, 1.05 * E, Fc / (EpsC * EpsC), 0, d));
            from = to;
        }

        return pieces;
    }

    private static PerVariant<Law> Bind(SettingsMap settings)
    {
        var concrete = new ConcreteSettings(settings);
        NumberSetting modulus = settings.Number(LawRules.ModulusKey);
        return variant =>
        {
            (double fc, double epsC, double epsCu, double? fct) = concrete.Read(variant);
            var law = new Sargin(fc, modulus[variant], epsC, epsCu, fct);
            if (law.K is < 1.001 or > MaxK)
            {
                string problem = $"{Setting.Show(law.E)} gives k = 1.05 E eps_c / fc = {Setting.Show(Math.Round(law.K, 4))}, "
                    + $"but the curve needs a k between 1 and {MaxK}. E is in MPa, not GPa.";
                throw modulus.Fault(problem, concrete.Fc, concrete.EpsC);
            }

            // The pole at η = 1 / (2 - k) lies beyond the zero at η = k, so this keeps both out.
            if (epsCu > law.K * epsC)
            {
                string problem = $"the curve falls to zero stress at a strain of {Setting.Show(Math.Round(law.K * epsC, 6))}, "
                    + $"before {Setting.Show(epsCu)}, and has a pole beyond it. Lower eps_cu, or raise E or eps_c.";
                throw concrete.EpsCu.Fault(problem, concrete.Fc, concrete.EpsC, modulus);
            }

            return law;
        };
    }
}
