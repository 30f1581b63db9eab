using System.Globalization;

namespace GpuSections.Contracts.Jobs;

/// <summary>Numbers as a job file spells them.</summary>
internal static class JobNumber
{
    /// <summary>Reads a decimal number or YAML's <c>.inf</c>. A typographic minus counts as a minus.</summary>
    public static bool TryParse(string text, out double value)
    {
        string plain = text.Trim().Replace('\u2212', '-').Replace('\u2013', '-');
        if (plain.TrimStart('+', '-').Equals(".inf", StringComparison.OrdinalIgnoreCase))
        {
            value = plain[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
            return true;
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }
}
