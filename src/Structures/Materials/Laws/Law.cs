namespace GpuSections.Structures.Materials.Laws;

/// <summary>A stress-strain law in MPa, tension positive. Its strain is the total strain less the free strain.</summary>
internal abstract record Law
{
    /// <summary>
    /// The law for the kernels: ascending pieces that do not overlap, as few as its accuracy allows. The stress is
    /// zero where there is no piece. The outermost ones may reach to infinity, and are then straight.
    /// </summary>
    public abstract IReadOnlyList<LawPiece> Pieces();

    /// <summary>The law's own formula, which <see cref="Pieces"/> may only approximate.</summary>
    public abstract double Stress(double strain);

    /// <summary>The slope at zero strain on the side of compression, for elastic properties. Null for a stress block.</summary>
    public abstract double? Modulus { get; }

    /// <summary>The largest compressive strain allowed, as a positive number; infinite without a limit.</summary>
    public abstract double CompressionLimit { get; }

    /// <summary>The largest tensile strain allowed; infinite without a limit.</summary>
    public abstract double TensionLimit { get; }

    /// <summary>The rigid-plastic stresses, as positive numbers; infinite where the law stays elastic.</summary>
    public abstract (double Compression, double Tension) Strength { get; }

    /// <summary>The strain at which a steel law first yields, as a positive number.</summary>
    public virtual double? YieldStrain => null;

    /// <summary><c>fct</c>, which locates cracking and adds no stress.</summary>
    public virtual double? CrackingStress => null;

    /// <summary>
    /// For a stress block, its depth as a share of the compression zone. Its one piece then ends at zero strain,
    /// and the kernel moves that end to suit each strain plane.
    /// </summary>
    public virtual double? BlockDepth => null;
}

/// <summary>
/// Between the strains <paramref name="From"/> and <paramref name="To"/>, with x = strain - <paramref name="Origin"/>:
/// stress = (C0 + C1 x + C2 x² + C3 x³) / (1 + D x).
/// </summary>
internal readonly record struct LawPiece(
    double From, double To, double Origin, double C0, double C1 = 0, double C2 = 0, double C3 = 0, double D = 0)
{
    public double Stress(double strain)
    {
        double x = strain - Origin;
        return (C0 + x * (C1 + x * (C2 + x * C3))) / (1 + D * x);
    }

    /// <summary>A constant stress at every strain up to <paramref name="strain"/>.</summary>
    public static LawPiece Below(double strain, double stress) => new(double.NegativeInfinity, strain, strain, stress);

    /// <summary>A constant stress at every strain from <paramref name="strain"/> on.</summary>
    public static LawPiece Above(double strain, double stress) => new(strain, double.PositiveInfinity, strain, stress);
}
