namespace GpuSections.Studies.Tables;

/// <summary>The units that a table's header may name.</summary>
internal static class Units
{
    private const double Kip = 4.4482216152605, TonneForce = 9.80665, Foot = 0.3048, Inch = 0.0254;

    // Each unit with the factor that turns it into the first.
    private static readonly (string Name, double Factor)[] Forces =
        [("kN", 1), ("N", 1e-3), ("MN", 1e3), ("daN", 1e-2), ("kip", Kip), ("kips", Kip), ("tonf", TonneForce),
            ("tf", TonneForce)];

    private static readonly (string Name, double Factor)[] Lengths =
        [("m", 1), ("cm", 1e-2), ("mm", 1e-3), ("ft", Foot), ("in", Inch)];

    private static readonly (string Name, double Factor)[] Moments =
        [.. Forces.SelectMany(force => Lengths.Select(length => (force.Name + length.Name, force.Factor * length.Factor)))];

    private static readonly (string Name, double Factor)[] LineLoads =
        [.. Forces.SelectMany(force => Lengths.Select(length => ($"{force.Name}/{length.Name}", force.Factor / length.Factor)))];

    private static readonly (string Name, double Factor)[] Curvatures =
        [("1/m", 1), ("/m", 1), ("1/km", 1e-3), ("1/cm", 1e2), ("1/mm", 1e3), ("/mm", 1e3), ("rad/m", 1), ("mrad/m", 1e-3),
            ("‰/m", 1e-3)];

    private static readonly (string Name, double Factor)[] Strains =
        [("-", 1), ("1", 1), ("‰", 1e-3), ("mm/m", 1e-3), ("%", 1e-2)];

    private static readonly string[] Native =
        ["mm", "mm²", "mm2", "MPa", "N/mm²", "N/mm2", "kN", "kNm", "kN/m", "1/m", "°", "deg", "-"];

    /// <summary>The units that fit a key of a load or strain plane, the job's own first.</summary>
    public static IReadOnlyList<(string Name, double Factor)> Of(string key) => key switch
    {
        ['N' or 'H' or 'V', ..] => Forces,
        ['M', ..] => Moments,
        ['q', ..] => LineLoads,
        ['c', 'h', 'i', ..] => Curvatures,
        ['e', 'p', 's', ..] => Strains,
        _ => [],
    };

    /// <summary>The factor from <paramref name="unit"/> to the job's unit for this key, or null if it does not fit.</summary>
    public static double? Factor(string key, string unit) =>
        Of(key).Where(known => Same(known.Name, unit)).Select(known => (double?)known.Factor).FirstOrDefault();

    /// <summary>True for a unit in which job files are written.</summary>
    public static bool IsNative(string unit) => Native.Any(known => Same(known, unit));

    public static bool IsKnown(string unit) =>
        IsNative(unit) || new[] { Forces, Lengths, Moments, LineLoads, Curvatures, Strains }
            .Any(units => units.Any(known => known.Name != "1" && Same(known.Name, unit)));

    private static bool Same(string known, string typed) => Plain(known) == Plain(typed);

    private static string Plain(string unit)
    {
        string bare = string.Concat(
            unit.ToUpperInvariant().Replace("PER", "/", StringComparison.Ordinal).Where(c => !"[]() _·⋅*.".Contains(c)));
        return bare.Length > 1 && char.IsLetter(bare[^1]) ? bare.Replace("-", "", StringComparison.Ordinal) : bare;
    }
}
