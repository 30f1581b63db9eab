namespace GpuSections.Structures.Sections;

/// <summary>What surrounds the bars of a column.</summary>
internal enum Transverse
{
    Ties,
    Spiral,
}

/// <summary>
/// A code's way from the nominal strength of a section to its design strength: a factor φ on all forces, and a cap on
/// compression. Codes with partial factors on the materials have none.
/// </summary>
internal abstract class StrengthReduction
{
    /// <summary>Why the rules do not cover a section, or null.</summary>
    public abstract string? WhyUnfit(Section section);

    /// <summary>φ, from the strain of the farthest tension bar in an ultimate state.</summary>
    public abstract double Phi(Section section, double netTensileStrain);

    /// <summary>Which branch of <see cref="Phi"/> holds. A diagram has a corner where it changes.</summary>
    public abstract int Branch(Section section, double netTensileStrain);

    /// <summary>For the notes under a chart, with the markup of formulas.</summary>
    public abstract string Describe(Section section);

    /// <summary>The largest design compression in N, as a positive number.</summary>
    public abstract double MostCompression(Section section);
}
