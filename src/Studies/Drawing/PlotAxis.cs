using System.Globalization;
using GpuSections.Structures.Numerics;

namespace GpuSections.Studies.Drawing;

/// <summary>
/// An axis that runs from <paramref name="From"/> at the left or bottom to <paramref name="To"/>, which may be the smaller,
/// with a number at each multiple of <paramref name="Step"/>.
/// </summary>
internal sealed record PlotAxis(Label Title, double From, double To, double Step)
{
    /// <summary>Takes in the values, between round ends, with numbers some 35 points apart over this length.</summary>
    public static PlotAxis Around(Label title, IEnumerable<double> values, double length)
    {
        double[] known = [.. values.Where(double.IsFinite).DefaultIfEmpty(0)];
        (double least, double most) = (known.Min(), known.Max());
        most = most - least > 1e-12 * Math.Abs(most) ? most : least + Math.Max(1, Math.Abs(least));
        double step = RoundStep((most - least) * 26 / length);
        return new PlotAxis(title, step * Math.Floor(least / step + 1e-3), step * Math.Ceiling(most / step - 1e-3), step);
    }

    /// <summary>The least of 1, 2 and 5 times a power of ten that is not below the value.</summary>
    public static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * Array.Find([1, 2, 5, 10], factor => factor * power >= least * (1 - 1e-9));
    }

    /// <summary>A number with a true minus sign, which a zero never has.</summary>
    public static string Show(double value, int decimals) =>
        NegativeZero.Clear(Math.Round(value, Math.Min(decimals, 15)))
            .ToString($"F{decimals}", CultureInfo.InvariantCulture)
            .Replace('-', '−');

    public PlotAxis Reversed() => this with { From = To, To = From };

    public double Share(double value) => (value - From) / (To - From);

    public string Number(double value) => Show(value, Math.Max(0, -(int)Math.Floor(Math.Log10(Step) + 1e-9)));

    /// <summary>The round part of a step that keeps lines at least 2.5 points apart.</summary>
    public double FineStep(double length)
    {
        double fine = RoundStep(2.5 * Math.Abs(To - From) / length);
        return Math.Abs(Math.IEEERemainder(Step, fine)) < 1e-6 * fine ? fine : Step / 5;
    }

    public IEnumerable<double> Multiples(double step)
    {
        long first = (long)Math.Ceiling(Math.Min(From, To) / step - 1e-6);
        long last = (long)Math.Floor(Math.Max(From, To) / step + 1e-6);
        return Enumerable.Range(0, (int)Math.Max(0, last - first + 1)).Select(index => (first + index) * step);
    }
}
