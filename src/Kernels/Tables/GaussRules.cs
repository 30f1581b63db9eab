namespace GpuSections.Kernels.Tables;

/// <summary>Quadrature rules on the interval from 0 to 1.</summary>
internal static class GaussRules
{
    public const int MostPoints = 8;
    public const int Length = MostPoints * (MostPoints + 1);

    /// <summary>The record of a point in <see cref="Table"/>.</summary>
    public const int Node = 0, Weight = 1, PerPoint = 2;

    /// <summary>The Gauss-Legendre rules of 1 to <see cref="MostPoints"/> points.</summary>
    public static double[] Table { get; } = BuildTable();

    /// <summary>Where the rule of so many points starts in <see cref="Table"/>. It ends where the next one starts.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int Start(int points) => points * (points - 1);

    /// <summary>The Gauss-Lobatto rule, whose nodes include both ends.</summary>
    public static (double Node, double Weight) Lobatto(int points, int index)
    {
        double x = -Math.Cos(Math.PI * index / (points - 1));
        for (int iteration = 0; iteration < 12; iteration++)
        {
            (double value, double below) = Legendre(points - 1, x);
            x -= (x * value - below) / (points * value);
        }

        return ((1 + x) / 2, 1 / (Start(points) * Math.Pow(Legendre(points - 1, x).Value, 2)));
    }

    private static double[] BuildTable()
    {
        var table = new double[Length];
        for (int points = 1; points <= MostPoints; points++)
        {
            for (int index = 0; index < points; index++)
            {
                double x = -Math.Cos(Math.PI * (index + 0.75) / (points + 0.5)), slope = 1;
                for (int iteration = 0; iteration < 8; iteration++)
                {
                    (double value, double below) = Legendre(points, x);
                    slope = points * (x * value - below) / (x * x - 1);
                    x -= value / slope;
                }

                table[Start(points) + PerPoint * index + Node] = (1 + x) / 2;
                table[Start(points) + PerPoint * index + Weight] = 1 / ((1 - x * x) * slope * slope);
            }
        }

        return table;
    }

    private static (double Value, double Below) Legendre(int degree, double x)
    {
        double value = x, below = 1;
        for (int n = 2; n <= degree; n++)
        {
            (value, below) = (((2 * n - 1) * x * value - (n - 1) * below) / n, value);
        }

        return (value, below);
    }
}
