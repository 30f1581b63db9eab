namespace GpuSections.Structures.Sections;

/// <summary>What time does to a section's concrete. A value that the job gives no ground for is NaN.</summary>
/// <param name="Phi">The creep coefficient φ(t, t0).</param>
/// <param name="Shrinkage">εcs, which is negative.</param>
/// <param name="H0">The notional size in mm.</param>
/// <param name="IsShrunk">Whether the shrinkage has been added to the concrete's free strain.</param>
internal sealed record Ageing(double Phi, double Shrinkage, double H0, bool IsShrunk);
