using System.Globalization;
using GpuSections.Structures.Analyses;
using GpuSections.Structures.Numerics;

namespace GpuSections.Studies.Reports.Markup;

/// <summary>Values and units as a page prints them.</summary>
internal static class Quantity
{
    public const string Missing = "–";

    /// <summary>A solver leaves less than this where symmetry means zero.</summary>
    public const double Noise = 1e-11;

    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_kN_per_m", "kN/m"), ("_kg_per_m", "kg/m"), ("cost_per_m", ""), ("_per_m", "1/m"), ("_kNm2", "kNm²"),
        ("_kNm", "kNm"), ("_kN", "kN"), ("_mm2", "mm²"), ("_mm3", "mm³"), ("_mm4", "mm⁴"), ("_mm", "mm"),
        ("_MPa", "MPa"), ("_deg", "°"), ("_kg", "kg"),
    ];

    public static string UnitOf(string column) =>
        Array.Find(Units, each => column.EndsWith(each.Ending, StringComparison.Ordinal)).Unit ?? "";

    /// <summary>Four digits, or all before the point, with a true minus sign.</summary>
    public static string Show(double value)
    {
        double size = Math.Abs(value);
        if (!double.IsFinite(value) || size == 0)
        {
            return double.IsNaN(value) ? Missing : size == 0 ? "0" : "∞";
        }

        int power = (int)Math.Floor(Math.Log10(size)), thousands = 3 * (int)Math.Floor(power / 3.0);
        string text = power is >= 7 or < -6 ? $"{Show(size / Math.Pow(10, thousands))}·10{Raised(thousands)}"
            : size.ToString($"0.{new string('#', Math.Max(0, 3 - power))}", CultureInfo.InvariantCulture);
        return value < 0 ? $"−{text}" : text;
    }

    /// <summary>A utilisation just above 1 must not be rounded to one that passes.</summary>
    public static string Utilisation(double value) => value is > 1 and < 1.001 ? "1.001"
        : value is >= 0 and < 1000 ? value.ToString("0.000", CultureInfo.InvariantCulture) : Show(value);

    public static string Show(object? cell) => cell switch
    {
        double number => Show(number),
        bool flag => flag ? "yes" : "no",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) is { Length: > 0 } text ? text : Missing,
    };

    public static string OfResult(string column, object? cell) =>
        cell is double used && column.Contains(Fields.Utilisation.Name) ? Utilisation(used) : Show(cell);

    /// <summary>An input, which is not rounded to the digits of a result.</summary>
    public static string Given(object? cell) =>
        cell is double number && double.IsFinite(number)
            ? NegativeZero.Clear(number).ToString("G9", CultureInfo.InvariantCulture)
            : Show(cell);

    private static string Raised(int power) => string.Concat(
        power.ToString(CultureInfo.InvariantCulture).Select(digit => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0']));
}
