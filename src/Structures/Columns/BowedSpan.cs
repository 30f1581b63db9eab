namespace GpuSections.Structures.Columns;

/// <summary>
/// The moments of second order along an elastic span, from x = 0 to 1: the solution of M'' + ε² M = -8 P.
/// </summary>
/// <param name="Start">The moment at x = 0.</param>
/// <param name="Slope">Its slope there.</param>
/// <param name="Parabola">P: the first-order moment at midspan from a line load and a parabolic bow.</param>
/// <param name="Epsilon">l √(N / EI), and at least <see cref="FirstOrder"/>.</param>
internal readonly record struct BowedSpan(double Start, double Slope, double Parabola, double Epsilon)
{
    /// <summary>An ε that changes nothing, and by which one may still divide.</summary>
    public const double FirstOrder = 1e-7;

    /// <summary>Between two pins. It buckles at ε = π.</summary>
    public static BowedSpan Pinned(double bottom, double top, double parabola, double epsilon)
    {
        var level = new BowedSpan(bottom, 0, parabola, epsilon);
        return level with { Slope = (top - level.At(1)) * epsilon / Math.Sin(epsilon) };
    }

    /// <summary>Fixed at x = 0 and free at x = 1, where the bow has its full size. It buckles at ε = π / 2.</summary>
    public static BowedSpan Cantilever(in MomentLine line, double bow, double epsilon)
    {
        var fromZero = new BowedSpan(0, line.Top - line.Bottom + 4 * line.Parabola, line.Parabola + bow / 4, epsilon);
        return fromZero with { Start = (line.Top - fromZero.At(1)) / Math.Cos(epsilon) };
    }

    /// <summary>
    /// A pinned column over equal spans, by the equation of three moments. The bow changes its sign from span to span, like the
    /// buckling mode, so it adds nothing at the supports. <paramref name="line"/> is that without the supports.
    /// </summary>
    public static void Continuous(in MomentLine line, double bow, double epsilon, Span<BowedSpan> spans)
    {
        int count = spans.Length;
        double parabola = line.Parabola / (count * count), squared = epsilon * epsilon;
        (double near, double far, double load) = epsilon < 0.01 || count == 1
            ? (1.0 / 3 + squared / 45, 1.0 / 6 + 7 * squared / 360, 1.0 / 3 + squared / 30)
            : ((1 - epsilon / Math.Tan(epsilon)) / squared, (epsilon / Math.Sin(epsilon) - 1) / squared,
                (8 * Math.Tan(epsilon / 2) / epsilon - 4) / squared);

        // Each support moment is a constant plus a share of the next one.
        Span<(double Constant, double Share)> supports = stackalloc (double, double)[count];
        supports[0] = (line.Bottom, 0);
        for (int index = 1; index < count; index++)
        {
            double pivot = 2 * near + far * supports[index - 1].Share;
            supports[index] = (-(2 * load * parabola + far * supports[index - 1].Constant) / pivot, -far / pivot);
        }

        double top = line.Top;
        for (int index = count - 1; index >= 0; index--)
        {
            double bottom = supports[index].Constant + supports[index].Share * top;
            (spans[index], top) = (Pinned(bottom, top, parabola + (index % 2 == 0 ? bow : -bow), epsilon), bottom);
        }
    }

    /// <summary>The moment at a share of the length of all spans.</summary>
    public static double At(ReadOnlySpan<BowedSpan> spans, double x)
    {
        int index = Math.Min((int)(x * spans.Length), spans.Length - 1);
        return spans[index].At(x * spans.Length - index);
    }

    public double At(double x)
    {
        (double sin, double cos) = Math.SinCos(Epsilon * x / 2);
        double arm = 2 * sin / Epsilon;
        return Start * (1 - 2 * sin * sin) + arm * (Slope * cos - 4 * Parabola * arm);
    }

    /// <summary>The moment of the largest size, and where it is.</summary>
    public (double Moment, double X) Peak()
    {
        double turn = Math.Atan(Slope / (Start * Epsilon + 8 * Parabola / Epsilon)), end = At(1);
        double x = (turn < 0 ? turn + Math.PI : turn) / Epsilon;
        (double Moment, double X) peak = Math.Abs(end) > Math.Abs(Start) ? (end, 1) : (Start, 0);
        return x is > 0 and < 1 && At(x) is var inner && Math.Abs(inner) > Math.Abs(peak.Moment) ? (inner, x) : peak;
    }
}
