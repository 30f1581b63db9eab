namespace GpuSections.Structures.Materials.Laws;

/// <summary>
/// The curve (3.14) of EN 1992-1-1 with either or both of two additions: tension that softens linearly after cracking, and the
/// descending branch of the CEB-FIP Model Code 1990 in place of the ultimate strain.
/// </summary>
/// <param name="Curve">With its <see cref="ConcreteLaw.Fct"/>, if there is tension.</param>
/// <param name="OpenStrain">At which a crack carries no more stress. Zero for no tension.</param>
/// <param name="Descends">Whether it goes on to <see cref="LastStrain"/>.</param>
internal sealed record ExtendedSargin(Sargin Curve, double OpenStrain, bool Descends) : Law
{
    public const double LastStrain = 0.02;

    /// <summary>As a share of fc, in the middle of each piece of the branch.</summary>
    private const double SplineTolerance = 1e-4;

    public override double? Modulus => Curve.Modulus;

    public override double CompressionLimit => Descends ? LastStrain : Curve.EpsCu;

    public override double TensionLimit => double.PositiveInfinity;

    /// <summary>A plastic section has cracked.</summary>
    public override (double Compression, double Tension) Strength => Curve.Strength;

    public override double? CrackingStress => Curve.Fct;

    /// <summary>η at which the curve has fallen to half its peak, and the branch begins.</summary>
    private double Half => (Curve.K / 2 + 1) / 2 + Math.Sqrt(Math.Pow(Curve.K / 2 + 1, 2) / 4 - 0.5);

    private Sargin Rising => Descends ? Curve with { EpsCu = Math.Min(LastStrain, Half * Curve.EpsC) } : Curve;

    private double CrackStrain => Curve.Fct!.Value / Curve.Modulus!.Value;

    /// <summary>
    /// Model Code 2010: 2 GF / fctm, with GF = 73 fcm^0.18 in N/m, spread over the distance between cracks in mm.
    /// </summary>
    public static double StrainOfOpenCrack(Sargin curve, double spacing) =>
        curve.Fct!.Value / curve.Modulus!.Value + 2 * 0.073 * Math.Pow(curve.Fc, 0.18) / (curve.Fct.Value * spacing);

    public override double Stress(double strain) =>
        strain > 0 ? (OpenStrain == 0 ? 0 : Curve.Fct!.Value * Math.Clamp(
            Math.Min(strain / CrackStrain, (OpenStrain - strain) / (OpenStrain - CrackStrain)), 0, 1))
        : Descends && -strain > Rising.EpsCu ? Branch(Math.Min(-strain, LastStrain)).Stress
        : Rising.Stress(strain);

    public override IReadOnlyList<LawPiece> Pieces()
    {
        List<LawPiece> pieces = [.. Rising.Pieces()];
        if (Descends && Rising.EpsCu < LastStrain)
        {
            pieces = [LawPiece.Below(-LastStrain, Stress(-LastStrain)), .. Spline(Rising.EpsCu, LastStrain), .. pieces.Skip(1)];
        }

        if (OpenStrain > 0)
        {
            pieces.Add(new LawPiece(0, CrackStrain, 0, 0, Curve.Modulus!.Value));
            pieces.Add(new LawPiece(CrackStrain, OpenStrain, OpenStrain, 0, Curve.Fct!.Value / (CrackStrain - OpenStrain)));
        }

        return pieces;
    }

    /// <summary>
    /// σ = -fc / (a η² + b η) at a positive shortening, with the stress and slope of the curve where it begins.
    /// </summary>
    private (double Stress, double Slope) Branch(double shortening)
    {
        (double k, double half, double eta) = (Curve.K, Half, shortening / Curve.EpsC);
        double xi = 4 * (half * half * (k - 2) + 2 * half - k) / Math.Pow(half * (k - 2) + 1, 2);
        double a = xi / half - 2 / (half * half), b = 4 / half - xi, below = eta * (a * eta + b);
        return (-Curve.Fc / below, -Curve.Fc * (2 * a * eta + b) / (below * below * Curve.EpsC));
    }

    /// <summary>
    /// Cubics between two shortenings, by rising strain. They are shortest where the branch begins, and is steep.
    /// </summary>
    private IEnumerable<LawPiece> Spline(double less, double more)
    {
        (LawPiece whole, double middle) = (Cubic(less, more), (less + more) / 2);
        return Math.Abs(whole.Stress(-middle) - Branch(middle).Stress) > SplineTolerance * Curve.Fc
            ? Spline(Math.Sqrt(less * more), more).Concat(Spline(less, Math.Sqrt(less * more)))
            : [whole];
    }

    /// <summary>Matches stress and slope at two shortenings.</summary>
    private LawPiece Cubic(double less, double more)
    {
        ((double near, double nearSlope), (double far, double farSlope)) = (Branch(less), Branch(more));
        double length = more - less, secant = (near - far) / length;
        return new LawPiece(
            -more, -less, -less, near, nearSlope, (2 * nearSlope + farSlope - 3 * secant) / length,
            (nearSlope + farSlope - 2 * secant) / (length * length));
    }
}
