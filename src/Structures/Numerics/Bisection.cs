namespace GpuSections.Structures.Numerics;

internal static class Bisection
{
    /// <summary>The zero of a rising function of the order of 1. For a symmetric section, the first guess is right.</summary>
    public static double Find(double low, double guess, double high, Func<double, double> function)
    {
        for (int step = 0; step < 60 && function(guess) is var value && Math.Abs(value) > 1e-12; step++)
        {
            (low, high) = value < 0 ? (guess, high) : (low, guess);
            guess = (low + high) / 2;
        }

        return guess;
    }
}
