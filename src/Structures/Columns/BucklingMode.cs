using GpuSections.Kernels.Columns;

namespace GpuSections.Structures.Columns;

/// <summary>
/// The first buckling mode of an elastic column of unit length, from the line along which the axial force acts:
/// cos(Wave x + Phase) + Offset + Slope x.
/// </summary>
internal readonly record struct BucklingMode(double Wave, double Phase, double Offset, double Slope)
{
    /// <summary>They narrow an interval of π to the last digits of a double.</summary>
    private const int Halvings = 50;

    /// <summary>The largest deflection, where the wave itself has an amplitude of 1.</summary>
    public double Peak => At(Phase >= 0 ? 0 : (Math.Asin(Slope / Wave) - Phase) / Wave);

    /// <summary>The buckling length over the real length.</summary>
    public static double LengthFactor(in Restraints ends) => Math.PI / WaveOf(ends);

    public static BucklingMode Of(in Restraints ends)
    {
        double wave = WaveOf(ends), held = 1 / (1 + ends.Bottom), free = 1 - held;
        if (!ends.Braced)
        {
            double lean = Math.Atan2(free * wave, held);
            return new BucklingMode(wave, lean, -Math.Cos(wave + lean), 0);
        }

        double phase =
            -Math.PI / 2 - Math.Atan2(held * (wave - Math.Sin(wave)), held * (1 - Math.Cos(wave)) + free * wave * wave);
        return new BucklingMode(wave, phase, -Math.Cos(phase), Math.Cos(phase) - Math.Cos(wave + phase));
    }

    public double At(double x) => Math.Cos(Wave * x + Phase) + Offset + Slope * x;

    /// <summary>l √(N / EI) at the buckling load.</summary>
    private static double WaveOf(in Restraints ends) => ends.Ideal switch
    {
        Supports.Pinned => Math.PI,
        Supports.Cantilever => Math.PI / 2,
        Supports.FixedPinned => ColumnMesh.FixedPinnedWave,
        Supports.Fixed => 2 * Math.PI,
        _ => FirstRoot(ends.Braced, 1 / (1 + ends.Bottom), 1 / (1 + ends.Top)),
    };

    /// <summary>The buckling condition is written in the ends' fixities, 1 / (1 + k), so that it holds for pins too.</summary>
    private static double FirstRoot(bool braced, double foot, double head)
    {
        double both = foot * head, one = foot + head - 2 * both, neither = (1 - foot) * (1 - head);
        double stable = braced ? Math.PI : 0, buckled = stable + Math.PI;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double u = (stable + buckled) / 2;
            (double sin, double cos) = Math.SinCos(u);
            double determinant = braced
                ? both * (2 * (1 - cos) / u - sin) + one * (sin - u * cos) + neither * u * u * sin
                : (both - neither * u * u) * sin / u + one * cos;
            (stable, buckled) = determinant > 0 ? (u, buckled) : (stable, u);
        }

        return stable;
    }
}
