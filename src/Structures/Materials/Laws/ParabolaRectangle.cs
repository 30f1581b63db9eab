using GpuSections.Structures.Settings;
using static GpuSections.Structures.Materials.Laws.ConcreteSettings;

namespace GpuSections.Structures.Materials.Laws;

/// <summary>EN 1992-1-1 (3.17) and (3.18).</summary>
internal sealed record ParabolaRectangle(double Fc, double EpsC, double EpsCu, double N = 2, double? Fct = null)
    : ConcreteLaw(Fc, EpsCu, Fct)
{
    /// <summary>As a share of fc, at the sampled points; between them the error stays below 2e-5.</summary>
    private const double SplineTolerance = 1.9e-5;

    private static readonly NumberKey NKey = new("n", "The exponent of the parabola.", NumberRule.Between(1, 5), 2);

    public static Kind<Law> Kind { get; } = new(
        "parabola-rectangle", [FcKey, EpsCKey, EpsCuKey, NKey, LawRules.CrackingStressKey], law =>
    {
        var concrete = new ConcreteSettings(law);
        NumberSetting n = law.Number(NKey);
        return variant =>
        {
            (double fc, double epsC, double epsCu, double? fct) = concrete.Read(variant);
            return new ParabolaRectangle(fc, epsC, epsCu, n[variant], fct);
        };
    });

    public override double? Modulus => N * Fc / EpsC;

    public override double Stress(double strain) => strain >= 0 ? 0 : Fc * (Math.Pow(Math.Max(0, 1 + strain / EpsC), N) - 1);

    public override IReadOnlyList<LawPiece> Pieces()
    {
        LawPiece plateau = LawPiece.Below(-EpsC, -Fc);
        double slope = Fc / EpsC;
        return N switch
        {
            1 => [plateau, new(-EpsC, 0, 0, 0, slope)],
            2 => [plateau, new(-EpsC, 0, 0, 0, 2 * slope, slope / EpsC)],
            3 => [plateau, new(-EpsC, 0, 0, 0, 3 * slope, 3 * slope / EpsC, slope / (EpsC * EpsC))],
            _ => [plateau, .. Spline()],
        };
    }

    private LawPiece[] Spline()
    {
        for (int count = 1; ; count++)
        {
            if (Enumerable.Range(0, count).Select(index => Cubic(index, count)).All(Fits))
            {
                return [.. Enumerable.Range(0, count).Select(index => Cubic(index, count))];
            }
        }
    }

    /// <summary>
    /// Matches stress and slope at both ends. The error of a piece goes with its length⁴ times u^(n-4), where u is the
    /// distance from the peak, so knots at (i / count)^(4/n) spread it evenly.
    /// </summary>
    private LawPiece Cubic(int index, int count)
    {
        double u0 = Math.Pow((double)index / count, 4 / N), u1 = Math.Pow((index + 1.0) / count, 4 / N);
        double from = EpsC * (u0 - 1), to = EpsC * (u1 - 1), length = to - from;
        double slope0 = N * Fc / EpsC * Math.Pow(u0, N - 1), slope1 = N * Fc / EpsC * Math.Pow(u1, N - 1);
        double secant = (Stress(to) - Stress(from)) / length;
        double c2 = (2 * slope1 + slope0 - 3 * secant) / length, c3 = (slope0 + slope1 - 2 * secant) / (length * length);
        return new LawPiece(from, to, to, Stress(to), slope1, c2, c3);
    }

    private bool Fits(LawPiece piece) => Enumerable.Range(1, 11)
        .Select(step => double.Lerp(piece.From, piece.To, step / 12.0))
        .All(strain => Math.Abs(piece.Stress(strain) - Stress(strain)) <= SplineTolerance * Fc);
}
