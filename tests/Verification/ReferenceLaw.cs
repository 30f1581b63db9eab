namespace GpuSections.Tests.Verification;

/// <summary>A law by its textbook formula, with the keys that give it in a job. It shares nothing with the product.</summary>
/// <param name="Keys">What stands between the braces of the material.</param>
/// <param name="Curve">The stress at a strain.</param>
/// <param name="Cuts">The strains at which slices end: every kink, and more where the curve is no polynomial.</param>
internal sealed record ReferenceLaw(string Keys, Func<double, double> Curve, double[] Cuts)
{
    public const double None = double.PositiveInfinity;

    public (double Compression, double Tension) Limit { get; init; } = (None, None);

    public (double Compression, double Tension) Strength { get; init; }

    public double FreeStrain { get; init; }

    public double? BlockDepth { get; init; }

    public bool IsPolynomial { get; init; } = true;

    public string Yaml => FreeStrain == 0 ? $"{{{Keys}}}" : $"{{{Keys}, free_strain: {FreeStrain}}}";

    public static ReferenceLaw Parabola(double fc, double epsC = 0.002, double epsCu = 0.0035, double n = 2) => new(
        $"law: parabola-rectangle, fc: {fc}, eps_c: {epsC}, eps_cu: {epsCu}, n: {n}",
        strain => strain >= 0 ? 0 : strain <= -epsC ? -fc : -fc * (1 - Power(1 + strain / epsC, n)),
        n == 2 ? [-epsC, 0] : [-epsC, -0.97 * epsC, -0.8 * epsC, 0])
    { Limit = (epsCu, None), Strength = (fc, 0), IsPolynomial = n == 2 };

    public static ReferenceLaw Bilinear(double fc, double epsC, double epsCu) => new(
        $"law: bilinear, fc: {fc}, eps_c: {epsC}, eps_cu: {epsCu}", strain => fc * Math.Clamp(strain / epsC, -1, 0), [-epsC, 0])
    { Limit = (epsCu, None), Strength = (fc, 0) };

    /// <summary>Its curve is measured from the end of the block, which the section finds.</summary>
    public static ReferenceLaw Block(double fc, double depth, double epsCu) =>
        new($"law: block, fc: {fc}, depth: {depth}, eps_cu: {epsCu}", strain => strain < 0 ? -fc : 0, [0])
        { Limit = (epsCu, None), Strength = (fc, 0), BlockDepth = depth };

    public static ReferenceLaw Sargin(double fc, double modulus, double epsC, double epsCu)
    {
        double k = 1.05 * modulus * epsC / fc;
        double Stress(double eta) => -fc * (k * eta - eta * eta) / (1 + (k - 2) * eta);
        return new(
            $"law: sargin, fc: {fc}, E: {modulus}, eps_c: {epsC}, eps_cu: {epsCu}",
            strain => Stress(Math.Clamp(-strain, 0, epsCu) / epsC), [-epsCu, -0.75 * epsCu, -0.35 * epsCu, 0])
        { Limit = (epsCu, None), Strength = (fc, 0), IsPolynomial = false };
    }

    public static ReferenceLaw Steel(double fy, double modulus, double epsU = None) => new(
        $"law: elastic-plastic, fy: {fy}, E: {modulus}" + (epsU == None ? "" : $", eps_u: {epsU}"),
        strain => Math.Clamp(modulus * strain, -fy, fy), [-fy / modulus, fy / modulus])
    { Limit = (epsU, epsU), Strength = (fy, fy) };

    public static ReferenceLaw Hardening(double fy, double modulus, double epsU, double ft) =>
        Points((-epsU, -ft), (-fy / modulus, -fy), (fy / modulus, fy), (epsU, ft)) with
        {
            Keys = $"law: elastic-plastic, fy: {fy}, E: {modulus}, eps_u: {epsU}, ft: {ft}",
            Strength = (fy, fy),
        };

    public static ReferenceLaw Elastic(double modulus, bool tension = true) => new(
        $"law: elastic, E: {modulus}, tension: {(tension ? "true" : "false")}",
        strain => tension || strain < 0 ? modulus * strain : 0, [0])
    { Strength = (modulus / 1000, tension ? modulus / 1000 : 0) };

    /// <summary>An end that carries stress is a strain limit.</summary>
    public static ReferenceLaw Points(params (double Strain, double Stress)[] points)
    {
        double Stress(double strain)
        {
            double stress = points[0].Stress;
            for (int i = 1; i < points.Length; i++)
            {
                double share = (strain - points[i - 1].Strain) / (points[i].Strain - points[i - 1].Strain);
                stress += Math.Clamp(share, 0, 1) * (points[i].Stress - points[i - 1].Stress);
            }

            return strain >= points[^1].Strain ? points[^1].Stress : stress;
        }

        return new($"law: points, points: {Drawn.List(points)}", Stress, [.. points.Select(point => point.Strain)])
        {
            Limit = (-points[0].Strain, points[^1].Stress == 0 ? None : points[^1].Strain),
            Strength = (-points.Min(point => point.Stress), points.Max(point => point.Stress)),
        };
    }

    public ReferenceLaw RigidPlastic() => this with
    {
        Curve = strain => strain < 0 ? -Strength.Compression : Strength.Tension,
        Cuts = [0],
        FreeStrain = 0,
        BlockDepth = null,
    };

    /// <summary>EN 1992-1-1 5.8.6 (4): every strain of the diagram grows by 1 + φ.</summary>
    public ReferenceLaw Crept(double phi) => this with
    {
        Curve = strain => Curve(strain / (1 + phi)),
        Cuts = [.. Cuts.Select(strain => strain * (1 + phi))],
        Limit = (Limit.Compression * (1 + phi), Limit.Tension * (1 + phi)),
    };

    private static double Power(double value, double exponent) => exponent == 2 ? value * value : Math.Pow(value, exponent);
}
