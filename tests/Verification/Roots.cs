namespace GpuSections.Tests.Verification;

internal static class Roots
{
    /// <summary>Where a function changes its sign between two points.</summary>
    public static double Bisect(Func<double, double> function, double from, double to)
    {
        bool startsBelow = function(from) < 0;
        Assert.True(function(to) < 0 != startsBelow, $"No root between {from} and {to}.");
        for (int step = 0; step < 64; step++)
        {
            double middle = (from + to) / 2;
            (from, to) = function(middle) < 0 == startsBelow ? (middle, to) : (from, middle);
        }

        return from;
    }
}
