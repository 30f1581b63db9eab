namespace GpuSections.Structures.Numerics;

/// <summary>Locates where a condition stops holding, with several trials a round so that a kernel's lanes are full.</summary>
internal static class Narrowing
{
    private const int Trials = 8, Rounds = 12;

    /// <summary>Returns the last value found at which it holds; the interval shrinks to 4e-12 of its length.</summary>
    /// <param name="holds">A value at which it holds.</param>
    /// <param name="fails">One at which it does not.</param>
    /// <param name="countHolding">How many of the given values, from the first on, it holds for.</param>
    public static double Narrow(double holds, double fails, Func<double[], int> countHolding)
    {
        var trials = new double[Trials];
        for (int round = 0; round < Rounds; round++)
        {
            for (int index = 0; index < Trials; index++)
            {
                trials[index] = double.Lerp(holds, fails, (index + 1.0) / (Trials + 1));
            }

            int count = countHolding(trials);
            (holds, fails) = (count > 0 ? trials[count - 1] : holds, count < Trials ? trials[count] : fails);
        }

        return holds;
    }
}
