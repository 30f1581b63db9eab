namespace GpuSections.Studies.Sampling;

/// <summary>
/// Random numbers as a function of their position, so that any thread or machine can make any sample.
/// </summary>
internal static class RandomBits
{
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>
    /// The output at a position of the generator SplitMix64 (Steele, Lea and Flood), started from a key.
    /// </summary>
    public static ulong At(ulong key, ulong position)
    {
        ulong bits = key + (position + 1) * GoldenRatio;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From the highest bits. It is never 0 or 1.</summary>
    public static double Fraction(ulong bits) => ((bits >> 12) + 0.5) / (1L << 52);

    public static double Normal(ulong bits) => Distribution.InversePhi(Fraction(bits));
}
