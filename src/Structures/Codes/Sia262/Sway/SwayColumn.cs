namespace GpuSections.Structures.Codes.Sia262.Sway;

/// <summary>
/// An elastic column under a floating deck, in kN and m. Its forces are those for a sway of 1 m, with a moment that
/// stretches the side toward which the head moves as positive.
/// </summary>
/// <param name="Ncr">The load at which it would buckle if it stood alone.</param>
/// <param name="Shear">The head force, H / u. A column that leans on the others has a negative one.</param>
/// <param name="Foot">The moment there.</param>
/// <param name="Head">Likewise.</param>
/// <param name="Largest">The moment of the largest size along it.</param>
/// <param name="BucklesBraced">Whether it buckles even with its head held. Then no force holds.</param>
internal readonly record struct SwayColumn(double Ncr, double Shear, double Foot, double Head, double Largest, bool BucklesBraced)
{
    /// <summary>A column with two pins. <paramref name="thrust"/> is positive in compression.</summary>
    public static SwayColumn Leaning(double l, double thrust) => new(0, FloatingSystems.Leaning(thrust, l), 0, 0, 0, false);

    /// <summary>A column with a fixed foot. <paramref name="spring"/> holds its head, in kNm/rad.</summary>
    public static SwayColumn Stabilising(double l, double thrust, double ei, double spring)
    {
        double fixity = FloatingSystems.Fixity(ei, spring, l), ncr = FloatingSystems.Ncr(ei, l, fixity), q = thrust * l * l / ei;

        // The exact solution of EI w'''' + N w'' = 0 for these ends.
        double a = double.Lerp(Series(0, q), Series(1, q), fixity), b = double.Lerp(Series(1, q), Series(2, q), fixity);
        double determinant = b * Series(2, q) - a * Series(3, q);
        if (q >= 4 * Math.PI * Math.PI || !(determinant > 0))
        {
            return new SwayColumn(ncr, double.NaN, double.NaN, double.NaN, double.NaN, true);
        }

        // The code's straight line is on the safe side up to Ncr,d. Beyond that, and in tension, it is too stiff.
        double exact = ei * a / (l * l * l * determinant), shear = Math.Min(exact, FloatingSystems.Stabilising(ncr, thrust, l));
        double foot = -ei * b / (l * l * determinant), head = fixity == 0 ? 0 : foot + exact * l + thrust;
        if (shear < exact)
        {
            double share = (shear * l + thrust) / (exact * l + thrust);
            (foot, head) = (share * foot, share * head);
        }

        // In a column that the deck holds back, the moment still grows above the foot.
        double largest = shear >= 0 ? foot : -Math.Sqrt(foot * foot + shear * shear * ei / thrust);
        return new SwayColumn(ncr, shear, foot, head, largest, false);
    }

    /// <summary>Σ (-q)^j / (2 j + n)!, which for n = 0 is cos √q. It holds at q = 0 and in tension too.</summary>
    private static double Series(int n, double q)
    {
        double term = n switch { 3 => 1.0 / 6, 2 => 0.5, _ => 1 }, sum = term;
        for (int power = n + 2; Math.Abs(term) > 1e-18 * Math.Max(1, Math.Abs(sum)) && double.IsFinite(sum); power += 2)
        {
            sum += term *= -q / (power * (power - 1));
        }

        return sum;
    }
}
